package kexchange.conformance.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.constructions.Sketch;
import kexchange.conformance.constructions.SketchEncoder;
import kexchange.conformance.mutant.MutantAlgorithm;
import kexchange.conformance.protocol.JsonEdits;
import kexchange.conformance.protocol.TestCase;
import kexchange.io.json.ObjectiveJson;
import kexchange.judge.Rounding;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.Labelled;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.NameTable;
import kexchange.support.json.Node;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Takes a small random case and fills one of its lists with copies of an entry, keeping the original entries at one end.
 * It works on the JSON and knows no type, and the instance reader decides which lists may grow. For example, copies of a
 * client give many clients, and copies of an element give each of its clients many offers.
 *
 * @param originalsLast whether the copies come before the original entries
 */
public record ListGrowth(Copies copies, boolean originalsLast, CaseSampler sampler) {
    /** How the generators name elements, resources, items, clients and the like, and none of the format's own keys. */
    private static final Pattern NAME = Pattern.compile("[a-z][0-9]+");

    private static final int DRAFTS = 20;

    /** Each level is two levels of JSON, and some parsers stop at 64. */
    private static final int DEEPEST = 24;

    /** How copies relate to their model. */
    public enum Copies implements Labelled {
        EQUAL,
        /** Each number may differ by one. */
        NEAR,
        /** Each number is drawn anew, and a copy of a name is in no other list. */
        DISTINCT,
        /** Each copy of the object that holds the list has the next one as an entry, as a sum has a sum. */
        NESTED
    }

