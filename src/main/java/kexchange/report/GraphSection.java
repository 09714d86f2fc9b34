package kexchange.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kexchange.report.ExchangeGraph.Node;
import kexchange.report.ExchangeGraph.Part;
import kexchange.support.text.Settings;

/** The exchange graph on a page: whole while the eye can follow its edges, and otherwise part by part. */
final class GraphSection {
    private static final int MOST_DRAWN_WHOLE = 48;
    private static final int CARDS_SHOWN = 12;

    private GraphSection() {}

    static Markup of(ExchangeGraph graph) {
        Markup section = Html.section("graph", "Exchange graph")
                .line(
                        Html.note(
                                "Each e in O is joined to its neighbourhood Y in S, and belongs to the part P of its"
                                        + " heaviest neighbour x. N is all neighbours of P. The proof tests only the replacements (P, N)."));
        int rivals = graph.optimumSize() - graph.unowned().size();
        if (Math.max(rivals, graph.members().size()) <= MOST_DRAWN_WHOLE
                && graph.unowned().size() <= 4 * MOST_DRAWN_WHOLE) {
            return section.line(Markup.tag("div", "class", "whole").add(new GraphDrawing(graph).whole()));
        }
        return addParts(section, graph);
    }

    private static Markup addParts(Markup section, ExchangeGraph graph) {
        List<Part> parts = graph.parts().stream()
                .filter(part -> !isShared(part))
                .sorted(Comparator.comparing((Part part) -> part.swap().margin())
                        .reversed())
                .toList();
        section.line(Html.note("S has " + graph.members().size() + " elements and O has " + graph.optimumSize()
                + ", so each part is drawn on its own, the nearest to improving first: N on the left with x at the"
                + Settings.asFlags(" top, and P on the right. ‹svg› draws the graph in one piece.")));
        int shown = Math.min(CARDS_SHOWN, parts.size());
        section.line(cards(parts.subList(0, shown)));
        if (shown < parts.size()) {
            section.line(Html.folded(
                    "The other parts (" + (parts.size() - shown) + ")", cards(parts.subList(shown, parts.size()))));
        }
        Stream<Part> shared = graph.parts().stream().filter(GraphSection::isShared);
        addList(section, "In both S and O", shared.map(part -> part.rivals().get(0)));
        addList(section, "In O, with no neighbour in S", graph.unowned().stream());
        Stream<Node> partless =
                graph.members().stream().filter(x -> graph.partOf(x).isEmpty());
        addList(section, "In S, and nobody's heaviest neighbour", partless);
        return section;
    }

    private static boolean isShared(Part part) {
        return part.swap().replacement().add().equals(part.swap().replacement().remove());
    }

    private static Markup cards(List<Part> parts) {
        Markup cards = Markup.tag("div", "class", "cards");
        for (Part part : parts) {
            Markup caption = Markup.tag(
                            "figcaption", "class", part.swap().margin().signum() > 0 ? "improves" : "note")
                    .text(String.join(" ", GraphDrawing.comparison(part.swap())));
            cards.line(Markup.tag("figure").add(caption, GraphDrawing.card(part)));
        }
        return cards;
    }

    private static void addList(Markup section, String title, Stream<Node> nodes) {
        List<String> labels = nodes.map(node -> node.name() + " (" + ShortNumbers.compact(node.weight()) + ")")
                .toList();
        if (!labels.isEmpty()) {
            section.line(Html.folded(title + " (" + labels.size() + ")", Html.note(String.join(", ", labels))));
        }
    }
}
