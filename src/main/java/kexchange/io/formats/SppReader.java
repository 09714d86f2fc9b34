package kexchange.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kexchange.io.text.WordCursor;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.Instance;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The set packing programs of Delorme, Gandibleux and Rodriguez: a stream of numbers that lists each constraint's
 * variables. A variable is the set of the constraints that name it.
 */
final class SppReader implements FormatReader {
    @Override
    public boolean resembles(String opening) {
        return WordCursor.openWithCounts(opening, Integer.MAX_VALUE);
    }

    @Override
    public Instance read(Source source) {
        WordCursor words = new WordCursor(source.text(), "%", "", source.deadline());
        int constraints = words.requireLine("the header").count("the number of constraints");
        int variables = words.onAnyLine("the number of variables").declared("variables");
        List<BigFraction> weights = new ArrayList<>();
        while (weights.size() < variables) {
            weights.add(words.onAnyLine("the last of its weights").number("a weight"));
        }
        List<ElementSet> members = new ArrayList<>();
        while (members.size() < constraints) {
            members.add(constraint(words, "constraint " + (members.size() + 1) + " of " + constraints, variables));
        }
        words.endFile("the " + constraints + " constraints that the header declares");

        Incidence incidence = Incidence.ofMembers(members, variables);
        WeightedSets sets = new WeightedSets();
        for (int variable = 0; variable < variables; variable++) {
            IntStream rows = incidence.keys(variable).stream().map(row -> row + 1);
            sets.add(Integer.toString(variable + 1), rows, weights.get(variable));
        }
        source.note("read as set packing, with at most one variable of each constraint;"
                + " a set covering file looks the same, but a set cover cannot be stated here");
        return sets.instance();
    }

    private static ElementSet constraint(WordCursor words, String which, int variables) {
        int size = words.onAnyLine(which).count("the size of " + which);
        String end = "the end of " + which;
        IntStream.Builder named = IntStream.builder();
        for (int i = 0; i < size; i++) {
            named.add(words.onAnyLine(end).integer("a variable", 1, variables) - 1);
        }
        return ElementSet.of(named.build());
    }
}
