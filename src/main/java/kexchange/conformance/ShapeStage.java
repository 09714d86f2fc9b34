package kexchange.conformance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kexchange.conformance.constructions.Gadget;
import kexchange.conformance.constructions.Shape;
import kexchange.conformance.constructions.SketchEncoder;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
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

    private final PairSession session;
    private final Plan plan;

    ShapeStage(PairSession session) {
        this.session = session;
        this.plan = session.plan;
    }

    void run() {
        List<Shape> shapes = shapes();
        for (int job = 0; job < shapes.size(); job++) {
            if (plan.takes(job)
                    && !ask(shapes.get(job), session.sampler("shapes", job).dice())) {
                return;
            }
        }
    }

    /** All for k ≤ 3. For k = 4, the largest B of each size of A, and a sample. */
    private List<Shape> shapes() {
        List<Shape> four = Dice.seeded(plan.seed()).shuffled(Shape.all(LARGEST_COMPLETE_K + 1));
        Predicate<Shape> isolated = shape -> shape.isolated().isPresent();
        Stream<Shape> extremes = four.stream().filter(Shape::isExtreme);
        Stream<Shape> sample = four.stream().filter(isolated).limit(SAMPLE);
        Stream<Shape> complete = Stream.of(1, 2, LARGEST_COMPLETE_K).flatMap(k -> Shape.all(k).stream());
        return Stream.concat(complete, Stream.concat(extremes, sample))
                .filter(isolated)
                .distinct()
                .sorted(Comparator.comparingInt(Shape::size))
                .toList();
    }

    /** Asks until the candidate takes the step, if the pair can express it. False if the candidate's time is used up. */
    private boolean ask(Shape shape, Dice dice) {
        Gadget gadget = shape.isolated().orElseThrow().mixed(dice);
        List<Gadget> arrangements =
                new ArrayList<>(List.of(gadget.anchored(), gadget.anchored().reversed()));
        if (shape.k() > 1) {
            arrangements.addAll(List.of(gadget.gated(), gadget.gated().reversed()));
        }
        arrangements.add(gadget.anchored().shuffled(dice));
        List<Finding> findings = new ArrayList<>();
        boolean taken = false;
        for (int i = 0; i < arrangements.size() && !taken; i++) {
            Replacement step = arrangements.get(i).step();
            Optional<TestCase> made = SketchEncoder.inUnits(arrangements.get(i).sketch(), shape.k(), session.pair, dice)
                    .filter(testCase -> testCase.n() <= plan.sizes().largest())
                    .flatMap(plan::fit);
            if (made.isEmpty()) {
                break;
            }
            if (!session.hasTimeFor(Stage.SHAPES)) {
                stop(made.get(), PairSession.OUT_OF_TIME);
                return false;
            }
            Finding finding = made.get().n() <= MOST_REQUIRED && shape.k() <= LARGEST_COMPLETE_K
                    ? session.ask(Stage.SHAPES, shape + "/" + (i + 1), made.get())
                    : session.offer(Stage.SHAPES, shape + "/" + (i + 1), made.get());
            findings.add(finding);
            if (!finding.hasPassed()) {
                stop(made.get(), finding.reason());
            }
            taken = finding.hasPassed()
                    && plan.level().includes(Level.STEPS)
                    && finding.answer().orElseThrow().replacements().stream()
                            .anyMatch(own -> own.add().containsAll(step.add())
                                    && own.remove().containsAll(step.remove()));
        }
        if (!findings.isEmpty()) {
            session.covered.shape(findings.stream().anyMatch(Finding::hasPassed), taken);
        }
        return true;
    }

    private void stop(TestCase unpassed, String reason) {
        session.coverage.stop(new PairCoverage.Stop("shapes", unpassed.n(), true, unpassed.n() - 1, reason));
    }
}
