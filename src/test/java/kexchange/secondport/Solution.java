package kexchange.secondport;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The state of a run: S, the order ≺ and the squared weights, which are whole numbers of rounding units. */
final class Solution {
    final Ground ground;
    final Constraints system;
    final Objective objective;

    /** The squared weight of each member of S, and 0 for other elements. */
    final BigInteger[] cost;

    /** The most that an element's squared weight can be, and 0 for one that is dependent by itself. */
    final BigInteger[] reach;

    private final int[] positions;
    private int nextPosition;

    /** α, in the objective's scaled numbers. */
    private final BigFraction alpha;

    /** Starts at the best independent singleton. With no rounding, δ is 0. */
    Solution(Ground ground, Constraints system, Objective objective, BigFraction delta) {
        this.ground = ground;
        this.system = system;
        this.objective = objective;
        positions = IntStream.range(0, ground.n).toArray();
        nextPosition = ground.n;
        cost = new BigInteger[ground.n];
        Arrays.fill(cost, BigInteger.ZERO);
        reach = cost.clone();

        BigInteger[] alone = cost.clone();
        int start = -1;
        for (int element = 0; element < ground.n; element++) {
            if (system.admits(new int[] {element})) {
                alone[element] = objective.gainOver(element, other -> false);
                if (start < 0 || alone[element].compareTo(alone[start]) > 0) {
                    start = element;
                }
            }
        }
        alpha = start < 0 ? BigFraction.ZERO : delta.multiply(alone[start]).divide(ground.n);
        Arrays.setAll(reach, element -> squaredWeight(alone[element]));
        if (start >= 0) {
            move(start, true);
            cost[start] = reach[start];
        }
    }

    private BigInteger squaredWeight(BigInteger gain) {
        BigInteger units = alpha.signum() == 0
                ? gain
                : gain.multiply(alpha.getDenominator()).divide(alpha.getNumerator());
        return units.multiply(units);
    }

    /** Returns w²(A) for a replacement whose A is given in the order ≺. */
    BigInteger worth(int[] add, int[] remove) {
        BigInteger worth = BigInteger.ZERO;
        for (int i = 0; i < add.length; i++) {
            worth = worth.add(squaredWeight(objective.gain(add[i], remove, Arrays.copyOf(add, i))));
        }
        return worth;
    }

    int[] inOrder(IntStream elements) {
        return elements.boxed()
                .sorted(Comparator.comparingInt(element -> positions[element]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    void replace(int[] add, int[] remove) {
        BitSet reweighed = new BitSet();
        for (int element : remove) {
            objective.link(element, reweighed);
            move(element, false);
            cost[element] = BigInteger.ZERO;
        }
        for (int element : inOrder(Arrays.stream(add))) {
            positions[element] = nextPosition++;
            move(element, true);
            reweighed.set(element);
        }
        reweighed.and(ground.chosen);
        reweighed.stream().forEach(member -> cost[member] = squaredWeight(gainOverEarlier(member)));
    }

    private void move(int element, boolean entered) {
        ground.chosen.set(element, entered);
        system.moved(element, entered);
        objective.moved(element, entered);
    }

    private BigInteger gainOverEarlier(int member) {
        return objective.gainOver(member, other -> ground.chosen.get(other) && positions[other] < positions[member]);
    }

    BigFraction alpha() {
        return alpha.multiply(objective.unscaled(BigInteger.ONE));
    }

    BigFraction potential() {
        BigFraction unit = alpha.signum() == 0 ? objective.unscaled(BigInteger.ONE) : alpha();
        return unit.multiply(unit).multiply(Arrays.stream(cost).reduce(BigInteger.ZERO, BigInteger::add));
    }

    BigFraction value() {
        return objective.unscaled(
                ground.chosen.stream().mapToObj(this::gainOverEarlier).reduce(BigInteger.ZERO, BigInteger::add));
    }
}
