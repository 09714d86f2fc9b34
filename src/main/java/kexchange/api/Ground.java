package kexchange.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Order;
import kexchange.support.Names;
import kexchange.support.json.Denominators;
import kexchange.support.text.NumberText;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Translates between a user's elements and their indices. */
final class Ground<E> {
    private final List<E> elements;
    private final Map<E, Integer> indices = new HashMap<>();
    private final Names names;
    private final Denominators denominators = new Denominators();

    Ground(List<E> elements) {
        Labels<E> labels = new Labels<>();
        for (E element : elements) {
            if (element == null) {
                throw new IllegalArgumentException("an element or a point is null");
            }
            if (indices.put(element, labels.index(element)) != null) {
                throw new IllegalArgumentException("the element " + element + " is listed twice");
            }
        }
        this.elements = List.copyOf(elements);
        this.names = labels.names();
    }

    List<E> elements() {
        return elements;
    }

    int size() {
        return elements.size();
    }

    Names names() {
        return names;
    }

    List<String> names(Collection<? extends E> some) {
        return some.stream().map(element -> names.of(index(element))).toList();
    }

    /** What a user's function says of each element, in index order. */
    <T> List<T> each(Function<? super E, ? extends T> ask) {
        List<T> answers = new ArrayList<>();
        for (E element : elements) {
            T answer = ask.apply(element);
            if (answer == null) {
                throw new IllegalArgumentException("a function returned null for " + names.of(answers.size()));
            }
            answers.add(answer);
        }
        return answers;
    }

    /** The things that each element has, such as resources, by their numbers in the labels. */
    <T> List<ElementSet> sets(Function<? super E, ? extends Collection<? extends T>> ask, Labels<T> labels) {
        return each(ask).stream().map(labels::set).toList();
    }

    List<BigFraction> weights(Function<? super E, ? extends Number> ask) {
        List<Number> weights = each(ask);
        return IntStream.range(0, size())
                .mapToObj(e -> number(weights.get(e), () -> "the weight of " + names.of(e)))
                .toList();
    }

    /** The numbers that each element has for some things, such as its offers to clients. Errors call one {@code what}. */
    <T> List<Map<Integer, BigFraction>> numbers(
            String what, Function<? super E, ? extends Map<? extends T, ? extends Number>> ask, Labels<T> labels) {
        List<Map<Integer, BigFraction>> all = new ArrayList<>();
        for (Map<? extends T, ? extends Number> given : each(ask)) {
            String place = "the " + what + " of " + names.of(all.size()) + " for ";
            Map<Integer, BigFraction> own = new HashMap<>();
            given.forEach((thing, number) -> own.put(labels.index(thing), number(number, () -> place + thing)));
            all.add(own);
        }
        return all;
    }

    /** A non-negative number, within the limits that a file has. */
    BigFraction number(@Nullable Number number, Supplier<String> place) {
        return denominators.admit(NumberText.parse(Labels.number(number), place), place);
    }

    BigFraction signedNumber(@Nullable Number number, Supplier<String> place) {
        return denominators.admit(NumberText.parseSigned(Labels.number(number), place), place);
    }

    /** An unmodifiable set that iterates in index order. */
    Set<E> set(ElementSet set) {
        Set<E> members = new LinkedHashSet<>();
        set.forEach(index -> members.add(elements.get(index)));
        return Collections.unmodifiableSet(members);
    }

    List<E> list(Order order) {
        return order.elements().stream().map(elements::get).toList();
    }

    Step<E> step(kexchange.model.Step step) {
        return new Step<>(set(step.add()), set(step.remove()), step.potential());
    }

    ElementSet indices(Collection<? extends E> set) {
        return ElementSet.of(set.stream().mapToInt(this::index));
    }

    int index(E element) {
        Integer index = indices.get(element);
        if (index == null) {
            throw new IllegalArgumentException(element + " is not an element of this problem");
        }
        return index;
    }
}
