package kexchange.problem;

import java.util.Optional;
import java.util.OptionalInt;
import kexchange.model.ElementSet;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A problem: maximise the objective over the independent sets. The description may be empty. A stated k overrides the
 * system's derived one.
 */
public record Instance(
        String description,
        Names elements,
        IndependenceSystem system,
        Objective objective,
        OptionalInt statedK,
        Optional<Claim> claim,
        Origin origin) {

    public Instance(
            String description,
            Names elements,
            IndependenceSystem system,
            Objective objective,
            OptionalInt statedK,
            Optional<Claim> claim) {
        this(description, elements, system, objective, statedK, claim, Origin.NONE);
    }

    public Instance(Names elements, IndependenceSystem system, Objective objective) {
        this("", elements, system, objective, OptionalInt.empty(), Optional.empty());
    }

    public int n() {
        return elements.size();
    }

    public Instance withDescription(String text) {
        return new Instance(text, elements, system, objective, statedK, claim, origin);
    }

    public Instance withSystem(IndependenceSystem other) {
        return new Instance(description, elements, other, objective, statedK, claim, origin);
    }

    public Instance withStatedK(int k) {
        return new Instance(description, elements, system, objective, OptionalInt.of(k), claim, origin);
    }

    public Instance withClaim(Claim conjecture) {
        return new Instance(description, elements, system, objective, statedK, Optional.of(conjecture), origin);
    }

    public Instance withObjective(Objective other) {
        return new Instance(description, elements, system, other, statedK, claim, origin);
    }

    public Instance withOrigin(Origin other) {
        return new Instance(description, elements, system, objective, statedK, claim, other);
    }

    /** Present if some elements are included or excluded, so that this instance is what is left to choose. */
    public Optional<Restriction> restriction() {
        return system.restriction();
    }

    /** The instance before any element was included or excluded. */
    public Instance whole() {
        return restriction().map(Restriction::whole).orElse(this);
    }

    public ElementSet included() {
        return restriction().map(Restriction::included).orElse(ElementSet.EMPTY);
    }

    public ElementSet excluded() {
        return restriction().map(Restriction::excluded).orElse(ElementSet.EMPTY);
    }

    /** The set of the whole instance that a set of this one stands for. It is what the user is shown. */
    public ElementSet withIncluded(ElementSet chosen) {
        return chosen.union(included());
    }

    /** The inverse of {@link #withIncluded}. An included element that the set lacks is put in, to make it dependent. */
    public ElementSet chosenPart(ElementSet shown) {
        return shown.minus(included()).union(included().minus(shown));
    }

    /** The total cost of a set with the included elements, if the instance was read from a table of costs. */
    public Optional<BigFraction> cost(ElementSet chosen) {
        return origin.cost(whole().objective(), withIncluded(chosen));
    }

    /** The place of an element in the user's file, from 0. */
    public int position(int element) {
        return origin.position(element);
    }

    public OptionalInt elementAt(int position) {
        return origin.elementAt(position, n());
    }

    public int positionCount() {
        return origin.positionCount(n());
    }
}
