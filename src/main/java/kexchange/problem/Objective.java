package kexchange.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.ValueOracle;
import org.apache.commons.numbers.fraction.BigFraction;

/** A value oracle together with what is known of its structure. A call costs by the set's size, not by n. */
public interface Objective extends ValueOracle {
    /** Keys such that an element's marginal gain depends only on the elements with which it shares a key. */
    Incidence locality();

    /** The gain of each of some distinct elements over those before it, if all cost about as much as one value. */
    default Optional<List<BigFraction>> gainsAlong(List<Integer> sequence) {
        return Optional.empty();
    }

    /** Adds rewards whose best total, for chosen elements X, is f(X). False if there is no such model. */
    boolean encode(IntegerProgram program);

    /** The value of {@code objective.type} in an instance file. */
    String type();

    /** The same function as weighted items to cover, if it is one. */
    default Optional<ItemCover> asCoverage() {
        return Optional.empty();
    }

    /** The objectives of which this is the sum: itself, unless it is a sum. */
    default List<Objective> parts() {
        return List.of(this);
    }

    /** The same function as terms of one shape, if it is one. A sum's {@link #parts} may each be. */
    default Optional<Terms> asTerms() {
        return Optional.empty();
    }

    /** The matrix K, if the function is ln det(I + K_X). */
    default Optional<GramMatrix> asGramMatrix() {
        return Optional.empty();
    }

    /** The same function as a sum of weights with a budget, if it is one. */
    default Optional<CappedSum> asCappedSum() {
        return Optional.empty();
    }

    /** Whether the structure shows that marginals never change, so that f is f(∅) plus a sum of weights. */
    default boolean isLinear() {
        Incidence locality = locality();
        return IntStream.range(0, locality.keyCount())
                .allMatch(key -> locality.members(key).size() <= 1);
    }

    /**
     * Whether the user's function is known only approximately. {@link #value} is then an exactly submodular function
     * just above it (proofs-notes/approximate-oracles.md), on which every decision is made.
     */
    default boolean isRepaired() {
        return false;
    }

    /** The value to show the user: that of their own function, before any repair. */
    default BigFraction ownValue(ElementSet set) {
        return value(set);
    }

    /** The most by which {@link #value} exceeds the user's function, true or as computed, on a set. */
    default BigFraction additiveTerm(ElementSet set) {
        return BigFraction.ZERO;
    }

    /** False for a user's own oracle, not known beforehand to be non-negative, monotone and submodular. */
    default boolean isSubmodularByConstruction() {
        return true;
    }
}
