package kexchange.judge;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import kexchange.audit.Start;
import kexchange.io.json.ResultJson;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.model.Replacement;
import kexchange.model.State;
import kexchange.support.BadInput;
import kexchange.support.Names;
import kexchange.support.json.NameTable;
import kexchange.support.json.Node;
import kexchange.support.text.Spelling;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** A {@code kexchange-result/1} from elsewhere: what it claims, none of it trusted. Only the solution is required. */
public record Answer(
        ElementSet solution,
        Optional<ReportedNumber> k,
        Optional<ReportedNumber> epsilon,
        boolean isUnrounded,
        Optional<ReportedNumber> alpha,
        Optional<Order> initialOrder,
        Optional<ElementSet> start,
        Optional<List<Move>> steps,
        Optional<Order> order,
        Optional<ReportedNumber> value,
        boolean isComplete,
        boolean statesOptimum,
        List<Integer> listed,
        boolean isFromDoubles,
        Optional<GivenStart> givenStart) {
    private static final List<String> CHECKED_KEYS = List.of(
            "format",
            "k",
            "epsilon",
            "alpha",
            "initialOrder",
            "start",
            "steps",
            "solution",
            "order",
            "value",
            "complete");

    /** Those that the vectors and solve's other algorithms add. */
    private static final List<String> IGNORED_KEYS = List.of(
            "optimum",
            "additiveTerm",
            "algorithm",
            "status",
            "guarantee",
            "oracleCalls",
            "exchangeSize",
            "cycle",
            "included",
            "excluded");

    private static final List<String> GIVEN_START_KEYS = List.of("givenStart", "bestMet", "bestMetValue");

    private static final List<String> STEP_KEYS = List.of("add", "remove", "potential");

    /** No right answer to a case of a campaign comes near this, and reading a far longer number takes minutes. */
    private static final int MOST_DIGITS_IN_CAMPAIGN = 100_000;

    /** What a result adds if it says that its run was given its start. Other results may use these keys as they like. */
    public record GivenStart(Optional<ElementSet> bestMet, Optional<ReportedNumber> bestMetValue) {}

    /** A step as it was reported. */
    public record Move(Replacement replacement, Optional<ReportedNumber> potential) {}

    private static Answer of(
            Node root, Names names, int mostDigits, boolean fromDoubles, boolean withPotentials, boolean givenStart) {
        Function<Node, ReportedNumber> number = node -> ReportedNumber.read(node, mostDigits, fromDoubles);
        NameTable elements = NameTable.of("element", names);
        Function<Node, ElementSet> set = node -> ElementSet.of(elements.distinct(node));
        Function<Node, Move> move = node -> new Move(
                new Replacement(set.apply(node.get("add")), set.apply(node.get("remove"))),
                withPotentials ? given(node, "potential").map(number) : Optional.empty());
        return new Answer(
                set.apply(root.get("solution")),
                given(root, "k").map(number),
                given(root, "epsilon").map(number),
                root.find("epsilon").filter(Node::isNull).isPresent(),
                given(root, "alpha").map(number),
                given(root, "initialOrder").map(elements::order),
                given(root, "start").map(set),
                given(root, "steps").map(list -> list.items().stream().map(move).toList()),
                given(root, "order").map(elements::order),
                given(root, "value").map(number),
                given(root, "complete").map(Node::bool).orElse(true) && !isCutOffBaseline(root),
                given(root, "optimum").isPresent(),
                elements.distinct(root.get("solution")),
                fromDoubles,
                givenStart
                        ? Optional.of(new GivenStart(
                                given(root, "bestMet").map(set),
                                given(root, "bestMetValue").map(number)))
                        : Optional.empty());
    }

    /**
     * Numbers may be as long as their text. Anything unreadable is a {@link BadInput}, and so is a misspelt key, which
     * would leave a claim unchecked.
     */
    public static Answer read(Node root, Names elements) {
        boolean givenStart = given(root, "givenStart").map(Node::bool).orElse(false);
        inspect(root, true, givenStart ? GIVEN_START_KEYS : List.of("givenStart"));
        return of(root, elements, Integer.MAX_VALUE / 2, false, true, givenStart);
    }

    /**
     * A campaign sets its own level, which no misspelt key can lower, so there such a key gets only a warning.
     *
     * @param fromDoubles whether every number is known to come from a double
     * @param withPotentials whether to read the steps' potentials, which a 64-bit candidate cannot always write
     */
    public static Answer readInCampaign(Node root, Names elements, boolean fromDoubles, boolean withPotentials) {
        inspect(root, false, List.of());
        return of(root, elements, MOST_DIGITS_IN_CAMPAIGN, fromDoubles, withPotentials, false);
    }

    /** The solution in the order picked: that of the steps if they add just these elements, and otherwise as it is listed. */
    public List<Integer> picks() {
        List<Integer> added = replacements().stream()
                .flatMap(step -> step.add().stream().boxed())
                .toList();
        return added.size() == listed.size() && ElementSet.of(added).equals(solution) ? added : listed;
    }

    /** Each rounding that the result may mean, the likeliest first. Only an ε in decimals has more than one. */
    public List<Rounding> roundings() {
        return isUnrounded
                ? List.of(Rounding.NONE)
                : epsilon.stream()
                        .flatMap(stated -> stated.meanings().stream())
                        .flatMap(meant -> Rounding.ifInRange(meant).stream())
                        .toList();
    }

    /** A warning to give with the verdict, if the result makes a claim that no rule judges. */
    public Optional<String> uncheckedClaim() {
        return statesOptimum
                ? Optional.of("$.optimum: not checked: the verdict says nothing of a result's own optimum")
                : Optional.empty();
    }

    public List<Replacement> replacements() {
        return steps.orElse(List.of()).stream().map(Move::replacement).toList();
    }

    /**
     * The start as given; without one, what undoing the steps leaves if that may be a start, or else the first best.
     */
    public ElementSet start(Start allowed) {
        return start.orElseGet(() -> {
            Set<Integer> members = new HashSet<>();
            solution.forEach(members::add);
            List<Replacement> taken = replacements();
            for (int i = taken.size() - 1; i >= 0; i--) {
                taken.get(i).add().forEach(members::remove);
                taken.get(i).remove().forEach(members::add);
            }
            ElementSet undone = ElementSet.of(members);
            return givenStart.isPresent() || allowed.allows(undone)
                    ? undone
                    : ElementSet.of(allowed.bestSingletons().stream().limit(1));
        });
    }

    /** The order as given, or else the one that the steps leave, from the initial order or index order. */
    public Order finalOrder(int n) {
        return order.orElseGet(() -> new State(ElementSet.EMPTY, initialOrder.orElseGet(() -> Order.byIndex(n)))
                .after(replacements())
                .order());
    }

    /** The other algorithms of solve have a status in place of the key "complete". */
    private static boolean isCutOffBaseline(Node root) {
        return given(root, "algorithm").isPresent()
                && given(root, "status").map(Node::text).equals(Optional.of("cut-off"));
    }

    private static Optional<Node> given(Node object, String key) {
        return object.find(key).filter(node -> !node.isNull());
    }

    private static void inspect(Node root, boolean refuseMisspelt, List<String> alsoRead) {
        given(root, "format").ifPresent(format -> {
            if (!format.text().equals(ResultJson.FORMAT)) {
                throw format.error("expected \"" + ResultJson.FORMAT + "\", found " + Spelling.quote(format.text()));
            }
        });
        Set<String> seen = new HashSet<>(IGNORED_KEYS);
        seen.addAll(alsoRead);
        inspectKeys(root, CHECKED_KEYS, seen, refuseMisspelt);
        Set<String> seenInSteps = new HashSet<>();
        given(root, "steps")
                .ifPresent(list ->
                        list.items().forEach(step -> inspectKeys(step, STEP_KEYS, seenInSteps, refuseMisspelt)));
    }

    /** Other keys are allowed, with one warning each. A key is misspelt if it is close to a known one that is absent. */
    private static void inspectKeys(Node object, List<String> known, Set<String> seen, boolean refuseMisspelt) {
        object.forEachMember((key, member) -> {
            if (known.contains(key) || !seen.add(key)) {
                return;
            }
            List<String> meant = known.stream()
                    .filter(other -> given(object, other).isEmpty() && isNearMiss(key, other))
                    .toList();
            if (refuseMisspelt && !meant.isEmpty()) {
                throw member.error(
                        "unknown key " + Spelling.quote(key) + "; did you mean " + Spelling.quote(meant.get(0)) + "?");
            }
            member.warn("not checked: " + Spelling.unknown("key", key, known));
        });
    }

    /** Stricter than a suggestion, so that a result may keep keys of its own such as "stats". */
    private static boolean isNearMiss(String key, String known) {
        String plain = key.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
        return new DamerauLevenshteinDistance(known.length() > 1 ? 1 : 0).apply(plain, known.toLowerCase(Locale.ROOT))
                >= 0;
    }
}
