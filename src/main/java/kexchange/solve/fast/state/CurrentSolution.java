package kexchange.solve.fast.state;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.State;
import org.apache.commons.numbers.fraction.BigFraction;

/** The solution S with its weights, in ticks, and the order ≺. */
public final class CurrentSolution {
    private final boolean[] member;
    private final long[] place;
    private final BigFraction[] square;
    private final long[] cost;
    private long nextPlace;
    private BigFraction sumOfSquares = BigFraction.ZERO;

    public CurrentSolution(Order order) {
        int groundSize = order.elements().size();
        member = new boolean[groundSize];
        place = IntStream.range(0, groundSize).mapToLong(order::position).toArray();
        nextPlace = groundSize;
        square = new BigFraction[groundSize];
        Arrays.fill(square, BigFraction.ZERO);
        cost = new long[groundSize];
    }

    public boolean contains(int element) {
        return member[element];
    }

    public boolean precedes(int first, int second) {
        return place[first] < place[second];
    }

    public List<Integer> inOrder(IntStream elements) {
        return elements.boxed()
                .sorted(Comparator.comparingLong(element -> place[element]))
                .toList();
    }

    public IntStream members() {
        return IntStream.range(0, member.length).filter(this::contains);
    }

    public State toState() {
        return new State(ElementSet.of(members()), new Order(inOrder(IntStream.range(0, member.length))));
    }

    /** w² of a member, exactly. */
    public BigFraction square(int element) {
        return square[element];
    }

    /** No more than w² of a member. */
    public long cost(int element) {
        return cost[element];
    }

    /** {@link #cost} by element, kept up to date. Callers must not change the array. */
    public long[] costs() {
        return cost;
    }

    /** Compares members by their exact weights. */
    public int compareWeights(int first, int second) {
        int byCost = Long.compare(cost[first], cost[second]);
        return byCost != 0 ? byCost : square[first].compareTo(square[second]);
    }

    public BigFraction sumOfSquares() {
        return sumOfSquares;
    }

    /** Makes the element a member of this weight, or changes its weight if it is one. */
    public void put(int element, BigFraction weight) {
        member[element] = true;
        cost[element] = WeightUnits.squareAtMost(weight);
        setSquare(element, weight.multiply(weight));
    }

    public void remove(int element) {
        member[element] = false;
        setSquare(element, BigFraction.ZERO);
    }

    public void moveToEnd(int element) {
        place[element] = nextPlace++;
    }

    private void setSquare(int element, BigFraction value) {
        sumOfSquares = sumOfSquares.subtract(square[element]).add(value);
        square[element] = value;
    }
}
