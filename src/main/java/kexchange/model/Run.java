package kexchange.model;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A run of Algorithm 2. One that is not complete was cut off, and its solution may not be locally optimal.
 *
 * @param initialOrder present if the run was given its start; the canonical run begins with index order
 */
public record Run(
        Parameters parameters,
        BigFraction alpha,
        ElementSet start,
        Optional<Order> initialOrder,
        List<Step> steps,
        ElementSet solution,
        Order order,
        BigFraction value,
        boolean complete) {
    public Run {
        steps = List.copyOf(steps);
    }

    /** A run that was not given its start. */
    public Run(
            Parameters parameters,
            BigFraction alpha,
            ElementSet start,
            List<Step> steps,
            ElementSet solution,
            Order order,
            BigFraction value,
            boolean complete) {
        this(parameters, alpha, start, Optional.empty(), steps, solution, order, value, complete);
    }

    public boolean hasGivenStart() {
        return initialOrder.isPresent();
    }

    public State beginning() {
        return new State(
                start,
                initialOrder.orElseGet(() -> Order.byIndex(order.elements().size())));
    }

    public List<Replacement> replacements() {
        return steps.stream().map(Step::replacement).toList();
    }

    public State end() {
        return new State(solution, order);
    }
}
