package kexchange.report;

import java.util.stream.Stream;
import kexchange.report.ExchangeGraph.Node;

/** The boxes and edges of one picture of an exchange graph. All its boxes have the same width. */
final class GraphBoxes {
    static final int HEIGHT = 24;
    static final int ROW = 32;
    static final int BASELINE = 4;

    private static final int LONGEST_NAME = 22;
    private static final int PADDING = 9;
    private static final int FEWEST_COLUMNS = 9;

    /** Tenths of a pixel that a character of the 12-pixel fixed-pitch font takes. */
    private static final int COLUMN_TENTHS = 73;

    private final int width;

    /** Wide enough for all of these. */
    GraphBoxes(Stream<Node> nodes) {
        this.width = nodes.mapToInt(GraphBoxes::columns).reduce(FEWEST_COLUMNS, Math::max) * COLUMN_TENTHS / 10
                + 2 * PADDING;
    }

    int width() {
        return width;
    }

    /** Boxes are placed by the middle of their left side. */
    Markup member(Node x, int left, int middle) {
        return node(x, left, middle, Svg.BLUE, Svg.BLUE_FILL);
    }

    Markup rival(Node e, int left, int middle) {
        return node(e, left, middle, Svg.ORANGE, Svg.ORANGE_FILL);
    }

    /** The edge to the heaviest neighbour is solid, and the others are dashed. */
    static Markup edge(int fromX, int fromY, int toX, int toY, boolean toHeaviest) {
        int bend = (fromX + toX) / 2;
        String curve =
                "M" + fromX + " " + fromY + "C" + bend + " " + fromY + " " + bend + " " + toY + " " + toX + " " + toY;
        return toHeaviest
                ? Svg.path(curve, Svg.INK).with("stroke-width", "1.5")
                : Svg.path(curve, Svg.GREY).with("stroke-dasharray", "4 3");
    }

    private Markup node(Node node, int left, int middle, String outline, String fill) {
        return Markup.tag("g", "font-family", Svg.MONOSPACE, "font-size", 12)
                .add(
                        Markup.tag("title").text(node.name() + ": weight " + ShortNumbers.full(node.weight())),
                        Svg.box(left, middle - HEIGHT / 2, width, HEIGHT, fill).with("stroke", outline),
                        Svg.text(left + PADDING, middle + BASELINE, Svg.INK, label(node)),
                        Svg.text(
                                        left + width - PADDING,
                                        middle + BASELINE,
                                        outline,
                                        ShortNumbers.compact(node.weight()))
                                .with("text-anchor", "end"));
    }

    private static String label(Node node) {
        return DisplayNames.shortened(node.name(), LONGEST_NAME);
    }

    private static int columns(Node node) {
        return DisplayNames.columns(label(node))
                + 2
                + ShortNumbers.compact(node.weight()).length();
    }
}
