package kexchange.report;

import java.util.List;
import kexchange.model.Numbers;
import kexchange.research.roots.PowerSum;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;

/** The pieces that the sections of a page share. */
final class Html {
    /** A row of a table. The kind, which may be empty, is its class in the style sheet. */
    record Row(String kind, List<Markup> cells) {
        Row as(String otherKind) {
            return new Row(otherKind, cells);
        }
    }

    private Html() {}

    static Markup section(String id, String title) {
        return Markup.tag("section", "id", id).line(Markup.tag("h2").text(title));
    }

    static Markup note(String text) {
        return Markup.tag("p", "class", "note").text(text);
    }

    static Markup badge(Verdict verdict) {
        return Markup.tag("span", "class", "badge " + verdict.label()).text(verdict.label());
    }

    /** Content behind a summary, which opens without a script. */
    static Markup folded(String summary, Markup content) {
        return Markup.tag("details").add(Markup.tag("summary").text(summary)).line(content);
    }

    /** A heading that starts with "#" stands over numbers. Each cell knows its heading, to show on a narrow screen. */
    static Markup table(List<String> headings, List<Row> rows) {
        List<String> labels =
                headings.stream().map(heading -> heading.replaceFirst("^#", "")).toList();
        Markup head = Markup.tag("tr");
        for (int i = 0; i < labels.size(); i++) {
            Markup cell = headings.get(i).startsWith("#") ? Markup.tag("th", "class", "number") : Markup.tag("th");
            head.add(cell.text(labels.get(i)));
        }
        Markup body = Markup.tag("tbody");
        for (Row row : rows) {
            Markup line = row.kind().isEmpty() ? Markup.tag("tr") : Markup.tag("tr", "class", row.kind());
            for (int i = 0; i < labels.size(); i++) {
                line.add(row.cells().get(i).with("data-label", labels.get(i)));
            }
            body.line(line);
        }
        return Markup.tag("div", "class", "wide")
                .add(Markup.tag("table").add(Markup.tag("thead").add(head), body));
    }

    static Row row(Markup... cells) {
        return new Row("", List.of(cells));
    }

    static Markup cell(String text) {
        return Markup.tag("td").text(text);
    }

    static Markup id(String id) {
        return Markup.tag("td", "class", "id").text(id);
    }

    /** Where the cell shows a decimal, the exact number appears on hovering. */
    static Markup number(BigFraction number) {
        return number(ShortNumbers.tabular(number), Numbers.text(number));
    }

    static Markup number(PowerSum number) {
        return number(ShortNumbers.tabular(number), number.text());
    }

    private static Markup number(String shown, String exact) {
        Markup cell = Markup.tag("td", "class", "number").text(shown);
        return shown.startsWith("≈") ? cell.with("title", exact) : cell;
    }
}
