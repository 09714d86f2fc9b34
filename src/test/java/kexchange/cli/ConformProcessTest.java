package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kexchange.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Programs that break the protocol. */
@Tag("slow")
class ConformProcessTest {
    @TempDir
    Path folder;

    private Conform conform;

    @BeforeEach
    void setUp() {
        conform = new Conform(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "sys.exit(7)                                  | crash        | exited with code 7",
                "os.close(1); time.sleep(60)                  | crash        | closed its standard output",
                "print('Hello', flush=True); time.sleep(60)   | format       | not a result",
                "print('{}')                                  | format       | is missing",
                "os.write(1, bytes([255, 254, 10]))           | format       | not a result",
                "while True: sys.stdout.write('x' * 65536)    | extra-output | flooded",
                "while True: sys.stdout.write(chr(10) * 65536) | extra-output | flooded",
                "while True: print(json.dumps({'solution': []})) | extra-output | no case asked for"
            })
    void misbehaviourGetsItsRuleAndTheEndOfStandardError(String statement, String rule, String detail)
            throws IOException {
        Path port = conform.program(
                "import json, os, sys, time\nprint('noise' * 50000, 'last words', file=sys.stderr, flush=True)\n"
                        + statement);

        JsonNode failure = ConformCommandTest.failure(conform.run(port, "--json", "--cases", 0));

        assertThat(failure.get("rule").asString()).isEqualTo(rule);
        assertThat(failure.get("detail").asString()).contains(detail);
        assertThat(failure.get("stderr").asString()).contains("last words").hasSizeLessThanOrEqualTo(2000);
    }

    @Test
    void aCrashOnSomeCasesIsShrunk() throws IOException {
        Path port = conform.changed("A, B = step", "A, B = step\n        assert not B, 'cannot remove'");

        JsonNode failure = ConformCommandTest.failure(conform.run(port, "--json"));

        assertThat(failure.get("rule").asString()).isEqualTo("crash");
        assertThat(failure.get("elements").asInt()).isLessThanOrEqualTo(3);
        assertThat(failure.get("stderr").asString()).endsWith("AssertionError: cannot remove");
    }

    @Test
    void aSurplusLineIsNotTakenForTheNextAnswer() throws IOException {
        Path port = conform.changed(
                Conform.ANSWER,
                Conform.ANSWER
                        + "\n    if len(case['instance']['elements']) == 2:\n        __import__('time').sleep(0.05)\n    "
                        + Conform.ANSWER);

        JsonNode failure = ConformCommandTest.failure(conform.run(port, "--json"));

        assertThat(failure.get("rule").asString()).isEqualTo("extra-output");
        assertThat(failure.get("elements").asInt()).isEqualTo(2);
    }

    @Test
    void aLineAfterTheLastAnswerIsNoticed() throws IOException {
        Path port = conform.changed(Conform.ANSWER, Conform.ANSWER + "\nprint('done')");

        Cli run = conform.run(port, "--json", "--replay", "test-instances/edge-cases/edge-empty.json");

        assertThat(ConformCommandTest.failure(run).get("rule").asString()).isEqualTo("extra-output");
    }

    @Test
    void aProgramThatAnswersOnlyOnceIsToldThatItDependsOnEarlierCases() throws IOException {
        JsonNode failure = ConformCommandTest.failure(
                conform.run(conform.changed(Conform.ANSWER, Conform.ANSWER + "\n    break"), "--json"));

        assertThat(failure.get("detail").asString()).contains("exited with code 0");
        assertThat(failure.get("note").asString()).contains("earlier cases");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aHangIsATimeoutAndLeavesNoProcess() throws IOException {
        JsonNode failure =
                ConformCommandTest.failure(conform.run(family("time.sleep(600)"), "--json", "--case-timeout", 3));

        assertThat(failure.get("rule").asString()).isEqualTo("timeout");
        assertThat(failure.get("replay").asString()).contains("--case-timeout 3 ");
        assertFamilyIsGone();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anOrphanOfACrashIsEndedToo() throws IOException {
        JsonNode failure = ConformCommandTest.failure(conform.run(family("os._exit(1)"), "--json"));

        assertThat(failure.get("rule").asString()).isEqualTo("crash");
        assertFamilyIsGone();
    }

    @Test
    void theTimeLimitIsUndecidedAndNoFaultOfTheCandidate() throws IOException {
        Cli run = conform.run(conform.program("import time; time.sleep(600)"), "--json", "--time-limit", 0.5);

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().path("failures")).isEmpty();
    }

    @Test
    void theCommandGetsNoShell() {
        Path proof = folder.resolve("proof");

        Cli run = Cli.run("conform", "--", "true > " + proof);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be started", "no shell");
        assertThat(proof).doesNotExist();
    }

    /** A program that starts a child, notes both process ids, and then does something. */
    private Path family(String statement) throws IOException {
        return conform.program("""
                import os, subprocess, sys, time
                child = subprocess.Popen(['sleep', '600'])
                with open(os.path.dirname(sys.argv[0]) + '/pids', 'a') as pids:
                    print(os.getpid(), child.pid, sep='\\n', file=pids)
                """ + statement);
    }

    /** A dead process that nobody has waited for keeps its id, but has no command line. */
    private void assertFamilyIsGone() throws IOException {
        assertThat(Files.readAllLines(folder.resolve("pids")))
                .isNotEmpty()
                .allSatisfy(pid -> assertThat(ProcessHandle.of(Long.parseLong(pid))
                                .flatMap(process -> process.info().command()))
                        .isEmpty());
    }
}
