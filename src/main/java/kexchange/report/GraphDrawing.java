package kexchange.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.report.ExchangeGraph.Node;
import kexchange.report.ExchangeGraph.Part;
import kexchange.research.gap.WeighedSwap;

/**
 * Draws S on the left and O on the right, with a band for each x that holds its part P_x. With short names the picture
 * is narrow enough to be read on a phone.
 */
final class GraphDrawing {
    private static final int MARGIN = 8;
    private static final int HEADER = 30;
    private static final int BAND_PADDING = 6;
    private static final int BAND_GAP = 6;
    private static final int EDGE_ROOM = 104;
    private static final int CARD_EDGE_ROOM = 56;
    private static final int NOTE_WIDTH = 156;
    private static final int LINE = 17;
    private static final int LEGEND = 2 * LINE + MARGIN;

    private final ExchangeGraph graph;
    private final GraphBoxes nodes;
    private final int memberLeft;
    private final int rivalLeft;
    private final int width;
    private final Markup bands = Markup.tag("g");
    private final Markup boxes = Markup.tag("g");
    private final Map<Node, Integer> memberMiddles = new HashMap<>();
    private final Map<Node, Integer> rivalMiddles = new HashMap<>();
    private int top = HEADER;

    GraphDrawing(ExchangeGraph graph) {
        this.graph = graph;
        Stream<Node> rivals = graph.parts().stream().flatMap(part -> part.rivals().stream());
        this.nodes = new GraphBoxes(
                Stream.concat(Stream.concat(graph.members().stream(), graph.unowned().stream()), rivals));
        this.memberLeft = 2 * MARGIN;
        this.rivalLeft = memberLeft + nodes.width() + EDGE_ROOM;
        this.width = rivalLeft + Math.max(nodes.width(), NOTE_WIDTH) + 2 * MARGIN;
    }

    Markup whole() {
        graph.members().forEach(this::addBand);
        if (!graph.unowned().isEmpty()) {
            addUnowned(graph.unowned());
        }
        Markup edges = Markup.tag("g");
        for (Part part : graph.parts()) {
            addEdges(edges, part, memberLeft + nodes.width(), memberMiddles, rivalLeft, rivalMiddles);
        }
        return Svg.picture(width, top + LEGEND, "The exchange graph between S and O")
                .line(heading(memberLeft, Svg.BLUE, "S, with weights w"))
                .line(heading(rivalLeft, Svg.ORANGE, "O, weighed by part"))
                .line(bands)
                .line(edges)
                .line(boxes)
                .line(legend());
    }

    /** One replacement (P_x, N_x) on its own, with x at the top. */
    static Markup card(Part part) {
        GraphBoxes nodes = new GraphBoxes(Stream.concat(part.neighbours().stream(), part.rivals().stream()));
        int rows = Math.max(part.neighbours().size(), part.rivals().size());
        int rivalLeft = 1 + nodes.width() + CARD_EDGE_ROOM;
        Map<Node, Integer> members = stack(part.neighbours(), 0);
        Map<Node, Integer> rivals = stack(part.rivals(), 0);
        Markup picture = Svg.picture(
                rivalLeft + nodes.width() + 1,
                rows * GraphBoxes.ROW,
                "The part of " + part.x().name());
        addEdges(picture, part, 1 + nodes.width(), members, rivalLeft, rivals);
        members.forEach((z, middle) -> picture.line(nodes.member(z, 1, middle)));
        rivals.forEach((e, middle) -> picture.line(nodes.rival(e, rivalLeft, middle)));
        return picture;
    }

    /** The test that the proof makes of a part, in two lines. */
    static List<String> comparison(WeighedSwap part) {
        return List.of(
                part.potential().symbol() + "(P) " + ShortNumbers.equalTo(part.gained()),
                (part.margin().signum() > 0 ? "beats " : "against ")
                        + part.potential().symbol() + "(N) " + ShortNumbers.equalTo(part.lost()));
    }

