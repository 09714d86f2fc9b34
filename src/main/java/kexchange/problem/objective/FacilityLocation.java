package kexchange.problem.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.IntegerProgram;
import kexchange.problem.ItemCover;
import kexchange.problem.Objective;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.Terms;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/** The sum, over clients, of the best offer that a chosen element makes to the client. */
public final class FacilityLocation implements Objective {
    public static final String TYPE = "facility-location";

    /** A client with m offers takes up to m²/2 entries as coverage. */
    private static final long MOST_COVERAGE_ENTRIES = 5_000_000;

    private final Names clients;
    private final ScaledMatrix offers;
    private final Incidence serves;

    /** Takes a row of offers for each element, with a column for each client. */
    public FacilityLocation(ScaledMatrix offers, Names clients) {
        this.clients = clients;
        this.offers = offers;
        this.serves = offers.incidence();
    }

    /** For each client, the offers by element. */
    public FacilityLocation(int n, Names clients, List<Map<Integer, BigFraction>> offers) {
        this(NonNegative.matrix(offers, n, "offers").transposed(), clients);
    }

    public Names clients() {
        return clients;
    }

    @Override
    public BigFraction value(ElementSet set) {
        BestOffers best = new BestOffers(offers, set);
        set.forEach(e -> best.add(e, (element, position) -> {}, (element, position) -> {}));
        return best.total();
    }

    @Override
    public Optional<List<BigFraction>> gainsAlong(List<Integer> sequence) {
        BestOffers best = new BestOffers(offers, ElementSet.of(sequence));
        List<BigFraction> gains = new ArrayList<>();
        for (int e : sequence) {
            ScaledMatrix.Total taken = offers.total();
            ScaledMatrix.Total dropped = offers.total();
            best.add(e, taken::add, dropped::add);
            gains.add(taken.value().subtract(dropped.value()));
        }
        return Optional.of(gains);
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
        if (IntStream.range(0, clients.size())
                        .mapToLong(client -> serves.members(client).size())
                        .map(count -> count * count / 2)
                        .sum()
                > MOST_COVERAGE_ENTRIES) {
            return Optional.empty();
        }
        List<ElementSet> coverers = new ArrayList<>();
        List<BigFraction> weights = new ArrayList<>();
        for (int client : ElementSet.range(clients.size())) {
            BigFraction below = BigFraction.ZERO;
            ElementSet serving = serves.members(client);
            List<BigFraction> own =
                    serving.stream().mapToObj(e -> offer(client, e)).toList();
            for (BigFraction level : new TreeSet<>(own).tailSet(BigFraction.ZERO, false)) {
                coverers.add(serving.filter(e -> own.get(serving.positionOf(e)).compareTo(level) >= 0));
                weights.add(level.subtract(below));
                below = level;
            }
        }
        return Optional.of(
                new ItemCover(BigFraction.ZERO, Incidence.ofMembers(coverers, serves.elementCount()), weights));
    }

    @Override
    public Optional<Terms> asTerms() {
        return Optional.of(new Terms(Terms.Shape.BEST, clients, offers, List.of()));
    }

    @Override
    public String type() {
        return TYPE;
    }

    public BigFraction offer(int client, int element) {
        return offers.get(element, client);
    }
}
