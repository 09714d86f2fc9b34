package kexchange.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import kexchange.io.InstanceFiles;
import kexchange.io.formats.ReadOptions;
import kexchange.io.json.InstanceJson;
import kexchange.io.json.ResultJson;
import kexchange.io.text.AtomicFile;
import kexchange.judge.Level;
import kexchange.model.ElementSet;
import kexchange.model.Parameters;
import kexchange.model.StepListener;
import kexchange.operations.Operations;
import kexchange.operations.Restrictions;
import kexchange.operations.StartChoice;
import kexchange.problem.Instance;
import kexchange.problem.Restriction;
import kexchange.problem.exchange.ExchangeNumber;
import kexchange.problem.system.AtMost;
import kexchange.research.gap.GapQuestion;
import kexchange.solve.Engine;
import kexchange.solve.OwnOracles;
import kexchange.solve.baseline.Task;
import kexchange.support.Deadline;
import kexchange.support.json.JsonWriter;
import kexchange.support.text.NumberText;
import kexchange.verification.OptimumMode;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A monotone submodular function to maximise over a k-exchange system, with the settings for Algorithm 2. Immutable. By
 * default ε is 1/10 and there is no time limit.
 *
 * <p>{@link #solve} and {@link #optimum} trust the oracles to meet the paper's hypotheses; {@link #verify} checks them.
 *
 * @param <E> the type of the elements, which need {@code equals} and {@code hashCode}
 */
public final class Problem<E> {
    private final Ground<E> ground;
    private final Instance instance;

    /** The k to run with, if it has been settled already. */
    private final OptionalInt settledK;

    private final Choices choices;

    /** Never changed once a problem has it. */
    private static final class Choices {
        Optional<BigFraction> epsilon = Optional.of(Parameters.DEFAULT_EPSILON);
        Optional<Duration> timeLimit = Optional.empty();
        Engine engine = Engine.AUTO;
        StartChoice start = StartChoice.CANONICAL;
        OptimumMode mode = OptimumMode.EXACT;
        boolean assuming;

        Choices copy() {
            Choices copy = new Choices();
            copy.epsilon = epsilon;
            copy.timeLimit = timeLimit;
            copy.engine = engine;
            copy.start = start;
            copy.mode = mode;
            copy.assuming = assuming;
            return copy;
        }
    }

    private Problem(Ground<E> ground, Instance instance, OptionalInt settledK, Choices choices) {
        this.ground = ground;
        this.instance = instance;
        this.settledK = settledK;
        this.choices = choices;
    }

    /**
     * Makes a problem from a system and an objective, either of which may be built in or your own oracle.
     *
     * @param elements the ground set; its order breaks ties, as index order does in a file
     * @throws IllegalArgumentException if an element is repeated, or the data would be refused in a file
     */
    public static <E> Problem<E> of(List<E> elements, IndependenceSystem<E> system, Objective<E> objective) {
        Ground<E> ground = new Ground<>(elements);
        Instance instance =
                Messages.translating(() -> new Instance(ground.names(), system.over(ground), objective.over(ground)));
        return new Problem<>(ground, instance, OptionalInt.empty(), new Choices());
    }

    /**
     * Makes a problem from two oracles. They are called from one thread, with sets that they must not change.
     *
     * @param elements the ground set; its order breaks ties, as index order does in a file
     * @param k the k for which the independent sets form a k-exchange system
     * @param independent the membership oracle
     * @param value the value oracle f
     * @throws IllegalArgumentException if an element is repeated or k is below 1
     */
    public static <E> Problem<E> of(
            List<E> elements, int k, Predicate<Set<E>> independent, Function<Set<E>, BigFraction> value) {
        return of(elements, IndependenceSystem.oracle(k, independent), Objective.oracle(value));
    }

    /**
     * Makes a problem from two oracles, of which f computes in doubles. Its {@linkplain #withTolerance tolerance} is
     * 10⁻¹⁰, and it must give a finite number for every set, independent or not.
     *
     * @throws IllegalArgumentException if an element is repeated or k is below 1
     */
    public static <E> Problem<E> ofDoubles(
            List<E> elements, int k, Predicate<Set<E>> independent, ToDoubleFunction<Set<E>> value) {
        return of(elements, IndependenceSystem.oracle(k, independent), Objective.oracleOfDoubles(value));
    }

    static Problem<String> of(Instance instance, Parameters parameters) {
        return new Problem<>(
                        new Ground<>(instance.elements().all()),
                        instance,
                        OptionalInt.of(parameters.k()),
                        new Choices())
                .with(changed -> changed.epsilon = parameters.epsilon());
    }

    /**
     * Reads an instance file in any format that can be detected. Notes and warnings go to {@link System.Logger}.
     *
     * @throws IllegalArgumentException if the file is missing or faulty; the message names file, place and cause
     */
    public static Problem<String> read(Path file) {
        return read(file, Map.of());
    }

    /**
     * Reads an instance file with options, such as {@code Map.of("table", "features", "at-most", 10)}. They have the
     * names and values of the command's flags for reading, and a switch takes {@code true}. A flag that may be repeated takes a list
     * or a map.
     *
     * @throws IllegalArgumentException if an option is unknown, or the file is missing or faulty
     */
    public static Problem<String> read(Path file, Map<String, ?> options) {
        String prefix = file + ": ";
        ReadOptions reading = readOptions(options);
        return Messages.translating(
                prefix,
                () -> named(InstanceFiles.read(
                        file, reading, Messages.notes(prefix), Messages.warnings(prefix), Deadline.NONE)));
    }

    /** Reads the text of an instance file, as {@link #read(Path)} does. */
    public static Problem<String> parse(String text) {
        return parse(text, Map.of());
    }

    /** Reads the text of an instance file, as {@link #read(Path, Map)} does. */
    public static Problem<String> parse(String text, Map<String, ?> options) {
        ReadOptions reading = readOptions(options);
        return Messages.translating(() ->
                named(InstanceFiles.parse(text, reading, Messages.notes(""), Messages.warnings(""), Deadline.NONE)));
    }

    /**
     * Returns this problem with a limit on the number of elements chosen. That raises k by one, unless there is no other
     * constraint than the quotas of a table. Of two limits, the lower counts.
     *
     * @throws IllegalArgumentException if the limit is negative, or below the number of included elements
     */
    public Problem<E> atMost(int limit) {
        return Messages.translating(() -> settling(
                ground,
                Restrictions.apply(AtMost.of(instance.whole(), limit), instance.included(), instance.excluded()),
                choices));
    }

    /**
     * Returns this problem with elements that must be chosen. They count toward limits, and every solution and value
     * includes them.
     *
     * @throws IllegalArgumentException if they are not independent together, or one of them is excluded
     */
    public Problem<E> including(Collection<? extends E> elements) {
        return restricted(ground.indices(elements), ElementSet.EMPTY);
    }

    /**
     * Returns this problem with elements that must not be chosen.
     *
     * @throws IllegalArgumentException if one of them is included
     */
    public Problem<E> excluding(Collection<? extends E> elements) {
        return restricted(ElementSet.EMPTY, ground.indices(elements));
    }

    /**
     * Returns this problem with a stated k, as the key {@code k} of a file does. For a graph or listed bases, confirming
     * a generous k is quicker than deriving the least.
     *
     * @throws IllegalArgumentException if k is below the derived one and Definition 1.1 cannot be confirmed for it
     */
    public Problem<E> withK(int k) {
        requireK(k);
        return Messages.translating(
                () -> settling(ground, Restriction.changingWhole(instance, whole -> whole.withStatedK(k)), choices));
    }

    /**
     * Returns this problem with another tolerance for your value oracle: each value may be off by this much times the
     * value of the whole ground set. With 0 the values are taken as exact. A built-in objective is not affected.
     *
     * @throws IllegalArgumentException unless 0 ≤ tolerance &lt; 1
     */
    public Problem<E> withTolerance(double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new IllegalArgumentException("the tolerance must be at least 0 and less than 1, not " + tolerance);
        }
        BigFraction exact = NumberText.parse(Labels.number(tolerance), () -> "the tolerance");
        return new Problem<>(ground, OwnOracles.withTolerance(instance, exact), settledK, choices);
    }

    /**
     * Returns this problem with your word that its oracles meet the hypotheses. Past 16 elements they can only be
     * sampled; they then hold unless a fault is found, and so may the checks that rest on them, each saying so.
     */
    public Problem<E> assumingHypotheses() {
        return with(changed -> changed.assuming = true);
    }

    /**
     * Returns this problem with another ε.
     *
     * @throws IllegalArgumentException unless 0 &lt; ε &lt; 1
     */
    public Problem<E> withEpsilon(BigFraction epsilon) {
        return with(changed -> changed.epsilon = Optional.of(Parameters.requireEpsilon(epsilon)));
    }

    /** Returns this problem with exact marginals as weights. The bound is then (k+3)/2. */
    public Problem<E> withoutRounding() {
        return with(changed -> changed.epsilon = Optional.empty());
    }

    /** Returns this problem with a limit on each call, after which the call returns what it knows. */
    public Problem<E> withTimeLimit(Duration limit) {
        return with(changed -> changed.timeLimit = Optional.of(limit));
    }

    /**
     * Returns this problem with {@link #verify} measuring the run against a certified upper bound on the optimum. That
     * gives a verdict where the optimum is out of reach.
     */
    public Problem<E> withOptimumBound() {
        return with(changed -> changed.mode = OptimumMode.BOUND);
    }

    /**
     * Returns this problem with {@link #solve} and {@link #verify} continuing from greedy's picks. The guarantee is the
     * same, and {@link Solution#bestMet} is never worse than greedy.
     */
    public Problem<E> startingFromGreedy() {
        return with(changed -> changed.start = StartChoice.GREEDY);
    }

    /**
     * Returns this problem with {@link #solve} and {@link #verify} continuing from your own answer. They throw an {@link
     * IllegalArgumentException} if it is dependent.
     *
     * @param picks the answer's elements, in the order in which they were picked
     * @throws IllegalArgumentException if an element is repeated, or is not one of this problem's
     */
    public Problem<E> startingFrom(List<E> picks) {
        List<Integer> indices = picks.stream().map(ground::index).toList();
        if (Set.copyOf(indices).size() < indices.size()) {
            throw new IllegalArgumentException("an element is repeated in the start");
        }
        return with(changed -> changed.start = StartChoice.of(indices));
    }

    /** Returns this problem run by the literal engine at any size. The steps are the same. */
    public Problem<E> withLiteralEngine() {
        return with(changed -> changed.engine = Engine.LITERAL);
    }

    /** Returns the ground set, in index order. */
    public List<E> elements() {
        return ground.elements();
    }

    /** Returns whether a set of this problem's elements is independent, with every included element and no excluded one. */
    public boolean isIndependent(Set<E> set) {
        return instance.system().isIndependent(instance.chosenPart(ground.indices(set)));
    }

    /** Returns f of a set of this problem's elements. */
    public BigFraction value(Set<E> set) {
        return instance.whole().objective().ownValue(ground.indices(set));
    }

    /**
     * Returns the k that Algorithm 2 runs with. For a graph or listed bases, finding it is a search.
     *
     * @throws IllegalStateException if that search reaches a limit; {@link #solve} and {@link #verify} then throw too
     */
    public int k() {
        return Messages.translating(() -> parameters(deadline()).k());
    }

    /** Returns ε, or nothing if weights are not rounded. */
    public Optional<BigFraction> epsilon() {
        return choices.epsilon;
    }

    /**
     * Runs Algorithm 2.
     *
     * @throws IllegalArgumentException if the run itself shows that an oracle breaks a hypothesis; the message has the witness
     */
    public Solution<E> solve() {
        return solve(step -> {});
    }

    /** Runs Algorithm 2 as {@link #solve()} does, and hands each step to a listener as it is taken. */
    public Solution<E> solve(Consumer<Step<E>> listener) {
        StepListener hearing = new StepListener() {
            @Override
            public void stepped(kexchange.model.Step step) {
                listener.accept(ground.step(step));
            }
        };
        return new Solution<>(
                ground,
                instance,
                run((operations, parameters) -> operations.solve(parameters, choices.engine, choices.start, hearing)));
    }

    /**
     * Finds the optimum. Depending on the size and the types, that is done by branch and bound on the oracles, by prices
     * that bound it, by a search over such prices, or by CP-SAT. Oracles are trusted to meet the hypotheses.
     *
     * @throws IllegalArgumentException if the empty set is dependent
     */
    public Optimum<E> optimum() {
        kexchange.solve.optimum.Optimum found = Messages.translating(operations(deadline())::optimum);
        return new Optimum<>(ground, instance, found, List.of(found.check()));
    }

    /**
     * Checks the hypotheses, runs Algorithm 2, finds the optimum, and checks each claim of the paper on that run.
     * Oracles on more than 16 elements can only be sampled, so without {@link #assumingHypotheses} the verdict for them
     * is at best undecided.
     */
    public Verification<E> verify() {
        return new Verification<>(
                ground,
                run((operations, parameters) ->
                        operations.verify(parameters, choices.engine, choices.start, choices.mode, soFar -> {})));
    }

    /**
     * Proves what share of the optimum your own solver's answer reaches, by a certified upper bound. The verdict is holds
     * if the answer is independent, however poor it is.
     *
     * @throws IllegalArgumentException if the answer has an element that this problem does not
     */
    public Grade<E> grade(Set<E> answer) {
        return grade(answer, Optional.empty());
    }

    /**
     * Tests whether an answer is worth at least 1 − share times the optimum, and works only as hard as that takes. So
     * {@code gradeWithin(answer, 0.05).requireHolds()} asserts that it is within 5%.
     *
     * @throws IllegalArgumentException unless 0 ≤ share &lt; 1, or if the answer has an element that this problem does not
     */
    public Grade<E> gradeWithin(Set<E> answer, Number share) {
        BigFraction exact = Messages.translating(() -> NumberText.parse(Labels.number(share), () -> "the share"));
        if (exact.compareTo(BigFraction.ONE) >= 0) {
            throw new IllegalArgumentException("the share must be less than 1, not " + share + "; 5% is 0.05");
        }
        return grade(answer, Optional.of(exact));
    }

    /**
     * Writes this problem as an instance file for the command, in which an element's name is its {@code toString()}. The
     * file holds no settings, and no included or excluded elements.
     *
     * @throws UnsupportedOperationException if the system or the objective is your own oracle
     * @throws IllegalArgumentException if the file cannot be written
     */
    public void write(Path file) {
        write(file, InstanceJson.describe(instance.whole()));
    }

    /**
     * Writes a set as an answer file, with the names that {@link #write(Path)} gives.
     *
     * @throws IllegalArgumentException if the file cannot be written
     */
    public void writeAnswer(Path file, Set<E> answer) {
        write(
                file,
                JsonWriter.object(
                        "format", ResultJson.FORMAT, "solution", ground.names().of(ground.indices(answer))));
    }

    /** Judges the solution that your own solver found, as {@link #check(Answer)} does. */
    public Judgement<E> check(Set<E> solution) {
        return check(Answer.of(solution));
    }

    /**
     * Judges your own solver's answer, trusting nothing in it, at the highest level up to {@link ConformanceLevel#STEPS}
     * that it has the data for. With a built-in linear objective, a solution alone must be locally optimal.
     *
     * @throws IllegalArgumentException if the answer has an element that this problem does not
     */
    public Judgement<E> check(Answer<E> answer) {
        return check(answer, read -> Level.allowedBy(read, instance));
    }

    /** Judges your own solver's answer at a given level. */
    public Judgement<E> check(Answer<E> answer, ConformanceLevel level) {
        return check(answer, read -> Level.valueOf(level.name()));
    }

    /**
     * Judges your own greedy's picks, in order. Each must fit and gain the most; ties are free, and it may stop or go on once
     * nothing gains. A refutation names the first wrong pick and the better element.
     *
     * @throws IllegalArgumentException if a pick is repeated, or is no element of this problem
     */
    public Judgement<E> checkGreedy(List<E> picks) {
        return check(Answer.<E>of(Set.of()).withElements("solution", picks), read -> Level.GREEDY);
    }

    /**
     * Finds the worst local optimum over all solutions and orders, which takes exponential time. If the problem comes from
     * a file with a claim, judges that claim instead.
     */
    public Gap<E> gap() {
        return new Gap<>(
                ground,
                instance,
                run((operations, parameters) -> operations.gap(GapQuestion.of(instance, parameters))));
    }

    /** Runs Algorithm 2 and every other algorithm that applies, and holds each against the optimum. */
    public Comparison<E> compare() {
        return new Comparison<>(
                ground,
                instance,
                run((operations, parameters) -> operations.compare(parameters, Task.DEFAULT_EXCHANGE_SIZE)));
    }

    /**
     * Returns the least k for which a hereditary system satisfies Definition 1.1, or nothing if it is too large to
     * tell.
     */
    public OptionalInt leastK() {
        return Messages.translating(operations(deadline())::leastK);
    }

    static void requireK(int k) {
        if (k < 1) {
            throw new IllegalArgumentException("k must be at least 1, not " + k);
        }
    }

    private Judgement<E> check(Answer<E> answer, Function<kexchange.judge.Answer, Level> level) {
        kexchange.judge.Answer read = Messages.translating(() -> answer.over(ground, instance));
        return new Judgement<>(
                ground,
                run((operations, parameters) -> operations.check(parameters, read, level.apply(read), soFar -> {})));
    }

    private Grade<E> grade(Set<E> answer, Optional<BigFraction> within) {
        List<ElementSet> answers = List.of(ground.indices(answer));
        return new Grade<>(
                ground,
                Messages.translating(
                        () -> operations(deadline()).grade(answers, within).get(0)));
    }

    private Problem<E> restricted(ElementSet include, ElementSet exclude) {
        return new Problem<>(
                ground, Messages.translating(() -> Restrictions.apply(instance, include, exclude)), settledK, choices);
    }

    private static void write(Path file, Map<String, Object> json) {
        Messages.translating(() -> {
            AtomicFile.write(file, JsonWriter.tidy(json));
            return file;
        });
    }

    private static ReadOptions readOptions(Map<String, ?> options) {
        return Messages.translating(() -> ReadOptions.of(options));
    }

    private static Problem<String> named(Instance instance) {
        return settling(new Ground<>(instance.elements().all()), instance, new Choices());
    }

    /** A stated k is confirmed at once. Deriving one may be a long search, so it waits for a call and its time limit. */
    private static <E> Problem<E> settling(Ground<E> ground, Instance instance, Choices choices) {
        OptionalInt k = instance.statedK().isPresent()
                ? OptionalInt.of(ExchangeNumber.of(instance, Deadline.NONE))
                : OptionalInt.empty();
        return new Problem<>(ground, instance, k, choices);
    }

    private Problem<E> with(Consumer<Choices> change) {
        Choices changed = choices.copy();
        change.accept(changed);
        return new Problem<>(ground, instance, settledK, changed);
    }

    /** Settling k and the operation share one time limit. */
    private <T> T run(BiFunction<Operations, Parameters, T> operation) {
        Deadline deadline = deadline();
        return Messages.translating(() -> operation.apply(operations(deadline), parameters(deadline)));
    }

    private Operations operations(Deadline deadline) {
        return new Operations(instance, deadline, phase -> {}, choices.assuming);
    }

    private Parameters parameters(Deadline deadline) {
        return new Parameters(settledK.orElseGet(() -> ExchangeNumber.of(instance, deadline)), choices.epsilon);
    }

    private Deadline deadline() {
        return choices.timeLimit.map(Deadline::after).orElse(Deadline.NONE);
    }
}
