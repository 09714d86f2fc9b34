package kexchange.conformance.mutant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kexchange.audit.Start;
import kexchange.conformance.protocol.TestCase;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.Step;
import kexchange.solve.reference.Subsets;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 2 on a small case, with at most one {@link Mistake}. It remembers the oracles' answers, since aiming runs
 * it on thousands of drafts. No verdict rests on it: it only chooses cases and suggests causes.
 */
public final class MutantAlgorithm {
    private static final BigFraction HALF = BigFraction.of(1, 2);
    private static final BigFraction TOLERANCE = BigFraction.of(1, 1_000_000_000);

    private final TestCase testCase;
    private final @Nullable Mistake mistake;
    private final Map<ElementSet, Boolean> independent;
    private final Map<ElementSet, BigFraction> values;
    private final Map<Marginal, BigFraction> squares = new HashMap<>();
    private final Start start;

    private record Marginal(ElementSet over, int element) {}

    /** The right algorithm. */
    public MutantAlgorithm(TestCase testCase) {
        this.testCase = testCase;
        this.mistake = null;
        this.independent = new HashMap<>();
        this.values = new HashMap<>();
        this.start = Start.of(testCase.instance(), testCase.parameters());
    }

    private MutantAlgorithm(MutantAlgorithm right, Mistake mistake) {
        this.testCase = right.testCase;
        this.mistake = mistake;
        this.independent = right.independent;
        this.values = right.values;
        this.start = right.start;
    }

    public MutantAlgorithm making(Mistake other) {
        return new MutantAlgorithm(this, other);
    }

    public Start start() {
        return start;
    }

    public Run run() {
        return run(ElementSet.of(start.bestSingletons().stream().limit(1)), Integer.MAX_VALUE);
    }

    /** Some mistakes cycle, so they need a limit. */
    public Run run(ElementSet first, int mostSteps) {
        State state = State.byIndex(first, testCase.n());
        List<Step> steps = new ArrayList<>();
        while (steps.size() < mostSteps) {
            Optional<Replacement> found = improvement(state);
            if (found.isEmpty()) {
                break;
            }
            state = after(state, found.get());
            steps.add(new Step(found.get().add(), found.get().remove(), potential(state)));
        }
        ElementSet end = state.solution();
        return new Run(testCase.parameters(), start.alpha(), first, steps, end, state.order(), value(end), true);
    }

