package kexchange.conformance.constructions;

import static kexchange.conformance.constructions.SketchEncoder.each;
import static kexchange.conformance.constructions.SketchEncoder.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kexchange.conformance.protocol.Types;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.problem.Objective;
import kexchange.problem.objective.BudgetAdditive;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.FacilityLocation;
import kexchange.problem.objective.Linear;
import kexchange.problem.objective.Sum;
import kexchange.problem.objective.Table;
import kexchange.support.Dice;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Turns the items of a {@link Sketch} into an objective of a given type. An item can be a client, or a budget that any one
 * of its coverers uses up, so a step that uncovers an item is in those types one that frees a client or a budget.
 */
final class ObjectiveEncoder {
    /** One budget links all its elements, so with more of them the judge would be slow. */
    private static final int MOST_UNDER_ONE_BUDGET = 20;

    /** Each is a term that every evaluation of the sum visits. */
    private static final int MOST_BUDGETS = 16;

    private final Sketch sketch;
    private final int n;
    private final Dice dice;
    private final Incidence covers;
    private final ElementSet all;
    private final ElementSet shared;

    ObjectiveEncoder(Sketch sketch, Dice dice) {
        this.sketch = sketch;
        this.n = sketch.size();
        this.dice = dice;
        this.covers = sketch.covers();
        this.all = SketchEncoder.keys(covers);
        this.shared = all.filter(item -> covers.members(item).size() > 1);
    }

    /** Empty if the type cannot express the sketch. */
    Optional<Objective> encode(Types types, Names names) {
        return switch (types.objective()) {
            case "linear" -> when(shared.isEmpty(), () -> linear(all));
            case "coverage" -> Optional.of(coverage(all));
            case "facility-location" -> Optional.of(facilities(all));
            case "budget-additive" ->
                when(
                        shared.isEmpty() && n <= MOST_UNDER_ONE_BUDGET,
                        () -> new BudgetAdditive(each(n, sketch::value), Numbers.sum(all, sketch::worth)));
            case "table" ->
                when(n <= SketchEncoder.MOST_LISTED, () -> new Table(names, coverage(all), BigFraction.ZERO));
            case "sum" -> sum(types.terms());
            default -> Optional.empty();
        };
    }

    private Optional<Objective> sum(List<String> allowed) {
        List<Objective> terms = new ArrayList<>();
        ElementSet left = all;
        if (allowed.contains("budget-additive")) {
            int count = Math.min(MOST_BUDGETS, dice.between(0, 2 * shared.size()));
            ElementSet budgets =
                    ElementSet.of(dice.choose(count, shared.size()).stream().map(shared::get));
            budgets.forEach(item -> terms.add(budget(item)));
            left = left.minus(budgets);
        }
        if (allowed.contains("linear")) {
            terms.add(linear(all.minus(shared)));
            left = left.intersect(shared);
        }
        if (allowed.contains("coverage")) {
            ElementSet covered = left.filter(item -> item % 2 == 0 || !allowed.contains("facility-location"));
            terms.add(coverage(covered));
            left = left.minus(covered);
        }
        if (allowed.contains("facility-location")) {
            terms.add(facilities(left));
            left = ElementSet.EMPTY;
        }
        return when(left.isEmpty(), () -> new Sum(n, dice.shuffled(terms)));
    }

    private Objective budget(int item) {
        BigFraction worth = sketch.worth(item);
        return new BudgetAdditive(
                each(n, e -> covers.keys(e).contains(item) ? worth.add(dice.roll(2)) : BigFraction.ZERO), worth);
    }

    private Objective linear(ElementSet items) {
        return new Linear(each(n, e -> Numbers.sum(covers.keys(e).filter(items::contains), sketch::worth)));
    }

    private Objective coverage(ElementSet items) {
        List<ElementSet> coverers = items.stream().mapToObj(covers::members).toList();
        List<BigFraction> worths = items.stream().mapToObj(sketch::worth).toList();
        return new Coverage(each(n, Incidence.ofMembers(coverers, n)::keys), Names.numbered("u", items.size()), worths);
    }

    /** So that offers differ, one coverer of a shared item often adds its own item to its offer, which leaves f as it is. */
    private Objective facilities(ElementSet items) {
        Map<Integer, Map<Integer, BigFraction>> clients = new TreeMap<>();
        items.forEach(item -> clients.put(
                item,
                covers.members(item).stream().boxed().collect(Collectors.toMap(e -> e, e -> sketch.worth(item)))));
        for (int item : items.intersect(shared)) {
            int e = dice.pick(covers.members(item));
            int own = sketch.ownItem(e);
            if (!dice.oneIn(3) && !shared.contains(own) && clients.remove(own) != null) {
                Objects.requireNonNull(clients.get(item)).merge(e, sketch.worth(own), BigFraction::add);
            }
        }
        return new FacilityLocation(n, Names.numbered("c", clients.size()), List.copyOf(clients.values()));
    }
}
