package kexchange.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import kexchange.verdict.Basis;
import kexchange.verdict.Verdict;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class BoundsTest {
    @Provide
    Arbitrary<Case> everyKind() {
        return Cases.any(8);
    }

    @Property(tries = 1000, seed = "1")
    void theOptimumLiesBetweenTheSetAndTheBound(@ForAll("everyKind") Case sample) {
        Instance instance = sample.instance();
        ElementSet start =
                OptimumEvidence.bound(instance, ElementSet.EMPTY, Deadline.NONE).rival();
        OptimumEvidence found = OptimumEvidence.bound(instance, start, Deadline.NONE);
        assertThat(instance.system().isIndependent(found.rival())).isTrue();
        assertThat(Fixtures.enumeratedOptimum(instance))
                .isBetween(found.optimum().value(), found.optimum().upperBound());
        assertThat(found.check().status()).isEqualTo(Verdict.HOLDS);
        assertThat(found.check().basis()).isEqualTo(Basis.HYPOTHESES);
    }

    @Property(tries = 500, seed = "1")
    void aTargetIsProvedOrBeaten(@ForAll("everyKind") Case sample, @ForAll @IntRange(min = 97, max = 103) int percent) {
        Instance instance = sample.instance();
        BigFraction optimum = Fixtures.enumeratedOptimum(instance);
        BigFraction target = optimum.multiply(percent).divide(100);
        Optimum found = OptimumEvidence.against(instance, ElementSet.EMPTY, target, Deadline.NONE)
                .optimum();
        assertThat(optimum).isBetween(found.value(), found.upperBound());
        if (optimum.compareTo(target) > 0) {
            assertThat(found.value()).isGreaterThan(target);
        } else {
            assertThat(found.upperBound()).isLessThanOrEqualTo(target);
        }
    }

    @Test
    void theBoundIsWithinOnePerCentOfTheLinearProgram() {
        Dice dice = Dice.seeded(1);
        Instance instance = OptimiserTest.packing(dice, 1000, 500, () -> BigFraction.of(dice.between(1, 100)));
        double bound = OptimumEvidence.bound(instance, ElementSet.EMPTY, Deadline.NONE)
                .optimum()
                .upperBound()
                .doubleValue();
        double simplex = bySimplex(instance);
        assertThat(bound).isBetween(simplex - 1, simplex * 1.01);
    }

    private static double bySimplex(Instance instance) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("GLOP");
        MPVariable[] shares = solver.makeNumVarArray(instance.n(), 0, 1);
        Incidence uses = instance.system().asPacking().orElseThrow().uses();
        for (int resource = 0; resource < uses.keyCount(); resource++) {
            MPConstraint row = solver.makeConstraint(0, 1);
            uses.members(resource).forEach(e -> row.setCoefficient(shares[e], 1));
        }
        for (int e = 0; e < instance.n(); e++) {
            solver.objective()
                    .setCoefficient(
                            shares[e],
                            instance.objective().value(ElementSet.of(e)).doubleValue());
        }
        solver.objective().setMaximization();
        assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        return solver.objective().value();
    }
}
