package kexchange.research.hunt;

/** One condition of local optimality: the powers of some rivals' weights may sum to at most a capacity. */
final class WeightConstraint {
    private final int[] kinds;
    private double capacity = Double.POSITIVE_INFINITY;

    /** Takes the kind of each rival, so a kind may repeat. */
    WeightConstraint(int[] kinds) {
        this.kinds = kinds;
    }

    int[] kinds() {
        return kinds;
    }

    double capacity() {
        return capacity;
    }

    void tighten(double most) {
        capacity = Math.min(capacity, most);
    }

    double load(double[] powers) {
        double load = 0;
        for (int kind : kinds) {
            load += powers[kind];
        }
        return load;
    }
}
