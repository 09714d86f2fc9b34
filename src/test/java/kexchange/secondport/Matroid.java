package kexchange.secondport;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** A constraint in which each entering element displaces a member of its own, so that their prices add up. */
abstract class Matroid implements Constraint {
    final Ground ground;
    private final Map<Integer, BigInteger> prices = new HashMap<>();

    Matroid(Ground ground) {
        this.ground = ground;
    }

    abstract void update(int element, boolean entered);

    @Override
    public final void moved(int element, boolean entered) {
        prices.clear();
        update(element, entered);
    }

    @Override
    public final BigInteger price(int[] add, BigInteger[] cost) {
        BigInteger price = BigInteger.ZERO;
        for (int element : add) {
            price = price.add(prices.computeIfAbsent(element, e -> cheapestDisplaced(e, cost)));
        }
        return price;
    }

    private BigInteger cheapestDisplaced(int element, BigInteger[] cost) {
        if (ground.chosen.get(element)) {
            return cost[element];
        }
        return conflict(new int[] {element}, Ground.NOTHING)
                .flatMap(circuit -> circuit.stream().mapToObj(e -> cost[e]).min(Comparator.naturalOrder()))
                .orElse(BigInteger.ZERO);
    }
}
