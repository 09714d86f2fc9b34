package kexchange.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kexchange.audit.proof.SlackLedger;
import kexchange.model.Run;
import kexchange.problem.Instance;
import kexchange.research.gap.WeighedSwap;
import kexchange.support.Names;
import kexchange.support.text.Settings;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;

/** One self-contained HTML page. Sections appear in the order in which they are added. */
public final class Page {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

    private final String title;
    private final Instance instance;
    private final Markup main = Markup.tag("main");

    /** A line of the summary at the top. */
    public record Fact(String label, String value) {}

    public Page(String title, Instance instance, Verdict verdict, String headline, List<Fact> facts) {
        this.title = title;
        this.instance = instance;
        main.line(Markup.tag("h1").text(title));
        if (!instance.description().isEmpty()) {
            main.line(Html.note(instance.description()));
        }
        main.line(Markup.tag("p", "id", "verdict", "class", "banner " + verdict.label())
                .add(Html.badge(verdict))
                .text(" " + headline));
        Markup list = Markup.tag("dl");
        facts.forEach(fact -> list.line(Markup.tag("dt").text(fact.label()))
                .add(Markup.tag("dd").text(fact.value())));
        main.line(list);
    }

    public void addReplacements(String id, String heading, List<WeighedSwap> replacements) {
        Names names = instance.elements();
        List<Html.Row> rows = replacements.stream()
                .map(weighed -> Html.row(
                        Html.cell(ShortNumbers.withWeights(weighed.added(), names)),
                        Html.cell(ShortNumbers.withWeights(weighed.removed(), names)),
                        Html.number(weighed.gained()),
                        Html.number(weighed.lost()),
                        Html.number(weighed.margin())))
                .toList();
        String power = "#" + replacements.get(0).potential().symbol();
        main.line(Html.section(id, heading)
                .line(Html.table(List.of("add A", "remove B", power + "(A)", power + "(B)", "#margin"), rows)));
    }

    public void addGraph(ExchangeGraph graph) {
        main.line(GraphSection.of(graph));
    }

    public void addLedger(SlackLedger ledger) {
        List<Html.Row> rows = new ArrayList<>();
        for (SlackLedger.Entry entry : ledger.entries()) {
            rows.add(Html.row(
                            Html.id(entry.id()),
                            Html.cell(entry.cause()),
                            Html.number(entry.amount()),
                            bar(ShortNumbers.percent(entry, ledger)))
                    .as(entry.amount().signum() == 0 ? "tight" : "slack"));
        }
        rows.add(
                Html.row(Html.id("whole"), Html.cell("bound · f(S) − f(O)"), Html.number(ledger.whole()), Html.cell(""))
                        .as("total"));
        main.line(Html.section("ledger", "Slack ledger")
                .line(Html.note("What each inequality of the proof gives away, in units of f."
                        + " The entries sum to the whole exactly."))
                .line(Html.table(List.of("inequality", "has slack when", "#slack", "share"), rows)));
    }

    public void addRun(Run run) {
        main.line(RunSection.of(instance, run));
    }

    public void addChecks(List<Check> checks) {
        List<Html.Row> rows = checks.stream()
                .map(check -> Html.row(
                        Html.id(check.id()),
                        Markup.tag("td", "class", "status").add(Html.badge(check.status())),
                        check.slack().map(Html::number).orElseGet(() -> Html.cell("")),
                        Html.cell(Settings.asFlags(check.detail()))))
                .toList();
        main.line(Html.section("checks", "Checks")
                .line(Html.table(List.of("check", "status", "#slack", "detail"), rows)));
    }

    public String html() {
        return String.join(
                "\n",
                "<!DOCTYPE html>",
                "<html lang=\"en\">",
                "<head>",
                "<meta charset=\"utf-8\">",
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
                "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">",
                Markup.tag("title").text(title).toString(),
                "<style>\n" + styles() + "</style>",
                "</head>",
                Markup.tag("body").line(main).toString(),
                "</html>\n");
    }

    private static Markup bar(Optional<String> percent) {
        Markup cell = Markup.tag("td", "class", "share");
        percent.ifPresent(share -> cell.add(
                Markup.tag("span", "class", "track").add(Markup.tag("span", "style", "width:" + share)),
                Markup.tag("span").text(share)));
        return cell;
    }

    private static String styles() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
