package kexchange.problem.objective;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.Objective;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A sum of irrational terms that are 0 on the empty set, one for each key. Each term is rounded down and then
 * {@linkplain Repair repaired} by the count of its own elements, so that the sum keeps its locality.
 */
abstract class RoundedSum implements Objective {
    final Decimals decimals;
    private final Incidence terms;

    /** A key with no elements has no term, so that leaving it out of a file changes nothing. */
    private final long termCount;

    RoundedSum(Incidence terms, Decimals decimals) {
        this.terms = terms;
        this.decimals = decimals;
        this.termCount = terms.usedKeys().size();
    }

    /** A term's value on some of its elements, rounded down, in units of the last decimal. */
    abstract BigInteger units(int term, List<Integer> chosen);

    @Override
    public final BigFraction value(ElementSet set) {
        Map<Integer, List<Integer>> chosen = byTerm(set);
        return decimals.number(rounded(chosen).add(repair(chosen)));
    }

    @Override
    public final BigFraction ownValue(ElementSet set) {
        return decimals.number(rounded(byTerm(set)));
    }

    /** Rounding down never adds to a term, so this is the repair alone. */
    @Override
    public final BigFraction additiveTerm(ElementSet set) {
        return decimals.number(repair(byTerm(set)));
    }

    @Override
    public final boolean isRepaired() {
        return true;
    }

    @Override
    public final Incidence locality() {
        return terms;
    }

    @Override
    public final boolean encode(IntegerProgram program) {
        return false;
    }

    /** No value is below the true one, or above it by more than this. */
    public final BigFraction greatestRepair() {
        return decimals.number(IntStream.range(0, terms.keyCount())
                .map(term -> terms.members(term).size())
                .mapToObj(size -> BigInteger.valueOf(Repair.h(size, size)))
                .reduce(BigInteger.ZERO, BigInteger::add));
    }

    private Map<Integer, List<Integer>> byTerm(ElementSet set) {
        Map<Integer, List<Integer>> chosen = new HashMap<>();
        for (int e : set) {
            for (int term : terms.keys(e)) {
                chosen.computeIfAbsent(term, unused -> new ArrayList<>()).add(e);
            }
        }
        return chosen;
    }

    private BigInteger rounded(Map<Integer, List<Integer>> chosen) {
        return chosen.entrySet().stream()
                .map(term -> units(term.getKey(), term.getValue()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Each term that the set does not touch has h(0) = 1. */
    private BigInteger repair(Map<Integer, List<Integer>> chosen) {
        long units = termCount - chosen.size();
        for (Map.Entry<Integer, List<Integer>> term : chosen.entrySet()) {
            units += Repair.h(
                    term.getValue().size(), terms.members(term.getKey()).size());
        }
        return BigInteger.valueOf(units);
    }
}
