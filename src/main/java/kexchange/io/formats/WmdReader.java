package kexchange.io.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import kexchange.io.text.WordCursor;
import kexchange.problem.Instance;
import org.apache.commons.numbers.fraction.BigFraction;

/** PrefLib's kidney exchange pools, in the present layout or the old one. Each short directed cycle is a set. */
final class WmdReader implements FormatReader {
    private static final Pattern OPENING = Pattern.compile(
            "(?im)^\\h*+#\\h*+(DATA TYPE\\h*+:\\h*+wmd|NUMBER EDGES\\h*+:)|\\A\\s*+\\d++\\h*+,\\h*+\\d++\\s++1\\h*+,");

    /** PrefLib's own files spell it "Alturist". */
    private static final Pattern ALTRUIST = Pattern.compile("(?i)alt(ru|ur)ist|\\bNDD|non-?directed");

    /** The arcs number their vertices from {@code first}. */
    private record Header(int vertices, int first, OptionalInt arcs, String placeOfArcs) {}

    @Override
    public boolean resembles(String opening) {
        return OPENING.matcher(opening).find();
    }

    @Override
    public Instance read(Source source) {
        WordCursor words = new WordCursor(source.text(), "", ",:", source.deadline());
        words.requireLine("the header");
        Set<Integer> altruists = new TreeSet<>();
        Header header =
                source.text().stripLeading().startsWith("#") ? header(words, altruists) : oldHeader(words, altruists);
        Map<Integer, Map<Integer, BigFraction>> weights = new HashMap<>();
        int last = header.first() + header.vertices() - 1;
        int arcs = 0;
        for (; words.hasWord() || words.nextLine(); arcs++) {
            int from = words.integer("a vertex", header.first(), last);
            int to = words.integer("a vertex", header.first(), last);
            Map<Integer, BigFraction> own = weights.computeIfAbsent(from - header.first(), vertex -> new HashMap<>());
            if (own.put(to - header.first(), words.number("the arc's weight")) != null) {
                throw words.error("the arc from " + from + " to " + to + " is listed twice");
            }
            words.endLine();
        }
        if (arcs == 0 && header.arcs().isEmpty()) {
            throw words.endsBefore("the arcs or their count");
        }
        WordCursor.requireCount(header.placeOfArcs(), header.arcs().orElse(arcs), arcs, "arcs");
        Pool pool = new Pool(header.vertices(), weights);
        int maxCycle = source.options().maxCycle();
        pool.lostChain(altruists, maxCycle, source.deadline())
                .ifPresent(ends -> source.warn(
                        "the chain from the altruist %1$d to the vertex %2$d is lost: a chain is read as a cycle, so it needs an arc of weight 0 back to its altruist"
                                .formatted(ends.get(0) + 1, ends.get(1) + 1)));
        return pool.cycles(maxCycle, source.deadline());
    }

    /** Lines of the form {@code # KEY: value}, of which only the counts matter. */
    private static Header header(WordCursor words, Set<Integer> altruists) {
        OptionalInt vertices = OptionalInt.empty();
        OptionalInt arcs = OptionalInt.empty();
        String placeOfVertices = "";
        String placeOfArcs = "";
        int named = 0;
        while (words.skip("#")) {
            String key = (words.hasWord() ? words.keyword() : "") + " " + (words.hasWord() ? words.keyword() : "");
            if (key.equals("number alternatives")) {
                vertices = OptionalInt.of(words.declared("vertices"));
                placeOfVertices = words.place();
            } else if (key.equals("number edges")) {
                arcs = OptionalInt.of(words.count("the number of arcs"));
                placeOfArcs = words.place();
            } else if (key.equals("alternative name")) {
                if (ALTRUIST.matcher(words.restOfLine()).find()) {
                    altruists.add(named);
                }
                named++;
            } else if (key.equals("data type") && !words.restOfLine().equalsIgnoreCase("wmd")) {
                throw words.error("this PrefLib file is not of the type wmd");
            }
            words.restOfLine();
            words.nextLine();
        }
        int count = vertices.orElseThrow(
                () -> words.error("a line \"# NUMBER ALTERNATIVES: N\" must come before the arcs"));
        if (named > 0) {
            WordCursor.requireCount(placeOfVertices, count, named, "named alternatives");
        }
        return new Header(count, 1, arcs, placeOfArcs);
    }

    /** The two counts, then a numbered name for each vertex. The names count from 1, but the arcs from 0. */
    private static Header oldHeader(WordCursor words, Set<Integer> altruists) {
        int vertices = words.declared("vertices");
        Header header = new Header(vertices, 0, OptionalInt.of(words.count("the number of arcs")), words.place());
        words.endLine();
        for (int vertex = 1; vertex <= vertices; vertex++) {
            String what = "the name of vertex " + vertex + " of " + vertices;
            if (!words.requireLine(what).word(what).equals(Integer.toString(vertex))) {
                throw words.error("expected " + what + ", as in \"" + vertex + ",Pair " + vertex + "\"");
            }
            if (ALTRUIST.matcher(words.restOfLine()).find()) {
                altruists.add(vertex - 1);
            }
        }
        return header;
    }
}
