package kexchange.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kexchange.io.formats.Format;
import kexchange.io.formats.ReadOptions;
import kexchange.io.formats.Source;
import kexchange.io.formats.TableKind;
import kexchange.io.json.InstanceJson;
import kexchange.io.text.TextFiles;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;

/** Whatever is done to a valid file, reading it gives a usable instance or a clean error, and never a crash. */
@Tag("slow")
class MutationTest {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.]+|\\n");
    private static final List<String> ODDITIES = List.of(
            "",
            "0",
            "1",
            "2",
            "5",
            "11",
            "-1",
            "0.5",
            "1/0",
            "1e999999999",
            "2147483647",
            "99999999999999999999",
            "NaN",
            "null",
            "[]",
            "{}",
            "\"\"",
            "\"e0\"",
            "\"",
            ",",
            ";",
            ":",
            "#",
            "%",
            "\n",
            "EOF",
            "é");
    private static final List<String> OTHER_LAYOUTS = List.of(
            "2,2\n1,Pair 1\n2,Pair 2\n0,1,1\n1,0,2\n",
            "3 1\n3\n\n1\n",
            "3 1 111 2\n2 5 1 3 9\n2 6 1\n2 7 1 1 9\n",
            "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 -1.5\n2 3 4\nEOF\n",
            "DIMENSION: 2\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n4\nDISPLAY_DATA_SECTION\n1 0 0\n2 0 1\n",
            "Title\n\"name\";covers;resources\na;x y;p\n\"b\";y;\n",
            "name;weight;resources\na;1.200,5;p\nb;1,250;p\n");

    @Property(seed = "71", tries = 4000)
    void eachReaderGivesAnInstanceOrACleanError(@ForAll Format format, @ForAll long seed) {
        Random random = new Random(seed);
        ReadOptions options = ReadOptions.DEFAULT
                .with("format", format.toString())
                .with("vertex-capacities", "" + random.nextBoolean());
        String outcome = outcome(mutated(Samples.of(format), random), options);
        Statistics.collect(format, outcome);
        Statistics.coverage(seen -> Stream.of(Format.values()).forEach(each -> {
            seen.check(each, "instance").count(count -> count >= 10);
            seen.check(each, "error").count(count -> count >= 100);
        }));
    }

    @Property(seed = "72", tries = 3000)
    void soDoesDetection(@ForAll("texts") String text, @ForAll long seed) {
        Random random = new Random(seed);
        requireBoth(
                outcome(mutated(text, random), ReadOptions.DEFAULT.with("complement", "" + (random.nextInt(8) == 0))));
    }

    @Property(seed = "74", tries = 6000)
    void soDoesEveryKindOfTable(@ForAll("tables") Path file, @ForAll TableKind other, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        String own = file.getFileName().toString().replaceFirst("\\..*", "");
        String kind = random.nextInt(4) == 0 ? other.label() : own;
        ReadOptions options =
                ReadOptions.DEFAULT.with("at-most", "2").with(kind.equals("csv") ? "format" : "table", kind);
        Statistics.collect(kind, outcome(mutated(Files.readString(file), random), options));
        Statistics.coverage(seen -> Stream.of(TableKind.values()).forEach(each -> {
            seen.check(each.label(), "instance").count(count -> count >= 20);
            seen.check(each.label(), "error").count(count -> count >= 100);
        }));
    }

    @Property(seed = "75", tries = 500)
    void soDoEdgesUnderAHeaderOfCounts(@ForAll boolean pace, @ForAll long seed) {
        String text = (pace ? "c a path\np td " : "") + "4 3\n1 2\n2 3\n3 4\n";
        requireBoth(outcome(mutated(text, new Random(seed)), ReadOptions.DEFAULT.with("table", "graph")));
    }

    @Provide
    Arbitrary<Path> tables() throws IOException {
        return Arbitraries.of(TablesTest.savedTables());
    }

    @Property(seed = "73", tries = 300)
    void soDoesEverySystemAndObjectiveInJson(@ForAll("cases") Case drawn, @ForAll long seed) {
        Random random = new Random(seed);
        String text = JsonWriter.tidy(InstanceJson.describe(drawn.instance()));
        for (int attempt = 0; attempt < 15; attempt++) {
            requireBoth(outcome(mutated(text, random), ReadOptions.DEFAULT));
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(Stream.concat(Stream.of(Format.values()).map(Samples::of), OTHER_LAYOUTS.stream())
                .toList());
    }

    @Provide
    Arbitrary<Case> cases() {
        return Cases.any(4);
    }

    private static void requireBoth(String outcome) {
        Statistics.collect(outcome);
        Statistics.coverage(seen -> {
            seen.check("instance").percentage(share -> share > 3);
            seen.check("error").percentage(share -> share > 30);
        });
    }

    private static String outcome(byte[] content, ReadOptions options) {
        Instance instance;
        try {
            String text = TextFiles.read("-", new ByteArrayInputStream(content), warning -> {});
            instance = InstanceFiles.read("-", new Source(text, options, note -> {}, warning -> {}, Deadline.NONE));
        } catch (BadInput error) {
            assertThat(error.getMessage())
                    .matches("(?s)(line \\d+|\\$|‹|no format fits|the format is ambiguous|not a text file).*: .+")
                    .doesNotContain("Exception", "jackson", "Feature");
            return "error";
        }
        Instance copy = InstanceJson.read(JsonWriter.tidy(InstanceJson.describe(instance)), warning -> {});
        ElementSet all = ElementSet.range(instance.n());
        assertThat(copy.elements()).isEqualTo(instance.elements());
        assertThat(copy.system().isIndependent(all)).isEqualTo(instance.system().isIndependent(all));
        assertThat(copy.objective().value(all)).isEqualTo(instance.objective().value(all));
        return "instance";
    }

    private static byte[] mutated(String original, Random random) {
        String text = original;
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            text = edited(text, random);
        }
        byte[] bytes = text.getBytes(random.nextInt(10) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (bytes.length > 0 && random.nextInt(6) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    /** Most edits swap whole tokens, since a text that still parses reaches the checks behind the parser. */
    private static String edited(String text, Random random) {
        var tokens = TOKEN.matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return text;
        }
        var target = tokens.get(random.nextInt(tokens.size()));
        var other = tokens.get(random.nextInt(tokens.size()));
        String before = text.substring(0, target.start());
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, random.nextInt(text.length()));
            case 1 -> before + text.substring(other.start());
            case 2, 3, 4 -> before + other.group() + text.substring(target.end());
            default -> before + ODDITIES.get(random.nextInt(ODDITIES.size())) + text.substring(target.end());
        };
    }
}
