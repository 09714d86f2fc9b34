package kexchange.conformance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.built.Family;
import kexchange.conformance.built.Padding;
import kexchange.conformance.built.Stretch;
import kexchange.conformance.cases.CaseSampler;
import kexchange.conformance.cases.NameStyle;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Level;
import kexchange.support.Deadline;
import kexchange.support.Dice;

/**
 * One way up the ladder: a kind of case in one pair of types, at each of some sizes.
 *
 * @param effort 0 if the solution stays small, so that even a search of all replacements gets far; otherwise k
 * @param make draws the case of a size; empty if there is none
 */
record Track(String name, int effort, List<Integer> sizes, BiFunction<Integer, Dice, Optional<TestCase>> make) {
    /** Past masks of 32 and 64 bits, tables of 256 and of 1,024, with room for the traps beyond each. */
    static final List<Integer> RUNGS = List.of(20, 40, 72, 330, Plan.DEFAULT_LARGEST);

    /** Where a word, a block or a table is just full, or one short of that, or one over. */
    private static final List<Integer> ROUND =
            List.of(16, 31, 32, 33, 63, 64, 65, 100, 127, 128, 129, 255, 256, 257, 512, 1000, 1024);

    private static final int ALL = Integer.MAX_VALUE;

    /** For what takes the judge or the wire too long above it. */
    private static final int MIDDLE = 330;

    /** For the types' own random instances, in most of which every element affects every other. */
    private static final int LOW = 72;

    private static final int LOWEST = 20;
    private static final int USUAL_K = 3;
    private static final int DRAFTS = 4;

    private Track(String name, int effort, int most, BiFunction<Integer, Dice, Optional<TestCase>> make) {
        this(name, effort, RUNGS.stream().filter(n -> n <= most).toList(), make);
    }

