package kexchange.solve.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kexchange.model.Numbers;
import kexchange.solve.OwnOracles;
import kexchange.solve.optimum.Optimum;
import kexchange.support.BadInput;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/** Every algorithm on one instance, held against the optimum. */
public record Comparison(Optimum optimum, List<Row> rows) {
    /**
     * What each baseline may spend where there is no time limit. Counted, so that every machine gives the same table.
     */
    private static final long EFFORT = 100_000_000;

    /** One algorithm's line of the table. */
    public sealed interface Row {
        Algorithm algorithm();
    }

    /** An algorithm that does not apply. */
    public record Skipped(Algorithm algorithm, String reason) implements Row {}

    /** An algorithm that was run. */
    public record Ran(Algorithm algorithm, Optional<BigFraction> guarantee, Outcome outcome) implements Row {
        /** Whether the run ended, and within its guarantee if it has one. */
        public Verdict verdict(Optimum optimum) {
            if (outcome.ending() == Outcome.Ending.CUT_OFF) {
                return Verdict.UNDECIDED;
            }
            return guarantee
                    .map(outcome.value()::multiply)
                    .map(allowed -> Verdict.onOptimum(
                            optimum.value(), optimum.upperBound(), value -> value.compareTo(allowed) <= 0))
                    .orElse(Verdict.HOLDS);
        }
    }

    public Comparison {
        rows = List.copyOf(rows);
    }

    /** Under a time limit each algorithm gets an equal share of what is left at its turn. */
    public static Comparison of(Task task, Optimum found, Deadline deadline, Consumer<String> progress) {
        return of(task, found, deadline, deadline.nanosLeft() == Long.MAX_VALUE ? EFFORT : Budget.UNLIMITED, progress);
    }

    static Comparison of(Task task, Optimum found, Deadline deadline, long effort, Consumer<String> progress) {
        Optimum optimum = found;
        int waiting = (int) Stream.of(Algorithm.values())
                .filter(algorithm -> algorithm.whyNot(task.instance()).isEmpty())
                .count();
        List<Row> rows = new ArrayList<>();
        for (Algorithm algorithm : Algorithm.values()) {
            Optional<String> reason = algorithm.whyNot(task.instance());
            if (reason.isPresent()) {
                rows.add(new Skipped(algorithm, reason.get()));
                continue;
            }
            Outcome outcome = algorithm.run(task, deadline.share(100 / waiting--), effort, progress);
            rows.add(new Ran(algorithm, algorithm.guarantee(task), outcome));
            if (outcome.value().compareTo(optimum.upperBound()) > 0 && OwnOracles.areIn(task.instance())) {
                throw new BadInput(
                        "the oracles",
                        "they break a hypothesis, since " + algorithm.label() + " found "
                                + task.instance().elements().showBriefly(outcome.solution())
                                + ", which is worth more than the hypotheses allow any independent set to be");
            }
            optimum = optimum.orBetter(outcome.solution(), outcome.value());
        }
        return new Comparison(optimum, rows);
    }

    /** The check of the optimum, and one for each algorithm that was run. */
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>(List.of(optimum.check()));
        rows.stream().filter(Ran.class::isInstance).forEach(row -> checks.add(check((Ran) row)));
        return checks;
    }

    /** Holds once the optimum is proved and every row does. */
    public Verdict verdict() {
        return Check.verdict(checks());
    }

    private Check check(Ran ran) {
        String id = ran.algorithm().label();
        String claim = ran.guarantee()
                .map(most -> "optimum ÷ value ≤ " + Numbers.full(most))
                .orElse("no guarantee");
        return switch (ran.verdict(optimum)) {
            case HOLDS -> Check.holds(id, claim).restingOn(optimum.check().basis());
            case UNDECIDED -> Check.undecided(id, "a search stopped at a limit; ‹time-limit› can allow a longer one");
            case REFUTED ->
                Check.refuted(
                        id,
                        new Witness(
                                "its guarantee, " + claim + ", fails",
                                Map.of(
                                        "optimum",
                                        optimum.solution(),
                                        "solution",
                                        ran.outcome().solution())));
        };
    }
}
