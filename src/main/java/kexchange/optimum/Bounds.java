package kexchange.optimum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kexchange.audit.bound.TreeAudit;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Relaxation;
import kexchange.problem.Terms;
import kexchange.solve.fast.LazyGreedy;
import kexchange.solve.optimum.FirstFit;
import kexchange.solve.optimum.Optimum;
import kexchange.solve.optimum.PriceSearch;
import kexchange.solve.optimum.StopRule;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/** A good independent set, and the lowest bound that the audit accepts from any relaxation. Nothing branches here. */
final class Bounds {
    /** The steps of a price search are as many as this much work allows, within a least and a greatest count. */
    private static final long WORK = 600_000_000;

    private static final int LEAST_STEPS = 300;
    private static final int MOST_STEPS = 5000;

    /** The value of all elements takes a determinant, which is slow beyond this size. */
    private static final int FEW_ELEMENTS = 200;

    private final Instance instance;
    private final StopRule stop;
    private final Deadline deadline;
    private final List<Priced> tried = new ArrayList<>();
    private Optional<Optimum> best = Optional.empty();
    private ElementSet known;

    /** A relaxation, with its search as it ended, the audit's bound, and the independent set that its shares suggest. */
    record Priced(Relaxation relaxation, PriceSearch search, Optimum optimum, ElementSet rounded) {}

    /** The start is any independent set. Greedy may take all the time there is, and the prices take a share of the rest. */
    Bounds(Instance instance, ElementSet start, StopRule stop, Deadline deadline) {
        this.instance = instance;
        this.stop = stop;
        this.deadline = deadline;
        this.known = start;
        try {
            priceAll();
        } catch (LimitReached limit) {
            // A user's slow oracle can stop the work at any call.
            if (best.isEmpty()) {
                throw limit;
            }
        }
    }

    static boolean hasTerms(Instance instance) {
        return instance.whole().objective().parts().stream()
                .allMatch(part -> part.asTerms().isPresent());
    }

    Optimum optimum() {
        return best.orElseThrow();
    }

    Priced lowest() {
        return lowest(true).orElseThrow();
    }

    /** Gains over one base say little about a branch far from it, so a tree has no use for them. */
    Optional<Priced> lowest(boolean withGains) {
        return tried.stream()
                .filter(priced -> withGains || priced.relaxation().base().isEmpty())
                .min(Comparator.comparing(priced -> priced.optimum().upperBound()));
    }

    private void priceAll() {
        boolean hasTerms = hasTerms(instance);
        Objective f = instance.objective();
        if (!hasTerms && (instance.n() <= FEW_ELEMENTS || !f.isSubmodularByConstruction())) {
            // No element gains anything over the whole ground set, so this bound is f(G) and takes one call.
            price(Relaxation.of(instance, ElementSet.range(instance.n()), Deadline.NONE));
        }
        ElementSet greedy = ElementSet.of(LazyGreedy.picks(instance, deadline));
        known = f.value(greedy).compareTo(f.value(known)) > 0 ? greedy : known;
        price(Relaxation.of(instance, ElementSet.EMPTY, tried.isEmpty() ? Deadline.NONE : deadline));
        if (!hasTerms && isOpen()) {
            price(Relaxation.of(instance, known, deadline));
        }
        if (isOpen() && instance.whole().objective().parts().stream().anyMatch(Bounds::mayHaveTighterModel)) {
            Relaxation byModels = Relaxation.byModels(instance, known, deadline);
            if (byModels.program().rows().size()
                    > lowest().relaxation().program().rows().size()) {
                price(byModels);
            }
        }
    }

    private static boolean mayHaveTighterModel(Objective part) {
        return part.asTerms().map(terms -> terms.shape() == Terms.Shape.CHANCE).orElse(true);
    }

    private boolean isOpen() {
        return !stop.isMetBy(optimum()) && !deadline.hasPassed();
    }

    private void price(Relaxation relaxation) {
        TreeAudit audit = new TreeAudit(instance, relaxation);
        BigFraction value = instance.objective().value(known);
        PriceSearch search = new PriceSearch(relaxation, known, value);
        Branch branch = audit.current();
        int steps = (int) Math.max(LEAST_STEPS, Math.min(MOST_STEPS, WORK / search.workOfStep()));
        audit.cut(search.improve(branch, stop.level(value), steps, deadline.share(50)));
        ElementSet rounded = FirstFit.byShare(instance.system(), branch, search::share, deadline);
        Optimum found = new Optimum(
                        ElementSet.EMPTY,
                        instance.objective().value(ElementSet.EMPTY),
                        audit.bound().orElseThrow(),
                        Optimum.Method.PRICES,
                        audit.certificate())
                .orBetter(instance, rounded)
                .orBetter(instance, known);
        tried.add(new Priced(relaxation, search, found, rounded));
        best = Optional.of(best.map(earlier -> earlier.and(found)).orElse(found));
        known = optimum().solution();
    }
}
