package kexchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.testing.Shell;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true: its commands and its Java example are run, and its links are followed. */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(#[^)]*)?\\)");

    @TempDir
    Path folder;

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?sm)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
        for (String name : List.of("docs", "proofs-notes", "test-instances")) {
            try (Stream<Path> files = Files.walk(Path.of(name))) {
                files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
            }
        }
        return pages;
    }

    static List<Path> pagesWithTranscripts() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path page : pages()) {
            if (!blocks(page, "console").isEmpty()) {
                found.add(page);
            }
        }
        return found;
    }

    /** Under any other label, a transcript would not be run. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyTranscriptIsAConsoleBlock(Path page) throws IOException {
        assertThat(Files.readString(page).replaceAll("(?sm)^```console\n.*?^```", ""))
                .doesNotContainPattern("(?m)^\\s*\\$ ");
    }

    /** In a console block, "$ " starts a command and the lines after it are its output; "..." stands for any lines. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("pagesWithTranscripts")
    void eachCommandPrintsWhatThePageShows(Path page) throws Exception {
        for (String name : List.of("kexchange", "test-instances", "docs", "proofs-notes")) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
        List<String> examples = Stream.of(
                        String.join("", blocks(page, "console")).split("(?m)^\\$ "))
                .skip(1)
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            String command = example.lines().findFirst().orElseThrow();
            String shown = example.lines()
                    .skip(1)
                    .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
                    .collect(Collectors.joining());
            Shell shell = Shell.run(folder, command);
            assertThat(shell.exit()).as("%s: %s", command, shell.err()).isZero();
            assertThat(shell.out()).as(command).matches(shown);
        }
    }

    @Test
    void theReadmeQuotesTheThreePropertiesAsTheyAre() throws IOException {
        String source = Files.readString(Path.of("src/test/java/kexchange/PaperPropertiesTest.java"));
        assertThat(blocks(Path.of("README.md"), "text").get(0).lines().filter(line -> line.startsWith("assertThat")))
                .hasSize(3)
                .allSatisfy(line -> assertThat(source).containsIgnoringWhitespaces(line));
    }

    @Test
    void theJavaExamplePrintsWhatTheReadmeShows() throws Exception {
        Path readme = Path.of("README.md");
        Files.writeString(folder.resolve("Example.java"), blocks(readme, "java").get(0));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Shell shell = Shell.run(
                folder,
                "'" + java + "' -Dfile.encoding=UTF-8 -cp '" + System.getProperty("java.class.path")
                        + "' Example.java");
        assertThat(shell.exit()).as(shell.err()).isZero();
        assertThat(shell.out()).hasLineCount(1);
        assertThat(Files.readString(readme)).contains("// " + shell.out());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
        for (var link : LINK.matcher(prose).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(ManualTest::anchor))
                        .contains(link.group(2));
            }
        }
    }

    private static String anchor(String heading) {
        return "#"
                + heading.replaceAll("^#+ |[^\\p{L}\\p{N} _-]", "")
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-');
    }
}
