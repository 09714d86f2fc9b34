package kexchange.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kexchange.audit.proof.Charging;
import kexchange.model.ElementSet;
import kexchange.research.gap.TrueWeights;
import kexchange.research.gap.WeighedSwap;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;
import org.apache.commons.numbers.fraction.BigFraction;

/** The exchange graph between S and O, with names and true weights, in an order that keeps neighbours together. */
public final class ExchangeGraph {
    private final Charging charging;
    private final TrueWeights weights;

    /** An element of S or of O. One that is in both appears twice. */
    record Node(int element, String name, RootSum weight) {}

    /** Joins an element of O to one of its neighbours in S. */
    record Edge(Node member, Node rival, boolean toHeaviest) {}

    /** P_x, and N_x with x first, and the replacement that they form. */
    record Part(List<Node> rivals, List<Node> neighbours, List<Edge> edges, WeighedSwap swap) {
        Node x() {
            return neighbours.get(0);
        }
    }

    private final Map<Integer, Part> owned = new HashMap<>();

    public ExchangeGraph(Charging charging) {
        this(charging, TrueWeights.of(charging.weighted().instance()));
    }

    public ExchangeGraph(Charging charging, TrueWeights weights) {
        this.charging = charging;
        this.weights = weights;
        charging.parts().forEach(part -> part.x().ifPresent(x -> owned.put(x, part(x, part))));
    }

    /** A file with the whole graph. */
    public String svg() {
        return new GraphDrawing(this).whole() + "\n";
    }

    /** A file for Graphviz. */
    public String dot() {
        return new GraphDot().write(this);
    }

    /** A file for LaTeX. */
    public String tikz() {
        return new GraphTikz().write(this);
    }

    Optional<Part> partOf(Node x) {
        return Optional.ofNullable(owned.get(x.element()));
    }

    /** The parts, in the order of {@link #members}. */
    List<Part> parts() {
        return members().stream().flatMap(x -> partOf(x).stream()).toList();
    }

    /** The elements of O that have no neighbour in S. */
    List<Node> unowned() {
        return charging.parts().stream()
                .filter(part -> part.x().isEmpty())
                .flatMap(this::rivals)
                .toList();
    }

    /** What the unowned elements add to the rest of O. To a local optimum they add no weight. */
    RootSum unownedGain() {
        RootInstance f = weights.instance();
        ElementSet optimum = charging.optimum();
        return f.value(optimum)
                .subtract(f.value(optimum.filter(e -> !charging.neighbourhood(e).isEmpty())));
    }

    int optimumSize() {
        return charging.optimum().size();
    }

    /** All of S, breadth first. */
    List<Node> members() {
        Map<Integer, List<ElementSet>> sharing = new HashMap<>();
        for (Charging.Part part : charging.parts()) {
            part.n()
                    .forEach(x -> sharing.computeIfAbsent(x, unused -> new ArrayList<>())
                            .add(part.n()));
        }
        List<Integer> order = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int root : charging.weighted().solution()) {
            int next = order.size();
            if (seen.add(root)) {
                order.add(root);
            }
            for (; next < order.size(); next++) {
                sharing.getOrDefault(order.get(next), List.of()).stream()
                        .flatMapToInt(ElementSet::stream)
                        .filter(seen::add)
                        .forEach(order::add);
            }
        }
        return order.stream().map(this::member).toList();
    }

    private Part part(int x, Charging.Part part) {
        List<Edge> edges = new ArrayList<>();
        rivals(part)
                .forEach(e ->
                        charging.neighbourhood(e.element()).forEach(z -> edges.add(new Edge(member(z), e, z == x))));
        Stream<Integer> neighbours =
                Stream.concat(Stream.of(x), part.n().minus(x).stream().boxed());
        return new Part(
                rivals(part).toList(), neighbours.map(this::member).toList(), edges, weights.swap(part.weighed()));
    }

    private Stream<Node> rivals(Charging.Part part) {
        return part.p().stream().mapToObj(e -> node(e, part.weight(e)));
    }

    private Node member(int x) {
        return node(x, charging.weighted().weight(x));
    }

    private Node node(int e, BigFraction audited) {
        return new Node(e, charging.weighted().instance().elements().of(e), weights.weight(e, audited));
    }
}
