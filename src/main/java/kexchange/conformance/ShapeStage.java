package kexchange.conformance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.constructions.Gadget;
import kexchange.conformance.constructions.Shape;
import kexchange.conformance.constructions.SketchEncoder;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Answer;
import kexchange.judge.Level;
import kexchange.model.Replacement;
import kexchange.support.Dice;

/**
 * Asks a case for each {@link Shape} of step. A candidate that searches in an order of its own may get round the step,
 * and is then asked the same gadget in other arrangements.
 */
final class ShapeStage {
    private static final int LARGEST_COMPLETE_K = 3;
    private static final int SAMPLE = 30;

    /** With k ≤ 3, up to here a case is no harder than the generated ones, so that no answer means a hang. */
    private static final int MOST_REQUIRED = 10;

    private final CampaignSession session;
    private final Plan plan;
    private final List<Types> answered;

    ShapeStage(CampaignSession session) {
        this.session = session;
        this.plan = session.plan();
        this.answered = session.answeredTypes();
    }

    void run() {
        List<Shape> shapes = shapes();
        for (int job = 0; job < shapes.size(); job++) {
            Shape shape = shapes.get(job);
            Dice dice = plan.dice("shapes", job);
            boolean inTime = !session.budget().isHalfSpent() && !session.isBusy();
            List<Boolean> taken = inTime && plan.takes(job)
                    ? typesFor(shape, dice).stream()
                            .flatMap(types -> ask(shape, types, dice).stream())
                            .toList()
                    : List.of();
            session.summary().covered().shape(!taken.isEmpty(), taken.contains(true), inTime);
        }
    }

    /** All for k ≤ 3. For k = 4, the largest B of each size of A, and a sample. */
    private List<Shape> shapes() {
        List<Shape> four = plan.dice("shapes", -1).shuffled(Shape.all(LARGEST_COMPLETE_K + 1));
        Predicate<Shape> isolated = shape -> shape.isolated().isPresent();
        Stream<Shape> extremes = four.stream().filter(Shape::isExtreme);
        return Stream.of(
                        IntStream.rangeClosed(1, LARGEST_COMPLETE_K).boxed().flatMap(k -> Shape.all(k).stream()),
                        extremes,
                        four.stream().filter(isolated).limit(SAMPLE))
                .flatMap(part -> part)
                .filter(isolated)
                .distinct()
                .sorted(Comparator.comparingInt(Shape::size))
                .toList();
    }

    /** The most usual pair of types, and since a port may have other code for other types, one or two more. */
    private List<Types> typesFor(Shape shape, Dice dice) {
        List<Types> chosen = new ArrayList<>(List.of(answered.get(0)));
        if (shape.isLinear()) {
            answered.stream()
                    .filter(types -> types.objective().equals("linear"))
                    .forEach(chosen::add);
        }
        if (shape.link() == Shape.Link.CONFLICT || shape.k() < LARGEST_COMPLETE_K) {
            dice.shuffled(answered).stream()
                    .filter(types -> !chosen.contains(types)
                            && made(shape.isolated().orElseThrow().anchored(), shape, types, dice)
                                    .isPresent())
                    .findFirst()
                    .ifPresent(chosen::add);
        }
        return chosen.stream().distinct().toList();
    }

    /** Whether the candidate was seen to take the step. Empty if it passed no case with this gadget. */
    private Optional<Boolean> ask(Shape shape, Types types, Dice dice) {
        Gadget gadget = shape.isolated().orElseThrow().mixed(dice);
        List<Gadget> arrangements =
                new ArrayList<>(List.of(gadget.anchored(), gadget.anchored().reversed()));
        if (shape.k() > 1) {
            arrangements.addAll(List.of(gadget.gated(), gadget.gated().reversed()));
        }
        arrangements.add(gadget.anchored().shuffled(dice));
        Optional<Boolean> taken = Optional.empty();
        for (int i = 0; i < arrangements.size() && !session.budget().isHalfSpent() && !session.isBusy(); i++) {
            Replacement step = arrangements.get(i).step();
            String name = "shapes/" + shape + "/" + types + "/" + (i + 1);
            Optional<Answer> answer = made(arrangements.get(i), shape, types, dice)
                    .map(testCase -> put(new NamedCase(name, testCase)))
                    .filter(Finding::hasPassed)
                    .flatMap(Finding::answer);
            if (answer.isPresent()
                    && plan.level().includes(Level.STEPS)
                    && answer.get().replacements().stream()
                            .anyMatch(own -> own.add().containsAll(step.add())
                                    && own.remove().containsAll(step.remove()))) {
                return Optional.of(true);
            }
            taken = answer.isPresent() ? Optional.of(false) : taken;
        }
        return taken;
    }

    private Finding put(NamedCase named) {
        return named.testCase().n() <= MOST_REQUIRED && named.testCase().k() <= LARGEST_COMPLETE_K
                ? session.ask(named, Stage.SHAPES)
                : session.offer(named, Stage.SHAPES);
    }

    private Optional<TestCase> made(Gadget gadget, Shape shape, Types types, Dice dice) {
        return SketchEncoder.inUnits(gadget.sketch(), shape.k(), types, dice)
                .filter(testCase -> testCase.n() <= plan.largest())
                .flatMap(plan::fit);
    }
}
