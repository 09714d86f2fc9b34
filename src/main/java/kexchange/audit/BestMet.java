package kexchange.audit;

import java.util.List;
import kexchange.model.ElementSet;
import kexchange.model.Replacement;
import kexchange.model.Run;
import kexchange.problem.Objective;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds the set of greatest value that a run passed through. Each step raises w²(S), but it may lower f(S). */
public final class BestMet {
    private BestMet() {}

    /** By the user's own function. The last of equals is taken, so this is the solution unless that is worse. */
    public static ElementSet of(Objective f, Run run) {
        List<Replacement> steps = run.replacements();
        Occupancy members = new Occupancy(f.locality());
        run.start().forEach(members::add);
        BigFraction lead = BigFraction.ZERO;
        int stepsToBest = 0;
        for (int taken = 1; taken <= steps.size(); taken++) {
            Replacement step = steps.get(taken - 1);
            ElementSet around = members.near(step.add().union(step.remove())).union(step.remove());
            lead = lead.add(f.ownValue(step.applyTo(around))).subtract(f.ownValue(around));
            step.remove().forEach(members::remove);
            step.add().forEach(members::add);
            if (lead.signum() >= 0) {
                lead = BigFraction.ZERO;
                stepsToBest = taken;
            }
        }
        return run.beginning().after(steps.subList(0, stepsToBest)).solution();
    }
}
