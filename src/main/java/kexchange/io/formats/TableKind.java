package kexchange.io.formats;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.io.table.Remarks;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.Labelled;

/** What the rows of a table stand for. */
public enum TableKind implements Labelled {
    LONG,
    SIMILARITY("transpose", "symmetric", "costs", "radius"),
    SCORES("transpose", "symmetric", "costs", "radius"),
    FEATURES("transpose", "symmetric"),
    GRAPH("transpose", "symmetric"),
    MATCHING("transpose", "symmetric", "costs", "radius"),
    ASSIGNMENT("transpose", "symmetric", "costs", "radius");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> options;

    TableKind(String... options) {
        this.options = List.of(options);
    }

    /** Refuses an option that has no meaning for this kind. Plain CSV takes what a long table does. */
    public void checkOptions(ReadOptions given) {
        for (String option : MATCHING.options) {
            if (given.isOn(option) && !options.contains(option)) {
                throw new BadInput(
                        "‹" + option + "›",
                        "it needs ‹table› with one of the kinds "
                                + Stream.of(values())
                                        .filter(kind -> kind.options.contains(option))
                                        .map(TableKind::label)
                                        .collect(Collectors.joining(", "))
                                + (option.equals("costs")
                                        ? ". Elsewhere the cheapest choice is to choose nothing, and "
                                                + Remarks.OTHER_JOBS
                                        : ""));
            }
        }
    }

    /** What to tell someone whose file was not understood, and may be a table. */
    public static String advice() {
        return "if it is a table, give ‹table› with its kind: "
                + Stream.of(values()).map(TableKind::label).collect(Collectors.joining(", ")) + ". Note that "
                + Remarks.OTHER_JOBS;
    }

    public Instance read(String fileName, Source source) {
        checkOptions(source.options());
        if (options.contains("costs")) {
            CostHeadings.warn(fileName.replaceFirst("(?s).*[/\\\\]", ""), source);
        }
        return switch (this) {
            case LONG -> SetTables.ofLongTable(source);
            case SIMILARITY -> ClientTables.similarity(source);
            case SCORES -> ClientTables.scores(source);
            case FEATURES -> FeatureTable.read(source);
            case GRAPH -> GraphTable.read(source);
            case MATCHING -> Matchings.ofEdges(source);
            case ASSIGNMENT -> Matchings.ofMatrix(source);
        };
    }

    @Override
    public String toString() {
        return label();
    }
}
