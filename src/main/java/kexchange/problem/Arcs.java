package kexchange.problem;

import java.util.List;

/** Elements as arcs between cities, which are independent when they form disjoint paths or one tour of all cities. */
public record Arcs(List<Integer> tails, List<Integer> heads) {
    public Arcs {
        tails = List.copyOf(tails);
        heads = List.copyOf(heads);
    }
}
