package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import kexchange.cli.output.Exit;
import kexchange.cli.output.HuntLog;
import kexchange.cli.output.Report;
import kexchange.cli.output.Terminal;
import kexchange.io.json.InstanceJson;
import kexchange.io.text.AtomicFile;
import kexchange.problem.Instance;
import kexchange.research.family.NamedInstances;
import kexchange.research.hunt.ConfirmedInstance;
import kexchange.research.hunt.Goal;
import kexchange.research.hunt.Hunt;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class HuntCommandTest {
    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("best.json");
    }

    private Path stored(Instance instance) {
        Path file = folder.resolve("start.json");
        AtomicFile.write(file, JsonWriter.tidy(InstanceJson.describe(instance)));
        return file;
    }

    @ParameterizedTest
    @CsvSource({"3, linear, 2.08", "3/2, coverage, 2"})
    void aFindUnderAnotherExponentHoldsForGapAndHasNoBound(String exponent, String objective, double least) {
        JsonNode hunt = Cli.run(
                        "hunt",
                        "--exponent",
                        exponent,
                        "--objective",
                        objective,
                        "--shadows",
                        4,
                        "--rounds",
                        4,
                        "--out",
                        out(),
                        "--json")
                .json();

        assertThat(Fixtures.number(hunt.get("ratio").asString()).doubleValue()).isGreaterThan(least);
        assertThat(hunt.get("bound").isNull()).isTrue();
        assertThat(Cli.run("gap", out(), "--exponent", exponent).exit()).isZero();
    }

    @Test
    void aFindHoldsUnderItsOwnSwapSizeAndSmallerSwapsHaveNoBound() {
        Cli single =
                Cli.run("hunt", "--objective", "linear", "--swap-size", 1, "--rounds", 2, "--out", out(), "--json");

        assertThat(single.exit()).isZero();
        assertThat(single.json().get("ratio").asString()).isEqualTo("3");
        assertThat(single.json().get("bound").isNull()).isTrue();
        assertThat(Cli.run("gap", out(), "--swap-size", 1).exit()).isZero();
        assertThat(Cli.run("gap", out()).exit()).isEqualTo(1);

        Cli larger = Cli.run("hunt", "--objective", "linear", "--swap-size", 4, "--rounds", 6, "--out", out());

        assertThat(larger.out()).contains("up to 4 in and 9 out");
        assertThat(Cli.run("gap", out(), "--swap-size", 4, "--no-rounding").exit())
                .isZero();
    }

    @Test
    void theFileHoldsTheReportedRatioAsItsClaim() {
        Cli hunt = Cli.run("hunt", "--k", 2, "--objective", "linear", "--rounds", 4, "--out", out(), "--json");

        assertThat(hunt.exit()).isZero();
        assertThat(hunt.json().get("ratio").asString()).isEqualTo("3/2");
        assertThat(hunt.json().get("file").asString()).isEqualTo(out().toString());
        assertThat(hunt.err()).contains("ratio 1.5 with 5 elements");
        assertThat(Fixtures.load(out()).claim().orElseThrow().ratio()).contains(BigFraction.of(3, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.2"})
    void aTimeLimitIsANormalEnd(String seconds) {
        Cli hunt = Cli.run("hunt", "--k", 5, "--time-limit", seconds, "--no-rounding", "--out", out());

        assertThat(hunt.exit()).isZero();
        assertThat(Fixtures.load(out()).claim()).isPresent();
    }

    @Test
    void whatTheFileHeldBeforeIsKept() throws IOException {
        Files.writeString(out(), "the result of a week");

        Cli.run("hunt", "--k", 1, "--rounds", 1, "--out", out());

        assertThat(folder.resolve("best.json.bak")).hasContent("the result of a week");
    }

    @Test
    void continuingTakesKFromTheFileAndKeepsWhatItCannotBeat() {
        Cli hunt = Cli.run(
                "hunt",
                "--from",
                stored(NamedInstances.fourSpokes().withShadows(0)),
                "--rounds",
                1,
                "--out",
                out(),
                "--json");

        assertThat(hunt.json().get("k").asInt()).isEqualTo(4);
        assertThat(hunt.json().get("ratio").asString()).isEqualTo("17071/7500");
    }

    @Test
    void aFalseClaimIsAStartButNotAResult() {
        Cli hunt = Cli.run("hunt", "--from", stored(NamedInstances.berman(3)), "--rounds", 2, "--out", out(), "--json");

        assertThat(hunt.err()).contains("start.json", "not kept as the best so far");
        assertThat(Fixtures.number(hunt.json().get("ratio").asString())).isLessThan(BigFraction.of(2));
    }

    @Test
    void aFileWithNoClaimIsContinuedFromItsCanonicalRun() {
        Cli hunt = Cli.run("hunt", "--from", stored(NamedInstances.cycling()), "--rounds", 4, "--out", out(), "--json");

        assertThat(hunt.err()).doesNotContain("warning");
        assertThat(Fixtures.number(hunt.json().get("ratio").asString())).isGreaterThan(BigFraction.of(2));
    }

    @Test
    void aKBelowThatOfTheFileIsRefusedBeforeAnythingIsWritten() {
        Cli hunt = Cli.run("hunt", "--from", stored(NamedInstances.berman(3)), "--k", 2, "--out", out());

        assertThat(hunt.exit()).isEqualTo(2);
        assertThat(hunt.err()).contains("start.json: --k: 2 is below this instance's k = 3");
        assertThat(out()).doesNotExist();
    }

    @Test
    void anOutputThatCannotBeWrittenFailsAtOnce() {
        Cli hunt = Cli.run("hunt", "--out", folder);

        assertThat(hunt.exit()).isEqualTo(2);
        assertThat(hunt.err()).contains("it is a folder");
    }

    @Test
    void aRatioAboveTheBoundIsAnnouncedAndItsFileKept() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);
        HuntLog log = HuntLog.open(out(), new Goal(2, 2, Goal.Kind.LINEAR, 1, 10), terminal);
        ConfirmedInstance impossible =
                new ConfirmedInstance(NamedInstances.nineFifths().withShadows(0), BigFraction.of(9, 5));

        log.improved(impossible);
        Report report = log.report(new Hunt.Outcome(impossible, 1));

        assertThat(report.exit()).isEqualTo(Exit.REFUTED);
        assertThat(report.json().get()).containsEntry("verdict", "refuted");
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("RATIO ABOVE THE BOUND", "best.json");
        assertThat(Fixtures.load(out()).n()).isEqualTo(14);
    }
}
