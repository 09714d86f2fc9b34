package kexchange.problem.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.problem.Constraint;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Packing;

/** A matroid on points 0, 1, 2 and so on. All but {@link GraphicMatroid} are strongly base orderable. */
public interface Matroid extends MembershipOracle {

    /** As {@link IndependenceSystem#locality}, over the points. */
    Incidence locality();

    Optional<Packing> asPacking();

    /** The matroid as a constraint on elements, given the element that brings each point. */
    Constraint asConstraint(List<Integer> owners);

    /** Pairs points of A∖B with different points of B∖A, so that B stays independent under any of the swaps. */
    Map<Integer, Integer> swaps(ElementSet a, ElementSet b);
}
