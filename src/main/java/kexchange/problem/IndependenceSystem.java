package kexchange.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.support.Deadline;

/** A membership oracle together with what is known of its structure. A call costs by the set's size, not by n. */
public interface IndependenceSystem extends MembershipOracle {
    /** The k, at least 1, for which this is a k-exchange system. May be costly. */
    int derivedK(Deadline deadline);

    /** Whether deriving k takes a search, which confirming a stated k can cut short. */
    default boolean needsSearchForK() {
        return false;
    }

    /** Keys such that a set is independent exactly when, for each key, its members with that key are. */
    Incidence locality();

    /** Adds rows that the independent sets, and only they, can satisfy. False if there is no such model. */
    default boolean encode(IntegerProgram program) {
        Optional<List<Constraint>> constraints = asConstraints();
        constraints.ifPresent(all -> all.forEach(constraint -> constraint.encode(program)));
        return constraints.isPresent();
    }

    /** The value of {@code system.type} in an instance file. */
    String type();

    /** The same system as resources with capacities, if it is one. */
    default Optional<Packing> asPacking() {
        return Optional.empty();
    }

    /** Constraints that the independent sets, and only they, satisfy, if the system is given that way. */
    default Optional<List<Constraint>> asConstraints() {
        return asPacking().map(packing -> List.of(Constraint.of(packing)));
    }

    /** The same system as arcs that must form paths or a tour, if it is one. */
    default Optional<Arcs> asArcs() {
        return Optional.empty();
    }

    /** Definition 1.1's neighbourhood Y_e ⊆ B∖A of each e in A∖B, if there is a direct construction. */
    default Optional<Map<Integer, ElementSet>> neighbourhoods(ElementSet a, ElementSet b) {
        return Optional.empty();
    }

    /** Independent sets among which are all the maximal ones, if the system is given that way. */
    default Optional<List<ElementSet>> bases() {
        return Optional.empty();
    }

    /** The limit on the number of elements chosen, if one was added to the system. */
    default OptionalInt atMost() {
        return OptionalInt.empty();
    }

    /** The system before {@link #atMost} was added. */
    default IndependenceSystem unlimited() {
        return this;
    }

    /** The elements that were included and excluded to give this system, if any were. */
    default Optional<Restriction> restriction() {
        return Optional.empty();
    }

    /** False for a user's own oracle, of which nothing is known beforehand. */
    default boolean isHereditaryByConstruction() {
        return true;
    }
}
