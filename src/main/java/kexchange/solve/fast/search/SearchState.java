package kexchange.solve.fast.search;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.solve.fast.conflicts.Conflicts;
import kexchange.solve.fast.enclosure.TermSum;
import kexchange.solve.fast.marginals.Marginals;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.Blockers;
import kexchange.solve.fast.state.CurrentSolution;
import kexchange.solve.fast.state.Keys;
import kexchange.solve.fast.state.PartialReplacement;
import kexchange.solve.fast.state.PricedWeights;
import kexchange.solve.fast.state.ResourceLoads;
import kexchange.solve.fast.state.SizeLimits;
import kexchange.solve.fast.state.WeightUnits;
import kexchange.support.Deadline;

/** The current solution with everything that is indexed by it, kept up to date step by step. */
public final class SearchState {
    final AddableElements candidates;
    final SizeLimits limits;
    final CurrentSolution solution;
    final Keys objectiveKeys;
    final Marginals marginals;
    final ResourceLoads resources;
    final Conflicts conflicts;
    final Blockers blockers;

    /** Begins at the start, whose members must be candidates. */
    public SearchState(
            Instance instance,
            TermSum terms,
            State start,
            int k,
            WeightUnits units,
            AddableElements candidates,
            Deadline deadline) {
        this.candidates = candidates;
        limits = SizeLimits.of(k, candidates);
        solution = new CurrentSolution(start.order());
        objectiveKeys = Marginals.keys(instance, candidates);
        marginals = Marginals.of(instance, terms, objectiveKeys, units, candidates, solution, limits, deadline);
        resources = new ResourceLoads(instance.system(), candidates, limits.added());
        conflicts = Conflicts.of(instance.system(), resources, marginals, candidates, deadline);
        blockers = new Blockers(instance.n(), conflicts::forEachClash);
        start.order().sort(start.solution()).forEach(this::enter);
    }

    public CurrentSolution solution() {
        return solution;
    }

    PartialReplacement newTrial(PricedWeights weights) {
        return new PartialReplacement(solution, blockers, limits, weights);
    }

    /**
     * Whether a first improving replacement might add the candidate. Adding a member again can only pay through the
     * objective.
     */
    boolean isWorthAdding(int candidate) {
        return !solution.contains(candidate) || !objectiveKeys.isolates(candidate) || marginals.isWide();
    }

    /** Whether a wide resource or the objective now ties together elements that are not linked. */
    boolean isWide() {
        for (int resource : resources.wide()) {
            if (resources.isTight(resource)) {
                return true;
            }
        }
        return marginals.isWide();
    }

    /** Adds an element that follows every member under ≺. */
    private void enter(int element) {
        solution.put(element, marginals.enter(element));
        objectiveKeys.enter(element);
        conflicts.enter(element);
        blockers.enter(element);
    }

    void apply(Replacement replacement) {
        for (int member : replacement.remove()) {
            solution.remove(member);
            objectiveKeys.leave(member);
            conflicts.leave(member);
            blockers.leave(member);
        }
        marginals.leave(replacement.remove());
        for (int element : solution.inOrder(replacement.add().stream())) {
            solution.moveToEnd(element);
            enter(element);
        }
    }

    /** Visits the candidates that the removal of a member could help, itself among them. Some come twice. */
    void forEachHelpedBy(int member, IntConsumer action) {
        if (marginals.isWide()) {
            IntStream.range(0, candidates.size()).map(candidates::at).forEach(action);
            return;
        }
        Consumer<int[]> all = list -> {
            for (int candidate : list) {
                action.accept(candidate);
            }
        };
        action.accept(member);
        conflicts.forEachLinkedList(member, all);
        objectiveKeys.forEachList(member, all);
        for (int resource : resources.keys.of(member)) {
            if (resources.isWide(resource) && resources.isTight(resource)) {
                all.accept(resources.keys.candidates(resource));
            }
        }
    }
}
