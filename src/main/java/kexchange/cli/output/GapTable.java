package kexchange.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import kexchange.research.gap.Gap;
import kexchange.support.Figure;

/** The table with which {@code gap} ends when it has several files. It shows what a family of examples tends to. */
public final class GapTable {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final int LONGEST_NAME = 255;
    private static final List<String> HEADINGS = List.of("file", "n", "k", "ratio", "bound", "verdict");

    private final List<Row> rows = new ArrayList<>();

    private record Row(String file, Exit exit, Optional<GapSummary> summary) {
        Optional<Figure> ratio() {
            return summary.flatMap(GapSummary::leastRatio);
        }
    }

    /** A file whose job failed has no summary. */
    public void add(String file, Exit exit, Optional<GapSummary> summary) {
        rows.add(new Row(file, exit, summary));
    }

    public Screen screen() {
        rows.sort(Comparator.comparing(row -> padded(row.file())));
        List<List<String>> cells = new ArrayList<>(List.of(HEADINGS));
        for (int i = 0; i < rows.size(); i++) {
            List<Figure> adjacent = rows.subList(Math.max(0, i - 1), Math.min(rows.size(), i + 2)).stream()
                    .flatMap(row -> row.ratio().stream())
                    .toList();
            cells.add(cells(rows.get(i), adjacent));
        }
        return new Screen().table(cells);
    }

    private static List<String> cells(Row row, List<Figure> adjacent) {
        if (row.summary().isEmpty()) {
            return List.of(row.file(), "-", "-", "-", "-", row.exit() == Exit.UNDECIDED ? "undecided" : "error");
        }
        Gap gap = row.summary().get().gap();
        String unrounded = gap.unrounded()
                .filter(other -> other.verdict() != gap.verdict())
                .map(other -> " (with --no-rounding: " + other.verdict().label() + ")")
                .orElse("");
        return List.of(
                row.file(),
                Integer.toString(gap.question().instance().base().n()),
                Integer.toString(gap.parameters().k()),
                row.summary().get().ratio(adjacent),
                row.summary().get().bound().orElse("-"),
                gap.verdict().label() + unrounded);
    }

    /** Pads each run of digits to one length, so that m2 comes before m16. */
    private static String padded(String name) {
        return DIGITS.matcher(name)
                .replaceAll(run ->
                        "0".repeat(Math.max(0, LONGEST_NAME - run.group().length())) + run.group());
    }
}
