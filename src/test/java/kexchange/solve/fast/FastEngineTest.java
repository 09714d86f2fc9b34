package kexchange.solve.fast;

import static kexchange.solve.fast.Packings.fastRun;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.Step;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.problem.objective.OracleObjective;
import kexchange.problem.system.OracleSystem;
import kexchange.problem.system.SetPacking;
import kexchange.solve.Engine;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The fast engine against the literal one: α, start, steps, potentials, solution and order must all be equal. */
@StatisticsReport(onFailureOnly = true)
class FastEngineTest {
    @Provide
    Arbitrary<Case> anyCase() {
        return Cases.any(9);
    }

    @Provide
    Arbitrary<Case> contestedCase() {
        Arbitrary<String> objectives = Arbitraries.of("linear", "coverage", "facility-location", "sum");
        return Combinators.combine(objectives, Cases.rolls()).as((objective, rolls) -> {
            Dice dice = Cases.replaying(rolls);
            int k = dice.between(2, 4);
            SetPacking system = Packings.contested(dice, dice.between(7, 10), k, dice.oneIn(4) ? 2 : 1);
            Instance instance = Packings.withObjective(system, objective, dice);
            return new Case("set-packing", objective, instance, new Parameters(k, Cases.epsilon(dice)));
        });
    }

    /** Few resources with room for several sets each, so that there is a choice of what to remove. */
    @Provide
    Arbitrary<Case> crowdedCase() {
        return Combinators.combine(Arbitraries.of("linear", "coverage"), Cases.rolls())
                .as((objective, rolls) -> {
                    Dice dice = Cases.replaying(rolls);
                    List<ElementSet> sets = Stream.generate(() -> dice.choose(dice.between(1, 2), 3))
                            .limit(9)
                            .toList();
                    SetPacking system = new SetPacking(sets, Names.numbered("r", 3), List.of(2, 2, 3));
                    Instance instance = Packings.withObjective(system, objective, dice);
                    return new Case("set-packing", objective, instance, new Parameters(2, Cases.epsilon(dice)));
                });
    }

    @Property(seed = "41", tries = 1200)
    void takesTheLiteralStepsForEverySystemAndObjective(@ForAll("anyCase") Case example) {
        assertSameRuns(example.instance(), example.parameters());
        Statistics.label("system").collect(example.system());
        Statistics.label("objective").collect(example.objective());
        Statistics.label("system")
                .coverage(seen -> SystemType.all()
                        .keySet()
                        .forEach(type -> seen.check(type).count(count -> count > 50)));
        Statistics.label("objective")
                .coverage(seen -> ObjectiveType.all()
                        .keySet()
                        .forEach(type -> seen.check(type).count(count -> count > 50)));
    }

    @Property(seed = "42", tries = 500)
    void takesTheLiteralStepsWhereReplacementsAreLarge(@ForAll("contestedCase") Case example) {
        Run run = assertSameRuns(example.instance(), example.parameters());
        boolean addsThree = run.steps().stream().anyMatch(step -> step.add().size() >= 3);
        boolean addsAgain = run.steps().stream()
                .anyMatch(step -> !step.add().intersect(step.remove()).isEmpty());
        Statistics.label("adds three or more").collect(addsThree);
        Statistics.label("adds three or more").coverage(seen -> seen.check(true).count(count -> count >= 10));
        Statistics.label("adds a member again").collect(addsAgain);
        Statistics.label("adds a member again")
                .coverage(seen -> seen.check(true).count(count -> count >= 10));
    }

    @Property(seed = "46", tries = 800)
    void takesTheLiteralStepsUnderCapacities(@ForAll("crowdedCase") Case example) {
        assertSameRuns(example.instance(), example.parameters());
    }