    private void addBand(Node x) {
        Optional<Part> part = graph.partOf(x);
        int height = part.map(found -> found.rivals().size()).orElse(1) * GraphBoxes.ROW;
        int middle = top + BAND_PADDING + height / 2;
        memberMiddles.put(x, middle);
        boxes.line(nodes.member(x, memberLeft, middle));
        if (part.isEmpty()) {
            addNote(rivalLeft, -BAND_PADDING / 2, Svg.GREY, List.of("nobody's heaviest", "neighbour"));
            closeBand(height);
            return;
        }
        Map<Node, Integer> middles = stack(part.get().rivals(), top + BAND_PADDING);
        middles.forEach((e, row) -> boxes.line(nodes.rival(e, rivalLeft, row)));
        rivalMiddles.putAll(middles);
        WeighedSwap swap = part.get().swap();
        addNote(rivalLeft, height, swap.margin().signum() > 0 ? Svg.RED : Svg.GREY, comparison(swap));
        closeBand(height + 2 * LINE);
    }

    /** These have no edges, so they may fill the band from side to side. */
    private void addUnowned(List<Node> unowned) {
        int step = nodes.width() + MARGIN / 2;
        int columns = (width - MARGIN - memberLeft) / step;
        int rows = (unowned.size() + columns - 1) / columns;
        addNote(
                memberLeft,
                0,
                Svg.GREY,
                List.of("No neighbour in S; together they add " + ShortNumbers.compact(graph.unownedGain()) + " to O"));
        int firstMiddle = top + BAND_PADDING + LINE + GraphBoxes.ROW / 2;
        for (int i = 0; i < unowned.size(); i++) {
            boxes.line(nodes.rival(
                    unowned.get(i), memberLeft + i % columns * step, firstMiddle + i / columns * GraphBoxes.ROW));
        }
        closeBand(LINE + rows * GraphBoxes.ROW);
    }

    /** Lines of text, so far down in the current band. */
    private void addNote(int left, int down, String colour, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            int baseline = top + BAND_PADDING + down + (i + 1) * LINE - GraphBoxes.BASELINE;
            boxes.line(Svg.text(left, baseline, colour, lines.get(i)).with("font-size", 12));
        }
    }

    private void closeBand(int contentHeight) {
        int height = contentHeight + 2 * BAND_PADDING;
        bands.line(Svg.box(MARGIN, top, width - 2 * MARGIN, height, Svg.BAND));
        top += height + BAND_GAP;
    }

    private Markup legend() {
        Markup legend = Markup.tag("g");
        for (boolean toHeaviest : List.of(true, false)) {
            int middle = top + LINE / 2 + (toHeaviest ? 0 : LINE);
            legend.add(
                    GraphBoxes.edge(memberLeft, middle, memberLeft + 28, middle, toHeaviest),
                    Svg.text(
                            memberLeft + 36,
                            middle + GraphBoxes.BASELINE,
                            Svg.GREY,
                            toHeaviest ? "to the heaviest neighbour x" : "to another neighbour"));
        }
        return legend;
    }

    private static Markup heading(int left, String colour, String text) {
        return Svg.text(left, HEADER - MARGIN, colour, text).with("font-weight", "bold");
    }

    private static Map<Node, Integer> stack(List<Node> elements, int top) {
        Map<Node, Integer> middles = new LinkedHashMap<>();
        elements.forEach(e -> middles.put(e, top + middles.size() * GraphBoxes.ROW + GraphBoxes.ROW / 2));
        return middles;
    }

    private static void addEdges(
            Markup target, Part part, int fromX, Map<Node, Integer> members, int toX, Map<Node, Integer> rivals) {
        for (ExchangeGraph.Edge edge : part.edges()) {
            int fromY = Objects.requireNonNull(members.get(edge.member()));
            int toY = Objects.requireNonNull(rivals.get(edge.rival()));
            target.line(GraphBoxes.edge(fromX, fromY, toX, toY, edge.toHeaviest()));
        }
    }
}
