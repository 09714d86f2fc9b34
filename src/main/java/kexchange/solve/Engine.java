package kexchange.solve;

import java.util.Optional;
import kexchange.model.MembershipOracle;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.model.StepListener;
import kexchange.problem.ImpossibleMarginal;
import kexchange.problem.Instance;
import kexchange.solve.fast.FastEngine;
import kexchange.solve.reference.Algorithm2;
import kexchange.support.Deadline;
import kexchange.support.Labelled;
import kexchange.support.LimitReached;

/** The engines, which all take the same steps. */
public enum Engine implements Labelled {
    AUTO,
    LITERAL,
    FAST;

    /** The literal engine does this much work, as {@link #literalWork} counts it, in well under a second. */
    private static final long INSTANT = 20_000_000;

    /** The engine that will really run. */
    public Engine resolve(Instance instance, int k) {
        if (this != AUTO) {
            return this;
        }
        return literalWork(instance.n(), k) <= INSTANT ? LITERAL : FAST;
    }

    /** The canonical run, or as much of it as the deadline allows. */
    public Run run(Instance instance, Parameters parameters, Deadline deadline, StepListener listener) {
        return run(instance, parameters, Optional.empty(), deadline, listener);
    }

    /** The run from an independent set and an order, if they are given. */
    public Run run(
            Instance instance, Parameters parameters, Optional<State> start, Deadline deadline, StepListener listener) {
        Recorder recorder = new Recorder(instance, parameters, start, listener);
        Deadline afterStart = recorder.onceStarted(deadline);
        Instance watched = OwnOracles.watched(instance, deadline);
        try {
            if (resolve(instance, parameters.k()) == LITERAL) {
                Algorithm2 literal = literal(watched, parameters, afterStart);
                return recorder.finished(
                        start.isPresent() ? literal.run(start.get(), recorder) : literal.run(recorder));
            }
            FastEngine fast = new FastEngine(watched, parameters, afterStart);
            return recorder.finished(start.isPresent() ? fast.run(start.get(), recorder) : fast.run(recorder));
        } catch (ImpossibleMarginal met) {
            listener.metImpossibleMarginal(met.element(), met.before());
            return recorder.cutOff();
        } catch (LimitReached limit) {
            return recorder.cutOff();
        }
    }

    /** About n passes, each over every A and every B of a solution as large as n, at a cost of n for each pair. */
    private static double literalWork(int n, int k) {
        return Numbers.subsets(n, k, INSTANT).doubleValue()
                * Numbers.subsets(n, (long) k * k - k + 1, INSTANT).doubleValue()
                * n
                * n;
    }

    /** The literal engine knows nothing of time, so its membership oracle watches the clock. */
    private static Algorithm2 literal(Instance instance, Parameters parameters, Deadline deadline) {
        MembershipOracle watched = set -> {
            deadline.spend(1);
            return instance.system().isIndependent(set);
        };
        return new Algorithm2(instance.n(), watched, instance.objective(), parameters);
    }
}
