package kexchange.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.audit.bound.TreeAudit;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Relaxation;
import kexchange.problem.Terms;
import kexchange.solve.fast.LazyGreedy;
import kexchange.solve.optimum.FirstFit;
import kexchange.solve.optimum.Optimum;
import kexchange.solve.optimum.PriceSearch;
import kexchange.solve.optimum.PrincipalAxes;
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

    /** A determinant is slow on a block of more elements than this, and so is one for each element on a large base. */
    private static final int SMALL_BLOCK = 200;

    private static final int SMALL_BASE = 50;

    /** For each round of directions, the least spread of an axis. Few axes suit a kernel of high rank, and many a low. */
    private static final List<Double> LEAST_SPREADS = List.of(0.1, 1.0, 0.1, 0.1, 0.1, 0.1, 0.1, 1.0);

    private static final double NEWEST_SHARE = 0.1;

    /** More rounds are of no use if many axes give a bound that is this many times the lowest. */
    private static final BigFraction FAR_ABOVE = BigFraction.of(6, 5);

    private static final Comparator<Priced> BY_BOUND =
            Comparator.comparing(priced -> priced.optimum().upperBound());

    private final Instance instance;
    private final StopRule stop;
    private final Deadline deadline;
    private final List<Priced> tried = new ArrayList<>();
    private Optional<Optimum> best = Optional.empty();
    private ElementSet known;

    /** A relaxation, with its search as it ended, the audit's bound, and the independent set that its shares suggest. */
    record Priced(Relaxation relaxation, PriceSearch search, Optimum optimum, ElementSet rounded) {}

    /**
     * The start is any independent set. Greedy may take all the time there is, and the prices take a share of the rest.
     * The listener hears of the better of the start and greedy's set before the prices are sought.
     */
    Bounds(Instance instance, ElementSet start, StopRule stop, Deadline deadline, Consumer<ElementSet> listener) {
        this.instance = instance;
        this.stop = stop;
        this.deadline = deadline;
        this.known = start;
        try {
            priceAll(listener);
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
        return Collections.min(tried, BY_BOUND);
    }

    /** Gains over one base, and directions for some shares, say little about a branch far from those. */
    Optional<Priced> forTree() {
        return tried.stream()
                .filter(priced -> priced.relaxation().base().isEmpty() && !hasDeterminant())
                .min(BY_BOUND);
    }

    private void priceAll(Consumer<ElementSet> listener) {
        boolean hasTerms = hasTerms(instance);
        boolean largeBlock = parts().anyMatch(Bounds::hasLargeBlock);
        if (!hasTerms && !largeBlock) {
            // No element gains anything over the whole ground set, so this bound is f(G) and takes one call.
            price(Relaxation.of(instance, ElementSet.range(instance.n()), Deadline.NONE));
        }
        Objective f = instance.objective();
        ElementSet greedy = ElementSet.of(LazyGreedy.picks(instance, deadline));
        known = f.value(greedy).compareTo(f.value(known)) > 0 ? greedy : known;
        listener.accept(known);
        price(Relaxation.of(instance, ElementSet.EMPTY, tried.isEmpty() ? Deadline.NONE : deadline));
        if (!hasTerms && isOpen() && !(largeBlock && known.size() > SMALL_BASE)) {
            price(Relaxation.of(instance, known, deadline));
        }
        if (hasDeterminant()) {
            priceDirections();
        }
        if (isOpen() && parts().anyMatch(Bounds::mayHaveTighterModel)) {
            Relaxation byModels = Relaxation.byModels(instance, known, deadline);
            if (byModels.program().rows().size()
                    > lowest().relaxation().program().rows().size()) {
                price(byModels);
            }
        }
    }

    /** Takes the principal axes of the best set, and then those of the shares that they lead to. */
    private void priceDirections() {
        double[] shares = new double[instance.n()];
        instance.withIncluded(known).forEach(e -> shares[e] = 1);
        for (double least : LEAST_SPREADS) {
            if (!isOpen()) {
                return;
            }
            Priced round = price(
                    Relaxation.along(kernel -> PrincipalAxes.of(kernel, shares, least), instance, known, deadline));
            BigFraction farAbove = optimum().upperBound().multiply(FAR_ABOVE);
            if (least < 1 && round.optimum().upperBound().compareTo(farAbove) > 0) {
                return;
            }
            Arrays.setAll(
                    shares, e -> shares[e] + NEWEST_SHARE * (round.search().share(e) - shares[e]));
        }
    }

    private Stream<Objective> parts() {
        return instance.whole().objective().parts().stream();
    }

    private boolean hasDeterminant() {
        return parts().anyMatch(part -> part.asGramMatrix().isPresent());
    }

    private static boolean hasLargeBlock(Objective part) {
        Incidence blocks = part.locality();
        return part.asGramMatrix().isPresent()
                && IntStream.range(0, blocks.keyCount())
                        .anyMatch(block -> blocks.members(block).size() > SMALL_BLOCK);
    }

    private static boolean mayHaveTighterModel(Objective part) {
        return part.asTerms().map(terms -> terms.shape() == Terms.Shape.CHANCE).orElse(true);
    }

    private boolean isOpen() {
        return !stop.isMetBy(optimum()) && !deadline.hasPassed();
    }

    private Priced price(Relaxation relaxation) {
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
        Priced priced = new Priced(relaxation, search, found, rounded);
        tried.add(priced);
        best = Optional.of(best.map(earlier -> earlier.and(found)).orElse(found));
        known = optimum().solution();
        return priced;
    }
}
