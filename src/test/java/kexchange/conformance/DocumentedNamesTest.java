package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kexchange.conformance.cases.CaseAim;
import kexchange.judge.Level;
import kexchange.judge.Rule;
import org.junit.jupiter.api.Test;

/** The ids that users see must be the ones that the manual explains. */
class DocumentedNamesTest {
    @Test
    void everyRuleHasARow() throws IOException {
        assertThat(manual())
                .contains(Stream.of(Rule.values())
                        .map(rule -> "| `" + rule.label() + "` |")
                        .toList());
    }

    @Test
    void everyMistakeAndAimIsNamed() throws IOException {
        Stream<String> aims = Stream.of(Level.STEPS, Level.GREEDY)
                .flatMap(level -> CaseAim.of(level).stream())
                .map(aim -> aim.id().replaceAll("^(adds|removes)-[0-9]$", "$1-N"));

        assertThat(manual())
                .contains(Stream.concat(Implementations.wrong().keySet().stream(), aims)
                        .map(id -> "`" + id + "`")
                        .toList());
    }

    @Test
    void everyFolderOfInstancesIsDescribed() throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("test-instances"))) {
            assertThat(Files.readString(Path.of("test-instances/README.md")))
                    .contains(entries.filter(Files::isDirectory)
                            .map(folder -> "`" + folder.getFileName() + "/`")
                            .toList());
        }
    }

    private static String manual() throws IOException {
        return Files.readString(Path.of("docs/conformance.md"))
                + Files.readString(Path.of("docs/campaigns.md"))
                + Files.readString(Path.of("docs/conformance-cases.md"));
    }
}
