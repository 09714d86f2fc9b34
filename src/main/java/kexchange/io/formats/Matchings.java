package kexchange.io.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.io.table.Axis;
import kexchange.io.table.Matrix;
import kexchange.io.table.MatrixKind;
import kexchange.io.table.MatrixMarket;
import kexchange.io.table.StatedColumn;
import kexchange.io.table.TableOptions;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Costs;
import kexchange.problem.Instance;
import kexchange.problem.Origin;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.SetPacking;
import kexchange.support.BadInput;
import kexchange.support.Names;
import kexchange.support.json.NameTable;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** The heaviest or the cheapest matching, as set packing, from a list of edges or a matrix of workers by tasks. */
final class Matchings {
    private static final Pattern ROWS = Pattern.compile("(?i)rows?|source|1");
    private static final Pattern COLUMNS = Pattern.compile("(?i)columns?|target|2");

    private Matchings() {}

    static Instance ofEdges(Source source) {
        boolean twoSided = !source.options().tableOptions().columns().isEmpty()
                || source.options().isOn("transpose");
        return twoSided && MatrixMarket.resembles(source.text())
                ? ofMatrix(source)
                : instance(EdgeList.read(source, true), source);
    }

    /** Every cell that has a number is an edge between its row and its column. */
    static Instance ofMatrix(Source source) {
        TableOptions options = source.options().tableOptions();
        options.refuse(
                StatedColumn.DEMAND,
                "an assignment has no clients; for the same capacity on a whole side, give ‹quota›");
        Matrix matrix = Matrices.read(
                MatrixKind.ASSIGNMENT,
                options.without(stated -> isSide(stated, ROWS) || isSide(stated, COLUMNS)),
                source);
        CostHeadings.warn(matrix.heading(), source);
        Axis rows = matrix.rows();
        Axis columns = matrix.columns();
        NameTable vertices = new NameTable("vertex");
        Map<StatedColumn, List<String>> ofRows = new LinkedHashMap<>(rows.classes());
        Map<StatedColumn, List<String>> ofColumns = new LinkedHashMap<>(columns.classes());
        EdgeList.Side rowSide =
                side("row", rows, ofRows, options.columns().stream().filter(stated -> isSide(stated, ROWS)));
        EdgeList.Side columnSide = side(
                "column", columns, ofColumns, options.columns().stream().filter(stated -> isSide(stated, COLUMNS)));
        List<EdgeList.Edge> edges = new ArrayList<>();
        RuledOut ruledOut = new RuledOut();
        if ((long) rows.places() * columns.places() > Integer.MAX_VALUE) {
            throw new BadInput(
                    "‹table›", "the matrix has too many cells for an assignment; list its pairs as a matching");
        }
        matrix.entries()
                .forEach(
                        (row, column, entry) -> {
                            if (ruledOut.admits(entry)) {
                                List<String> classes = Stream.concat(
                                                ofRows.values().stream().map(values -> values.get(row)),
                                                ofColumns.values().stream().map(values -> values.get(column)))
                                        .toList();
                                int position = rows.positions().get(row) * columns.places()
                                        + columns.positions().get(column);
                                edges.add(new EdgeList.Edge(
                                        vertices.add(rows.names().of(row)),
                                        vertices.add(columns.names().of(column)),
                                        entry.exact(),
                                        position,
                                        "",
                                        classes));
                            }
                        },
                        source.deadline());
        ruledOut.report("a pair whose number is negative is ruled out", source);
        long missing = (long) rows.size() * columns.size() - edges.size() - ruledOut.count();
        if (missing > 0) {
            source.note("the " + missing + " pairs that have no number are ruled out");
        }
        List<StatedColumn> quotas = Stream.concat(ofRows.keySet().stream(), ofColumns.keySet().stream())
                .toList();
        return instance(
                new EdgeList(
                        vertices.names(),
                        edges,
                        rows.places() * columns.places(),
                        List.of(rowSide, columnSide),
                        quotas,
                        matrix.layout()),
                source);
    }

    private static boolean isSide(StatedColumn stated, Pattern side) {
        return stated.is(StatedColumn.QUOTA) && side.matcher(stated.column()).matches();
    }

    /** A quota on the labels is the side's own, and is taken out of the classes. */
    private static EdgeList.Side side(
            String name, Axis axis, Map<StatedColumn, List<String>> classes, Stream<StatedColumn> byWord) {
        List<StatedColumn> onLabels = classes.keySet().stream()
                .filter(quota -> axis.names().all().equals(classes.get(quota)))
                .toList();
        onLabels.forEach(classes::remove);
        return EdgeList.Side.of(name, Stream.concat(byWord, onLabels.stream()));
    }

