package kexchange.io.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kexchange.io.table.Axis;
import kexchange.io.text.WordCursor;
import kexchange.problem.Instance;
import kexchange.problem.objective.Linear;
import kexchange.problem.system.Tours;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reinelt's TSPLIB, types ATSP and TSP. Every arc between two cities is an element, and the tour is to be heaviest. */
final class TsplibReader implements FormatReader {
    /** Just under a million arcs. */
    static final int MOST_CITIES = 1000;

    private static final List<String> KEYWORDS = List.of(
            "NAME",
            "COMMENT",
            "TYPE",
            "DIMENSION",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "EDGE_DATA_FORMAT",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE",
            "EDGE_WEIGHT_SECTION",
            "NODE_COORD_SECTION",
            "DISPLAY_DATA_SECTION",
            "EOF");
    private static final Pattern OPENING =
            Pattern.compile("(?im)^\\h*+(DIMENSION|EDGE_WEIGHT_TYPE)(\\h*+:|\\h++[0-9])");

    @Override
    public boolean resembles(String opening) {
        return OPENING.matcher(opening).find();
    }

    @Override
    public Instance read(Source source) {
        WordCursor words = new WordCursor(source.text(), "", ":", source.deadline());
        Entries entries = new Entries(words);
        while (words.nextLine()) {
            String keyword = words.keyword().toUpperCase(Locale.ROOT);
            if (keyword.equals("EOF")) {
                break;
            }
            entries.read(keyword);
        }
        Instance instance = tours(entries.weights());
        while (words.hasWord() || words.nextLine()) {
            if (!words.restOfLine().equalsIgnoreCase("EOF")) {
                source.warn(words.place() + ": the text after EOF is not read");
                break;
            }
        }
        source.note("read as a search for the heaviest tour; TSPLIB's published values are for the lightest");
        return instance;
    }

    private static Instance tours(BigFraction[][] matrix) {
        Names cities = Axis.counted(matrix.length);
        List<String> names = new ArrayList<>();
        List<Tours.Arc> arcs = new ArrayList<>();
        List<BigFraction> weights = new ArrayList<>();
        for (int from = 0; from < matrix.length; from++) {
            for (int to = 0; to < matrix.length; to++) {
                if (from != to) {
                    names.add(cities.of(from) + "-" + cities.of(to));
                    arcs.add(new Tours.Arc(from, to));
                    weights.add(matrix[from][to]);
                }
            }
        }
        return new Instance(new Names(names), new Tours(arcs, cities), new Linear(weights));
    }

    /** What the keywords and sections have said so far. */
    private static final class Entries {
        private final WordCursor words;
        private final Set<String> seen = new HashSet<>();
        private int cities;
        private boolean symmetric;
        private Optional<TsplibMetric> metric = Optional.empty();
        private TsplibLayout layout = TsplibLayout.FULL_MATRIX;
        private Optional<BigFraction[][]> weights = Optional.empty();

        Entries(WordCursor words) {
            this.words = words;
        }

        void read(String keyword) {
            if (!keyword.equals("COMMENT") && !seen.add(keyword)) {
                throw words.error("the keyword " + keyword + " is repeated");
            }
            switch (keyword) {
                case "NAME", "COMMENT", "EDGE_DATA_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE" ->
                    words.restOfLine();
                case "TYPE" -> readType();
                case "DIMENSION" -> cities = words.declared("cities", MOST_CITIES);
                case "EDGE_WEIGHT_TYPE" -> metric = choice(keyword, "EXPLICIT", TsplibMetric.values());
                case "EDGE_WEIGHT_FORMAT" ->
                    layout = choice(keyword, "FUNCTION", TsplibLayout.values()).orElse(layout);
                case "EDGE_WEIGHT_SECTION" -> readMatrix();
                case "NODE_COORD_SECTION" -> readCoordinates();
                case "DISPLAY_DATA_SECTION" -> skipCoordinates();
                case "EDGE_DATA_SECTION" ->
                    throw words.error("a graph with only some edges cannot be read from TSPLIB; list its arcs in JSON");
                case "FIXED_EDGES_SECTION" ->
                    throw words.error("edges that every tour must use cannot be expressed here");
                default ->
                    throw words.error(
                            Character.isLetter(keyword.charAt(0))
                                    ? Spelling.unknown("keyword", keyword, KEYWORDS)
                                    : "expected a keyword, found " + Spelling.quote(keyword)
                                            + "; is DIMENSION too low?");
            }
            words.endLine();
        }

        BigFraction[][] weights() {
            return weights.orElseThrow(
                    () -> words.endsBefore(metric.isPresent() ? "NODE_COORD_SECTION" : "EDGE_WEIGHT_SECTION"));
        }

        /** Some of the library's own files add a remark after the type. */
        private void readType() {
            String type = words.word("the type").toUpperCase(Locale.ROOT);
            if (!type.equals("ATSP") && !type.equals("TSP")) {
                throw words.error("only the types ATSP and TSP can be read, not " + Spelling.quote(type));
            }
            symmetric = type.equals("TSP");
            words.restOfLine();
        }

        /** One of the constants, or empty for the word that stands for none of them. */
        private <E extends Enum<E>> Optional<E> choice(String keyword, String none, E[] constants) {
            if (weights.isPresent()) {
                throw words.error(keyword + " must come before the sections");
            }
            String word = words.word("its value").toUpperCase(Locale.ROOT);
            List<String> known = Stream.concat(
                            Stream.of(none), Stream.of(constants).map(Enum::name))
                    .toList();
            if (!known.contains(word)) {
                // Metrics whose names are alike, such as GEO and GEOM, give other distances, so none is suggested.
                throw words.error(
                        keyword.equals("EDGE_WEIGHT_TYPE")
                                ? "the metric " + Spelling.quote(word)
                                        + " is not supported, and another would give other "
                                        + "distances; compute them, and list them as EXPLICIT. The manual lists the metrics that are read"
                                : Spelling.unknown(keyword, word, known));
            }
            return Stream.of(constants)
                    .filter(constant -> constant.name().equals(word))
                    .findFirst();
        }

        private void readMatrix() {
            requireDimension();
            if (metric.isPresent()) {
                throw words.error("EDGE_WEIGHT_SECTION needs the EDGE_WEIGHT_TYPE EXPLICIT, not " + metric.get());
            }
            weights = Optional.of(layout.read(words, cities, symmetric));
        }

        private void readCoordinates() {
            if (metric.isPresent()) {
                requireDimension();
                weights = Optional.of(metric.get().read(words, cities));
            } else {
                skipCoordinates();
            }
        }

        /** Coordinates that serve only for drawing. */
        private void skipCoordinates() {
            requireDimension();
            for (int line = 1; line <= cities; line++) {
                words.requireLine("city " + line + " of " + cities).integer("a city", 1, cities);
                words.restOfLine();
            }
        }

        private void requireDimension() {
            if (!seen.contains("DIMENSION")) {
                throw words.error("DIMENSION must come before the sections");
            }
        }
    }
}
