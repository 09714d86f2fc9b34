package kexchange.conformance.protocol;

import java.util.List;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.objective.Sum;
import kexchange.problem.system.LaminarMatroid;
import kexchange.problem.system.Matroid;
import kexchange.problem.system.MatroidIntersection;
import kexchange.problem.system.MatroidParity;
import kexchange.problem.system.TransversalMatroid;

/**
 * A type of system and one of objective. A type of matroid stands for the intersection of one such matroid.
 *
 * @param without the types that may not occur as a matroid of the system or as a term of the objective
 */
public record Types(String system, String objective, List<String> without) {
    public static final List<String> MATROIDS = List.of("uniform", "partition", "laminar", "transversal");
    public static final List<String> TERMS =
            List.of("linear", "coverage", "facility-location", "budget-additive", "constant");

    public Types(String system, String objective) {
        this(system, objective, List.of());
    }

    public boolean isOneMatroid() {
        return MATROIDS.contains(system);
    }

    /** The wanted k, or as much of it as the system allows. */
    public int mostK(int wanted) {
        return isOneMatroid() ? 1 : wanted;
    }

    /** The value of {@code system.type} in a case. */
    public String systemSent() {
        return isOneMatroid() ? MatroidIntersection.TYPE : system;
    }

    public List<String> matroids() {
        return isOneMatroid()
                ? List.of(system)
                : MATROIDS.stream().filter(this::allows).toList();
    }

    public List<String> terms() {
        return TERMS.stream().filter(this::allows).toList();
    }

    public boolean admits(Instance instance) {
        return admits(instance.system())
                && instance.objective().type().equals(objective)
                && isAllowed(instance.objective());
    }

    public boolean admits(IndependenceSystem other) {
        List<Matroid> inner = other instanceof MatroidIntersection all
                ? all.matroids()
                : other instanceof MatroidParity parity ? List.of(parity.matroid()) : List.of();
        return other.type().equals(systemSent())
                && (inner.size() == 1 || !isOneMatroid())
                && inner.stream().map(Types::typeOf).allMatch(matroids()::contains);
    }

    @Override
    public String toString() {
        return system + "/" + objective;
    }

    boolean allows(String type) {
        return !without.contains(type);
    }

    private boolean isAllowed(Objective part) {
        return part instanceof Sum sum ? sum.terms().stream().allMatch(this::isAllowed) : allows(part.type());
    }

    public static String typeOf(Matroid matroid) {
        String other = matroid instanceof TransversalMatroid ? TransversalMatroid.TYPE : "never sent";
        return matroid instanceof LaminarMatroid parts ? parts.type() : other;
    }
}
