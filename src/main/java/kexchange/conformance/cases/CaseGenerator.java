package kexchange.conformance.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.support.BadInput;
import kexchange.support.Deadline;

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
        CaseSampler sampler = sampler("unaimed", number);
        String none = "no case of " + pair + ", with this choice of ε, is clear of the error of " + plan.arithmetic();
        TestCase drawn = sampler.longestOf(5, sampler::any).orElseThrow(() -> new BadInput("‹arithmetic›", none));
        return new NamedCase(name(number), pair, drawn);
    }

    /** The size is halved until the types allow it. */
    private NamedCase large(int number) {
        CaseSampler sampler = sampler("large", number);
        for (int most = plan.sizes().generated(); most > TestCase.SMALL; most /= 2) {
            deadline.check();
            int n = sampler.dice().between(Math.max(TestCase.SMALL + 1, most / 2), most);
            Optional<TestCase> drawn = LargeCases.draw(n, sampler).flatMap(plan::fit);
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
        CaseSampler sampler = sampler("aimed", turn);
        return Stream.generate(() -> aim.draft().apply(sampler).flatMap(plan::fit))
                .limit(MOST_DRAFTS)
                .flatMap(Optional::stream)
                .filter(found -> aim.isMet().test(Trace.of(found, plan.level())))
                .findFirst();
    }

    private CaseSampler sampler(String purpose, int number) {
        deadline.check();
        return new CaseSampler(plan, pair, plan.dice(pair, purpose, number), deadline);
    }
}
