package kexchange.problem;

import kexchange.model.ElementSet;

/** The sets that hold all chosen elements and, besides them, only open ones. */
public record Branch(ElementSet chosen, ElementSet open) {
    public static Branch any(int n) {
        return new Branch(ElementSet.EMPTY, ElementSet.range(n));
    }

    public Branch with(ElementSet elements) {
        return new Branch(chosen.union(elements), open.minus(elements));
    }

    public Branch without(ElementSet elements) {
        return new Branch(chosen, open.minus(elements));
    }

    public ElementSet largest() {
        return chosen.union(open);
    }
}
