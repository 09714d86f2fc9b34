package kexchange.io.answer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.json.JsonReader;
import kexchange.support.json.Node;

/**
 * An answer from elsewhere, in any of the forms of docs/grade.md.
 *
 * @param result the answer as a result, with names for positions and only the key "solution" if it was a list
 * @param picks the solution, in the order given
 */
public record AnswerFile(Node result, List<Integer> picks, Numbering numbering) {
    private static final String COMMENTS = "(?s)(\\s++|#[^\n]*+|//[^\n]*+|/\\*.*?\\*/)*+";

    /** A set as Python prints it opens with a brace too, but has no key. */
    private static final Pattern OBJECT = Pattern.compile(COMMENTS + "\\{" + COMMENTS + "(\"[^\"]*+\"\\s*+:|\\}|$)");

    private static final Pattern ARRAY = Pattern.compile(COMMENTS + "\\[");

    /** Only a program that knows the format writes these, and the format has names. */
    private static final List<String> KEYS_OF_THE_FORMAT = List.of("format", "steps", "order", "upperBound");

    private static final Set<String> LISTS_OF_ELEMENTS =
            Set.of("solution", "start", "order", "initialOrder", "add", "remove");

    /** Errors leave the file's name to the caller. With no numbering given, the entries are names. */
    public static AnswerFile read(
            String text, Instance instance, Optional<Numbering> given, Consumer<String> warnings) {
        ElementFinder finder = new ElementFinder(instance);
        Numbering numbering = given.orElse(Numbering.NAMES);
        boolean isResult = OBJECT.matcher(text).lookingAt();
        Node root =
                isResult ? JsonReader.read(text, warnings) : Node.root("$", Map.of("solution", List.of()), warnings);
        List<Word> words = isResult
                ? words(root.get("solution"))
                : array(text).orElseGet(() -> new ListText(finder::isName).words(text));
        boolean hasNames =
                KEYS_OF_THE_FORMAT.stream().anyMatch(key -> root.find(key).isPresent());
        if (root.find("format").isPresent() && numbering != Numbering.NAMES) {
            warnings.accept("‹indices› has no effect on a file that states its format, which has names");
            numbering = Numbering.NAMES;
        }
        List<Integer> picks = finder.elements(words, numbering);
        if (numbering != Numbering.NAMES) {
            finder.doubtOfPositions(words, numbering).ifPresent(warnings);
        } else if (given.isEmpty() && !hasNames) {
            finder.doubtOfNames(words).ifPresent(doubt -> {
                // Elements numbered from 1 and a library that prints from 0 are too common for a warning to be enough.
                if (!isResult && finder.countsFrom(1)) {
                    throw words.get(0).error(doubt);
                }
                warnings.accept("read as names, but " + doubt);
            });
        }
        warnOfOtherRestriction(root, "included", instance.elements().of(instance.included()));
        warnOfOtherRestriction(root, "excluded", instance.elements().of(instance.excluded()));
        Node named = numbering == Numbering.NAMES ? root : withNames(root, instance, finder, numbering);
        return new AnswerFile(named.edited("solution"::equals, old -> list(instance, picks)), picks, numbering);
    }

    /** The elements in a setting such as "include", each of whose values is a name, or names parted by commas. */
    public static ElementSet named(List<String> values, Instance instance, String setting) {
        ElementFinder finder = new ElementFinder(instance);
        String place = "‹" + setting + "›";
        return ElementSet.of(values.stream()
                .filter(value -> finder.isName(value) || !value.isBlank())
                .flatMap(value -> finder.isName(value) ? Stream.of(value) : Stream.of(value.split("[,\n]", -1)))
                .mapToInt(name -> finder.named(name).orElseThrow(() -> new BadInput(place, finder.unknownName(name)))));
    }

    /** The result with its solution, in the same order, as {@link Instance#chosenPart} has it. */
    public static Node chosenPart(Node result, Instance instance) {
        if (instance.included().isEmpty()) {
            return result;
        }
        Set<String> lacking = new LinkedHashSet<>(instance.elements().of(instance.included()));
        List<String> chosen = new ArrayList<>();
        for (Node item : result.get("solution").items()) {
            if (!lacking.remove(item.name())) {
                chosen.add(item.name());
            }
        }
        chosen.addAll(lacking);
        return result.edited("solution"::equals, old -> Node.root("$", chosen, warning -> {}));
    }

    public ElementSet set() {
        return ElementSet.of(picks);
    }

    private static void warnOfOtherRestriction(Node root, String key, List<String> now) {
        root.find(key)
                .filter(then -> !then.items().stream().map(Node::name).toList().equals(now))
                .ifPresent(then -> then.warn("the result was made with other elements " + key
                        + " than now; the key has no effect, so give the same ‹include› and ‹exclude›"));
    }

    /** Strict JSON comes first, since its strings are exact. */
    private static Optional<List<Word>> array(String text) {
        try {
            return ARRAY.matcher(text).lookingAt()
                    ? Optional.of(words(JsonReader.read(text, warning -> {})))
                    : Optional.empty();
        } catch (BadInput printedByAnotherLanguage) {
            return Optional.empty();
        }
    }

    private static List<Word> words(Node list) {
        return list.items().stream()
                .map(item -> new Word(item.isNumber() ? item.numberText() : item.name(), item.path()))
                .toList();
    }

    private static Node withNames(Node object, Instance instance, ElementFinder finder, Numbering numbering) {
        return object.edited(
                        LISTS_OF_ELEMENTS::contains,
                        old -> old.isNull() ? old : list(instance, finder.elements(words(old), numbering)))
                .edited(
                        "steps"::equals,
                        steps -> steps.isNull()
                                ? steps
                                : steps.editedItems(step -> withNames(step, instance, finder, numbering)));
    }

    private static Node list(Instance instance, List<Integer> elements) {
        return Node.root("$", instance.elements().of(elements), warning -> {});
    }
}
