package kexchange.io.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.support.Deadline;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.TiernanSimpleCycles;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

class ShortCyclesTest {
    @Property(seed = "74", tries = 300)
    void theCyclesAreThoseOfJgraphtInLexicographicOrder(@ForAll long seed) {
        Random random = new Random(seed);
        int vertices = 1 + random.nextInt(7);
        int longest = 1 + random.nextInt(7);
        Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        IntStream.range(0, vertices).forEach(graph::addVertex);
        for (int arc = random.nextInt(vertices * vertices); arc > 0; arc--) {
            graph.addEdge(random.nextInt(vertices), random.nextInt(vertices));
        }
        List<ElementSet> successors = IntStream.range(0, vertices)
                .mapToObj(vertex -> ElementSet.of(org.jgrapht.Graphs.successorListOf(graph, vertex)))
                .toList();
        int[][] expected = new TiernanSimpleCycles<>(graph)
                .findSimpleCycles().stream()
                        .filter(cycle -> cycle.size() <= longest)
                        .map(cycle -> cycle.stream().mapToInt(Integer::intValue).toArray())
                        .sorted(Arrays::compare)
                        .toArray(int[][]::new);

        assertThat(ShortCycles.of(Incidence.ofKeys(successors, vertices), longest, Deadline.NONE))
                .containsExactly(expected);
    }
}
