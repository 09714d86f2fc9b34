package kexchange.io.answer;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import kexchange.io.table.Cells;
import kexchange.model.ElementSet;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;

/** Finds the elements that words stand for, and never quietly where numbers could be names or positions. */
final class ElementFinder {
    private final Instance instance;
    private final Map<String, Integer> byName = new HashMap<>();

    ElementFinder(Instance instance) {
        this.instance = instance;
        ElementSet.range(instance.n())
                .forEach(e -> byName.put(instance.elements().of(e), e));
    }

    boolean isName(String text) {
        return byName.containsKey(text);
    }

    /** A table reads the label 10.0 as the name 10, and so does this. */
    Optional<Integer> named(String text) {
        return Optional.ofNullable(byName.get(text))
                .or(() -> Optional.ofNullable(byName.get(Cells.name(Cells.tidied(text)))));
    }

    /** The elements in the order of the words. A repeat is an error. */
    List<Integer> elements(List<Word> words, Numbering numbering) {
        if (words.size() == instance.n()
                && words.size() > 2
                && words.stream().allMatch(word -> word.number().orElse(2) < 2)) {
            throw words.get(0).error("this has a 0 or 1 for every element; list only those that were chosen");
        }
        Set<Integer> found = new LinkedHashSet<>();
        for (Word word : words) {
            int element = numbering == Numbering.NAMES
                    ? named(word.text()).orElseThrow(() -> unknown(word))
                    : at(word, numbering);
            if (!found.add(element)) {
                throw word.error(
                        "the element " + Spelling.quote(instance.elements().of(element)) + " is listed twice");
            }
        }
        return List.copyOf(found);
    }

    /** Why words that were read as names may have been meant as positions, if they may. */
    Optional<String> doubtOfNames(List<Word> words) {
        if (words.stream().anyMatch(word -> word.number().isEmpty())) {
            return Optional.empty();
        }
        for (Numbering other : List.of(Numbering.FROM_0, Numbering.FROM_1)) {
            IntUnaryOperator position = number -> number - other.first();
            if (words.stream()
                            .mapToInt(word -> word.number().orElseThrow())
                            .map(position)
                            .allMatch(this::mayBePosition)
                    && !words.stream().allMatch(word -> meansTheSame(word, other))) {
                return Optional.of("these numbers could be the elements' names or " + other.description()
                        + ", which are other elements; " + remedy() + ", or ‹indices› names");
            }
        }
        return Optional.empty();
    }

    /** Names that merely count the elements cause no doubt, but numbers in another order do, as in a list of edges. */
    Optional<String> doubtOfPositions(List<Word> words, Numbering numbering) {
        boolean mayBeNames = words.stream().allMatch(word -> named(word.text()).isPresent());
        return mayBeNames
                        && !countsFrom(0)
                        && !countsFrom(1)
                        && !words.stream().allMatch(word -> meansTheSame(word, numbering))
                ? Optional.of("read as positions in the instance, but the same numbers are the names of other elements;"
                        + " if those are meant, give ‹indices› names")
                : Optional.empty();
    }

    /** Whether each element's name is its position, counted from this number. */
    boolean countsFrom(int first) {
        return IntStream.range(0, instance.n())
                .allMatch(e -> instance.elements().of(e).equals(Integer.toString(instance.position(e) + first)));
    }

    private BadInput unknown(Word word) {
        return word.number().isEmpty()
                ? word.error(unknownName(word.text()))
                : word.error("unknown element " + Spelling.quote(word.text()) + "; if it is no name, " + remedy());
    }

    String unknownName(String text) {
        return Spelling.unknown("element", text, instance.elements().all());
    }

    private boolean meansTheSame(Word word, Numbering numbering) {
        OptionalInt placed = instance.elementAt(word.number().orElseThrow() - numbering.first());
        return placed.isPresent() && named(word.text()).equals(Optional.of(placed.getAsInt()));
    }

    private boolean mayBePosition(int position) {
        return position >= 0 && position < instance.positionCount();
    }

    private int at(Word word, Numbering numbering) {
        int number = word.number()
                .orElseThrow(() -> word.error(Spelling.quote(word.text()) + " is not a position; with ‹indices› "
                        + numbering.first() + " every entry is a whole number"));
        int position = number - numbering.first();
        if (!mayBePosition(position)) {
            throw word.error("there is no position %d: with ‹indices› %d they run from %d to %d"
                    .formatted(
                            number,
                            numbering.first(),
                            numbering.first(),
                            instance.positionCount() - 1 + numbering.first()));
        }
        return instance.elementAt(position)
                .orElseThrow(
                        () -> word.error(
                                "position " + number
                                        + " is a row that the instance leaves out, as empty, repeated or ruled out; take it out of the answer"));
    }

    private static String remedy() {
        return "give ‹indices› 0 or 1 for positions counted from 0 or 1";
    }
}
