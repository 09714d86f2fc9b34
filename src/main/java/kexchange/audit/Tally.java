package kexchange.audit;

import java.util.Optional;
import java.util.function.Supplier;
import kexchange.model.Numbers;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verdict.Witness;
import org.apache.commons.numbers.fraction.BigFraction;

/** Collects the cases of one claim, and keeps the first witness against it and the least slack. */
public final class Tally {
    private final String id;
    private final String statement;
    private Optional<BigFraction> slack = Optional.empty();
    private Optional<Witness> witness = Optional.empty();
    private boolean hasCases;

    public Tally(String id, String statement) {
        this.id = id;
        this.statement = statement;
    }

    /** The case "small ≤ large". The witness supplied says where; the two sides are added to it. */
    public Tally atMost(BigFraction small, BigFraction large, Supplier<Witness> where) {
        BigFraction margin = large.subtract(small);
        slack = Optional.of(Numbers.min(slack.orElse(margin), margin));
        return require(margin.signum() >= 0, () -> {
            Witness place = where.get();
            String sides = Numbers.full(small) + " exceeds " + Numbers.full(large);
            return new Witness(statement + " fails " + place.text() + ": " + sides, place.sets());
        });
    }

    public Tally require(boolean holds, Supplier<Witness> otherwise) {
        hasCases = true;
        if (!holds && witness.isEmpty()) {
            witness = Optional.of(otherwise.get());
        }
        return this;
    }

    /** A case that holds unless there is a witness against it. */
    public Tally unless(Optional<Witness> fault) {
        return require(fault.isEmpty(), fault::orElseThrow);
    }

    /** A case that was shown to hold in another way. */
    public Tally settled() {
        hasCases = true;
        return this;
    }

    /** The outcome once every case is in. */
    public Check check() {
        return witness.map(found -> Check.refuted(id, found))
                .orElseGet(() -> new Check(
                        id, Verdict.HOLDS, (hasCases ? "" : "no cases: ") + statement, slack, Optional.empty()));
    }

    /** The outcome when some cases were not reached. */
    public Check unfinished(String why) {
        return witness.isPresent() ? check() : Check.undecided(id, why);
    }
}
