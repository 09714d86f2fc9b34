package kexchange.problem.hypotheses;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.model.ValueOracle;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.verdict.Basis;
import kexchange.verdict.Check;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the paper assumes of the oracles: the family is hereditary, and f is non-negative, monotone and submodular. Each
 * is a statement about single elements added to a set X, so it is checked at every X, or at a sample of them.
 */
public final class Hypotheses {
    public static final String HEREDITARY = "hereditary";
    public static final String MONOTONE = "monotone";
    public static final String SUBMODULAR = "submodular";

    /** Up to this many elements, a user's oracles are checked on every subset. */
    public static final int EXHAUSTIVE_FOR_ORACLES = 16;

    /** Built-in types meet the hypotheses by construction, so they are rechecked only where that is instant. */
    private static final int EXHAUSTIVE_FOR_BUILT_IN = 10;

    private static final int SAMPLES = 2000;
    private static final int ADDITIONS_PER_SAMPLE = 4;

    /** A hypothesis at the set X, for the given elements outside it. */
    private interface Local {
        Optional<Witness> fault(ElementSet x, ElementSet outside);
    }

    /** Where a hypothesis is tried: it visits the same sets each time. */
    private interface Places {
        Optional<Witness> firstFault(Local hypothesis);
    }

    private final Names names;
    private final ElementSet ground;
    private final Deadline deadline;
    private final FaultSearch search;

    private Hypotheses(Names names, Objective objective, Deadline deadline) {
        this.names = names;
        this.ground = ElementSet.range(names.size());
        this.deadline = deadline;
        ValueOracle f = set -> {
            deadline.check();
            return objective.value(set);
        };
        this.search = new FaultSearch(
                names, objective, names.size() <= EXHAUSTIVE_FOR_ORACLES ? remembering(f, names.size()) : f);
    }

    public static List<Check> check(Instance instance, Deadline deadline) {
        Hypotheses checks = new Hypotheses(instance.elements(), instance.objective(), deadline);
        MembershipOracle system = set -> {
            deadline.check();
            return instance.system().isIndependent(set);
        };
        boolean builtIn = instance.objective().isSubmodularByConstruction();
        return List.of(
                checks.everywhere(
                        HEREDITARY,
                        instance.system().isHereditaryByConstruction(),
                        dice -> grownAtRandom(system, instance.n(), dice),
                        places -> places.firstFault((x, outside) -> checks.notHereditary(system, x))),
                checks.ofFunction("non-negative", builtIn, faults -> (x, outside) -> faults.negative(x)),
                checks.ofFunction(MONOTONE, builtIn, faults -> faults::notMonotone),
                checks.ofFunction(SUBMODULAR, builtIn, faults -> faults::notSubmodular));
    }

    /** A witness that a function on few elements is not monotone or not submodular, from all of its subsets. */
    public static Optional<Witness> firstFaultOf(Objective f, Names names) {
        Hypotheses checks = new Hypotheses(names, f, Deadline.NONE);
        return checks.search.run(faults ->
                checks.atEverySubset(faults::notMonotone).or(() -> checks.atEverySubset(faults::notSubmodular)));
    }

    /** The hypothesis that is refuted by an element's gains over a set and over a superset of it, if one is. */
    public static Optional<Check> faultOfGains(Instance instance, int e, ElementSet set, ElementSet superset) {
        FaultSearch search = new FaultSearch(instance.elements(), instance.objective(), instance.objective());
        ElementSet element = ElementSet.of(e);
        return search.run(faults -> faults.notMonotone(set, element).or(() -> faults.notMonotone(superset, element)))
                .map(fault -> Check.refuted(MONOTONE, fault))
                .or(() -> search.run(faults -> faults.gainsMore(e, set, List.of(superset)))
                        .map(fault -> Check.refuted(SUBMODULAR, fault)));
    }

    private Check ofFunction(String id, boolean builtIn, Function<Faults, Local> hypothesis) {
        return everywhere(
                id,
                builtIn,
                dice -> dice.choose(dice.roll(1 + dice.roll(ground.size())), ground.size()),
                places -> search.run(faults -> places.firstFault(hypothesis.apply(faults))));
    }

    private Check everywhere(
            String id, boolean builtIn, Function<Dice, ElementSet> sample, Function<Places, Optional<Witness>> fault) {
        return Check.unlessLimited(id, () -> {
            if (ground.size() <= (builtIn ? EXHAUSTIVE_FOR_BUILT_IN : EXHAUSTIVE_FOR_ORACLES)) {
                return fault.apply(this::atEverySubset)
                        .map(found -> Check.refuted(id, found))
                        .orElse(Check.holds(id, "exhaustive: all " + (1 << ground.size()) + " subsets"));
            }
            if (builtIn) {
                return Check.holds(id, "by construction of the type").restingOn(Basis.HYPOTHESES);
            }
            return fault.apply(hypothesis -> atSamples(hypothesis, sample, Dice.seeded(id.hashCode())))
                    .map(found -> Check.refuted(id, found))
                    .orElse(Check.undecided(id, "sampled: no fault at " + SAMPLES + " random sets"));
        });
    }

    private Optional<Witness> atEverySubset(Local hypothesis) {
        for (long mask = 0; mask < 1L << ground.size(); mask++) {
            deadline.check();
            ElementSet x = ground.subset(mask);
            Optional<Witness> fault = hypothesis.fault(x, ground.minus(x));
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private Optional<Witness> atSamples(Local hypothesis, Function<Dice, ElementSet> sample, Dice dice) {
        for (int drawn = 0; drawn < SAMPLES; drawn++) {
            ElementSet x = drawn == 0 ? ElementSet.EMPTY : sample.apply(dice);
            Optional<Witness> fault = hypothesis.fault(
                    x, dice.choose(ADDITIONS_PER_SAMPLE, ground.size()).minus(x));
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    /**
     * Most uniform sets are dependent and would test nothing. Pairs are added too, to get past a dependent singleton.
     */
    private static ElementSet grownAtRandom(MembershipOracle system, int n, Dice dice) {
        ElementSet set = ElementSet.EMPTY;
        for (int tries = dice.roll(n); tries >= 0; tries--) {
            ElementSet larger = set.union(dice.choose(dice.between(1, 2), n));
            set = system.isIndependent(larger) ? larger : set;
        }
        return set;
    }

    private Optional<Witness> notHereditary(MembershipOracle system, ElementSet x) {
        if (!system.isIndependent(x)) {
            return x.isEmpty()
                    ? Optional.of(new Witness("the empty set is not independent", Map.of("subset", x)))
                    : Optional.empty();
        }
        return x.stream()
                .mapToObj(x::minus)
                .filter(subset -> !system.isIndependent(subset))
                .findFirst()
                .map(subset -> new Witness(
                        names.show(x) + " is independent, but its subset " + names.show(subset) + " is not",
                        Map.of("set", x, "subset", subset)));
    }

    private static ValueOracle remembering(ValueOracle f, int n) {
        BigFraction[] values = new BigFraction[1 << n];
        return set -> {
            int mask = 0;
            for (int e : set) {
                mask |= 1 << e;
            }
            if (values[mask] == null) {
                values[mask] = f.value(set);
            }
            return values[mask];
        };
    }
}
