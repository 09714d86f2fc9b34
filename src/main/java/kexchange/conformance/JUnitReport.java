package kexchange.conformance;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.conformance.Summary.Entry;
import kexchange.conformance.Summary.Status;
import kexchange.support.Shard;
import kexchange.support.text.Printable;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A campaign in the XML that CI servers read: a test for each case. A declined case is skipped and an undecided one is
 * an error. An undecided campaign gets an error of its own, so that its report is never green.
 */
public final class JUnitReport {
    private JUnitReport() {}

    /** The replay command, if there is one, is added to the failure's text. */
    public static String of(Summary summary, Optional<String> replay) {
        Shard shard = summary.plan().shard();
        String part = shard.equals(Shard.WHOLE) ? "" : ".shard-" + shard.index() + "-of-" + shard.count();
        String suite = "kexchange.conform." + summary.plan().level() + part;
        List<Entry> tests = new ArrayList<>(summary.cases());
        summary.doubt()
                .ifPresent(
                        why -> tests.add(new Entry("campaign", Stage.CURATED, Status.UNDECIDED, why, Duration.ZERO)));
        Duration took = tests.stream().map(Entry::took).reduce(Duration.ZERO, Duration::plus);
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append(fill("<testsuite name=\"%s\" time=\"%s\" tests=\"%s\"", suite, seconds(took), tests.size()));
        long errors =
                tests.stream().filter(test -> test.status() == Status.UNDECIDED).count();
        xml.append(fill(" errors=\"%s\" failures=\"%s\"", errors, summary.count(Status.FAILED)));
        xml.append(fill(" skipped=\"%s\">\n", summary.count(Status.DECLINED)));
        for (int i = 0; i < tests.size(); i++) {
            Entry test = tests.get(i);
            xml.append(fill(
                    "<testcase classname=\"%s\" name=\"%s\" time=\"%s\">", suite, test.name(), seconds(test.took())));
            xml.append(
                    switch (test.status()) {
                        case PASSED -> "";
                        case DECLINED -> fill("<skipped message=\"%s\"/>", test.reason());
                        case UNDECIDED -> fill("<error type=\"undecided\" message=\"%s\"/>", test.reason());
                        case FAILED -> failure(summary.failure().orElseThrow(), replay);
                    });
            // The schema has no place for the summary but in a test, so it goes in the last.
            xml.append(i == tests.size() - 1 ? fill("<system-out>%s</system-out>", summary) : "");
            xml.append("</testcase>\n");
        }
        return xml + "</testsuite>\n";
    }

    private static String failure(Failure failure, Optional<String> replay) {
        String text = failure + replay.map(command -> "\nreplay: " + command).orElse("");
        return fill(
                "<failure type=\"%s\" message=\"%s\">%s</failure>",
                failure.rule().label(), failure.detail(), text);
    }

    /** Every value goes in as text. XML has no way to write most control characters, so those are spelt out. */
    private static String fill(String template, Object... values) {
        return template.formatted(Stream.of(values)
                .map(value -> value.toString().lines().map(Printable::of).collect(Collectors.joining("\n")))
                .map(StringEscapeUtils::escapeXml10)
                .toArray());
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
    }
}