    /** The keys, such as "terms", of the lists that a pair's random cases have, other than lists of elements. */
    public static Set<String> lists(CaseSampler sampler) {
        return Stream.generate(sampler::lively)
                .limit(DRAFTS)
                .flatMap(Optional::stream)
                .flatMap(small -> growable(small).stream())
                .map(ListGrowth::key)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A case with so many copies in one list. If a draft can be found whose outermost original decides the run, it is that. */
    public Optional<TestCase> grow(String list, int count) {
        Optional<Supplier<Optional<TestCase>>> chosen = Optional.empty();
        for (int draft = 0; draft < DRAFTS; draft++) {
            Optional<TestCase> small = sampler.lively();
            List<JsonEdits.Place> places = small.map(ListGrowth::growable).orElse(List.of()).stream()
                    .filter(place -> key(place).equals(list))
                    .toList();
            if (!places.isEmpty()) {
                JsonEdits.Place place = dice().pick(places);
                Object model = dice().pick(entries(place.value()));
                Map<String, Object> tree = small.orElseThrow().json();
                Object trial = grown(tree, place, model, 2);
                if (read(trial).isPresent()) {
                    chosen = Optional.of(() -> read(grown(tree, place, model, count)));
                    if (outermostDecides(trial, place)) {
                        break;
                    }
                }
            }
        }
        return chosen.flatMap(Supplier::get);
    }

    /** A case of n elements, all but a few of them copies, which so compete that the solution stays small. */
    public Optional<TestCase> growElements(int n, TestCase small) {
        List<String> originals = small.instance().elements().all();
        List<String> models = dice().oneIn(2) ? originals : List.of(dice().pick(originals));
        // Objects keyed by elements are sent sorted by name.
        Names fresh = Names.numbered(originalsLast ? "a" : "z", Math.max(0, n - originals.size()));
        Object tree = Objects.requireNonNull(small.json().get("objective"));
        for (int turn : ElementSet.range(models.size())) {
            ElementSet own = ElementSet.range(fresh.size()).filter(copy -> copy % models.size() == turn);
            tree = withCopies(tree, models.get(turn), fresh.of(own), path -> true);
        }
        Names names = new Names(joined(originals, fresh.all()));
        try {
            Objective objective =
                    ObjectiveJson.read(Node.root("$", tree, warning -> {}), NameTable.of("element", names));
            return dice().shuffled(List.of(0, 1, 3)).stream()
                    .flatMap(room -> contest(originals.size(), fresh.size(), room).stream())
                    .findFirst()
                    .map(system -> new Instance(names, system, objective).withStatedK(1))
                    .map(instance -> new TestCase(instance, new Parameters(1, Rounding.DEFAULT.epsilon())));
        } catch (BadInput cannotGrow) {
            return Optional.empty();
        }
    }

    /** The copies share one resource with so much room, and the originals share a few others. */
    private Optional<IndependenceSystem> contest(int originals, int copied, int room) {
        Sketch sketch = new Sketch();
        List<Integer> crowded = Collections.nCopies(copied, sketch.resource(room));
        IntStream.range(0, originals).forEach(other -> sketch.resource(1));
        Stream<Integer> others = Stream.generate(() -> dice().between(1, originals));
        joined(others.limit(originals).toList(), crowded).forEach(resource -> sketch.use(sketch.element(0), resource));
        return SketchEncoder.system(sketch, 1, sampler.types(), dice());
    }

    private Object grown(Map<String, Object> tree, JsonEdits.Place place, Object model, int count) {
        List<Object> path = place.path();
        Stream<Object> more = Stream.generate(() -> varied(model));
        if (copies == Copies.NESTED) {
            Object nested = tree;
            for (Object copy : more.limit(Math.min(count, DEEPEST)).toList()) {
                Object holder = JsonEdits.at(nested, path.subList(0, path.size() - 1));
                nested = JsonEdits.replaced(tree, path, Optional.of(joined(List.of(holder), List.of(copy))));
            }
            return nested;
        }
        if (model instanceof String name) {
            // Only one section changes, since the system and the objective may use one name for different things.
            List<Object> section = path.subList(0, 1);
            Predicate<List<Object>> inList =
                    inner -> copies != Copies.DISTINCT || inner.equals(path.subList(1, path.size()));
            Object edited = withCopies(
                    JsonEdits.at(tree, section),
                    name,
                    Names.numbered("x", count).all(),
                    inList);
            return JsonEdits.replaced(tree, section, Optional.of(edited));
        }
        return JsonEdits.replaced(
                tree,
                path,
                Optional.of(joined(entries(place.value()), more.limit(count).toList())));
    }

    /** Gives the fresh names an entry wherever the name has one: in every object, and in the lists whose path is accepted. */
    private Object withCopies(Object tree, String name, List<String> fresh, Predicate<List<Object>> inList) {
        return JsonEdits.rewritten(tree, (path, part) -> {
            if (part instanceof Map<?, ?> map && map.containsKey(name)) {
                Map<Object, Object> more = new LinkedHashMap<>();
                joined(entries(map), List.<Object>copyOf(fresh))
                        .forEach(key -> more.put(
                                key,
                                map.containsKey(key) ? map.get(key) : varied(Objects.requireNonNull(map.get(name)))));
                return more;
            }
            return part instanceof List<?> list && list.contains(name) && inList.test(path)
                    ? joined(entries(list), List.<Object>copyOf(fresh))
                    : part;
        });
    }

    /** A capacity or a rank only rises, so that a copy seldom overrules an original. */
    private Object varied(Object model) {
        boolean near = copies == Copies.NEAR;
        return copies == Copies.EQUAL
                ? model
                : JsonEdits.mapped(model, part -> {
                    if (part instanceof BigFraction number) {
                        int size = number.abs().intValue();
                        return near
                                ? number.add(dice().between(-1, 1)).abs()
                                : BigFraction.of(dice().roll(2 * size + 2));
                    }
                    return part instanceof Integer count ? count + dice().between(1, near ? 1 : TestCase.SMALL) : part;
                });
    }

    private <T> List<T> joined(List<T> originals, List<T> added) {
        return Stream.concat((originalsLast ? added : originals).stream(), (originalsLast ? originals : added).stream())
                .toList();
    }

    private boolean outermostDecides(Object tree, JsonEdits.Place place) {
        Object list = JsonEdits.at(tree, place.path());
        int end = originalsLast ? entries(list).size() - 1 : 0;
        List<Object> path = new ArrayList<>(place.path());
        path.add(list instanceof Map ? entries(list).get(end) : end);
        return !solution(tree).equals(solution(JsonEdits.replaced(tree, path, Optional.empty())));
    }

    private static Optional<ElementSet> solution(Object tree) {
        return read(tree).map(made -> new MutantAlgorithm(made).run().solution());
    }

    /** With α = 1 if that can be had, so that the many copies do not make the originals round to nothing. */
    private static Optional<TestCase> read(Object tree) {
        try {
            return Optional.of(TestCase.of(tree, Rounding.DEFAULT, Deadline.NONE)
                    .withAlpha(BigFraction.ONE)
                    .sentAs(JsonWriter.line(tree)));
        } catch (BadInput notAllowed) {
            return Optional.empty();
        }
    }

    private Dice dice() {
        return sampler.dice();
    }

    private static List<JsonEdits.Place> growable(TestCase small) {
        return JsonEdits.places(small.json()).stream()
                .filter(place -> !entries(place.value()).isEmpty())
                .filter(place -> place.value() instanceof List
                        || entries(place.value()).stream().allMatch(ListGrowth::isName))
                .filter(place -> Collections.disjoint(
                        entries(place.value()), small.instance().elements().all()))
                .toList();
    }

    /** The last of the format's own keys on the way to a place. */
    private static String key(JsonEdits.Place place) {
        return place.path().stream()
                .filter(key -> key instanceof String && !isName(key))
                .reduce((outer, inner) -> inner)
                .orElseThrow()
                .toString();
    }

    /** The items of a list, or the keys of an object. */
    private static List<Object> entries(Object value) {
        return List.copyOf(
                value instanceof Map<?, ?> map ? map.keySet() : value instanceof List<?> list ? list : List.of());
    }

    private static boolean isName(Object key) {
        return NAME.matcher(key.toString()).matches();
    }
}
