package kexchange.solve.fast.marginals;

import java.util.Arrays;
import kexchange.model.ElementSet;
import kexchange.problem.Offers;
import kexchange.solve.fast.state.Keys;
import org.apache.commons.numbers.fraction.BigFraction;

/** Gains from each client's best offer so far. An offer that is once beaten stays beaten, and is dropped. */
final class OfferGains implements RunningGains {
    private final int[][] clientsOf;
    private final BigFraction[][] offersOf;
    private final int[] count;
    private final BigFraction[] best;
    private ElementSet set = ElementSet.EMPTY;

    OfferGains(Offers offers) {
        int n = offers.serves().elementCount();
        clientsOf = Keys.rows(offers.serves());
        offersOf = new BigFraction[n][];
        Arrays.setAll(offersOf, element -> new BigFraction[clientsOf[element].length]);
        count = new int[n];
        best = new BigFraction[offers.values().size()];
        Arrays.fill(best, BigFraction.ZERO);
        for (int client = 0; client < best.length; client++) {
            ElementSet elements = offers.serves().members(client);
            for (int index = 0; index < elements.size(); index++) {
                int element = elements.get(index);
                offersOf[element][count[element]++] =
                        offers.values().get(client).get(index);
            }
        }
    }

    @Override
    public BigFraction of(int element) {
        dropBeaten(element);
        ExactSum gain = new ExactSum();
        for (int index = 0; index < count[element]; index++) {
            gain.addRise(offersOf[element][index], best[clientsOf[element][index]]);
        }
        return gain.value();
    }

    @Override
    public void growTo(ElementSet larger) {
        larger.minus(set).forEach(this::add);
        set = larger;
    }

    private void add(int element) {
        dropBeaten(element);
        for (int index = 0; index < count[element]; index++) {
            best[clientsOf[element][index]] = offersOf[element][index];
        }
    }

    private void dropBeaten(int element) {
        int[] clients = clientsOf[element];
        BigFraction[] offers = offersOf[element];
        int kept = 0;
        for (int index = 0; index < count[element]; index++) {
            if (offers[index].compareTo(best[clients[index]]) > 0) {
                clients[kept] = clients[index];
                offers[kept++] = offers[index];
            }
        }
        count[element] = kept;
    }
}
