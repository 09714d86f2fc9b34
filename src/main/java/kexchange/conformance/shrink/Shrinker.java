package kexchange.conformance.shrink;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kexchange.conformance.protocol.TestCase;
import kexchange.model.ElementSet;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.support.Names;

/**
 * Makes a failing case as small as it can while it still fails. Its effort is counted in questions, so that a busy
 * machine finds the same case. Only one that stays large is given up after a time.
 */
public final class Shrinker {
    /** The size that a person can follow by hand. */
    public static final int GOAL = 10;

    private static final int MOST_FOR_PAIRS = 16;

    /** Edits other than the removal of elements are too many on a case that stays larger than this. */
    private static final int MOST_FOR_EDITS = 40;

    /** A large case counts as several questions, since it takes that much longer to build, answer and judge. */
    private static final int ELEMENTS_PER_QUESTION = 100;

    private static final int KEYS_PER_QUESTION = 2000;

    /** Where hundreds of elements all interact, one question can take seconds to judge. */
    private static final Duration MOST_TIME_WHILE_LARGE = Duration.ofSeconds(30);

    /** Shorter text is simpler, and of two texts of one length the first has the lower digits. */
    private static final Comparator<TestCase> SIMPLER_FIRST = Comparator.comparingInt(TestCase::n)
            .thenComparingInt(TestCase::k)
            .thenComparingInt(testCase -> testCase.request().length())
            .thenComparing(TestCase::request);

    private final Predicate<TestCase> fails;
    private final Deadline deadline;
    private final Budget questions;
    private final Deadline whileLarge = Deadline.after(MOST_TIME_WHILE_LARGE);
    private TestCase smallest;

    private Shrinker(TestCase failing, Predicate<TestCase> fails, int questions, Deadline deadline) {
        this.smallest = failing;
        this.fails = fails;
        this.questions = new Budget(questions, deadline);
        this.deadline = deadline;
    }

    /** The last case for which the test held. At a limit that is the smallest so far. */
    public static TestCase shrink(TestCase failing, Predicate<TestCase> fails, int questions, Deadline deadline) {
        Shrinker shrinker = new Shrinker(failing, fails, questions, deadline);
        try {
            shrinker.dropSpelling();
            // Fresh names first, since the edits cannot tell an element from an item of the same name.
            shrinker.rename();
            boolean changed = true;
            while (changed) {
                changed = shrinker.removeElements() || shrinker.edit() || shrinker.removePair();
            }
            shrinker.dropSpelling();
            shrinker.rename();
            return shrinker.smallest;
        } catch (LimitReached limit) {
            return shrinker.smallest;
        }
    }

    /** A part of a sequence of cases that still fails, found in about so many questions; empty if not even the whole fails. */
    public static <T> Optional<List<T>> shortest(List<T> whole, Predicate<List<T>> fails, int questions) {
        // What a case leaves behind is most often overwritten by the next, so short ends come first.
        int length = 1;
        while (!fails.test(whole.subList(whole.size() - length, whole.size()))) {
            if (length == whole.size()) {
                return Optional.empty();
            }
            length = Math.min(whole.size(), 2 * length);
        }
        List<T> kept = whole.subList(whole.size() - length, whole.size());
        int asked = 0;
        for (int chunk = (length + 1) / 2; chunk > 0; chunk /= 2) {
            for (int first = 0; first < kept.size() && chunk < kept.size() && asked++ < questions; ) {
                List<T> fewer = new ArrayList<>(kept);
                fewer.subList(first, Math.min(kept.size(), first + chunk)).clear();
                if (fails.test(fewer)) {
                    kept = fewer;
                } else {
                    first += chunk;
                }
            }
        }
        return Optional.of(List.copyOf(kept));
    }

    private void dropSpelling() {
        if (smallest.text().isPresent()) {
            attempt(smallest.plain());
        }
    }

    private void rename() {
        Names plain = Names.numbered("e", smallest.n());
        if (!plain.equals(smallest.instance().elements())) {
            attempt(smallest.withNames(plain));
        }
    }

    /** Removes halves, then quarters, and so on down to single elements. */
    private boolean removeElements() {
        int before = smallest.n();
        for (int length = Integer.highestOneBit(before); length > 0; length /= 2) {
            int first = 0;
            while (first < smallest.n()) {
                if (!remove(ElementSet.of(IntStream.range(first, Math.min(smallest.n(), first + length))))) {
                    first += length;
                }
            }
        }
        return smallest.n() < before;
    }

    private boolean removePair() {
        int n = smallest.n();
        return n > GOAL
                && n <= MOST_FOR_PAIRS
                && IntStream.range(0, n * n)
                        .anyMatch(pair -> pair / n < pair % n && remove(ElementSet.of(pair / n, pair % n)));
    }

    private boolean remove(ElementSet elements) {
        return new Reductions(smallest, deadline).without(elements).stream().anyMatch(this::attempt);
    }

    private boolean edit() {
        if (smallest.n() > MOST_FOR_EDITS) {
            return false;
        }
        boolean changed = false;
        List<Supplier<Optional<TestCase>>> edits = new Reductions(smallest, deadline).edits();
        int next = 0;
        while (next < edits.size()) {
            Optional<TestCase> edited =
                    edits.get(next).get().filter(other -> SIMPLER_FIRST.compare(other, smallest) < 0);
            if (edited.isPresent() && attempt(edited.get())) {
                changed = true;
                edits = new Reductions(smallest, deadline).edits();
            } else {
                next++;
            }
        }
        return changed;
    }

    private boolean attempt(TestCase smaller) {
        if (smallest.n() > MOST_FOR_EDITS) {
            whileLarge.check();
        }
        questions.spend(1
                + smaller.instance().system().locality().keyCount() / KEYS_PER_QUESTION
                + (long) smaller.n() / ELEMENTS_PER_QUESTION);
        boolean stillFails = fails.test(smaller);
        if (stillFails) {
            smallest = smaller;
        }
        return stillFails;
    }
}
