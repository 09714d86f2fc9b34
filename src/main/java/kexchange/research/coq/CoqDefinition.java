package kexchange.research.coq;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Packing;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.ConflictGraph;
import kexchange.problem.system.SetPacking;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;

/**
 * A system as the Coq definition {@code indep}, or an objective as {@code f}. The types that have none are refused.
 *
 * @param lemma the term of Decide.v that reads the definition as a table
 */
record CoqDefinition(String text, String lemma) {
    /** A resource that has more users than its capacity. The comment names it. */
    private record Resource(String comment, int capacity, ElementSet users) {}

    static CoqDefinition ofSystem(Instance instance, int k) {
        IndependenceSystem system = instance.system();
        if (instance.restriction().isPresent()) {
            throw CoqFile.refusal("it does not cover included or excluded elements");
        }
        if (system instanceof ConflictGraph graph) {
            return ofGraph(graph);
        }
        if (!(system.unlimited() instanceof SetPacking sets)) {
            throw CoqFile.refusal(
                    system.unlimited() instanceof ConflictGraph
                            ? "it does not cover a graph with a limit on the number chosen"
                            : "it covers the systems set-packing and graph, not " + system.type());
        }
        Packing packing = sets.asPacking().orElseThrow();
        List<Resource> resources = new ArrayList<>();
        for (int r = 0; r < packing.uses().keyCount(); r++) {
            resources.add(new Resource(
                    CoqText.comment(sets.resources().of(r)),
                    packing.capacities().get(r),
                    packing.uses().members(r)));
        }
        system.atMost()
                .ifPresent(
                        limit -> resources.add(new Resource("(* the limit *)", limit, ElementSet.range(instance.n()))));
        resources.removeIf(resource -> resource.users().size() <= resource.capacity());
        requireProvableK(resources, instance.n(), k);
        return ofResources(resources);
    }

    static CoqDefinition ofObjective(RootInstance instance) {
        if (isLinear(instance)) {
            return ofWeights(instance);
        }
        if (instance.base().objective() instanceof Coverage coverage) {
            return ofCoverage(coverage);
        }
        throw CoqFile.refusal("it covers the objectives linear and coverage, not "
                + instance.base().objective().type());
    }

    static boolean isLinear(RootInstance instance) {
        return instance.roots().isPresent() || instance.base().objective() instanceof Linear;
    }

    /** Coq searches for claws where no capacity exceeds 1. Otherwise it can only count each element's resources. */
    private static void requireProvableK(List<Resource> resources, int n, int k) {
        int most = Incidence.ofMembers(resources.stream().map(Resource::users).toList(), n)
                .mostKeysOfAnElement();
        if (most > k && resources.stream().anyMatch(resource -> resource.capacity() > 1)) {
            throw CoqFile.refusal("with a capacity or a limit above 1, k must be at least " + most
                    + ", the most resources and limits that constrain one element, but it is " + k);
        }
    }

    private static CoqDefinition ofGraph(ConflictGraph graph) {
        List<String> edges = graph.edges().stream()
                .map(ends ->
                        "(" + CoqText.element(ends.get(0)) + ", " + CoqText.element(ends.get(ends.size() - 1)) + ")")
                .toList();
        return new CoqDefinition("""
                Definition edges : list (name * name) :=
                   [%s].
                Definition indep (X : set) := Forall (fun '(a, b) => ~ (a ∈ X /\\ b ∈ X)) edges.
                """.formatted(CoqText.wrapped(edges, "; ")), "Decide.from_edges edges");
    }

    private static CoqDefinition ofResources(List<Resource> resources) {
        List<String> rows = resources.stream()
                .map(r -> r.comment() + " (" + r.capacity() + ", " + CoqText.elements(r.users()) + ")")
                .toList();
        return new CoqDefinition("""
                (** Each resource has a capacity and its users. Those with room for all their users are left out. *)
                Definition resources : list (nat * list name) := %s%%nat.
                Definition indep (X : set) := Forall (fun '(capacity, users) => size (X ∩ of_list users) <= capacity)%%nat resources.
                """.formatted(CoqText.table(rows)), "Decide.from_resources resources");
    }

    private static CoqDefinition ofWeights(RootInstance instance) {
        List<String> cases = IntStream.range(0, instance.base().n())
                .mapToObj(e -> "| " + CoqText.element(e) + " => "
                        + instance.value(ElementSet.of(e)).text())
                .toList();
        return new CoqDefinition("""
                Definition w (e : name) : R := match e with
                    %s end.
                Definition f (X : set) := sum X w.
                """.formatted(CoqText.wrapped(cases, " ")), "Decide.from_weights w");
    }

    private static CoqDefinition ofCoverage(Coverage coverage) {
        List<String> rows = IntStream.range(0, coverage.items().size())
                .mapToObj(item -> CoqText.comment(coverage.items().of(item)) + " ("
                        + RootSum.of(coverage.weights().get(item)).text() + ", "
                        + CoqText.elements(coverage.covers().members(item)) + ")")
                .toList();
        return new CoqDefinition("""
                (** Each item has a weight and the elements that cover it. *)
                Definition items : list (R * list name) := %s.
                Definition f (X : set) := fold_right Rplus 0 (map (fun '(w, covers) => if existsb X covers then w else 0) items).
                """.formatted(CoqText.table(rows)), "Decide.from_items items");
    }
}
