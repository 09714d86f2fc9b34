package kexchange.report;

import java.util.ArrayList;
import java.util.List;
import kexchange.report.ExchangeGraph.Node;
import kexchange.report.ExchangeGraph.Part;

/** The exchange graph in Graphviz's language. Nodes are known by index, so a name is never more than a label. */
final class GraphDot {
    private static final int LONGEST_NAME = 120;

    private final List<String> lines = new ArrayList<>();

    String write(ExchangeGraph graph) {
        lines.add("graph exchange {");
        lines.add("  graph [rankdir=LR, ranksep=1.2, fontname=Helvetica, style=rounded, color=\"" + Svg.GREY + "\"];");
        lines.add("  node [shape=box, style=\"rounded,filled\", fontname=Helvetica];");
        graph.members().forEach(x -> lines.add("  " + node("s", x, Svg.BLUE_FILL)));
        graph.parts().forEach(this::addPart);
        if (!graph.unowned().isEmpty()) {
            addCluster("unowned", "no neighbour in S", graph.unowned());
            // With no edge at all, Graphviz would put them in the column of S.
            lines.add("  anchor [shape=point, style=invis];");
            graph.unowned().forEach(e -> lines.add("  anchor -- o" + e.element() + " [style=invis];"));
        }
        lines.add("}");
        return String.join("\n", lines) + "\n";
    }

    private void addPart(Part part) {
        addCluster(Integer.toString(part.x().element()), "P(" + name(part.x()) + ")", part.rivals());
        for (ExchangeGraph.Edge edge : part.edges()) {
            lines.add("  s" + edge.member().element() + " -- o" + edge.rival().element()
                    + (edge.toHeaviest() ? ";" : " [style=dashed];"));
        }
    }

    private void addCluster(String id, String label, List<Node> rivals) {
        lines.add("  subgraph cluster_" + id + " {");
        lines.add("    label=\"" + label + "\";");
        rivals.forEach(e -> lines.add("    " + node("o", e, Svg.ORANGE_FILL)));
        lines.add("  }");
    }

    private static String node(String side, Node node, String fill) {
        return "%s%s [label=\"%s\\n%s\", fillcolor=\"%s\"];"
                .formatted(side, node.element(), name(node), ShortNumbers.compact(node.weight()), fill);
    }

    private static String name(Node node) {
        return DisplayNames.dot(DisplayNames.shortened(node.name(), LONGEST_NAME));
    }
}
