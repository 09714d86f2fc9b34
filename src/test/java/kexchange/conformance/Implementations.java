package kexchange.conformance;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import kexchange.conformance.mutant.Mistake;
import kexchange.conformance.mutant.MutantAlgorithm;
import kexchange.conformance.protocol.TestCase;
import kexchange.io.json.ResultJson;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;

/** Implementations of Algorithm 2, right and wrong, as functions from a case to its result. */
final class Implementations {
    private Implementations() {}

    /** Each wrong one, by the id of its mistake. */
    static Map<String, Function<TestCase, Map<String, Object>>> wrong() {
        Map<String, Function<TestCase, Map<String, Object>>> all = new LinkedHashMap<>();
        for (Mistake mistake : Mistake.values()) {
            all.put(
                    mistake.label(),
                    testCase -> describe(
                            new MutantAlgorithm(testCase).making(mistake).run(start(testCase, mistake), 30), testCase));
        }
        all.put("stops-early", Implementations::stopsEarly);
        all.put("misreported-value", Implementations::sumsSingletons);
        all.put("divides-by-zero", Implementations::dividesByAlpha);
        return all;
    }

    static Map<String, Object> right(TestCase testCase) {
        return describe(Fixtures.literalRun(testCase.instance(), testCase.parameters()), testCase);
    }

    /** What a result says when its implementation reports only its decisions. */
    static Map<String, Object> withoutNumbers(Map<String, Object> result) {
        List<Map<String, Object>> steps = ((List<?>) result.get("steps"))
                .stream()
                        .map(step -> JsonWriter.object(
                                "add", ((Map<?, ?>) step).get("add"), "remove", ((Map<?, ?>) step).get("remove")))
                        .toList();
        return JsonWriter.object("start", result.get("start"), "steps", steps, "solution", result.get("solution"));
    }

    /** Gives up after three steps. */
    private static Map<String, Object> stopsEarly(TestCase testCase) {
        MutantAlgorithm right = new MutantAlgorithm(testCase);
        Run run = right.run();
        List<Step> steps = run.steps().stream().limit(3).toList();
        State state = new State(run.start(), Order.byIndex(testCase.n()));
        for (Step step : steps) {
            state = right.after(state, step.replacement());
        }
        BigFraction value = testCase.instance().objective().value(state.solution());
        return describe(
                new Run(
                        run.parameters(),
                        run.alpha(),
                        run.start(),
                        steps,
                        state.solution(),
                        state.order(),
                        value,
                        true),
                testCase);
    }

    private static Map<String, Object> sumsSingletons(TestCase testCase) {
        Run run = new MutantAlgorithm(testCase).run();
        Map<String, Object> result = describe(run, testCase);
        result.put(
                "value",
                Numbers.sum(run.solution(), e -> testCase.instance().objective().value(ElementSet.of(e))));
        return result;
    }

    private static Map<String, Object> dividesByAlpha(TestCase testCase) {
        Run run = new MutantAlgorithm(testCase).run();
        if (testCase.parameters().epsilon().isPresent() && run.alpha().signum() == 0) {
            throw new ArithmeticException("α is 0");
        }
        return describe(run, testCase);
    }

    private static Map<String, Object> describe(Run run, TestCase testCase) {
        return ResultJson.describe(run, testCase.instance().elements());
    }

    private static ElementSet start(TestCase testCase, Mistake mistake) {
        return IntStream.range(0, testCase.n())
                .mapToObj(ElementSet::of)
                .filter(single -> mistake == Mistake.DEPENDENT_START
                        || testCase.instance().system().isIndependent(single))
                .max(Comparator.comparing(testCase.instance().objective()::value))
                .orElse(ElementSet.EMPTY);
    }
}
