package kexchange.conformance.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Dice;

/** The generated cases of one pair of types. Case i depends only on the plan, the pair and i. */
public final class CaseGenerator {
    private static final int MOST_DRAFTS = 600;

    private final Plan plan;
    private final Types pair;
    private final Deadline deadline;
    private final List<CaseAim> aims;
    private final Map<Integer, Optional<TestCase>> aimed = new HashMap<>();

    public CaseGenerator(Plan plan, Types pair, Deadline deadline) {
        this.plan = plan;
        this.pair = pair;
        this.aims = CaseAim.of(plan.level());
        this.deadline = deadline;
    }

    /** With a size past that of small cases, every other case is a large one; those are random and not aimed. */
    public NamedCase get(int number) {
        boolean mixed = plan.sizes().generated() > TestCase.SMALL;
        if (mixed && number % 2 == 0) {
            return large(number);
        }
        int turn = mixed ? number / 2 : number;
        int first = turn % aims.size();
        // Some types rule an aim out, as a linear f does a non-minimal B. It is given up if its first two turns fail.
        boolean hopeless = turn >= 2 * aims.size()
                && aimed(first).isEmpty()
                && aimed(first + aims.size()).isEmpty();
        Optional<TestCase> found = hopeless ? Optional.empty() : aimed(turn);
        String aim = aims.get(first).id();
        return found.map(testCase -> new NamedCase(name(number) + "-" + aim, pair, testCase, Optional.of(aim)))
                .orElseGet(() -> unaimed(number));
    }

    /** A case that is quick to draw. */
    public NamedCase unaimed(int number) {
        CaseSampler sampler = new CaseSampler(plan, pair, plan.dice(pair, "unaimed", number), deadline);
        return new NamedCase(
                name(number),
                pair,
                sampler.longestOf(5, sampler::any)
                        .orElseThrow(() -> new BadInput(
                                "‹arithmetic›",
                                "no case of the types " + pair + ", with this choice of ε, is clear of the error of "
                                        + plan.arithmetic())));
    }

    /** The size is halved until the types allow it. */
    private NamedCase large(int number) {
        Dice dice = plan.dice(pair, "large", number);
        CaseSampler sampler = new CaseSampler(plan, pair, dice, deadline);
        for (int most = plan.sizes().generated(); most > TestCase.SMALL; most /= 2) {
            deadline.check();
            Optional<TestCase> drawn = LargeCases.draw(
                            Math.max(TestCase.SMALL + 1, most / 2), most, sampler, dice, deadline)
                    .flatMap(plan::fit);
            if (drawn.isPresent()) {
                return new NamedCase(name(number) + "-large", pair, drawn.get());
            }
        }
        return unaimed(number);
    }

    private String name(int number) {
        return "generated/" + pair + "/" + (number + 1);
    }

    private Optional<TestCase> aimed(int turn) {
        return aimed.computeIfAbsent(turn, this::search);
    }

    private Optional<TestCase> search(int turn) {
        CaseAim aim = aims.get(turn % aims.size());
        CaseSampler sampler = new CaseSampler(plan, pair, plan.dice(pair, "aimed", turn), deadline);
        for (int attempt = 0; attempt < MOST_DRAFTS; attempt++) {
            deadline.check();
            Optional<TestCase> draft = aim.draft()
                    .apply(sampler)
                    .flatMap(plan::fit)
                    .filter(found -> aim.isMet().test(Trace.of(found, plan.level())));
            if (draft.isPresent()) {
                return draft;
            }
        }
        return Optional.empty();
    }
}