    /** The first replacement that this variant would take. */
    public Optional<Replacement> improvement(State state) {
        Map<Integer, BigFraction> held = squares(state.order().sort(state.solution()), ElementSet.EMPTY);
        Map<ElementSet, BigFraction> costs = new LinkedHashMap<>();
        new Subsets(state.solution(), mostRemoved()).forEachRemaining(b -> costs.put(b, cost(state, b, held)));
        for (Subsets additions = new Subsets(ElementSet.range(testCase.n()), mostAdded()); additions.hasNext(); ) {
            ElementSet a = additions.next();
            if (a.isEmpty() || !isIndependent(a)) {
                continue;
            }
            // No weight is above that of the element alone, which rules out most choices of B.
            BigFraction most = Numbers.sum(a, e -> square(ElementSet.EMPTY, e));
            for (Map.Entry<ElementSet, BigFraction> b : costs.entrySet()) {
                Replacement replacement = new Replacement(a, b.getKey());
                if (most.compareTo(b.getValue()) >= 0
                        && considers(state, replacement)
                        && wins(state, replacement, b.getValue())) {
                    return Optional.of(replacement);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether this variant could take a step, were its search order another. */
    public boolean accepts(State state, Replacement step) {
        return step.add().size() <= mostAdded()
                && step.remove().size() <= mostRemoved()
                && state.solution().containsAll(step.remove())
                && considers(state, step)
                && wins(
                        state,
                        step,
                        cost(state, step.remove(), squares(state.order().sort(state.solution()), ElementSet.EMPTY)));
    }

    public State after(State state, Replacement step) {
        Order order = state.order();
        if (mistake == Mistake.INDEX_ORDER_IN_A) {
            for (int a : step.add()) {
                order = order.withLast(ElementSet.of(a));
            }
        } else if (mistake != Mistake.NO_REORDER) {
            order = order.withLast(step.add());
        }
        return new State(step.applyTo(state.solution()), order);
    }

    public BigFraction potential(State state) {
        BigFraction total = total(
                squares(state.order().sort(state.solution()), ElementSet.EMPTY).values());
        return start.alpha().signum() == 0
                ? total
                : total.multiply(start.alpha().pow(mistake == Mistake.UNSQUARED ? 1 : 2));
    }

    /** Whether B holds an element that A neither conflicts with nor adds again. */
    private boolean removesNeedlessly(State state, Replacement step) {
        ElementSet result = step.applyTo(state.solution());
        return step.remove().minus(step.add()).stream().anyMatch(b -> isIndependent(result.plus(b)));
    }

    private long mostAdded() {
        return testCase.k() + (mistake == Mistake.LARGE_A ? 1L : 0L) - (mistake == Mistake.SMALL_A ? 1L : 0L);
    }

    private long mostRemoved() {
        long k = testCase.k();
        return mistake == Mistake.LARGE_B ? testCase.n() : mistake == Mistake.SMALL_B ? k : k * k - k + 1;
    }

    private boolean considers(State state, Replacement step) {
        ElementSet readded = step.add().intersect(state.solution());
        return step.remove().containsAll(readded)
                && (mistake != Mistake.NO_READD || readded.isEmpty())
                && isIndependent(step.applyTo(state.solution()))
                && (mistake != Mistake.MINIMAL_B || !removesNeedlessly(state, step));
    }

    private BigFraction cost(State state, ElementSet b, Map<Integer, BigFraction> held) {
        ElementSet paid = mistake == Mistake.AS_PRINTED ? state.solution() : b;
        return total(paid.stream().mapToObj(held::get).toList());
    }

    private boolean wins(State state, Replacement step, BigFraction cost) {
        Order order = mistake == Mistake.INDEX_ORDER_IN_A ? Order.byIndex(testCase.n()) : state.order();
        ElementSet base = mistake == Mistake.MARGINAL_TO_S
                ? state.solution()
                : state.solution().minus(step.remove());
        int comparison = total(squares(order.sort(step.add()), base).values()).compareTo(cost);
        return comparison > 0
                || (comparison == 0
                        && mistake == Mistake.NON_STRICT
                        && !step.add().equals(step.remove()));
    }

    private BigFraction total(Collection<BigFraction> terms) {
        BigFraction sum = Numbers.sum(terms, Function.identity());
        return mistake == Mistake.OVERFLOW && Numbers.isInteger(sum)
                ? BigFraction.of(Numbers.floor(sum).longValue())
                : sum;
    }

    /** The squared weights of elements added one after another to a base, in units of α². */
    private Map<Integer, BigFraction> squares(List<Integer> sorted, ElementSet base) {
        Map<Integer, BigFraction> found = new HashMap<>();
        ElementSet over = base;
        for (int e : sorted) {
            found.put(e, square(over, e));
            over = over.plus(e);
        }
        return found;
    }

    private BigFraction square(ElementSet over, int element) {
        return squares.computeIfAbsent(new Marginal(over, element), this::square);
    }

    private BigFraction square(Marginal marginal) {
        BigFraction gain = value(marginal.over().plus(marginal.element())).subtract(value(marginal.over()));
        BigFraction weight = start.alpha().signum() == 0 ? gain : inUnits(gain);
        return mistake == Mistake.UNSQUARED ? weight : weight.multiply(weight);
    }

    private BigFraction inUnits(BigFraction gain) {
        BigFraction exact = gain.divide(start.alpha());
        if (mistake == null) {
            return floor(exact);
        }
        return switch (mistake) {
            case NO_ROUNDING -> exact;
            case ROUND_NEAREST -> floor(exact.add(HALF));
            case BOUNDARY_UP -> floor(exact.add(TOLERANCE));
            case BOUNDARY_DOWN -> Numbers.isInteger(exact) && exact.signum() > 0 ? exact.subtract(1) : floor(exact);
            case FLOAT_ROUNDING -> {
                double quotient = gain.doubleValue() / start.alpha().doubleValue();
                yield floor(Double.isFinite(quotient) ? BigFraction.from(quotient) : exact);
            }
            default -> floor(exact);
        };
    }

    private static BigFraction floor(BigFraction number) {
        return BigFraction.of(Numbers.floor(number));
    }

    private boolean isIndependent(ElementSet set) {
        return independent.computeIfAbsent(set, testCase.instance().system()::isIndependent);
    }

    private BigFraction value(ElementSet set) {
        return values.computeIfAbsent(set, testCase.instance().objective()::value);
    }
}
