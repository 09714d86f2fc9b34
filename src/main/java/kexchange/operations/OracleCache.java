package kexchange.operations;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.Instance;
import kexchange.solve.OwnOracles;
import kexchange.support.BadInput;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The latest answers of a user's oracle. Everything here takes an oracle for a function, so a set that comes up again
 * is asked about again, ever more seldom, and a second answer that disagrees is an error.
 */
final class OracleCache<T> {
    /** In elements, with an allowance for each entry: about 40 MB, and enough for every subset of 16 elements. */
    private static final long ROOM = 8_000_000;

    private static final int ENTRY = 60;

    private final String kind;
    private final Names names;
    private final Function<ElementSet, T> oracle;
    private final BiPredicate<T, T> agree;
    private final Function<T, String> text;
    private final Map<ElementSet, Remembered<T>> answers = new LinkedHashMap<>(16, 1, true);
    private long used;

    private static final class Remembered<T> {
        final T answer;
        long uses = 1;

        Remembered(T answer) {
            this.answer = answer;
        }
    }

    private OracleCache(
            String kind,
            Names names,
            Function<ElementSet, T> oracle,
            BiPredicate<T, T> agree,
            Function<T, String> text) {
        this.kind = kind;
        this.names = names;
        this.oracle = oracle;
        this.agree = agree;
        this.text = text;
    }

    /** Two values that are both within the tolerance of the true one agree, and the first is kept. */
    static Instance around(Instance instance) {
        Names names = instance.elements();
        BiPredicate<BigFraction, BigFraction> close = (x, y) -> x.equals(y)
                || x.subtract(y).abs().compareTo(instance.objective().additiveTerm(ElementSet.EMPTY)) <= 0;
        return OwnOracles.wrapped(
                instance,
                system -> new OracleCache<>(
                        "membership", names, system::isIndependent, Boolean::equals, String::valueOf)::ask,
                f -> new OracleCache<>("value", names, f::value, close, value -> Numbers.significant(value, 17))::ask);
    }

    private T ask(ElementSet set) {
        Remembered<T> known = answers.get(set);
        if (known == null) {
            T answer = oracle.apply(set);
            remember(set, answer);
            return answer;
        }
        if (Long.bitCount(++known.uses) == 1) {
            T again = oracle.apply(set);
            if (!agree.test(known.answer, again)) {
                throw new BadInput(
                        "the " + kind + " oracle",
                        "it gave two values for the set %s, first %s and then %s; its answer must depend on the set alone"
                                .formatted(names.showBriefly(set), text.apply(known.answer), text.apply(again)));
            }
        }
        return known.answer;
    }

    private void remember(ElementSet set, T answer) {
        answers.put(set, new Remembered<>(answer));
        used += ENTRY + set.size();
        for (Iterator<ElementSet> oldest = answers.keySet().iterator(); used > ROOM; oldest.remove()) {
            used -= ENTRY + oldest.next().size();
        }
    }
}
