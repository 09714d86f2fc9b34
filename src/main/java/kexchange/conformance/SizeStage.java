package kexchange.conformance;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.model.ElementSet;

/**
 * Asks larger and larger cases, every {@link CaseSeries} at one size before any at the next. A right candidate may be slow
 * or small, so a time-out, a refusal or a lack of memory only ends the series, and the report says where.
 */
final class SizeStage {
    private final PairSession session;
    private final Plan plan;

    SizeStage(PairSession session) {
        this.session = session;
        this.plan = session.plan;
    }

    void run() {
        if (plan.sizes().largest() <= TestCase.SMALL) {
            return;
        }
        List<CaseSeries> all = CaseSeries.all(session);
        Map<Integer, Set<CaseSeries>> bySize = new TreeMap<>();
        for (int job : ElementSet.range(all.size()).filter(plan::takes)) {
            for (int size : all.get(job).sizes()) {
                int capped = Math.min(size, plan.sizes().largest());
                bySize.computeIfAbsent(capped, unused -> new LinkedHashSet<>()).add(all.get(job));
            }
        }
        // Even a search of all replacements can finish these, so they come before any hard case can use up the time.
        BiPredicate<CaseSeries, Integer> quick = (series, size) -> series.name().startsWith("elements") && size <= 72;
        for (BiPredicate<CaseSeries, Integer> turn : List.of(quick, quick.negate())) {
            bySize.forEach((size, due) -> due.stream()
                    .filter(series -> turn.test(series, size) && !session.coverage.hasStopped(series.name()))
                    .forEach(series -> series.at(size, session).ifPresent(made -> ask(series, size, made))));
        }
        if (plan.takes(0) && session.hasTimeFor(Stage.LADDER)) {
            // For tables that are kept from a large case and only partly cleared.
            session.sampler("again", 0).lively().ifPresent(small -> session.ask(Stage.LADDER, "small-again", small));
        }
    }

    private void ask(CaseSeries series, int size, TestCase made) {
        String reason = PairSession.OUT_OF_TIME;
        if (session.hasTimeFor(Stage.LADDER)) {
            Finding finding = session.offer(Stage.LADDER, series.name() + "/" + size, made);
            if (finding.hasPassed()) {
                session.coverage.passList(series.ofElements() ? 0 : size);
                return;
            }
            reason = finding.reason();
        }
        Stream<Integer> passed = series.sizes().stream().filter(smaller -> smaller < size);
        int before = passed.reduce(series.ofElements() ? TestCase.SMALL : 0, Math::max);
        session.coverage.stop(new PairCoverage.Stop(series.name(), size, series.ofElements(), before, reason));
    }
}
