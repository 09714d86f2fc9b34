package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class VerifyBoundTest {
    @TempDir
    Path folder;

    private Path generated(String objective, int n) {
        Path file = folder.resolve(objective + ".json");
        assertThat(Cli.run("generate", "--objective", objective, "--n", n, "--out", file)
                        .exit())
                .isZero();
        return file;
    }

    private static BigFraction number(JsonNode json, String key) {
        return Fixtures.number(json.get(key).asString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "coverage", "facility-location"})
    void aLargeInstanceHoldsAgainstTheBoundWithNoClaimOnTheOptimum(String objective) {
        Cli run = Cli.run("verify", "--optimum", "bound", "--json", generated(objective, 2000));
        JsonNode json = run.json();
        assertThat(run.exit()).isZero();
        assertThat(json.get("ratio").isNull()).isTrue();
        assertThat(json.get("optimum").isNull())
                .isEqualTo(!json.get("bestFound").equals(json.get("upperBound")));
        assertThat(number(json, "ratioAtMost"))
                .isEqualTo(number(json, "upperBound").divide(number(json, "value")))
                .isBetween(BigFraction.ONE, BigFraction.of(11, 10));
        assertThat(json.get("checks").findValuesAsString("id"))
                .contains("upper-bound", "theorem-4.4")
                .doesNotContain("optimum");
        assertThat(json.get("checks").findValuesAsString("detail")).noneMatch(detail -> detail.contains("no cases"));
    }

    @Test
    void aTypeWithNoTermsIsBoundedBySubmodularity() {
        Cli run = Cli.run("verify", "--optimum", "bound", generated("log-det", 20));
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("ratio      at most", "by submodularity and prices");
    }

    @Test
    void anUnprovedOptimumIsUndecidedAndNamesTheFlag() {
        Cli run = Cli.run("verify", "--time-limit", 3, generated("coverage", 2500));
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).contains("--optimum bound");
    }
}
