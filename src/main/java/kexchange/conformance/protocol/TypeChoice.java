package kexchange.conformance.protocol;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kexchange.generator.ObjectiveType;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;

/**
 * The types that a campaign uses. Given no systems or no objectives, it uses the default ones.
 *
 * @param without the types of matroid and of term that are never sent, on their own or inside another type
 */
public record TypeChoice(List<String> systems, List<String> objectives, List<String> without) {
    /** The defaults are fixed, so that a type added to the format is never sent to a candidate written before it. */
    private static final List<String> SYSTEMS =
            List.of("set-packing", "graph", "matroid-intersection", "matroid-parity", "atsp", "explicit");

    public static final List<String> DEFAULT_OBJECTIVES =
            List.of("coverage", "linear", "facility-location", "budget-additive", "sum", "table", "constant");

    public TypeChoice {
        systems = systems.isEmpty() ? SYSTEMS : known("systems", systems, SYSTEMS, Types.MATROIDS);
        Set<String> all = ObjectiveType.all().keySet();
        objectives = objectives.isEmpty() ? DEFAULT_OBJECTIVES : known("objectives", objectives, all, List.of());
        without = known("‹without›", without, Types.MATROIDS, Types.TERMS);
        if (without.containsAll(Types.MATROIDS) || without.containsAll(Types.TERMS)) {
            throw new BadInput("‹without›", "must leave one type of matroid and one type of term");
        }
    }

    public List<Types> pairs() {
        return systems.stream()
                .flatMap(system -> objectives.stream().map(objective -> new Types(system, objective, without)))
                .filter(pair -> pair.allows(pair.system()) && pair.allows(pair.objective()))
                .toList();
    }

    /** The pair to which an instance belongs, if any does. */
    public Optional<Types> pairOf(Instance instance) {
        return pairs().stream().filter(pair -> pair.admits(instance)).findFirst();
    }

    private static List<String> known(String place, List<String> given, Collection<String> some, List<String> more) {
        List<String> known = Stream.concat(some.stream(), more.stream()).toList();
        for (String type : given) {
            if (!known.contains(type)) {
                throw new BadInput(place, Spelling.unknown("type", type, known));
            }
        }
        return known.stream().filter(given::contains).toList();
    }
}
