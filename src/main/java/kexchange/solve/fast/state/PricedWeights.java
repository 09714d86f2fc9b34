package kexchange.solve.fast.state;

/**
 * What each candidate brings to a replacement and each member costs: its squared weight, less the price of the wide
 * resources that it uses. The true gain of a replacement is at most its gain in these numbers plus the
 * <em>credit</em>, which is the price of the units that are still free (F17). No cost is ever negative.
 */
public final class PricedWeights {
    public final long[] reach;
    public final long[] cost;

    private final AddableElements candidates;
    private final CurrentSolution solution;
    private final long[] greatestFromRank;
    /** Neither the credit nor a negative reach may be greater than this, so that no sum overflows. */
    private final long limit;

    private long credit;

    private PricedWeights(AddableElements candidates, CurrentSolution solution, long[] reach, long[] cost) {
        this.candidates = candidates;
        this.solution = solution;
        this.reach = reach;
        this.cost = cost;
        greatestFromRank = new long[candidates.size() + 1];
        rank();
        limit = greatestFromRank[0];
    }

    /** The squared weights themselves, always up to date. It must not be given prices. */
    public static PricedWeights plain(AddableElements candidates, CurrentSolution solution) {
        return new PricedWeights(candidates, solution, candidates.reaches(), solution.costs());
    }

    /** A copy of the squared weights, to set prices in. */
    public static PricedWeights forPrices(AddableElements candidates, CurrentSolution solution) {
        return new PricedWeights(
                candidates,
                solution,
                candidates.reaches().clone(),
                solution.costs().clone());
    }

    public boolean isPlain() {
        return cost == solution.costs();
    }

    public long credit() {
        return credit;
    }

    /** No less than zero, or than the reach of any candidate of this rank or a later one. */
    public long greatestReachFrom(int rank) {
        return greatestFromRank[rank];
    }

    /** Goes back to the squared weights, and puts a price on each wide resource that some candidate would overfill. */
    public void reprice(ResourceLoads resources) {
        System.arraycopy(candidates.reaches(), 0, reach, 0, reach.length);
        System.arraycopy(solution.costs(), 0, cost, 0, cost.length);
        credit = 0;
        for (int resource : resources.wide()) {
            if (resources.room(resource) < resources.greatestUse(resource)) {
                setPrice(resources, resource);
            }
        }
        rank();
    }

    /** The price of a unit is the greatest that leaves no cost negative and the credit within its limit. */
    private void setPrice(ResourceLoads resources, int resource) {
        int room = resources.room(resource);
        int[] holders = resources.keys.holders(resource);
        long price = (limit - credit) / Math.max(1, room);
        for (int holder : holders) {
            price = Math.min(price, cost[holder] / resources.use(holder, resource));
        }
        credit += price * room;
        for (int holder : holders) {
            cost[holder] -= price * resources.use(holder, resource);
        }
        // A candidate is listed once for each unit that it uses.
        for (int user : resources.keys.candidates(resource)) {
            reach[user] = Math.max(-limit, reach[user] - price);
        }
    }

    private void rank() {
        for (int rank = candidates.size() - 1; rank >= 0; rank--) {
            greatestFromRank[rank] = Math.max(greatestFromRank[rank + 1], reach[candidates.at(rank)]);
        }
    }
}
