package kexchange.audit.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import kexchange.audit.WeighedReplacement;
import kexchange.audit.WeightedSolution;
import kexchange.model.ElementSet;
import kexchange.model.MembershipOracle;
import kexchange.problem.Incidence;
import kexchange.support.Deadline;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Reports k-replacements whose margin is above a floor. If any replacement improves, it reports one that does: see
 * proofs-notes/pruned-check.md. This class grows each connected A once, from its most promising element, and
 * {@link RemovalChoices} chooses B. Elements are named by their ranks, so a higher number never promises more.
 */
final class PrunedSearch {
    private final MembershipOracle system;
    private final int mostAdded;
    private final Members members;
    private final KnownRows rows;
    private final GainBounds gains;
    private final RemovalChoices removals;

    /** The elements that are worth adding, by rank. */
    private final List<Promise> ranked = new ArrayList<>();

    /** The ranks that are neither in A, nor waiting to join it, nor finished as roots. */
    private final BitSet unseen = new BitSet();

    private final List<Integer> a = new ArrayList<>();

    private int root;

    /** The places in S to which each rank is linked. */
    private Incidence links = Incidence.whole(0);

    /** An element, and the most that its squared weight can be. */
    private record Promise(int element, BigInteger top) {}

    PrunedSearch(WeightedSolution weighted, SwapSize swap, Deadline deadline) {
        this.system = weighted.instance().system();
        this.mostAdded = swap.mostAdded();
        this.members = new Members(weighted);
        this.rows = new KnownRows(weighted.instance(), members, mostAdded);
        this.gains = new GainBounds(weighted, members, swap);
        this.removals = new RemovalChoices(weighted, members, rows, gains, swap.mostRemoved(), deadline);
        for (int e : ElementSet.range(weighted.instance().n())) {
            deadline.spend(1);
            if (system.isIndependent(ElementSet.of(e))) {
                ranked.add(new Promise(e, gains.top(e, swap.mostRemoved())));
            }
        }
        ranked.removeIf(promise -> promise.top().signum() <= 0);
        ranked.sort(Comparator.comparing(Promise::top).reversed());
    }

    void raiseFloor(BigFraction margin) {
        removals.setFloor(margin);
    }

    void stop() {
        removals.stop();
    }

    /** A row that is found on the way may link elements that were taken to be apart, and then the search is repeated. */
    void run(BigFraction floor, Consumer<WeighedReplacement> listener) {
        removals.setFloor(floor);
        removals.reportTo(listener);
        List<ElementSet> searched = List.of();
        for (List<ElementSet> now = allLinks(); !now.equals(searched); now = allLinks()) {
            searched = now;
            links = Incidence.ofKeys(now, members.count());
            unseen.set(0, ranked.size());
            for (root = 0; root < ranked.size() && !removals.isStopped(); root++) {
                unseen.clear(root);
                grow(root, BigInteger.ZERO, ElementSet.EMPTY, ElementSet.EMPTY);
            }
        }
    }

    /** A single element needs no links, and on dense data there would be many. */
    private List<ElementSet> allLinks() {
        return ranked.stream()
                .map(Promise::element)
                .map(e -> mostAdded == 1
                        ? ElementSet.EMPTY
                        : rows.links(e).union(gains.influencing(List.of(e))).union(members.placesOf(ElementSet.of(e))))
                .toList();
    }

    /** Tries A with one more element, and then all that the later waiting elements and its neighbours add to that. */
    private void grow(int rank, BigInteger topBefore, ElementSet waiting, ElementSet linkedBefore) {
        int e = ranked.get(rank).element();
        a.add(e);
        removals.add(e);
        BigInteger top = topBefore.add(top(rank));
        int room = mostAdded - a.size();
        if (room == 0) {
            removals.search(a, top, removals.floor());
        } else {
            ElementSet later = waiting.filter(other -> other > rank);
            BigInteger hope = top(later.isEmpty() ? -1 : later.get(0)).max(top(unseen.nextSetBit(root)));
            BigInteger least = removals.floor().subtract(times(room, hope));
            BigInteger margin = removals.search(a, top, least);
            if (margin.compareTo(least) > 0 && (a.size() == 1 || system.isIndependent(ElementSet.of(a)))) {
                extend(top, margin, later, linkedBefore, links.keys(rank).minus(linkedBefore));
            }
        }
        removals.withdraw(e);
        a.remove(a.size() - 1);
    }

    /** One more element raises the margin by at most its top. */
    private void extend(
            BigInteger top, BigInteger margin, ElementSet later, ElementSet linkedBefore, ElementSet newlyLinked) {
        ElementSet fresh = ElementSet.of(newlyLinked.stream()
                .flatMap(place -> links.members(place).stream())
                .filter(unseen::get));
        fresh.forEach(unseen::clear);
        ElementSet waiting = later.union(fresh);
        ElementSet linked = linkedBefore.union(newlyLinked);
        BigInteger bestUnseen = top(unseen.nextSetBit(root));
        for (int next : waiting) {
            BigInteger others = times(mostAdded - a.size() - 1, top(next).max(bestUnseen));
            if (margin.add(top(next)).add(others).compareTo(removals.floor()) <= 0) {
                break;
            }
            grow(next, top, waiting, linked);
        }
        fresh.forEach(unseen::set);
    }

    /** Zero for the rank -1, which stands for no element. */
    private BigInteger top(int rank) {
        return rank < 0 ? BigInteger.ZERO : ranked.get(rank).top();
    }

    private static BigInteger times(int count, BigInteger amount) {
        return amount.multiply(BigInteger.valueOf(count));
    }
}
