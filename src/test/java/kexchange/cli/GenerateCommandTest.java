package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.io.json.InstanceJson;
import kexchange.problem.Instance;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @TempDir
    Path folder;

    private static Instance read(Cli generated) {
        assertThat(generated.exit()).as(generated.err()).isZero();
        return InstanceJson.read(generated.out(), warning -> {});
    }

    @Test
    void everyTypeOfSystemAndObjectiveIsWrittenSoThatItReadsBack() {
        for (String system : SystemType.all().keySet()) {
            for (String objective : ObjectiveType.all().keySet()) {
                Instance instance = read(Cli.run("generate", "--system", system, "--objective", objective, "--n", 5));

                assertThat(instance.n()).isEqualTo(5);
                assertThat(instance.system().type()).isEqualTo(system);
                assertThat(instance.objective().type()).isEqualTo(objective);
            }
        }
    }

    @Test
    void theSeedAloneDecidesARandomInstance() {
        Cli first = Cli.run("generate", "--seed", 7, "--json");

        assertThat(Cli.run("generate", "random", "--seed", 7, "--json").out()).isEqualTo(first.out());
        assertThat(Cli.run("generate", "--seed", 8, "--json").json().get("system"))
                .isNotEqualTo(first.json().get("system"));
    }

    @ParameterizedTest
    @CsvSource({
        "tight --k 1, 3",
        "tight, 27",
        "bridge --k 4, 9",
        "four-spokes --shadows 2, 34",
        "projective-plane --k 5, 147",
        "nine-fifths, 14",
        "berman --k 4, 14",
        "cycling, 4"
    })
    void aFamilyTakesItsParameters(String arguments, int elements) {
        assertThat(read(run("generate " + arguments)).n()).isEqualTo(elements);
    }

    @Test
    void bermansExampleShowsItsImprovementEvenWhenWrittenToAFile() {
        Cli generated = Cli.run("generate", "berman", "--out", folder.resolve("berman.json"));

        assertThat(generated.out()).isEmpty();
        assertThat(generated.err()).contains("w²(A) = 3 against w²(B) = 2");
    }

    @Test
    void shadowsRaiseTheRatioOfAFileByAlmostOne() {
        Path linear = folder.resolve("linear.json");
        Cli.run("generate", "tight", "--k", 2, "--shadows", 0, "--out", linear);

        Instance shadowed = read(Cli.run("generate", "shadow", linear, "--shadows", 20, "--format", "json"));

        assertThat(shadowed.claim().orElseThrow().ratio()).contains(Fixtures.number("2.49805"));
    }

    @ParameterizedTest
    @CsvSource({
        "generate berman, $.claim: false with no rounding",
        "generate tight, $.objective: shadows can be added to a linear objective only",
        "generate random, $.claim: missing"
    })
    void shadowsAreRefusedWhereTheTheoremDoesNotApply(String source, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("source.json"), run(source).out());

        Cli generated = Cli.run("generate", "shadow", file);

        assertThat(generated.exit()).isEqualTo(2);
        assertThat(generated.err()).contains("source.json: " + message);
    }

    @ParameterizedTest
    @CsvSource({
        "bermann, berman",
        "--system grph, graph",
        "--n -1, --n: give a number",
        "--objective table --n 17, limited to 16",
        "tight --k 4, k from 1 to 3",
        "tight --shadows 1, at least 2",
        "bridge --k 5 --shadows 2, too few",
        "cycling --k 3, does not take it",
        "shadow, needs one",
        "tight out.json, no other takes one"
    })
    void aMistakeIsExplained(String arguments, String message) {
        Cli generated = run("generate " + arguments);

        assertThat(generated.exit()).isEqualTo(2);
        assertThat(generated.err()).contains(message);
        assertThat(generated.out()).isEmpty();
    }

    private static Cli run(String line) {
        return Cli.run((Object[]) line.split(" ", -1));
    }
}
