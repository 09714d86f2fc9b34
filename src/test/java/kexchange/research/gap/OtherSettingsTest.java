package kexchange.research.gap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.problem.Instance;
import kexchange.research.family.NamedInstances;
import kexchange.research.family.RandomInstances;
import kexchange.research.roots.Potential;
import kexchange.support.Deadline;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import kexchange.verdict.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Other exponents, and instances outside the theorem, against a plain enumeration in long decimals. */
@Tag("slow")
class OtherSettingsTest {
    private static final MathContext DIGITS = new MathContext(50);
    private static final BigDecimal TIE = new BigDecimal("1e-30");
    private static final String K4 = """
            {"k": 1, "system": {"type": "matroid-intersection", "matroids": [{"type": "graphic", "edges":
              {"a": [1, 2], "b": [2, 3], "c": [3, 4], "d": [1, 3], "e": [1, 4], "f": [2, 4], "loop": [1, 1]}}]},
             "objective": {"type": "linear", "weights": {"a": 1, "b": 6, "c": 5, "d": 2, "e": 3, "f": 4, "loop": 9}}}""";

    /** Sets are bit masks. The exponent is a number of halves. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Plain(int n, int k, int most, int[] values, int halves, boolean signed) {
        BigDecimal power(int weight) {
            BigDecimal size = BigDecimal.valueOf(Math.abs(weight)).pow(halves).sqrt(DIGITS);
            return weight < 0 && signed ? size.negate() : size;
        }

        BigDecimal potential(int counted, int set, int base, List<Integer> order) {
            BigDecimal sum = BigDecimal.ZERO;
            int before = base;
            for (int e : order) {
                if ((set >> e & 1) == 1) {
                    sum = (counted >> e & 1) == 1 ? sum.add(power(values[before | 1 << e] - values[before])) : sum;
                    before |= 1 << e;
                }
            }
            return sum;
        }

        boolean isLocalOptimum(int s, List<Integer> order) {
            for (int a = 0; a < 1 << n; a++) {
                for (int b = 0; b < 1 << n; b++) {
                    int kept = s & ~b;
                    boolean allowed = (b & ~s) == 0
                            && (a & kept) == 0
                            && Integer.bitCount(a) <= k
                            && Integer.bitCount(b) <= k * k - k + 1
                            && Integer.bitCount(kept | a) <= most;
                    if (allowed
                            && potential(a, a, kept, order)
                                            .subtract(potential(b, s, 0, order))
                                            .compareTo(TIE)
                                    > 0) {
                        return false;
                    }
                }
            }
            return true;
        }

        IntStream independent() {
            return IntStream.range(0, 1 << n).filter(s -> Integer.bitCount(s) <= most);
        }

        Stream<List<Integer>> orders(List<Integer> prefix) {
            return prefix.size() == n
                    ? Stream.of(prefix)
                    : IntStream.range(0, n)
                            .boxed()
                            .filter(e -> !prefix.contains(e))
                            .flatMap(e -> orders(
                                    Stream.concat(prefix.stream(), Stream.of(e)).toList()));
        }

        String json() {
            IntFunction<List<Integer>> members = set -> IntStream.range(0, n)
                    .filter(e -> (set >> e & 1) == 1)
                    .boxed()
                    .toList();
            List<String> rows = IntStream.range(0, 1 << n)
                    .mapToObj(set -> "{\"set\": " + members.apply(set) + ", \"value\": " + values[set] + "}")
                    .toList();
            return "{\"k\": %d, \"atMost\": %d, \"elements\": %s, \"objective\": {\"type\": \"table\", \"values\": %s}}"
                    .formatted(k, most, members.apply(-1), rows);
        }
    }

    private static Cli gap(String instance, String flags) {
        return Cli.withInput(instance.getBytes(StandardCharsets.UTF_8), (Object[]) ("gap - " + flags).split(" ", -1));
    }

    @Test
    void theWorstLocalOptimumOfAnyTableIsThatOfPlainEnumeration() {
        Random random = new Random(7);
        Set<String> outcomes = new HashSet<>();
        for (int drawn = 0; drawn < 60; drawn++) {
            int n = 3 + random.nextInt(2);
            Plain plain = new Plain(
                    n,
                    1 + random.nextInt(2),
                    2 + random.nextInt(3),
                    random.ints(1 << n, 0, 9).toArray(),
                    2 + random.nextInt(5),
                    random.nextBoolean());
            OptionalInt worst = plain.independent()
                    .filter(s -> plain.orders(List.of()).anyMatch(order -> plain.isLocalOptimum(s, order)))
                    .map(s -> plain.values()[s])
                    .min();

            JsonNode json = gap(
                            plain.json(),
                            "--outside-theorem --no-rounding --json --exponent " + plain.halves()
                                    + "/2 --negative-weights " + (plain.signed() ? "signed" : "absolute"))
                    .json();

            assertThat(json.get("verdict").asString()).isEqualTo("holds");
            assertThat(
                            json.get("value").isNull()
                                    ? OptionalInt.empty()
                                    : OptionalInt.of(
                                            Integer.parseInt(json.get("value").asString())))
                    .as(plain.json())
                    .isEqualTo(worst);
            assertThat(json.get("optimum").asString())
                    .isEqualTo(String.valueOf(plain.independent()
                            .map(s -> plain.values()[s])
                            .max()
                            .orElseThrow()));
            boolean cycles = json.at("/outsideTheorem/cycles").asBoolean();
            assertThat(cycles || worst.isPresent()).isTrue();
            outcomes.add(cycles + " " + worst.isPresent());
        }
        assertThat(outcomes)
                .as("runs that end, runs that cycle beside a local optimum, and no local optimum")
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "3/2", "2", "7/3", "3"})
    void underTheHypothesesThePrunedSearchAgreesWithTheDefinitions(String exponent) {
        Potential potential = new Potential(Fixtures.number(exponent), Potential.Negatives.SIGNED);
        int seed = exponent.hashCode();
        for (SystemType system : SystemType.all().values()) {
            for (String objective : List.of("linear", "coverage", "facility-location")) {
                Instance instance =
                        RandomInstances.draw(system, ObjectiveType.all().get(objective), 6, 2, seed++);
                int k = instance.system().derivedK(Deadline.NONE);
                Parameters parameters = seed % 2 == 0 ? Fixtures.exact(k) : Fixtures.rounded(k, "1/2");
                GapQuestion question = GapQuestion.of(instance, parameters).withPotential(potential);
                ExhaustiveSearch plain = new ExhaustiveSearch(question, Deadline.NONE);

                WorstCase pruned = WorstCase.find(question, List.of(), Deadline.NONE, Long.MAX_VALUE);

                State worst =
                        plain.worst(plain.independentSets(), List.of()).state().orElseThrow();
                assertThat(plain.improvement(pruned.state().orElseThrow())).isEmpty();
                assertThat(instance.objective().value(pruned.state().get().solution()))
                        .isEqualTo(instance.objective().value(worst.solution()));
                if (potential.isSquare()) {
                    Run run = Fixtures.literalRun(instance, parameters);
                    assertThat(plain.run().solutions())
                            .hasSize(run.steps().size() + 1)
                            .endsWith(run.solution());
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "open-questions/exponent-1, --exponent 1, 7/3",
        "open-questions/exponent-3over2, --exponent 3/2, 690613/380000",
        "exact/k3-linear, --exponent 2, 1/2 + sqrt(2)",
        "open-questions/exponent-3, --exponent 3, 10437/5000",
        "open-questions/graphic, --outside-theorem --all, 1/2 + sqrt(2)",
        "open-questions/directed-cut, --outside-theorem, 4039/1000",
        "open-questions/directed-cut, --outside-theorem --negative-weights absolute, 4039/1000"
    })
    void theInstancesOfTheNoteHaveTheirRatios(String name, String flags, String ratio) throws IOException {
        JsonNode json = gap(stored(name), flags + " --no-rounding --json").json();

        assertThat(json.get("verdict").asString()).isEqualTo("holds");
        assertThat(json.get("ratio").asString()).isEqualTo(ratio);
        assertThat(json.get("bound").isNull()).isEqualTo(!name.startsWith("exact"));
    }

    @ParameterizedTest
    @CsvSource({
        "open-questions/exponent-1, 1.001",
        "open-questions/exponent-3over2, 1.51",
        "exact/k3-linear, 1.99",
        "open-questions/exponent-3, 2.99"
    })
    void aNearbyExponentRefutesThem(String name, String exponent) throws IOException {
        Cli gap = gap(stored(name), "--no-rounding --exponent " + exponent);

        assertThat(gap.exit()).isEqualTo(1);
        assertThat(gap.out()).contains("this replacement improves", "none is proved for an exponent other than 2");
    }

    @Test
    void whetherARunCyclesDependsOnTheRuleForNegativeWeights() throws IOException {
        String flags = "--outside-theorem --no-rounding --negative-weights ";

        assertThat(gap(stored("open-questions/cycle"), flags + "absolute").out())
                .contains("the run cycles", "+|w|²", "f is not monotone", "No independent set is a local optimum");
        assertThat(gap(stored("open-questions/cycle"), flags + "signed").out())
                .contains("the run does not cycle", "−|w|²");
    }

    @Test
    void theGraphicMatroidOfFourVerticesIsNoExchangeSystem() {
        Cli gap = gap(K4, "--outside-theorem");

        assertThat(gap.exit()).isZero();
        assertThat(gap.out()).contains("this is not a 1-exchange system", "14 at {b, c, e}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gap", "solve", "verify", "optimum", "compare", "convert"})
    void aGraphicMatroidIsRefusedElsewhere(String command) {
        Cli refusal = Cli.withInput(K4.getBytes(StandardCharsets.UTF_8), command, "-");

        assertThat(refusal.exit()).isEqualTo(2);
        assertThat(refusal.err()).contains("$.system.matroids[0].type", "not strongly base orderable");
    }

    @Test
    void whatCannotBeJudgedIsRefusedOrUndecided() throws IOException {
        assertThat(gap(K4.replace("\"k\": 1, ", ""), "--outside-theorem").err()).contains("$.k", "missing");
        assertThat(gap(stored("open-questions/exponent-1"), "--outside-theorem").err())
                .contains("limited to 20 elements");
        assertThat(gap(stored("open-questions/directed-cut"), "--json").err()).contains("not monotone");
        assertThat(gap(K4, "--exponent 0.9").err()).contains("from 1 to 100");
        assertThat(gap(K4, "--negative-weights signed").exit()).isEqualTo(2);
        assertThat(gap(K4, "--outside-theorem --effort 10").exit()).isEqualTo(3);
        assertThat(gap(stored("open-questions/directed-cut"), "--outside-theorem --all --effort 10")
                        .out())
                .contains("a worse one may exist", "4.039");
    }

    @Test
    void anAnswerThatIsHandedOverEarlyNeverHolds() {
        List<Gap> early = new ArrayList<>();

        Gap gap = GapAnalysis.answer(
                GapQuestion.of(NamedInstances.tight(3, 2), Fixtures.exact(3)), Deadline.NONE, phase -> {}, early::add);

        assertThat(gap.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(early)
                .allMatch(unfinished -> unfinished.verdict() == Verdict.UNDECIDED)
                .anyMatch(unfinished -> unfinished.ratio().isPresent());
    }

    private static String stored(String name) throws IOException {
        return Files.readString(Path.of("proofs-notes", name + ".json"));
    }
}
