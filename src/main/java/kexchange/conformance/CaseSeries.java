package kexchange.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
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
 * @param make draws the case of a size; empty if there is none
 */
record CaseSeries(String name, List<Integer> sizes, BiFunction<Integer, Dice, Optional<TestCase>> make) {
    /** Past masks of 32 and 64 bits, tables of 256 and of 1,024, with room for the traps beyond each. */
    private static final List<Integer> TO_1300 = List.of(20, 40, 72, 330, Plan.DEFAULT_LARGEST);

    /** For cases that would take too long to send or to judge at the larger sizes. */
    private static final List<Integer> TO_330 = TO_1300.subList(0, 4);

    private static final List<Integer> TO_72 = TO_1300.subList(0, 3);

    /** Where a word, a block or a table is just full, or one short of that, or one over. */
    private static final List<Integer> ROUND =
            List.of(16, 31, 32, 33, 63, 64, 65, 100, 127, 128, 129, 255, 256, 257, 512, 1000, 1024);

    private static final int DRAFTS = 4;

    private record Row(LargeCaseKind kind, int k, List<Integer> sizes) {}

    /** The quickest to solve come first, so that they are asked before a slow candidate's time is used up. */
    private static final List<Row> ROWS = List.of(
            new Row(LargeCaseKind.STAIRS, 1, TO_1300),
            new Row(LargeCaseKind.WIDE, 2, TO_1300),
            new Row(LargeCaseKind.PAIRS, 2, ROUND),
            new Row(LargeCaseKind.CLUSTERS, 1, TO_1300),
            new Row(LargeCaseKind.LOAD, 1, TO_330),
            new Row(LargeCaseKind.LATE, 2, TO_1300),
            new Row(LargeCaseKind.CROWD, 2, TO_1300),
            new Row(LargeCaseKind.CHAINS, 2, TO_1300),
            new Row(LargeCaseKind.CLUSTERS, 2, TO_330),
            new Row(LargeCaseKind.POOLS, 2, TO_330),
            new Row(LargeCaseKind.CHAINS, 3, TO_1300),
            new Row(LargeCaseKind.POOLS, 3, TO_330),
            new Row(LargeCaseKind.RIVALS, 3, TO_330),
            new Row(LargeCaseKind.CROWD, 3, TO_330),
            new Row(LargeCaseKind.CHAINS, 4, TO_330),
            new Row(LargeCaseKind.BAITS, 1, TO_1300),
            new Row(LargeCaseKind.BAITS, 2, TO_1300),
            new Row(LargeCaseKind.BAITS, 4, TO_1300));

    /** For each pair that shares its system or its objective with the most usual one. */
    static List<CaseSeries> all(List<Types> answered, Plan plan) {
        Types usual = answered.get(0);
        // With no local optimum to vouch for the ratio, the judge needs an optimum, which clusters make slow to find.
        LargeCaseKind unfit = plan.level() == Level.GUARANTEE ? LargeCaseKind.CLUSTERS : LargeCaseKind.BAITS;
        List<CaseSeries> all = new ArrayList<>();
        for (Types types : answered) {
            if (types.system().equals(usual.system()) || types.objective().equals(usual.objective())) {
                ROWS.stream().filter(row -> row.kind() != unfit).forEach(row -> all.add(of(row, types)));
                LongSystems.of(types.system()).forEach(kind -> all.add(of(kind, types)));
            }
        }
        all.add(named(NameStyle.PAST_16_BITS, usual, TO_1300));
        all.add(named(NameStyle.WORDS, usual, TO_72));
        return all;
    }

    /** The first of a few draws that the plan admits. */
    Optional<TestCase> at(int n, Plan plan) {
        Dice dice = plan.dice(name, n);
        for (int draft = 0; draft < DRAFTS; draft++) {
            Optional<TestCase> made = make.apply(n, dice);
            Optional<TestCase> fitted = made.flatMap(plan::fit);
            if (made.isEmpty() || fitted.isPresent()) {
                return fitted;
            }
        }
        return Optional.empty();
    }

    private static CaseSeries of(Row row, Types types) {
        return new CaseSeries(
                row.kind().label() + "-k" + row.k() + "/" + types,
                row.sizes(),
                (n, dice) -> row.kind().make(n, row.k(), types, dice));
    }

    private static CaseSeries of(LongSystems kind, Types types) {
        return new CaseSeries(
                kind.label() + "/" + types,
                kind == LongSystems.BASES ? TO_1300.subList(0, 1) : TO_72,
                (n, dice) -> kind.make(n, types, dice));
    }

    /** More names than a small case has, on lines so long that a buffer ends within a character. */
    private static CaseSeries named(NameStyle style, Types types, List<Integer> sizes) {
        return new CaseSeries(
                "names-" + style.label() + "/" + types,
                sizes,
                (n, dice) -> LargeCaseKind.PAIRS.make(n, 2, types, dice).map(made -> style.apply(made, false, dice)));
    }
}
