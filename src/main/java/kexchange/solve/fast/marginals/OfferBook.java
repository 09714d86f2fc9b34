package kexchange.solve.fast.marginals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Offers;
import kexchange.solve.fast.state.AddableElements;
import kexchange.solve.fast.state.SetTable;
import kexchange.solve.fast.state.WeightUnits;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The candidates' positive offers, numbered client by client and best first, with those that S holds.
 *
 * <p>An offer is <em>live</em> unless more members beat it than one replacement can remove. Only live offers can add
 * to a weight in A, and on a dense instance they are few (F13).
 */
final class OfferBook {
    /** Stands for no offer at all. It is worth nothing, and comes after every offer. */
    static final int NOTHING = Integer.MAX_VALUE;

    private final int maxRemoved;
    private final int[] elementOf;
    private final int[] clientOf;
    private final BigFraction[] exact;
    private final long[] fine;
    /** The last offer of the same value to the same client. */
    private final int[] lastEqual;
    /** The first offer to each client, and at the end the number of offers. */
    private final int[] firstTo;
    /** The offers of each element, the live ones in front. */
    private final int[][] offersOf;

    private final int[] liveCount;
    private final int[] placeOf;
    private final SetTable held;

    OfferBook(Offers offers, WeightUnits units, AddableElements candidates, int maxRemoved, Deadline deadline) {
        this.maxRemoved = maxRemoved;
        int clients = offers.values().size();
        int most = offers.values().stream().mapToInt(List::size).sum();
        elementOf = new int[most];
        clientOf = new int[most];
        exact = new BigFraction[most];
        fine = new long[most];
        lastEqual = new int[most];
        placeOf = new int[most];
        firstTo = new int[clients + 1];
        liveCount = new int[candidates.groundSize()];
        for (int client = 0; client < clients; client++) {
            deadline.check();
            list(client, offers, units, candidates);
        }
        offersOf = new int[liveCount.length][];
        Arrays.setAll(offersOf, element -> new int[liveCount[element]]);
        for (int offer = 0; offer < firstTo[clients]; offer++) {
            offersOf[elementOf[offer]][placeOf[offer]] = offer;
        }
        held = new SetTable(clients);
    }

    private void list(int client, Offers offers, WeightUnits units, AddableElements candidates) {
        record Entry(int element, BigFraction exact, long fine) {}
        ElementSet elements = offers.serves().members(client);
        List<BigFraction> values = offers.values().get(client);
        Entry[] entries = IntStream.range(0, elements.size())
                .filter(index -> candidates.contains(elements.get(index))
                        && values.get(index).signum() > 0)
                .mapToObj(index -> new Entry(elements.get(index), values.get(index), units.finePart(values.get(index))))
                .toArray(Entry[]::new);
        Arrays.sort(
                entries,
                Comparator.comparingLong(Entry::fine)
                        .thenComparing(Entry::exact)
                        .reversed());
        int offer = firstTo[client];
        for (Entry entry : entries) {
            elementOf[offer] = entry.element();
            clientOf[offer] = client;
            exact[offer] = entry.exact();
            fine[offer] = entry.fine();
            placeOf[offer++] = liveCount[entry.element()]++;
        }
        firstTo[client + 1] = offer;
        for (int last = --offer; offer >= firstTo[client]; offer--) {
            last = fine[offer] == fine[last] && exact[offer].equals(exact[last]) ? last : offer;
            lastEqual[offer] = last;
        }
    }

    int clientCount() {
        return firstTo.length - 1;
    }

    int element(int offer) {
        return elementOf[offer];
    }

    int client(int offer) {
        return clientOf[offer];
    }

    BigFraction exact(int offer) {
        return offer == NOTHING ? BigFraction.ZERO : exact[offer];
    }

    /** No less than what one offer adds to another for the same client, as a {@linkplain WeightUnits#finePart fine part}. */
    long riseAtLeast(int offer, int over) {
        if (over == NOTHING) {
            return fine[offer];
        }
        return over <= lastEqual[offer] ? 0 : fine[offer] - fine[over] + 1;
    }

    /** All of the element's offers, of which the first {@link #liveCount} are live. */
    int[] of(int element) {
        return offersOf[element];
    }

    int liveCount(int element) {
        return liveCount[element];
    }

    /** The offers of the members of S to a client, best first. */
    int[] held(int client) {
        return held.get(client);
    }

    void enter(int element) {
        for (int offer : offersOf[element].clone()) {
            int client = clientOf[offer];
            int end = endOfLive(client);
            held.add(client, offer);
            for (int dying = endOfLive(client); dying < end; dying++) {
                moveTo(dying, --liveCount[elementOf[dying]]);
            }
        }
    }

    void leave(int member) {
        for (int offer : offersOf[member].clone()) {
            int client = clientOf[offer];
            int end = endOfLive(client);
            held.remove(client, offer);
            for (int reviving = endOfLive(client) - 1; reviving >= end; reviving--) {
                moveTo(reviving, liveCount[elementOf[reviving]]++);
            }
        }
    }

    private int endOfLive(int client) {
        int[] offers = held.get(client);
        return offers.length > maxRemoved ? offers[maxRemoved] : firstTo[client + 1];
    }

    private void moveTo(int offer, int place) {
        int[] offers = offersOf[elementOf[offer]];
        int displaced = offers[place];
        offers[placeOf[offer]] = displaced;
        placeOf[displaced] = placeOf[offer];
        offers[place] = offer;
        placeOf[offer] = place;
    }
}
