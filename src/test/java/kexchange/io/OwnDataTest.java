package kexchange.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the rows of the files expected.tsv. Each has a command, the exit codes that it may have, and what else is right:
 * "value V" or "cost V" to nine digits, "says WORDS", or "-" for nothing more.
 */
class OwnDataTest {
    /** The files that have a value, and rightly draw a warning too. */
    private static final String DOUBTFUL = ".*(doubled-count|pivot-decimal-labels|labels-like-comments).*";

    static List<Arguments> rows() throws IOException {
        List<Arguments> rows = new ArrayList<>();
        for (String folder : List.of("src/test/resources/own-data", "src/test/resources/stated-tables")) {
            Files.readAllLines(Path.of(folder, "expected.tsv")).stream()
                    .skip(1)
                    .map(line -> line.replace("files/", folder + "/files/").split("\t"))
                    .forEach(cells -> rows.add(Arguments.of((Object[]) cells)));
        }
        return rows;
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("rows")
    void theCommandGivesWhatIsRight(String command, String exits, String right) {
        String[] parts = right.split(" ", 2);
        boolean valued = List.of("value", "cost").contains(parts[0]);
        Cli result = Cli.run(Stream.concat(Stream.of(command.split(" ")), valued ? Stream.of("--json") : Stream.empty())
                .toArray());

        assertThat(Integer.toString(result.exit()))
                .as(result.out() + result.err())
                .isIn((Object[]) exits.split(","));
        if (valued) {
            double value = Double.parseDouble(parts[1]);
            assertThat(Fixtures.number(result.json().get(parts[0]).asString()).doubleValue())
                    .isCloseTo(value, within(value * 1e-9));
            assertThat(result.err().contains("warning")).as(result.err()).isEqualTo(command.matches(DOUBTFUL));
        } else if (!right.equals("-")) {
            // A note names flags too, but a doubt must be a warning or an error.
            String said = result.out()
                    + (parts[1].startsWith("--") ? result.err().replaceAll("(?m)^note: .*", "") : result.err());
            assertThat(said.replaceAll("\\S*files/\\S*", "")).contains(parts[1]);
        }
    }
}
