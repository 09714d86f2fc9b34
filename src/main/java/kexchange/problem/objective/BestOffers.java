package kexchange.problem.objective;

import java.util.Arrays;
import kexchange.model.ElementSet;
import kexchange.problem.ScaledMatrix;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each client's best offer from the elements added so far. An offer is an element and a position in its row. */
final class BestOffers {
    private final ScaledMatrix offers;
    private final ElementSet served;
    private final int[] bestElement;
    private final int[] bestPosition;
    private final long[] bestFloor;

    /** Hears of an offer. */
    interface Listener {
        void accept(int element, int position);
    }

    /** Only elements of the given set may be added. */
    BestOffers(ScaledMatrix offers, ElementSet set) {
        this.offers = offers;
        this.served = offers.columnsAround(set);
        this.bestElement = new int[served.size()];
        this.bestPosition = new int[served.size()];
        this.bestFloor = new long[served.size()];
        Arrays.fill(bestFloor, -1);
    }

    /** Reports each offer of the element that a client takes, and the one that the client drops for it. */
    void add(int e, Listener taken, Listener dropped) {
        ElementSet own = offers.columns(e);
        long[] floors = offers.floors(e);
        for (int position = 0; position < floors.length; position++) {
            int slot = served.positionOf(own.get(position));
            if (floors[position] > bestFloor[slot]
                    || (floors[position] == bestFloor[slot]
                            && offers.compare(e, position, bestElement[slot], bestPosition[slot]) > 0)) {
                taken.accept(e, position);
                if (bestFloor[slot] >= 0) {
                    dropped.accept(bestElement[slot], bestPosition[slot]);
                }
                bestElement[slot] = e;
                bestPosition[slot] = position;
                bestFloor[slot] = floors[position];
            }
        }
    }

    BigFraction total() {
        ScaledMatrix.Total total = offers.total();
        for (int slot = 0; slot < served.size(); slot++) {
            if (bestFloor[slot] >= 0) {
                total.add(bestElement[slot], bestPosition[slot]);
            }
        }
        return total.value();
    }
}
