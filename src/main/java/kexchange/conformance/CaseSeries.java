package kexchange.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import kexchange.conformance.cases.CaseSampler;
import kexchange.conformance.cases.LargeCases;
import kexchange.conformance.cases.ListGrowth;
import kexchange.conformance.cases.NameStyle;
import kexchange.conformance.constructions.LargeCaseKind;
import kexchange.conformance.constructions.LongSystems;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Level;

/**
 * One kind of case in one pair of types, at each of some sizes.
 *
 * @param ofElements whether a size counts elements, and not the entries of another list
 * @param make draws the case of a size; empty if there is none
 */
record CaseSeries(
        String name,
        boolean ofElements,
        List<Integer> sizes,
        BiFunction<Integer, CaseSampler, Optional<TestCase>> make) {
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

    /** The quickest to solve come first, so that they are asked before a slow candidate's time is used up. */
    private static final List<CaseSeries> BUILT = List.of(
            built(LargeCaseKind.PAIRS, 2, ROUND),
            built(LargeCaseKind.CHAINS, 1, TO_330),
            built(LargeCaseKind.LOAD, 1, TO_330),
            built(LargeCaseKind.LATE, 2, TO_1300),
            built(LargeCaseKind.CROWD, 2, TO_1300),
            built(LargeCaseKind.CHAINS, 2, TO_1300),
            built(LargeCaseKind.POOLS, 2, TO_330),
            built(LargeCaseKind.CHAINS, 3, TO_1300),
            built(LargeCaseKind.POOLS, 3, TO_330),
            built(LargeCaseKind.RIVALS, 3, TO_330),
            built(LargeCaseKind.CROWD, 3, TO_330),
            built(LargeCaseKind.CHAINS, 4, TO_330),
            named(NameStyle.PAST_16_BITS, TO_1300),
            named(NameStyle.WORDS, TO_72));

    static List<CaseSeries> all(PairSession session) {
        List<CaseSeries> all = new ArrayList<>();
        Set<String> lists = ListGrowth.lists(session.sampler("lists", 0));
        for (ListGrowth.Copies copies : ListGrowth.Copies.values()) {
            Stream.of(true, false).forEach(last -> all.addAll(grown(copies, last, lists)));
        }
        all.addAll(BUILT);
        for (LongSystems kind : LongSystems.of(session.pair)) {
            all.add(new CaseSeries(kind.label(), true, TO_72, (n, from) -> kind.make(n, from.types(), from.dice())));
        }
        // With no local optimum to vouch for the ratio, the judge needs an optimum, which is slow to find at random.
        if (session.plan.level() != Level.GUARANTEE) {
            all.add(new CaseSeries("random", true, TO_72, LargeCases::draw));
        }
        return all;
    }

    /** The first of a few draws that the plan admits. */
    Optional<TestCase> at(int n, PairSession session) {
        CaseSampler sampler = session.sampler(name, n);
        return Stream.generate(() -> make.apply(n, sampler))
                .limit(DRAFTS)
                .takeWhile(Optional::isPresent)
                .flatMap(made -> made.flatMap(session.plan::fit).stream())
                .filter(made -> made.k() <= LARGEST_K && session.pair.admits(made.instance()))
                .findFirst();
    }

    /** A cap mostly drops the end of a list, so only the cases with the originals last go all the way. */
    private static List<CaseSeries> grown(ListGrowth.Copies copies, boolean last, Set<String> lists) {
        String how = "-" + copies.label() + (last ? "-last" : "-first");
        boolean nested = copies == ListGrowth.Copies.NESTED;
        Function<CaseSampler, ListGrowth> growth = from -> new ListGrowth(copies, last, from);
        List<CaseSeries> all = new ArrayList<>();
        if (!nested) {
            all.add(new CaseSeries(
                    "elements" + how,
                    true,
                    last ? TO_1300 : TO_330,
                    (n, from) ->
                            from.lively().flatMap(small -> growth.apply(from).growElements(n, small))));
        }
        List<Integer> lengths = LENGTHS.subList(0, nested ? 2 : last ? LENGTHS.size() : 3);
        for (String list : lists) {
            all.add(new CaseSeries(
                    list + how, false, lengths, (n, from) -> growth.apply(from).grow(list, n)));
        }
        return all;
    }

    /** One matroid has k = 1, in which only the pairs can be expressed as well. */
    private static CaseSeries built(LargeCaseKind kind, int k, List<Integer> sizes) {
        return new CaseSeries(
                kind.label() + "-k" + k,
                true,
                sizes,
                (n, from) -> from.types().mostK(k) == k || kind == LargeCaseKind.PAIRS
                        ? from.built(kind, n, k)
                        : Optional.empty());
    }

    /** More names than a small case has, on lines so long that a buffer ends within a character. */
    private static CaseSeries named(NameStyle style, List<Integer> sizes) {
        return new CaseSeries(
                "names-" + style.label(),
                true,
                sizes,
                (n, from) -> from.built(LargeCaseKind.PAIRS, n, 2).map(made -> style.apply(made, false, from.dice())));
    }
}
