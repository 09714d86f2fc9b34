package kexchange.research.hunt;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.StepListener;
import kexchange.problem.Claim;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.exchange.NeighbourhoodSearch;
import kexchange.research.family.Claims;
import kexchange.research.family.Shadows;
import kexchange.research.hunt.GraphPattern.Contact;
import kexchange.solve.Engine;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a hunt takes over from an instance: the find to beat, and the conflict graph to anneal further. */
public record WarmStart(Optional<ConfirmedInstance> find, Optional<GraphPattern> pattern) {
    public static final WarmStart NOTHING = new WarmStart(Optional.empty(), Optional.empty());

    /**
     * S is the claimed solution or, with no claim, the end of the canonical run. The goal's k must suit the instance.
     */
    public static WarmStart of(Instance given, Goal goal, Deadline deadline, Consumer<String> warnings) {
        Parameters exact = new Parameters(goal.k(), Optional.empty());
        Instance instance =
                (given.claim().isPresent() ? given : withEndOfRun(given, exact, deadline)).withStatedK(goal.k());
        if (!instance.system().isIndependent(instance.claim().orElseThrow().solution())) {
            throw new BadInput("$.claim.solution", "it is not independent");
        }
        Optional<ConfirmedInstance> find = isOfKind(instance.objective(), goal.objective())
                ? ConfirmedInstance.confirm(instance, goal, List.of(Optional.empty()), deadline)
                : Optional.empty();
        if (find.isEmpty()) {
            warnings.accept("it is not a " + goal.objective().label() + " instance with a local optimum for k = "
                    + goal.k() + (goal.swapSize() == goal.k() ? "" : " and swap size " + goal.swapSize())
                    + (goal.potential().isSquare() ? "" : " under this exponent")
                    + ", so it is not kept as the best so far");
        }
        Optional<GraphPattern> pattern =
                pattern(instance, goal, deadline).flatMap(graph -> withMostShadows(graph, goal, deadline));
        if (pattern.isEmpty()) {
            warnings.accept("it gives no conflict graph within the limits, so every round starts from nothing");
        }
        return new WarmStart(find, pattern);
    }

    private static boolean isOfKind(Objective objective, Goal.Kind kind) {
        return kind == Goal.Kind.LINEAR
                ? objective.isLinear()
                : objective.asCoverage().isPresent();
    }

    private static Instance withEndOfRun(Instance instance, Parameters parameters, Deadline deadline) {
        Run run = Engine.AUTO.resolve(instance, parameters.k()).run(instance, parameters, deadline, StepListener.NONE);
        deadline.check();
        return instance.withClaim(new Claim(run.solution(), run.order(), Optional.empty()));
    }

    /** The exchange graph between S and an optimum. Shadows and pendants are left out; the hunt adds its own. */
    private static Optional<GraphPattern> pattern(Instance instance, Goal goal, Deadline deadline) {
        Claim claim = instance.claim().orElseThrow();
        WeightedSolution weighted =
                new WeightedSolution(instance, BigFraction.ZERO, new State(claim.solution(), claim.order()));
        List<Integer> members = claim.order()
                .sort(claim.solution().filter(s -> weighted.weight(s).signum() > 0));
        if (members.isEmpty() || members.size() > goal.mostElements() || goal.k() > goal.mostElements()) {
            return Optional.empty();
        }
        List<Integer> weights = onGrid(members.stream().map(weighted::weight).toList());
        ElementSet optimum = Claims.optimum(instance, deadline);
        return instance.system()
                .neighbourhoods(optimum, claim.solution())
                .or(() ->
                        new NeighbourhoodSearch(instance.system(), deadline).find(optimum, claim.solution(), goal.k()))
                .map(y -> new GraphPattern(1, goal.k(), weights, links(y.values(), members), Shadows.OWN, 0));
    }

    /**
     * A large graph gets too few annealing steps to find its shadows, so it starts with as many as the limits allow.
     */
    private static Optional<GraphPattern> withMostShadows(GraphPattern graph, Goal goal, Deadline deadline) {
        int most = goal.objective() == Goal.Kind.LINEAR ? 0 : Math.min(goal.mostSlices(), goal.mostElements());
        for (int slices = most; slices >= 0; slices--) {
            deadline.check();
            GraphPattern shadowed = graph.withShadows(Shadows.OWN, slices);
            if (shadowed.fits(goal)
                    && WeightConstraints.of(new ExpandedGraph(shadowed), goal).isPresent()) {
                return Optional.of(shadowed);
            }
        }
        return Optional.empty();
    }

    private static List<Integer> onGrid(List<BigFraction> weights) {
        BigFraction unit = Collections.max(weights).divide(GraphPattern.HEAVIEST);
        return weights.stream()
                .map(weight -> Math.max(1, Numbers.floor(weight.divide(unit)).intValueExact()))
                .toList();
    }

    private static List<List<Contact>> links(Collection<ElementSet> neighbourhoods, List<Integer> members) {
        return neighbourhoods.stream()
                .map(neighbours -> neighbours.filter(members::contains).stream()
                        .mapToObj(s -> new Contact(members.indexOf(s), 0))
                        .toList())
                .filter(link -> link.size() > 1)
                .toList();
    }
}
