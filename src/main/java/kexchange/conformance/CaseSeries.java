package kexchange.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import kexchange.conformance.cases.LargeCases;
import kexchange.conformance.cases.ListGrowth;
import kexchange.conformance.cases.NameStyle;
import kexchange.conformance.constructions.LargeCaseKind;
import kexchange.conformance.constructions.LongSystems;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Level;
import kexchange.support.Dice;

/**
 * One kind of case in one pair of types, at each of some sizes.
 *
 * @param ofElements whether a size counts elements, and not the entries of another list
 * @param make draws the case of a size; empty if there is none
 */
record CaseSeries(
        String name, boolean ofElements, List<Integer> sizes, BiFunction<Integer, Dice, Optional<TestCase>> make) {
    /** Past masks of 32 and 64 bits, tables of 256 and of 1,024, with room for the traps beyond each. */
    private static final List<Integer> TO_1300 = List.of(20, 40, 72, 330, Plan.Sizes.DEFAULT.largest());

    /** For cases that would take too long to send or to judge at the larger sizes. */
    private static final List<Integer> TO_330 = TO_1300.subList(0, 4);

    private static final List<Integer> TO_72 = TO_1300.subList(0, 3);

    /** Where a word, a block or a table is just full, or one short of that, or one over. */
    private static final List<Integer> ROUND =
            List.of(16, 31, 32, 33, 63, 64, 65, 100, 127, 128, 129, 255, 256, 257, 512, 1000, 1024);

    /** The lengths of the other lists. Their cases have six elements, so few sizes in between are needed. */
    private static final List<Integer> LENGTHS = List.of(6, 20, 72, 330, 1300);

    /** A list of matroids or resources raises k, and a right candidate may take time or memory for k² − k + 1 removals. */
    private static final int LARGEST_K = 400;

    private static final int DRAFTS = 4;

    private record Row(LargeCaseKind kind, int k, List<Integer> sizes) {}

    /** The quickest to solve come first, so that they are asked before a slow candidate's time is used up. */
    private static final List<Row> ROWS = List.of(
            new Row(LargeCaseKind.STAIRS, 1, TO_1300),
            new Row(LargeCaseKind.PAIRS, 2, ROUND),
            new Row(LargeCaseKind.CHAINS, 1, TO_330),
            new Row(LargeCaseKind.LOAD, 1, TO_330),
            new Row(LargeCaseKind.LATE, 2, TO_1300),
            new Row(LargeCaseKind.CROWD, 2, TO_1300),
            new Row(LargeCaseKind.CHAINS, 2, TO_1300),
            new Row(LargeCaseKind.POOLS, 2, TO_330),
            new Row(LargeCaseKind.CHAINS, 3, TO_1300),
            new Row(LargeCaseKind.POOLS, 3, TO_330),
            new Row(LargeCaseKind.RIVALS, 3, TO_330),
            new Row(LargeCaseKind.CROWD, 3, TO_330),
            new Row(LargeCaseKind.CHAINS, 4, TO_330),
            new Row(LargeCaseKind.BAITS, 1, TO_1300),
            new Row(LargeCaseKind.BAITS, 2, TO_1300),
            new Row(LargeCaseKind.BAITS, 4, TO_1300));

    static List<CaseSeries> all(PairSession session) {
        Types pair = session.pair();
        boolean onlyRatio = session.plan().level() == Level.GUARANTEE;
        List<CaseSeries> all = new ArrayList<>();
        Set<String> lists = ListGrowth.lists(session.sampler(session.dice("lists", 0)));
        for (ListGrowth.Copies copies : ListGrowth.Copies.values()) {
            Stream.of(true, false).forEach(last -> all.addAll(of(new ListGrowth(copies, last), lists, session)));
        }
        ROWS.stream()
                .filter(row -> onlyRatio || row.kind() != LargeCaseKind.BAITS)
                .filter(row -> row.k() == 1 || !pair.isOneMatroid() || row.kind() == LargeCaseKind.PAIRS)
                .forEach(row -> all.add(of(row, pair)));
        LongSystems.of(pair).forEach(kind -> all.add(of(kind, pair)));
        // With no local optimum to vouch for the ratio, the judge needs an optimum, which is slow to find at random.
        if (!onlyRatio) {
            all.add(new CaseSeries(
                    "random",
                    true,
                    TO_72,
                    (n, dice) -> LargeCases.draw(n, n, session.sampler(dice), dice, session.deadline())));
        }
        all.add(named(NameStyle.PAST_16_BITS, pair, TO_1300));
        all.add(named(NameStyle.WORDS, pair, TO_72));
        return all;
    }

    /** The first of a few draws that the plan admits. */
    Optional<TestCase> at(int n, PairSession session) {
        Dice dice = session.dice(name, n);
        for (int draft = 0; draft < DRAFTS; draft++) {
            Optional<TestCase> made = make.apply(n, dice);
            Optional<TestCase> fitted = made.flatMap(session.plan()::fit);
            if (made.isEmpty() || fitted.isPresent()) {
                return fitted;
            }
        }
        return Optional.empty();
    }

    /** A cap mostly drops the end of a list, so only the cases with the originals last go all the way. */
    private static List<CaseSeries> of(ListGrowth growth, Set<String> lists, PairSession session) {
        String how = "-" + growth.copies().label() + (growth.originalsLast() ? "-last" : "-first");
        boolean nested = growth.copies() == ListGrowth.Copies.NESTED;
        List<CaseSeries> all = new ArrayList<>();
        if (!nested) {
            all.add(new CaseSeries(
                    "elements" + how,
                    true,
                    growth.originalsLast() ? TO_1300 : TO_330,
                    (n, dice) -> session.sampler(dice)
                            .lively()
                            .flatMap(small -> growth.growElements(n, small, session.pair(), dice))));
        }
        List<Integer> lengths = LENGTHS.subList(0, nested ? 2 : growth.originalsLast() ? LENGTHS.size() : 3);
        lists.forEach(list -> all.add(new CaseSeries(
                list + how,
                false,
                lengths,
                (count, dice) ->
                        growth.grow(list, count, session.sampler(dice), dice).filter(made -> made.k() <= LARGEST_K))));
        return all;
    }

    private static CaseSeries of(Row row, Types types) {
        return new CaseSeries(
                row.kind().label() + "-k" + row.k(),
                true,
                row.sizes(),
                (n, dice) -> row.kind().make(n, types.isOneMatroid() ? 1 : row.k(), types, dice));
    }

    private static CaseSeries of(LongSystems kind, Types types) {
        return new CaseSeries(
                kind.label(),
                true,
                kind == LongSystems.BASES ? TO_1300.subList(0, 1) : TO_72,
                (n, dice) -> kind.make(n, types, dice));
    }

    /** More names than a small case has, on lines so long that a buffer ends within a character. */
    private static CaseSeries named(NameStyle style, Types types, List<Integer> sizes) {
        return new CaseSeries(
                "names-" + style.label(),
                true,
                sizes,
                (n, dice) -> LargeCaseKind.PAIRS
                        .make(n, types.isOneMatroid() ? 1 : 2, types, dice)
                        .map(made -> style.apply(made, false, dice)));
    }
}
