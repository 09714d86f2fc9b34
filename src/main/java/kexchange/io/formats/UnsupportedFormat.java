package kexchange.io.formats;

import java.util.Optional;
import java.util.regex.Pattern;
import kexchange.io.table.MatrixMarket;
import kexchange.io.text.WordCursor;

/** Text formats that are easily taken for ours, or that people bring, each with the nearest way in. */
public final class UnsupportedFormat {
    private static final Pattern KIDNEY_END = Pattern.compile("(?m)^\\h*+-1\\h++-1\\h++-1\\s*+\\z");
    private static final Pattern MARKUP_GRAPH = Pattern.compile(
            "(?i)\\s*+((<\\?xml[^>]*+>\\s*+)?<(graphml|gexf)|(Creator.*+\\s*+)?graph\\s*+\\[|\\*vertices\\h|(strict\\h++)?(di)?graph\\b[^\\n,;{]*+\\{)");
    private static final Pattern HIF = Pattern.compile("\"incidences\"\\s*+:\\s*+\\[");
    private static final Pattern NODE_LINK = Pattern.compile("\"multigraph\"\\s*+:\\s*+(true|false)");
    private static final Pattern PRINTED_ARRAY = Pattern.compile("\\s*+(\\w++\\()?\\[\\s*+[\\[(]");

    private UnsupportedFormat() {}

    /** Why the text cannot be read with these options, if its format is one of these. */
    public static Optional<String> cause(String text, boolean asTable) {
        boolean json = new JsonInstanceReader().resembles(text) && !text.contains("\"objective\"");
        if (json && HIF.matcher(text).find()) {
            return Optional.of("this is a hypergraph in HIF, which is not read; write its incidences as a table with "
                    + "the columns edge and node, and give ‹table› long");
        }
        if (MARKUP_GRAPH.matcher(text).lookingAt()
                || (json && NODE_LINK.matcher(text).find())) {
            return Optional.of(
                    "this is a graph in GraphML, GEXF, GML, Pajek, DOT or node-link JSON, which are not read; "
                            + "write it as a list of edges, and give ‹table› graph or ‹table› matching");
        }
        if (asTable && PRINTED_ARRAY.matcher(text).lookingAt()) {
            return Optional.of("this is a printed array or a list of lists, which is not read; write a line for each "
                    + "row, without brackets, as numpy.savetxt does");
        }
        if (isKidneyPool(text)) {
            return Optional.of("this is a kidney pool in the .input format, which is not read; the nearest format is "
                    + "wmd: write \"# DATA TYPE: wmd\" and \"# NUMBER ALTERNATIVES: N\", then each arc as "
                    + "from,to,weight with vertices from 1");
        }
        boolean pace = EdgeList.isPace(text) && DimacsReader.hasBareEdges(text);
        if (!asTable && (pace || MatrixMarket.resembles(text))) {
            return Optional.of(
                    "this is a " + (pace ? "PACE" : "Matrix Market") + " file; give ‹table› graph or ‹table› matching"
                            + (pace ? "" : ", or for a matrix of values ‹table› similarity or ‹table› features"));
        }
        return Optional.empty();
    }

    /** Its first line has two counts, and every other an arc. */
    private static boolean isKidneyPool(String text) {
        return WordCursor.openWithCounts(text, 2) && KIDNEY_END.matcher(text).find();
    }
}
