package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kexchange.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckGreedyTest {
    /** a and b tie at 5 and share 4. c gains 3 and conflicts with d, which gains 2. z gains nothing. */
    private static final String INSTANCE = """
            {"system": {"type": "set-packing", "sets": {"a": [], "b": [], "c": ["r"], "d": ["r"], "z": []}},
             "objective": {"type": "coverage", "covers": {"a": ["s", "p"], "b": ["s", "q"], "c": ["c"], "d": ["d"], "z": []},
                           "weights": {"s": 4, "c": 3, "d": 2}}}
            """;

    @TempDir
    Path folder;

    private Cli check(Object instance, String answer) throws IOException {
        return Cli.run("check", "--algorithm", "greedy", instance, Files.writeString(folder.resolve("answer"), answer));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,c,b | 0 | each pick fits",
                "b,c,a,z | 0 | each pick fits",
                "a,b,c | 1 | pick 2 is b, which gains 1, but c fits and gains 3",
                "a,z,c,b | 1 | pick 2 is z",
                "a,c,d | 1 | pick 3 is d, which does not fit",
                "a,c | 1 | the picks end, but b fits and gains 1",
                "{\"solution\": [\"a\", \"c\"], \"complete\": false} | 3 | cut off",
                "{\"solution\": [\"a\", \"c\", \"b\"], \"value\": 13} | 1 | claimed 13, actual 9"
            })
    void picksAreJudgedInOrder(String answer, int exit, String says) throws IOException {
        Cli run = check(Files.writeString(folder.resolve("instance.json"), INSTANCE), answer);

        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(exit);
        assertThat(run.out()).contains(says);
    }

    @ParameterizedTest
    @CsvSource({"concave", "log-det", "set-packing", "atsp", "matroid-parity"})
    void ourOwnGreedyHolds(String example) throws IOException {
        String file = "test-instances/examples/" + example + ".json";

        assertThat(check(
                                file,
                                Cli.run("solve", "--algorithm", "greedy", "--json", file)
                                        .out())
                        .exit())
                .isZero();
    }

    @Test
    void rootsThatTieAreFreeThoughTheyAreRoundedDifferently() throws IOException {
        Path instance = Files.writeString(folder.resolve("roots.json"), """
                {"atMost": 1, "objective": {"type": "concave", "function": "sqrt",
                                            "features": {"a": {"x": 8}, "b": {"y": 2, "z": 2}, "c": {"w": 7}}}}
                """);

        assertThat(List.of(
                        check(instance, "a").exit(),
                        check(instance, "b").exit(),
                        check(instance, "c").exit()))
                .containsExactly(0, 0, 1);
    }
}