    private static Instance instance(EdgeList list, Source source) {
        List<EdgeList.Edge> edges = choices(list, source);
        Set<String> names = new LinkedHashSet<>();
        edges.forEach(edge -> Quotas.addUnique(
                names,
                edge.name().isEmpty()
                        ? list.vertices().of(edge.from()) + "-"
                                + list.vertices().of(edge.to())
                        : edge.name()));
        SetPacking system = system(list, edges, source);
        boolean costs = source.options().isOn("costs");
        BigFraction bonus = costs ? bonus(edges, mostPairs(list, edges)) : BigFraction.ZERO;
        List<BigFraction> weights = edges.stream()
                .map(edge -> costs
                        ? bonus.subtract(edge.weight())
                        : source.options().radius().isPresent() ? BigFraction.ONE : edge.weight())
                .toList();
        source.note("read as " + edges.size() + " edges "
                + (list.sides().isEmpty() ? "on " + list.vertices().size() + " vertices" : "between two sides")
                + ", to find the "
                + (costs
                        ? "cheapest of the largest matchings"
                        : source.options().radius().isPresent() ? "largest matching" : "heaviest matching")
                + ": " + list.layout());
        if (costs) {
            source.note("a pair saves " + Numbers.brief(bonus)
                    + " less its cost, so that more pairs always win; values and ratios are about savings, not costs");
        }
        Origin origin = new Origin(
                edges.stream().map(EdgeList.Edge::position).toList(),
                list.places(),
                costs ? Optional.of(new Costs(BigFraction.ZERO, bonus)) : Optional.empty());
        return new Instance(new Names(List.copyOf(names)), system, new Linear(weights)).withOrigin(origin);
    }

    /** The edges within the radius that are no loops. One that is listed again with the same weight counts once. */
    private static List<EdgeList.Edge> choices(EdgeList list, Source source) {
        boolean apart = !list.sides().isEmpty();
        if (!apart) {
            list.firstLoop()
                    .ifPresent(
                            vertex -> source.warn(
                                    "the vertex " + vertex + " is joined to itself, and loops are left out; if the "
                                            + "two columns number different things, such as workers and jobs, give ‹quota› 1=1 to keep them apart"));
        }
        Set<List<Object>> seen = new HashSet<>();
        List<EdgeList.Edge> edges = list.edges().stream()
                .filter(edge -> apart || edge.from() != edge.to())
                .filter(edge -> source.options()
                        .radius()
                        .map(radius -> Numbers.max(radius, edge.weight()).equals(radius))
                        .orElse(true))
                .filter(edge -> seen.add(List.of(edge.pair(apart), edge.weight(), edge.name(), edge.classes())))
                .toList();
        if (apart && list.sides().stream().allMatch(side -> side.capacity() > 1)) {
            Set<String> pairs = new HashSet<>();
            edges.stream()
                    .filter(edge -> !pairs.add(edge.pair(true)))
                    .findFirst()
                    .ifPresent(
                            edge -> source.warn(
                                    "the pair " + Spelling.quote(list.vertices().of(edge.from())) + ", "
                                            + Spelling.quote(list.vertices().of(edge.to()))
                                            + " has rows that differ, and may be chosen once for each; if it is one choice, keep one row"));
        }
        return edges;
    }

    private static SetPacking system(EdgeList list, List<EdgeList.Edge> edges, Source source) {
        Map<StatedColumn, List<String>> classes = new LinkedHashMap<>();
        IntStream.range(0, list.quotas().size())
                .forEach(i -> classes.put(
                        list.quotas().get(i),
                        edges.stream().map(edge -> edge.classes().get(i)).toList()));
        if (list.sides().isEmpty()) {
            return Quotas.packing(
                    edges.stream().map(EdgeList.Edge::ends).toList(),
                    list.vertices(),
                    Collections.nCopies(list.vertices().size(), 1),
                    classes,
                    source);
        }
        NameTable resources = new NameTable("resource");
        List<Integer> capacities = new ArrayList<>();
        BiFunction<EdgeList.Side, Integer, Integer> resource = (side, vertex) -> {
            int index = resources.add(side.name() + " " + list.vertices().of(vertex));
            if (index == capacities.size()) {
                capacities.add(side.capacity());
            }
            return index;
        };
        List<ElementSet> sets = new ArrayList<>();
        edges.forEach(edge -> sets.add(ElementSet.of(
                resource.apply(list.sides().get(0), edge.from()),
                resource.apply(list.sides().get(1), edge.to()))));
        return Quotas.packing(sets, resources.names(), capacities, classes, source);
    }

    /**
     * What a pair earns before its cost. With costs from c to C, p + 1 pairs cost at most C + p · (C − c) more than any p
     * pairs do, so more than that for the largest possible p makes every larger matching heavier.
     */
    private static BigFraction bonus(List<EdgeList.Edge> edges, int mostPairs) {
        BigFraction largest =
                edges.stream().map(EdgeList.Edge::weight).reduce(Numbers::max).orElse(BigFraction.ZERO);
        BigFraction spread =
                largest.subtract(edges.stream().map(EdgeList.Edge::weight).reduce(largest, Numbers::min));
        return largest.add(spread.signum() == 0 ? BigFraction.ONE : spread.multiply(Math.max(1, mostPairs)));
    }

    /** A bound on the size of a matching. */
    private static int mostPairs(EdgeList list, List<EdgeList.Edge> edges) {
        if (list.sides().isEmpty()) {
            return Math.min(edges.size(), list.vertices().size() / 2);
        }
        long sources = edges.stream().mapToInt(EdgeList.Edge::from).distinct().count()
                * list.sides().get(0).capacity();
        long targets = edges.stream().mapToInt(EdgeList.Edge::to).distinct().count()
                * list.sides().get(1).capacity();
        return (int) Math.min(edges.size(), Math.min(sources, targets));
    }
}
