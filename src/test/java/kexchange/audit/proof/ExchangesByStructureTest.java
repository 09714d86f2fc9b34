package kexchange.audit.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.system.AtMost;
import kexchange.support.Dice;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class ExchangesByStructureTest {
    private static final List<String> SYSTEMS =
            List.of("set-packing", "graph", "matroid-intersection", "matroid-parity", "atsp");

    @Property(tries = 3000, seed = "1")
    void itProvesEachTypesOwnNeighbourhoodsAndNoneThatBreakK3(@ForAll long seed) {
        Dice dice = Dice.seeded(seed);
        String type = SYSTEMS.get(dice.roll(SYSTEMS.size()));
        Instance drawn = Cases.draw(type, "constant", dice.between(6, 14), dice).instance();
        Instance instance = dice.oneIn(4) ? AtMost.of(drawn, dice.between(2, 5)) : drawn;
        IndependenceSystem system = instance.system();
        Random random = new Random(seed);
        ElementSet o = maximal(instance, random);
        ElementSet s = maximal(instance, random);
        Map<Integer, ElementSet> y = new HashMap<>(system.neighbourhoods(o, s).orElseThrow());
        assertThat(new ExchangesByStructure(instance, o, s, y::get).proved()).isTrue();

        for (int e : o.minus(s)) {
            if (dice.oneIn(3) && !y.get(e).isEmpty()) {
                ElementSet less = y.get(e).minus(y.get(e).get(dice.roll(y.get(e).size())));
                y.put(e, dice.oneIn(2) ? less : less.union(s.minus(o).filter(x -> dice.oneIn(3))));
            }
        }
        boolean holds = Fixtures.subsets(o.minus(s)).stream()
                .allMatch(c ->
                        system.isIndependent(s.minus(ElementSet.of(c.stream().flatMap(e -> y.get(e).stream())))
                                .union(c)));
        if (!holds) {
            assertThat(new ExchangesByStructure(instance, o, s, y::get).proved())
                    .isFalse();
        }
        Statistics.collect(type, holds);
        Statistics.coverage(
                seen -> SYSTEMS.forEach(each -> seen.check(each, false).count(count -> count >= 50)));
    }

    private static ElementSet maximal(Instance instance, Random random) {
        List<Integer> order = new ArrayList<>(Order.byIndex(instance.n()).elements());
        Collections.shuffle(order, random);
        ElementSet set = ElementSet.EMPTY;
        for (int e : order) {
            set = instance.system().isIndependent(set.plus(e)) ? set.plus(e) : set;
        }
        return set;
    }
}