    /** With k below the system's own, the limit on the size of B bites. */
    @Property(seed = "43", tries = 300)
    void takesTheLiteralStepsForAnyK(@ForAll("anyCase") Case example, @ForAll @IntRange(min = 1, max = 3) int choice) {
        int k = choice == 3 ? Integer.MAX_VALUE : choice;
        assertSameRuns(
                example.instance(), new Parameters(k, example.parameters().epsilon()));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void takesTheLiteralStepsOnTheTraps(Path file) {
        Instance instance = Fixtures.load(file);
        int k = instance.statedK().orElse(instance.system().derivedK(Deadline.NONE));
        assertSameRuns(instance, Fixtures.rounded(k, "1/10"));
        assertSameRuns(instance, Fixtures.exact(k));
    }

    static List<Path> vectors() throws IOException {
        try (Stream<Path> traps = Files.list(Path.of("test-instances/traps"));
                Stream<Path> edges = Files.list(Path.of("test-instances/edge-cases"))) {
            return Stream.concat(traps, edges)
                    .filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    /** 3² + 4² = 5², so only the last digit of a number far beyond a long decides. */
    @ParameterizedTest
    @CsvSource({"0, s", "1, a b"})
    void decidesByTheLastDigitOfHugeWeights(int extra, String winners) {
        BigInteger unit = BigInteger.TEN.pow(40);
        Instance instance = Fixtures.instance("""
                {'system': {'type': 'set-packing', 'sets': {'s': ['p', 'q'], 'a': ['p'], 'b': ['q']}},
                 'objective': {'type': 'linear', 'weights': {'s': %s, 'a': %s, 'b': %s}}}""".formatted(
                        unit.multiply(BigInteger.valueOf(5)),
                        unit.multiply(BigInteger.valueOf(4)),
                        unit.multiply(BigInteger.valueOf(3)).add(BigInteger.valueOf(extra))));
        assertThat(fastRun(instance, Fixtures.exact(2)).solution())
                .isEqualTo(Fixtures.set(instance, winners.split(" ", -1)));
    }

    @Test
    void stopsWithoutAClaimOnAFunctionThatIsNotSubmodular() {
        Instance instance = new Instance(
                Names.numbered("e", 3),
                new OracleSystem(3, 1, set -> true),
                new OracleObjective(3, set -> BigFraction.of(set.size() * set.size())));
        assertThat(fastRun(instance, Fixtures.exact(1)).complete()).isFalse();
    }

    @Test
    void aRunThatIsCutOffIsAPrefixOfTheWholeRun() {
        Dice dice = Dice.seeded(1);
        Instance instance = Packings.withObjective(Packings.contested(dice, 60, 3, 1), "coverage", dice);
        Parameters parameters = Fixtures.rounded(3, "1/10");
        List<Step> whole = fastRun(instance, parameters).steps();
        AtomicLong stepsLeft = new AtomicLong(3);
        StepListener counter = new StepListener() {
            @Override
            public void stepped(Step step) {
                stepsLeft.decrementAndGet();
            }
        };

        Run cut = Engine.FAST.run(instance, parameters, stepsLeft::get, counter);

        assertThat(cut.complete()).isFalse();
        assertThat(cut.steps()).isEqualTo(whole.subList(0, 3));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, LITERAL",
        "10, 3, LITERAL",
        "11, 3, FAST",
        "60, 1, LITERAL",
        "100000, 1, FAST",
        "100000, 2147483647, FAST"
    })
    void autoTakesTheLiteralEngineOnlyWhereItIsInstant(int n, int k, Engine expected) {
        Instance instance = new Instance(
                Names.numbered("e", n),
                new OracleSystem(n, k, set -> true),
                new OracleObjective(n, set -> BigFraction.ZERO));
        assertThat(Engine.AUTO.resolve(instance, k)).isEqualTo(expected);
    }

    /** Also with the structure hidden, which takes the engine through its plain oracles. */
    private static Run assertSameRuns(Instance instance, Parameters parameters) {
        Run literal = Fixtures.literalRun(instance, parameters);
        assertThat(fastRun(instance, parameters)).isEqualTo(literal);
        assertThat(fastRun(Packings.opaque(instance, parameters.k()), parameters))
                .isEqualTo(literal);
        return literal;
    }
}
