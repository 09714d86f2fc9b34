package kexchange.io.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kexchange.io.table.Axis;
import kexchange.io.table.Entry;
import kexchange.io.table.Matrix;
import kexchange.io.table.MatrixKind;
import kexchange.io.table.StatedColumn;
import kexchange.io.table.Symmetry;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Costs;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.objective.Coverage;
import kexchange.problem.objective.FacilityLocation;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns a matrix of clients by elements into facility location, or with a radius into coverage. */
final class ClientTables {
    private static final Pattern CHOICES =
            Pattern.compile("(site|facility|element|candidate|sensor|test|store|warehouse|depot)s?([_ .]?(id|name))?");

    private final Matrix matrix;
    private final Source source;
    private final Axis clients;
    private final Axis elements;
    private final RuledOut negatives = new RuledOut();
    private long present;
    private long positive;

    static Instance similarity(Source source) {
        Matrix matrix = Matrices.read(MatrixKind.SIMILARITY, source.options().tableOptions(), source);
        if (CHOICES.matcher(matrix.heading()).matches()
                && !source.options().isStated("transpose")
                && !matrix.rows().isSameAs(matrix.columns())) {
            source.warn(
                    "the rows are headed " + Spelling.quote(matrix.heading())
                            + ", but it is the columns that are chosen; give ‹transpose› to choose rows, or confirm with ‹transpose›=false");
        }
        return new ClientTables(matrix, source).instance("similarities, with a row for each client");
    }

    static Instance scores(Source source) {
        Matrix matrix = ScoreRows.read(source);
        return new ClientTables(source.options().isOn("symmetric") ? Symmetry.completed(matrix, true) : matrix, source)
                .instance("scores");
    }

    private ClientTables(Matrix read, Source source) {
        Optional<Matrix> zeroed =
                source.options().tableOptions().distances() ? read.withZeroDiagonal() : Optional.empty();
        if (zeroed.isPresent()) {
            source.note("no distance from an element to itself is given, so each is 0");
        }
        this.matrix = zeroed.orElse(read);
        this.source = source;
        this.clients = matrix.rows().withValuesOf(matrix.columns());
        this.elements = matrix.columns().withValuesOf(matrix.rows());
        source.options().tableOptions().columns().stream()
                .filter(stated ->
                        stated.is(StatedColumn.DEMAND) && clients.demands().isEmpty())
                .findFirst()
                .ifPresent(stated -> {
                    throw stated.error("it gives no demand to each of the clients, such as "
                            + Spelling.quote(clients.names().of(0))
                            + "; if the clients are on the other side of the table, give or drop ‹transpose›");
                });
    }

    private Instance instance(String what) {
        boolean costs = source.options().isOn("costs");
        Optional<BigFraction> radius = source.options().radius();
        List<BigFraction> demands =
                clients.demands().isEmpty() ? Collections.nCopies(clients.size(), BigFraction.ONE) : clients.demands();
        Optional<Entry> largest = costs && radius.isEmpty() ? Optional.of(largest()) : Optional.empty();
        Objective objective =
                radius.isPresent() ? coverage(Entry.of(radius.get()), demands) : facilityLocation(largest);
        String gap = radius.isPresent() ? "count as out of reach" : costs ? "count as the largest cost" : "count as 0";
        negatives.report("negative entries " + gap, source);
        Matrices.warnOfMissing(matrix, present, gap, source);
        warnOfOtherReadings();
        radius.or(() -> largest.map(Entry::exact)).ifPresent(reach -> Networks.warnOfPaths(matrix, reach, gap, source));
        source.note("read as "
                + (radius.isPresent()
                        ? "distances, for coverage"
                        : (costs ? "costs" : what) + ", for facility location")
                + " with " + elements.size() + " elements and " + clients.size() + " clients: " + matrix.layout());
        if (costs) {
            source.note(
                    largest.map(cost -> "a score is the saving against the largest cost, " + Numbers.brief(cost.exact())
                                            + ", which is also what a client with no chosen element costs")
                                    .orElse("the cost is the demand that is left uncovered")
                            + "; values and ratios are about savings, not costs");
        }
        BigFraction baseline = Numbers.sum(demands, Function.identity())
                .multiply(largest.map(Entry::exact).orElse(BigFraction.ONE));
        return Matrices.instance(
                elements,
                clients,
                objective,
                costs ? Optional.of(new Costs(baseline, BigFraction.ZERO)) : Optional.empty(),
                source);
    }

    private Entry largest() {
        Entry largest = new Entry();
        matrix.entries()
                .forEach(
                        (client, element, entry) -> {
                            if (entry.exceeds(largest)) {
                                largest.set(entry);
                            }
                        },
                        source.deadline());
        return largest;
    }

    private FacilityLocation facilityLocation(Optional<Entry> largestCost) {
        List<Entry> demands = clients.demands().stream().map(Entry::of).toList();
        ScaledMatrix offers = Matrices.scaled(
                matrix.entries().transposed(),
                (client, entry) -> {
                    if (!counts(entry)) {
                        return false;
                    }
                    if (largestCost.isPresent()) {
                        entry.subtractFrom(largestCost.get());
                    }
                    if (!demands.isEmpty()) {
                        entry.multiplyBy(demands.get(client));
                    }
                    return true;
                },
                source);
        return new FacilityLocation(offers, clients.names());
    }

    private Coverage coverage(Entry radius, List<BigFraction> demands) {
        List<ElementSet> within = new ArrayList<>();
        for (int client = 0; client < clients.size(); client++) {
            source.deadline().check();
            IntStream.Builder near = IntStream.builder();
            matrix.entries().forEachIn(client, (own, element, entry) -> {
                if (counts(entry) && !entry.exceeds(radius)) {
                    near.add(element);
                }
            });
            within.add(ElementSet.of(near.build()));
        }
        return new Coverage(Incidence.ofMembers(within, elements.size()), clients.names(), demands);
    }

    /** Tallies an entry, and says whether it is 0 or more. */
    private boolean counts(Entry entry) {
        present++;
        positive += entry.signum() > 0 ? 1 : 0;
        return negatives.admits(entry);
    }

    private void warnOfOtherReadings() {
        if (!source.options().isStated("symmetric") && Symmetry.isHalf(matrix)) {
            source.warn(
                    "no pair has a number both ways round, and the other way counts for nothing; give ‹symmetric› if this is "
                            + "half of a symmetric table, or confirm with ‹symmetric›=false");
        }
        CostHeadings.warn(matrix.heading(), source);
        long n = elements.size();
        if (!source.options().statesDirection()
                && n > 1
                && n == clients.size()
                && 2 * positive >= n * (n - 1)
                && hasZeroDiagonal()) {
            source.warn("the diagonal is 0, as in a table of distances, but a larger number is better here; "
                    + "give ‹costs› or ‹radius› if smaller is better, or confirm with ‹costs›=false");
        }
    }

    private boolean hasZeroDiagonal() {
        int[] own = matrix.diagonal();
        Entry entry = new Entry();
        return IntStream.range(0, own.length)
                .noneMatch(client ->
                        own[client] < 0 || (matrix.entries().read(client, own[client], entry) && entry.signum() != 0));
    }
}
