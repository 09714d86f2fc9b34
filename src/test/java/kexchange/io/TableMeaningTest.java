package kexchange.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kexchange.io.formats.ReadOptions;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Random tables, whose instances must value every set as the table's own numbers do. */
class TableMeaningTest {
    private static Instance read(String text, Map<String, ?> options) {
        return InstanceFiles.parse(text, ReadOptions.of(options), note -> {}, warning -> {}, Deadline.NONE);
    }

    private static BigFraction exact(BigDecimal number) {
        BigDecimal plain = number.setScale(Math.max(0, number.scale()));
        return BigFraction.of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    /** Up to 21 digits, so on both sides of what a long holds. */
    private static BigDecimal decimal(Random random) {
        return new BigDecimal(new BigInteger(1 + random.nextInt(68), random), random.nextInt(30) - 3);
    }

    @Property(seed = "23", tries = 150)
    void aSetOfSitesCostsWhatItsClientsPayAndKeepsItsQuota(@ForAll long seed) {
        Random random = new Random(seed);
        int sites = 2 + random.nextInt(3);
        int clients = 1 + random.nextInt(4);
        int[] town = random.ints(sites, 0, 2).toArray();
        int[] demand = random.ints(clients, 0, 9).toArray();
        BigDecimal[][] cost = new BigDecimal[clients][sites];
        StringBuilder pairs = new StringBuilder("site,client,km,people,town\n");
        StringBuilder matrix = new StringBuilder("site,town");
        IntStream.range(0, clients).forEach(client -> matrix.append(",c").append(client));
        matrix.append("\npeople,");
        IntStream.of(demand).forEach(people -> matrix.append(',').append(people));
        for (int site = 0; site < sites; site++) {
            matrix.append("\ns%d,t%d".formatted(site, town[site]));
            for (int client = 0; client < clients; client++) {
                cost[client][site] = decimal(random);
                String cell = random.nextBoolean() ? cost[client][site].toString() : cost[client][site].toPlainString();
                matrix.append(',').append(cell);
                pairs.append("s%d,c%d,%s,%d,t%d\n".formatted(site, client, cell, demand[client], town[site]));
            }
        }
        List<Instance> instances = List.of(
                read(
                        pairs.toString(),
                        Map.of(
                                "table",
                                "scores",
                                "costs",
                                true,
                                "quota",
                                "town=1",
                                "column",
                                List.of("score=km", "demand=people"))),
                read(
                        matrix.toString(),
                        Map.of(
                                "table",
                                "similarity",
                                "costs",
                                true,
                                "quota",
                                "town=1",
                                "column",
                                "demand=people",
                                "transpose",
                                true)));
        for (long mask = 1; mask < 1 << sites; mask++) {
            ElementSet set = ElementSet.range(sites).subset(mask);
            BigDecimal total = BigDecimal.ZERO;
            for (int client = 0; client < clients; client++) {
                BigDecimal[] own = cost[client];
                BigDecimal least = set.stream()
                        .mapToObj(site -> own[site])
                        .min(BigDecimal::compareTo)
                        .orElseThrow();
                total = total.add(least.multiply(BigDecimal.valueOf(demand[client])));
            }
            for (Instance instance : instances) {
                assertThat(instance.cost(set)).contains(exact(total));
                assertThat(instance.system().isIndependent(set))
                        .isEqualTo(
                                set.stream().map(site -> town[site]).distinct().count() == set.size());
            }
        }
    }

    @Property(seed = "23", tries = 150)
    void aLargerAssignmentIsAlwaysWorthMoreAndThenACheaperOne(@ForAll long seed) {
        Random random = new Random(seed);
        int load = 1 + random.nextInt(2);
        List<int[]> cells = new ArrayList<>();
        StringBuilder text = new StringBuilder("id,s,t,u");
        for (int row = 0; row < 3; row++) {
            text.append("\nw").append(row);
            for (int column = 0; column < 3; column++) {
                boolean present = row == column || random.nextInt(3) > 0;
                int cost = random.nextBoolean() ? random.nextInt(3) : 100;
                text.append(present ? "," + cost : ",");
                if (present) {
                    cells.add(new int[] {row, column, cost});
                }
            }
        }
        Instance instance =
                read(text.toString(), Map.of("table", "assignment", "costs", true, "quota", "rows=" + load));
        Map<Integer, Integer> valueByRank = new TreeMap<>();
        for (long mask = 0; mask < 1 << cells.size(); mask++) {
            ElementSet set = ElementSet.range(cells.size()).subset(mask);
            List<int[]> chosen = set.stream().mapToObj(cells::get).toList();
            boolean allowed = chosen.stream()
                    .allMatch(cell ->
                            chosen.stream().filter(other -> other[0] == cell[0]).count() <= load
                                    && chosen.stream()
                                                    .filter(other -> other[1] == cell[1])
                                                    .count()
                                            == 1);
            assertThat(instance.system().isIndependent(set)).isEqualTo(allowed);
            if (allowed) {
                int cost = chosen.stream().mapToInt(cell -> cell[2]).sum();
                assertThat(instance.cost(set)).contains(BigFraction.of(cost));
                valueByRank.put(
                        1000 * set.size() - cost,
                        instance.objective().value(set).intValue());
            }
        }
        assertThat(List.copyOf(valueByRank.values())).isSorted().doesNotHaveDuplicates();
    }
}
