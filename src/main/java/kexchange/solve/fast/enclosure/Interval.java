package kexchange.solve.fast.enclosure;

/** A number is known to lie between these two, or to be one of them. */
public record Interval(double low, double high) {
    /** Nothing is known. */
    public static final Interval ANY = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Whether the number itself is known. */
    public boolean isPoint() {
        return low == high;
    }
}
