package kexchange.problem.objective;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.ItemCover;
import kexchange.problem.Objective;
import kexchange.problem.Offers;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** The sum, over clients, of the best offer that a chosen element makes to the client. */
public final class FacilityLocation implements Objective {
    public static final String TYPE = "facility-location";

    /** A client with m offers takes up to m²/2 entries as coverage. */
    private static final long MOST_COVERAGE_ENTRIES = 5_000_000;

    private final Names clients;
    private final List<Map<Integer, BigFraction>> offers;
    private final Incidence serves;

    /** For each client, the offers by element. */
    public FacilityLocation(int n, Names clients, List<Map<Integer, BigFraction>> offers) {
        offers.forEach(own -> NonNegative.all(own.values(), "offers"));
        this.clients = clients;
        this.offers = offers;
        this.serves = Incidence.ofMembers(
                offers.stream().map(offer -> ElementSet.of(offer.keySet())).toList(), n);
    }

    public Names clients() {
        return clients;
    }

    @Override
    public BigFraction value(ElementSet set) {
        Map<Integer, BigFraction> best = new HashMap<>();
        for (int e : set) {
            serves.keys(e).forEach(client -> best.merge(client, offer(client, e), Numbers::max));
        }
        return Numbers.sum(best.values(), Function.identity());
    }

    @Override
    public Incidence locality() {
        return serves;
    }

    @Override
    public boolean encode(IntegerProgram program) {
        for (int client = 0; client < clients.size(); client++) {
            IntegerProgram.RowBuilder accepted = program.row();
            for (int e : serves.members(client)) {
                int accepts = program.newDependant(e);
                program.reward(accepts, offer(client, e));
                accepted.plus(1, accepts);
            }
            accepted.atMost(1);
        }
        return true;
    }

    /** Each rise from one offer to the next becomes an item, covered by the elements that offer at least that much. */
    @Override
    public Optional<ItemCover> asCoverage() {
        if (offers.stream()
                        .mapToLong(offer -> (long) offer.size() * offer.size() / 2)
                        .sum()
                > MOST_COVERAGE_ENTRIES) {
            return Optional.empty();
        }
        List<ElementSet> coverers = new ArrayList<>();
        List<BigFraction> weights = new ArrayList<>();
        for (int client : ElementSet.range(clients.size())) {
            BigFraction below = BigFraction.ZERO;
            for (BigFraction level : new TreeSet<>(offers.get(client).values()).tailSet(BigFraction.ZERO, false)) {
                coverers.add(serves.members(client).filter(e -> offer(client, e).compareTo(level) >= 0));
                weights.add(level.subtract(below));
                below = level;
            }
        }
        return Optional.of(
                new ItemCover(BigFraction.ZERO, Incidence.ofMembers(coverers, serves.elementCount()), weights));
    }

    @Override
    public Optional<Offers> asOffers() {
        return Optional.of(new Offers(
                serves,
                IntStream.range(0, clients.size())
                        .mapToObj(client -> serves.members(client).stream()
                                .mapToObj(e -> offer(client, e))
                                .toList())
                        .toList()));
    }

    @Override
    public String type() {
        return TYPE;
    }

    public BigFraction offer(int client, int element) {
        return offers.get(client).getOrDefault(element, BigFraction.ZERO);
    }
}
