package kexchange.conformance;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import kexchange.support.Shard;
import kexchange.support.json.JsonWriter;
import kexchange.support.text.Printable;

/**
 * A campaign in the XML that CI servers read: a test for each case. A declined case is skipped and an undecided one is
 * an error. An undecided campaign gets an error of its own, so that its report is never green.
 */
public final class JUnitReport {
    private final XMLStreamWriter xml;
    private final String suite;

    private JUnitReport(XMLStreamWriter xml, String suite) {
        this.xml = xml;
        this.suite = suite;
    }

    /** The replay command, if there is one, is added to the failure's text. */
    public static String of(Summary summary, Optional<String> replay) {
        Shard shard = summary.plan().shard();
        String part = shard.equals(Shard.WHOLE) ? "" : ".shard-" + shard.index() + "-of-" + shard.count();
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new JUnitReport(xml, "kexchange.conform." + summary.plan().level() + part).write(summary, replay);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void write(Summary summary, Optional<String> replay) throws XMLStreamException {
        int doubts = summary.doubt().isPresent() ? 1 : 0;
        xml.writeStartDocument("UTF-8", "1.0");
        Duration took = summary.cases().stream().map(Summary.Entry::took).reduce(Duration.ZERO, Duration::plus);
        Map<String, Object> totals = JsonWriter.object("name", suite, "time", seconds(took));
        totals.put("tests", summary.cases().size() + doubts);
        totals.put("failures", summary.count(Summary.Status.FAILED));
        totals.put("errors", summary.count(Summary.Status.UNDECIDED) + doubts);
        totals.put("skipped", summary.count(Summary.Status.DECLINED));
        open("testsuite", totals);
        int left = summary.cases().size();
        for (Summary.Entry entry : summary.cases()) {
            open("testcase", Map.of("classname", suite, "name", entry.name(), "time", seconds(entry.took())));
            switch (entry.status()) {
                case PASSED -> {}
                case DECLINED -> leaf("skipped", Map.of("message", entry.reason()), "");
                case UNDECIDED -> leaf("error", Map.of("type", "undecided", "message", entry.reason()), "");
                case FAILED -> failure(summary.failure().orElseThrow(), replay);
            }
            // The schema has no place for the summary but in a test, so it goes in the last.
            if (doubts == 0 && --left == 0) {
                leaf("system-out", Map.of(), summary.toString());
            }
            xml.writeEndElement();
        }
        if (doubts > 0) {
            open("testcase", Map.of("classname", suite, "name", "campaign", "time", seconds(Duration.ZERO)));
            leaf("error", Map.of("type", "undecided", "message", summary.doubt().orElseThrow()), "");
            leaf("system-out", Map.of(), summary.toString());
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void failure(Failure failure, Optional<String> replay) throws XMLStreamException {
        leaf(
                "failure",
                Map.of("type", failure.rule().label(), "message", failure.detail()),
                failure + replay.map(command -> "\nreplay: " + command).orElse(""));
    }

    private void open(String element, Map<String, Object> attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (Map.Entry<String, Object> attribute : new TreeMap<>(attributes).entrySet()) {
            xml.writeAttribute(attribute.getKey(), legal(attribute.getValue().toString()));
        }
    }

    private void leaf(String element, Map<String, Object> attributes, String text) throws XMLStreamException {
        open(element, attributes);
        xml.writeCharacters(text.lines().map(JUnitReport::legal).collect(Collectors.joining("\n")));
        xml.writeEndElement();
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
    }

    /** XML has no way to write most control characters, or the last two code points of the basic plane. */
    private static String legal(String text) {
        return Printable.of(text).replaceAll("[\\x{FFFE}\\x{FFFF}]", "?");
    }
}
