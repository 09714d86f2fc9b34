package kexchange.api;

import java.util.List;
import java.util.Set;
import kexchange.audit.BestMet;
import kexchange.model.ElementSet;
import kexchange.model.Run;
import kexchange.problem.Instance;
import org.apache.commons.numbers.fraction.BigFraction;

/** A run of Algorithm 2 on a problem. Sets iterate in the order of the problem's elements. */
public final class Solution<E> {
    private final Ground<E> ground;
    private final Instance instance;
    private final Run run;
    private final ElementSet elements;
    private final BigFraction value;
    private final BigFraction additiveTerm;

    Solution(Ground<E> ground, Instance instance, Run run) {
        kexchange.problem.Objective f = instance.objective();
        this.ground = ground;
        this.instance = instance;
        this.run = run;
        this.elements = instance.withIncluded(run.solution());
        this.value = f.isRepaired() ? f.ownValue(run.solution()) : run.value();
        this.additiveTerm = f.additiveTerm(run.solution());
    }

    /** Returns the independent set S at which the run ended, with any included elements. */
    public Set<E> elements() {
        return ground.set(elements);
    }

    /** Returns f(S). */
    public BigFraction value() {
        return value;
    }

    /**
     * Returns the t in the guarantee: no independent set is worth more than ((k+3)/2 + ε)·(f(S) + t). It is 0 unless f
     * is approximate, as doubles, roots and logarithms are.
     */
    public BigFraction additiveTerm() {
        return additiveTerm;
    }

    /**
     * Returns the set of greatest value that the run passed through, with any included elements. A step can lower f, so
     * this may be worth more than {@link #elements}. It has the same guarantee. Each call asks f about every step.
     */
    public Set<E> bestMet() {
        return ground.set(instance.withIncluded(BestMet.of(instance.objective(), run)));
    }

    /** Returns false if the run was cut off, in which case S is not shown to be locally optimal. */
    public boolean isComplete() {
        return run.complete();
    }

    /** Returns the set that the run was given, or else the best independent singleton, or the empty set if there is none. */
    public Set<E> start() {
        return ground.set(run.start());
    }

    /** Returns the unit to which weights were rounded down, or 0 with no rounding. */
    public BigFraction alpha() {
        return run.alpha();
    }

    /** Returns the replacements applied, in order. */
    public List<Step<E>> steps() {
        return run.steps().stream().map(ground::step).toList();
    }

    /** Returns all elements in the order ≺ before the first step. */
    public List<E> initialOrder() {
        return ground.list(run.beginning().order());
    }

    /** Returns all elements in the final order ≺. */
    public List<E> order() {
        return ground.list(run.order());
    }

    @Override
    public String toString() {
        return elements() + " with value " + Messages.value(value, additiveTerm) + (isComplete() ? "" : " (cut off)");
    }
}
