package kexchange.solve;

import java.time.Duration;
import java.util.function.UnaryOperator;
import kexchange.model.MembershipOracle;
import kexchange.model.ValueOracle;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Restriction;
import kexchange.problem.objective.OracleObjective;
import kexchange.problem.system.AtMost;
import kexchange.problem.system.OracleSystem;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Wraps the oracles that are a user's own code. Built-in types stay as they are, and keep their structure. */
public final class OwnOracles {
    /** Long enough for a search that watches the deadline itself to stop first, and keep what it has found. */
    private static final Duration GRACE = Duration.ofMillis(50);

    private OwnOracles() {}

    public static boolean areIn(Instance instance) {
        return !instance.system().isHereditaryByConstruction()
                || !instance.objective().isSubmodularByConstruction();
    }

    public static Instance wrapped(
            Instance instance, UnaryOperator<MembershipOracle> membership, UnaryOperator<ValueOracle> value) {
        if (instance.restriction().isPresent() && areIn(instance)) {
            return Restriction.changingWhole(instance, whole -> wrapped(whole, membership, value));
        }
        IndependenceSystem system = instance.system();
        if (system.unlimited() instanceof OracleSystem own) {
            OracleSystem inner = new OracleSystem(instance.n(), own.derivedK(Deadline.NONE), membership.apply(own));
            system = system.atMost().isPresent()
                    ? AtMost.of(inner, instance.n(), system.atMost().getAsInt())
                    : inner;
        }
        Objective objective =
                instance.objective() instanceof OracleObjective own ? own.wrapped(value) : instance.objective();
        return instance.withSystem(system).withObjective(objective);
    }

    /** A search looks at the clock between batches of calls, which is too seldom for a slow oracle. So these do too. */
    public static Instance watched(Instance instance, Deadline deadline) {
        Runnable watch = new Runnable() {
            private @Nullable Deadline grace;

            @Override
            public void run() {
                if (grace != null) {
                    grace.check();
                } else if (deadline.hasPassed()) {
                    grace = Deadline.after(GRACE);
                }
            }
        };
        return wrapped(
                instance,
                system -> set -> {
                    watch.run();
                    return system.isIndependent(set);
                },
                f -> set -> {
                    watch.run();
                    return f.value(set);
                });
    }

    /** The instance with a tolerance for its value oracle, if that is the user's own. */
    public static Instance withTolerance(Instance instance, BigFraction tolerance) {
        return instance.whole().objective() instanceof OracleObjective own
                ? Restriction.changingWhole(instance, whole -> whole.withObjective(own.withTolerance(tolerance)))
                : instance;
    }
}
