package kexchange.solve.baseline;

import java.util.Comparator;
import java.util.List;
import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.model.ValueOracle;
import kexchange.problem.Instance;
import kexchange.solve.fast.LazyGreedy;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import org.apache.commons.numbers.fraction.BigFraction;

/** All that a search sees of an instance. Every call is counted, and may throw {@link LimitReached}. */
final class CountingOracles implements MembershipOracle, ValueOracle {
    private final Instance instance;
    private final Deadline deadline;
    private long membershipCalls;
    private long valueCalls;

    /** A call spends one unit of effort, and one more for each element of its set. */
    CountingOracles(Instance instance, Deadline deadline) {
        this.instance = instance;
        this.deadline = deadline;
    }

    @Override
    public boolean isIndependent(ElementSet set) {
        countMembershipCall(set.size());
        return instance.system().isIndependent(set);
    }

    @Override
    public BigFraction value(ElementSet set) {
        countValueCall(set.size());
        return instance.objective().value(set);
    }

    /** A greedy that reads the instance's structure, with each shortcut counted as the call that it stands for. */
    LazyGreedy greedy() {
        return new LazyGreedy(instance, new LazyGreedy.Calls() {
            @Override
            public void membership(int setSize) {
                countMembershipCall(setSize);
            }

            @Override
            public void value(int setSize) {
                countValueCall(setSize);
            }
        });
    }

    private void countMembershipCall(int size) {
        deadline.spend(1L + size);
        membershipCalls++;
    }

    void countValueCall(int size) {
        deadline.spend(1L + size);
        valueCalls++;
    }

    ElementSet ground() {
        return ElementSet.range(instance.n());
    }

    /** The gain of each element over the empty set, by index. For a linear objective, its weight. */
    List<BigFraction> singletonGains() {
        BigFraction base = value(ElementSet.EMPTY);
        return ground().stream()
                .mapToObj(e -> value(ElementSet.of(e)).subtract(base))
                .toList();
    }

    /** The paper's S_init: the lowest index wins a tie, and it is empty if no singleton is independent. */
    ElementSet bestSingleton() {
        List<BigFraction> gains = singletonGains();
        return ground().filter(e -> isIndependent(ElementSet.of(e))).stream()
                .boxed()
                .min(Comparator.comparing(gains::get).reversed())
                .map(ElementSet::of)
                .orElse(ElementSet.EMPTY);
    }

    Outcome.Calls calls() {
        return new Outcome.Calls(membershipCalls, valueCalls);
    }
}
