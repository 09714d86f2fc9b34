package kexchange.research.gap;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jgrapht.alg.util.UnionFind;

/** Elements that share neither a constraint nor value with the rest, and the worst local optimum known among them. */
final class Component {
    private final ElementSet elements;
    private Optional<LocalOptimum> worst = Optional.empty();

    /** A solution within the piece that is locally optimal when the piece's elements come in this sequence. */
    record LocalOptimum(ElementSet solution, List<Integer> sequence, BigFraction value) {}

    private Component(ElementSet elements) {
        this.elements = elements;
    }

    /** The pieces of an instance, smallest first. */
    static List<Component> of(Instance instance) {
        ElementSet ground = ElementSet.range(instance.n());
        UnionFind<Integer> joined = new UnionFind<>(ground.stream().boxed().collect(Collectors.toSet()));
        for (Incidence locality :
                List.of(instance.system().locality(), instance.objective().locality())) {
            for (int key = 0; key < locality.keyCount(); key++) {
                ElementSet members = locality.members(key);
                members.forEach(e -> joined.union(members.get(0), e));
            }
        }
        return ground.stream()
                .boxed()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(List::size))
                .map(members -> new Component(ElementSet.of(members)))
                .toList();
    }

    ElementSet elements() {
        return elements;
    }

    Optional<LocalOptimum> worst() {
        return worst;
    }

    /** Whether a local optimum of this value would be worse than any known. */
    boolean wouldBeWorst(BigFraction value) {
        return worst.isEmpty() || value.compareTo(worst.get().value()) < 0;
    }

    void offer(LocalOptimum found) {
        if (wouldBeWorst(found.value())) {
            worst = Optional.of(found);
        }
    }
}