    /**
     * The easiest and most usual first. The first pair of types, and the first with a linear f, get every family. Each
     * other system and each other objective gets a few.
     */
    static List<Track> all(List<Types> answered, Plan plan, Deadline deadline) {
        Types usual = answered.get(0);
        List<Types> main = Stream.concat(
                        Stream.of(usual),
                        answered.stream()
                                .filter(types -> types.objective().equals("linear"))
                                .limit(1))
                .distinct()
                .toList();
        List<Types> others = answered.stream()
                .filter(types -> types.system().equals(usual.system())
                        || types.objective().equals(usual.objective()))
                .filter(types -> !main.contains(types))
                .toList();
        // With no local optimum to vouch for the ratio, the judge needs an optimum, which a tangle makes slow to find.
        int tangles = plan.level() == Level.GUARANTEE ? 0 : ALL;
        List<Track> tracks = new ArrayList<>();
        for (Types types : main) {
            int once = types.equals(usual) ? ALL : MIDDLE;
            tracks.addAll(List.of(
                    of(Family.LATE, 2, types, ALL),
                    of(Family.STAIRS, 1, types, once),
                    of(Family.CROWD, 2, types, ALL),
                    of(Family.CROWD, 3, types, MIDDLE),
                    of(Family.RIVALS, 3, types, MIDDLE),
                    of(Family.CHAINS, 2, types, ALL),
                    of(Family.CHAINS, 3, types, ALL),
                    of(Family.CHAINS, 4, types, MIDDLE),
                    of(Family.POOLS, 2, types, MIDDLE),
                    of(Family.POOLS, 3, types, MIDDLE),
                    of(Family.CLUSTERS, 1, types, tangles),
                    of(Family.CLUSTERS, 2, types, tangles),
                    of(Family.CLUSTERS, 3, types, Math.min(tangles, once)),
                    of(Family.SHAPES, 2, types, MIDDLE),
                    of(Family.SHAPES, 3, types, once),
                    of(Family.SHAPES, 4, types, LOW),
                    of(Family.TANGLE, 2, types, tangles),
                    of(Family.TANGLE, 3, types, Math.min(tangles, MIDDLE)),
                    of(Family.CAPACITIES, 2, types, Math.min(tangles, MIDDLE)),
                    of(Family.CAPACITIES, 3, types, Math.min(tangles, LOW)),
                    of(Family.HEAVY, 2, types, Math.min(tangles, MIDDLE)),
                    of(Family.LOAD, 1, types, MIDDLE),
                    of(Family.WIDE, 2, types, ALL),
                    of(Family.BROAD, 5, types, MIDDLE),
                    padded(types, plan, deadline)));
            if (plan.level() == Level.GUARANTEE) {
                IntStream.of(1, 2, 4).forEach(k -> tracks.add(of(Family.BAITS, k, types, ALL)));
            }
        }
        tracks.add(new Track("pairs/" + usual, 2, ROUND, (n, dice) -> Family.PAIRS.make(n, 2, usual, dice)));
        tracks.add(named(NameStyle.PAST_16_BITS, false, usual, ALL));
        tracks.add(named(NameStyle.QUOTES, true, usual, MIDDLE));
        tracks.add(named(NameStyle.WORDS, false, usual, LOW));
        for (Types types : others) {
            boolean sameSystem = types.system().equals(usual.system());
            tracks.addAll(List.of(
                    padded(types, plan, deadline),
                    of(Family.LATE, 2, types, ALL),
                    of(Family.CHAINS, 3, types, MIDDLE),
                    of(Family.CLUSTERS, 2, types, Math.min(tangles, MIDDLE)),
                    sameSystem ? of(Family.WIDE, 2, types, ALL) : of(Family.CROWD, 2, types, MIDDLE),
                    new Track(
                            "random/" + types,
                            2,
                            Math.min(tangles, LOW),
                            (n, dice) -> new CaseSampler(plan.withTypes(types), dice, deadline).workable(n))));
        }
        for (Types types : answered.stream()
                .filter(each -> each.objective().equals(usual.objective()))
                .toList()) {
            for (Stretch stretch : Stretch.of(types.system())) {
                int most = stretch == Stretch.BASES ? LOWEST : LOW;
                tracks.add(
                        new Track(stretch.label() + "/" + types, 2, most, (n, dice) -> stretch.make(n, types, dice)));
            }
        }
        tracks.sort(Comparator.comparingInt(track -> track.effort() == 0 ? 0 : track.effort() <= USUAL_K ? 1 : 2));
        return tracks;
    }

    /** The first of a few draws that the plan admits. */
    Optional<TestCase> at(int n, Plan plan, Dice dice) {
        for (int draft = 0; draft < DRAFTS; draft++) {
            Optional<TestCase> made = make.apply(n, dice);
            Optional<TestCase> fitted = made.flatMap(plan::fit);
            if (made.isEmpty() || fitted.isPresent()) {
                return fitted;
            }
        }
        return Optional.empty();
    }

    private static Track of(Family family, int k, Types types, int most) {
        String name = family.label() + (family == Family.BROAD ? "" : "-k" + k) + "/" + types;
        return new Track(name, family.hasSmallSolution() ? 0 : k, most, (n, dice) -> family.make(n, k, types, dice));
    }

    /** More names than a small case has, on lines so long that a buffer ends within a character or an escape. */
    private static Track named(NameStyle style, boolean escaped, Types types, int most) {
        return new Track(
                "names-" + style.label() + "/" + types,
                2,
                most,
                (n, dice) -> Family.PAIRS.make(n, 2, types, dice).map(made -> style.apply(made, escaped, dice)));
    }

    private static Track padded(Types types, Plan plan, Deadline deadline) {
        return new Track(
                "padded/" + types,
                0,
                ALL,
                (n, dice) -> new CaseSampler(plan.withTypes(types), dice, deadline)
                        .lively()
                        .flatMap(small -> Padding.to(n, small, dice)));
    }
}
