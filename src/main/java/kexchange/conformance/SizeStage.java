package kexchange.conformance;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kexchange.conformance.cases.CaseSampler;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;

/**
 * Asks larger and larger cases, every {@link CaseSeries} at one size before any at the next. A right candidate may be slow
 * or small, so a time-out, a refusal or a lack of memory only ends the series, and the report says where.
 */
final class SizeStage {
    private final CampaignSession session;
    private final Plan plan;

    SizeStage(CampaignSession session) {
        this.session = session;
        this.plan = session.plan();
    }

    void run() {
        if (plan.largest() <= TestCase.SMALL) {
            return;
        }
        List<CaseSeries> all = CaseSeries.all(session.answeredTypes(), plan);
        Map<Integer, Set<CaseSeries>> bySize = new TreeMap<>();
        IntStream.range(0, all.size())
                .filter(plan::takes)
                .mapToObj(all::get)
                .forEach(series -> series.sizes()
                        .forEach(n -> bySize.computeIfAbsent(
                                        Math.min(n, plan.largest()), unused -> new LinkedHashSet<>())
                                .add(series)));
        Set<CaseSeries> ended = new HashSet<>();
        bySize.forEach((n, due) -> {
            for (CaseSeries series : due) {
                Optional<String> stop = ended.contains(series) ? Optional.empty() : ask(series, n);
                stop.ifPresent(reason -> {
                    ended.add(series);
                    session.summary().covered().stop(series.name(), n, reason);
                });
            }
        });
        if (plan.takes(0) && !session.isBusy()) {
            askSmallAgain();
        }
    }

    /** Returns why the series ends here, if it does. */
    private Optional<String> ask(CaseSeries series, int n) {
        if (session.budget().isSpent() || session.isBusy()) {
            return Optional.of("the time was used up");
        }
        return series.at(n, plan)
                .map(made -> session.offer(new NamedCase("ladder/" + n + "/" + series.name(), made), Stage.LADDER))
                .filter(finding -> !finding.hasPassed())
                .map(Finding::reason);
    }

    /** A small case after the large ones, for tables that are kept and only partly cleared. */
    private void askSmallAgain() {
        new CaseSampler(plan.withTypes(session.answeredTypes().get(0)), plan.dice("descent", 0), session.deadline())
                .lively()
                .ifPresent(small -> session.ask(new NamedCase("ladder/small-again", small), Stage.LADDER));
    }
}
