package kexchange.conformance;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.cases.CaseSampler;
import kexchange.conformance.cases.InputForm;
import kexchange.conformance.cases.NameStyle;
import kexchange.conformance.cases.NumberRange;
import kexchange.conformance.constructions.LargeCaseKind;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Rounding;
import kexchange.support.Dice;
import org.apache.commons.numbers.fraction.BigFraction;

/** Asks small cases whose difficulty is in their numbers, their names and the way in which they are written. */
final class InputStage {
    private static final int TYPES_PER_FORM = 8;
    private static final int DRAFTS = 6;
    private static final int REPETITIONS = 6;
    private static final int PAIRED = 10;

    private final CampaignSession session;
    private final Plan plan;
    private final List<Types> answered;
    private final Map<InputForm, Boolean> isRead = new EnumMap<>(InputForm.class);
    private int jobs;

    InputStage(CampaignSession session) {
        this.session = session;
        this.plan = session.plan();
        this.answered = session.answeredTypes();
    }

    void run() {
        for (Map.Entry<Integer, NumberRange> range : NumberRange.schedule()) {
            next((types, dice) -> range.getValue().draw(range.getKey(), types, plan, dice, session.deadline()))
                    .ifPresent(made ->
                            ask(range.getKey() + "-bits-" + range.getValue().label(), made));
        }
        for (NameStyle style : NameStyle.values()) {
            for (boolean escaped : List.of(false, true)) {
                askNamed(style, escaped, this::lively);
                askNamed(style, escaped, this::pairs);
            }
        }
        IntStream.range(0, REPETITIONS).forEach(turn -> next(this::lively).ifPresent(this::askAgainAndAgain));
        Stream.of(InputForm.values()).forEach(this::askForm);
    }

    private void askNamed(NameStyle style, boolean escaped, BiFunction<Types, Dice, Optional<TestCase>> draft) {
        next((types, dice) -> draft.apply(types, dice).map(drawn -> style.apply(drawn, escaped, dice)))
                .ifPresent(made -> ask("names-" + style.label(), made));
    }

    /** For what a candidate keeps from one case to the next: the same instance with other parameters and weights. */
    private void askAgainAndAgain(TestCase first) {
        TestCase raised =
                TestCase.of(first.instance().withStatedK(first.k() + 1), first.rounding(), session.deadline());
        Stream.of(first, first, first.with(Rounding.of(BigFraction.of(6, 7))), raised, first.scaled(BigFraction.of(3)))
                .flatMap(variant -> plan.fit(variant).stream())
                .forEachOrdered(variant -> ask("again", variant));
    }

    private void askForm(InputForm form) {
        for (int turn = 0; turn < TYPES_PER_FORM && !session.isBusy(); turn++) {
            next((types, dice) -> lively(types, dice).flatMap(drawn -> form.apply(drawn, plan, dice)))
                    .ifPresent(made -> {
                        if (form.isRequired()) {
                            ask(form.label(), made);
                        } else if (isRead.getOrDefault(form, true)) {
                            probe(form, made);
                        }
                    });
        }
    }

    private void probe(InputForm form, TestCase made) {
        boolean binding = form.followsFromDecimalStrings() && isRead.getOrDefault(InputForm.DECIMAL_STRINGS, false);
        boolean read =
                session.probe(named(form.label(), made), Stage.INPUT, binding).hasPassed();
        isRead.put(form, read);
        if (!read) {
            session.summary().covered().unread(form);
        }
    }

    /** The next case of this stage, if it falls to this shard. Every other one tries the two most usual pairs of types. */
    private Optional<TestCase> next(BiFunction<Types, Dice, Optional<TestCase>> draft) {
        int job = jobs++;
        Dice dice = plan.dice("input", job);
        for (int attempt = 0; attempt < DRAFTS && plan.takes(job); attempt++) {
            List<Types> choices = job % 2 == 0 ? answered.subList(0, Math.min(2, answered.size())) : answered;
            Optional<TestCase> made = draft.apply(dice.pick(choices), dice).filter(found -> found.n() <= plan.size());
            if (made.isPresent()) {
                return made;
            }
        }
        return Optional.empty();
    }

    private Optional<TestCase> lively(Types types, Dice dice) {
        return new CaseSampler(plan.withTypes(types), dice, session.deadline()).lively();
    }

    /** In a random case, a name that is misread may happen to decide nothing. */
    private Optional<TestCase> pairs(Types types, Dice dice) {
        return LargeCaseKind.PAIRS
                .make(Math.min(plan.size(), PAIRED), 1, types, dice)
                .flatMap(plan::fit);
    }

    private void ask(String what, TestCase testCase) {
        session.ask(named(what, testCase), Stage.INPUT);
    }

    private NamedCase named(String what, TestCase testCase) {
        return new NamedCase("input/" + (session.summary().cases().size() + 1) + "-" + what, testCase);
    }
}
