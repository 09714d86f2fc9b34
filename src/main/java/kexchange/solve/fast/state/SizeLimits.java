package kexchange.solve.fast.state;

/** The most elements that one replacement can add, and the most that it can remove. */
public record SizeLimits(int added, int removed) {
    public static SizeLimits of(int k, AddableElements candidates) {
        return new SizeLimits(
                Math.min(k, candidates.size()), (int) Math.min((long) k * k - k + 1, candidates.groundSize()));
    }
}
