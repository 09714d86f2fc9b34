package kexchange.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kexchange.conformance.protocol.TestCase;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** A run from another initial order is the canonical run on the same instance with its elements listed in that order. */
class InitialOrderTest {
    @Test
    void aRightRunFromAnyInitialOrderIsNeverRefuted() {
        Map<Verdict, Integer> withoutTheKey = new EnumMap<>(Verdict.class);
        for (int seed = 0; seed < 300; seed++) {
            TestCase testCase = draw(seed);
            Map<String, Object> result = runFromShuffled(testCase, seed);
            assertThat(verdict(testCase, result)).as("seed %d", seed).isEqualTo(Verdict.HOLDS);
            for (String key : List.of("initialOrder", "order")) {
                result.remove(key);
                List<Check> checks = Plans.judge(testCase, result, Level.STEPS);
                withoutTheKey.merge(Check.verdict(checks), 1, Integer::sum);
                assertThat(checks)
                        .as("seed %d without %s", seed, key)
                        .allMatch(check -> check.status() == Verdict.HOLDS
                                || (check.status() == Verdict.UNDECIDED
                                        && check.detail().contains("initialOrder")));
            }
        }
        assertThat(withoutTheKey).containsOnlyKeys(Verdict.HOLDS, Verdict.UNDECIDED);
    }

    @Test
    void aFaultThatNoOrderMendsIsStillRefuted() {
        TestCase testCase = draw(1);
        Map<String, Object> result = runFromShuffled(testCase, 1);
        result.keySet().removeAll(List.of("initialOrder", "order", "value"));
        result.putAll(Map.of("steps", List.of(), "solution", result.get("start")));

        assertThat(verdict(testCase, result)).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void onlyIndexOrderIsCanonical() {
        TestCase testCase = draw(1);

        assertThat(Plans.judge(testCase, runFromShuffled(testCase, 1), Level.CANONICAL))
                .anyMatch(check ->
                        check.status() == Verdict.REFUTED && check.detail().contains("initialOrder"));
    }

    private static Verdict verdict(TestCase testCase, Map<String, Object> result) {
        return Check.verdict(Plans.judge(testCase, result, Level.STEPS));
    }

    private static TestCase draw(int seed) {
        Dice dice = Dice.seeded(seed);
        Instance instance = new Instance(
                Names.numbered("e", 7),
                SystemType.all().get("set-packing").generator().random(dice, 7, 2),
                ObjectiveType.all()
                        .get("coverage")
                        .generator()
                        .random(dice, 7, () -> BigFraction.of(dice.between(20, 32))));
        return TestCase.of(instance, Rounding.DEFAULT, Deadline.NONE);
    }

    private static Map<String, Object> runFromShuffled(TestCase testCase, int seed) {
        List<String> names = new ArrayList<>(testCase.instance().elements().all());
        Collections.shuffle(names, new Random(seed));
        Map<String, Object> json = testCase.json();
        json.put("elements", names);
        Map<String, Object> result =
                Implementations.right(TestCase.written(JsonWriter.line(json), testCase.rounding(), Deadline.NONE));
        result.put("initialOrder", names);
        return result;
    }
}
