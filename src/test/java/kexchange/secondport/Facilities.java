package kexchange.secondport;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A facility-location term, which keeps each client's best and second-best offer in S. Coverage is the case in which all
 * the offers to a client are equal.
 */
final class Facilities implements Term {
    private static final int NOBODY = -1;

    private final Ground ground;
    private final List<List<Client>> clientsOf = new ArrayList<>();

    private final class Client {
        final Map<Integer, BigInteger> offers = new HashMap<>();
        final List<Integer> bestFirst = new ArrayList<>();
        final BitSet bidders = new BitSet();
        int best = NOBODY;
        int second = NOBODY;

        BigInteger offer(int element) {
            return offers.getOrDefault(element, BigInteger.ZERO);
        }

        int bestIn(IntPredicate set) {
            for (int element : bestFirst) {
                if (set.test(element)) {
                    return element;
                }
            }
            return NOBODY;
        }

        int bestWithout(int[] remove) {
            if (!Ground.contains(remove, best)) {
                return best;
            }
            if (!Ground.contains(remove, second)) {
                return second;
            }
            if (ground.bug == Bug.NO_THIRD_OFFER) {
                return NOBODY;
            }
            return bestIn(element -> ground.chosen.get(element) && !Ground.contains(remove, element));
        }

        void enter(int element) {
            int againstBest = offer(element).compareTo(offer(best));
            boolean skipped = againstBest == 0 && ground.bug == Bug.TIED_OFFER_SKIPPED;
            if (againstBest > 0) {
                second = best;
                best = element;
            } else if (!skipped && offer(element).compareTo(offer(second)) > 0) {
                second = element;
            }
        }

        void leave(int element) {
            if (element == best || (element == second && ground.bug != Bug.SECOND_OFFER_STALE)) {
                best = NOBODY;
                second = NOBODY;
                bestFirst.stream().filter(ground.chosen::get).forEachOrdered(this::enter);
            }
        }
    }

    Facilities(Ground ground) {
        this.ground = ground;
        for (int element = 0; element < ground.n; element++) {
            clientsOf.add(new ArrayList<>());
        }
    }

    void addClient(List<Map.Entry<Integer, BigInteger>> offers) {
        Client client = new Client();
        offers.stream()
                .filter(offer -> offer.getValue().signum() > 0)
                .sorted(Map.Entry.<Integer, BigInteger>comparingByValue().reversed())
                .limit(ground.bug.limit(Bug.OFFERS_CUT, 24))
                .forEachOrdered(offer -> addOffer(client, offer.getKey(), offer.getValue()));
    }

    private void addOffer(Client client, int element, BigInteger offer) {
        boolean isNew = !client.bidders.get(element) || ground.bug == Bug.REPEATED_ITEM_COUNTED;
        if (isNew && clientsOf.get(element).size() < ground.bug.limit(Bug.CLIENTS_CUT, 100)) {
            client.offers.put(element, offer);
            client.bestFirst.add(element);
            client.bidders.set(element);
            clientsOf.get(element).add(client);
        }
    }

    @Override
    public BigInteger gain(int element, int[] remove, int[] added) {
        BigInteger gain = BigInteger.ZERO;
        for (Client client : clientsOf.get(element)) {
            BigInteger held = client.offer(client.bestWithout(remove));
            for (int other : added) {
                held = held.max(client.offer(other));
            }
            gain = gain.add(client.offer(element).subtract(held).max(BigInteger.ZERO));
        }
        return gain;
    }

    @Override
    public BigInteger gainOver(int element, IntPredicate set) {
        BigInteger gain = BigInteger.ZERO;
        for (Client client : clientsOf.get(element)) {
            BigInteger held = client.offer(client.bestIn(set));
            gain = gain.add(client.offer(element).subtract(held).max(BigInteger.ZERO));
        }
        return gain;
    }

    @Override
    public void rivals(int element, int[] remove, long room, BitSet rivals) {
        for (Client client : clientsOf.get(element)) {
            int holder = client.bestWithout(remove);
            if (holder != NOBODY) {
                rivals.set(holder);
            }
        }
    }

    @Override
    public void link(int element, BitSet linked) {
        clientsOf.get(element).forEach(client -> linked.or(client.bidders));
    }

    @Override
    public void moved(int element, boolean entered) {
        for (Client client : clientsOf.get(element)) {
            if (entered) {
                client.enter(element);
            } else {
                client.leave(element);
            }
        }
    }
}
