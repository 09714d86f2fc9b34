package kexchange.conformance;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.cases.CaseSampler;
import kexchange.conformance.cases.InputForm;
import kexchange.conformance.cases.NameStyle;
import kexchange.conformance.cases.NumberRange;
import kexchange.conformance.constructions.LargeCaseKind;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Rounding;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/** Asks small cases whose difficulty is in their numbers, their names and the way in which they are written. */
final class InputStage {
    private static final int CASES_PER_FORM = 6;
    private static final int DRAFTS = 6;
    private static final int REPETITIONS = 4;
    private static final int PAIRED = 10;

    private final PairSession session;
    private final Plan plan;
    private final Map<InputForm, Boolean> isRead = new EnumMap<>(InputForm.class);
    private int jobs;

    InputStage(PairSession session) {
        this.session = session;
        this.plan = session.plan;
    }

    void run() {
        for (Map.Entry<Integer, NumberRange> range : NumberRange.schedule()) {
            next(sampler -> range.getValue().draw(range.getKey(), sampler).flatMap(plan::fit))
                    .ifPresent(made ->
                            ask(range.getKey() + "-bits-" + range.getValue().label(), made));
        }
        for (NameStyle style : NameStyle.values()) {
            for (boolean escaped : List.of(false, true)) {
                askNamed(style, escaped, CaseSampler::lively);
                askNamed(style, escaped, this::pairs);
            }
        }
        IntStream.range(0, REPETITIONS)
                .forEach(turn -> next(CaseSampler::lively).ifPresent(this::askAgainAndAgain));
        for (InputForm form : InputForm.values()) {
            for (int turn = 0; turn < CASES_PER_FORM; turn++) {
                next(form::draw).ifPresent(made -> ask(form, made));
            }
        }
    }

    private void askNamed(NameStyle style, boolean escaped, Function<CaseSampler, Optional<TestCase>> draft) {
        next(sampler -> draft.apply(sampler).map(drawn -> style.apply(drawn, escaped, sampler.dice())))
                .ifPresent(made -> ask("names-" + style.label(), made));
    }

    /** For what a candidate keeps from one case to the next: the same instance with other parameters and weights. */
    private void askAgainAndAgain(TestCase first) {
        TestCase raised = TestCase.of(first.instance().withStatedK(first.k() + 1), first.rounding(), Deadline.NONE);
        Stream.of(first, first, first.with(Rounding.of(BigFraction.of(6, 7))), raised, first.scaled(BigFraction.of(3)))
                .flatMap(variant -> plan.fit(variant).stream())
                .forEachOrdered(variant -> ask("again", variant));
    }

    private void ask(InputForm form, TestCase made) {
        if (form.isRequired()) {
            ask(form.label(), made);
        } else if (isRead.getOrDefault(form, true) && session.hasTimeFor(Stage.INPUT)) {
            boolean binding = form.followsFromDecimalStrings() && isRead.getOrDefault(InputForm.DECIMAL_STRINGS, false);
            Predicate<Finding> counts = fault -> binding && fault.answer().isPresent();
            Finding finding = session.offer(Stage.INPUT, jobs + "-" + form.label(), made, counts);
            isRead.put(form, finding.hasPassed());
            if (!finding.hasPassed()) {
                session.covered.unread(form);
            }
        }
    }

    private void ask(String what, TestCase testCase) {
        session.ask(Stage.INPUT, jobs + "-" + what, testCase);
    }

    /** The next case of this stage, if it falls to this shard. */
    private Optional<TestCase> next(Function<CaseSampler, Optional<TestCase>> draft) {
        int job = jobs++;
        CaseSampler sampler = session.sampler("input", job);
        return Stream.generate(() -> draft.apply(sampler))
                .limit(plan.takes(job) ? DRAFTS : 0)
                .flatMap(Optional::stream)
                .filter(made -> made.n() <= plan.sizes().generated())
                .findFirst();
    }

    /** In a random case, a name that is misread may happen to decide nothing. */
    private Optional<TestCase> pairs(CaseSampler sampler) {
        return sampler.built(LargeCaseKind.PAIRS, Math.min(plan.sizes().generated(), PAIRED), 1)
                .flatMap(plan::fit);
    }
}
