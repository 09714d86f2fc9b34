package kexchange.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import kexchange.report.ExchangeGraph.Node;
import kexchange.report.ExchangeGraph.Part;
import org.apache.commons.numbers.fraction.BigFraction;

/** The exchange graph as a TikZ picture. Nodes are known by index, so a name is never more than a label. */
final class GraphTikz {
    private static final int LONGEST_NAME = 40;

    /** TeX's greatest length is about 575 cm, so a picture with more rows is shrunk. */
    private static final int MOST_ROWS_AT_FULL_SIZE = 600;

    /** LaTeX sets \@nodocument to \relax at \begin{document}, which tells a file that is input from one that is run. */
    private static final String OPENING = """
            % The exchange graph. \\input this file in a document that loads tikz, or run LaTeX on it alone.
            \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
              \\def\\kexchangeOpen{}\\def\\kexchangeClose{}%
            \\else
              \\def\\kexchangeOpen{\\documentclass{article}\\usepackage{tikz}\\begin{document}\\setbox0\\hbox\\bgroup}
              \\def\\kexchangeClose{\\egroup\\hoffset=-62pt \\voffset=-62pt
                \\ifdefined\\pdfpagewidth\\else\\let\\pdfpagewidth\\pagewidth\\let\\pdfpageheight\\pageheight\\fi
                \\pdfpagewidth=\\dimexpr\\wd0+20pt\\relax\\pdfpageheight=\\dimexpr\\ht0+20pt\\relax
                \\shipout\\box0\\end{document}}
            \\fi
            \\kexchangeOpen
            \\begin{tikzpicture}[x=SIZE*3.5cm, y=-SIZE*0.75cm, every node/.style={scale=SIZE, font=\\small},
                element/.style={draw, rounded corners=2pt, minimum height=0.58cm, inner ysep=1pt},
                member/.style={element, fill=blue!10, anchor=east},
                rival/.style={element, fill=orange!15, anchor=west},
                heaviest/.style={semithick},
                other/.style={gray, dashed}]
              \\node[anchor=east] at (0, -1) {$S$};
              \\node[anchor=west] at (1, -1) {$O$};
            """;

    private final StringBuilder body = new StringBuilder();
    private int row;

    String write(ExchangeGraph graph) {
        for (Node x : graph.members()) {
            int first = row;
            graph.partOf(x).map(Part::rivals).ifPresentOrElse(this::addRivals, () -> row++);
            addNode("member", "s", "0, " + (first + row - 1) / 2.0, x);
        }
        addRivals(graph.unowned());
        graph.parts().forEach(part -> part.edges().forEach(this::addEdge));
        BigDecimal size = BigFraction.of(MOST_ROWS_AT_FULL_SIZE, Math.max(MOST_ROWS_AT_FULL_SIZE, row))
                .bigDecimalValue(4, RoundingMode.DOWN);
        return OPENING.replace("SIZE", size.stripTrailingZeros().toPlainString()) + body
                + "\\end{tikzpicture}%\n\\kexchangeClose\n";
    }

    private void addRivals(List<Node> rivals) {
        rivals.forEach(e -> addNode("rival", "o", "1, " + row++, e));
    }

    private void addNode(String style, String side, String place, Node node) {
        String name = TexText.name(DisplayNames.shortened(node.name(), LONGEST_NAME));
        body.append("  \\node[%s] (%s) at (%s) {\\texttt{%s}\\quad%s};\n"
                .formatted(
                        style,
                        side + node.element(),
                        place,
                        name,
                        TexText.number(ShortNumbers.compact(node.weight()))));
    }

    private void addEdge(ExchangeGraph.Edge edge) {
        String style = edge.toHeaviest() ? "heaviest" : "other";
        body.append("  \\draw[" + style + "] (s" + edge.member().element() + ".east) -- (o"
                + edge.rival().element() + ".west);\n");
    }
}
