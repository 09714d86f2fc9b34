package kexchange.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kexchange.conformance.candidate.Candidate;
import kexchange.conformance.candidate.FunctionCandidate;
import kexchange.conformance.cases.InputForm;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Level;
import kexchange.port.PlantedBug;
import kexchange.port.Port;
import kexchange.port.PortArithmetic;
import kexchange.secondport.Bug;
import kexchange.support.Deadline;

/**
 * One campaign for many planted bugs, since drawing the cases costs more than answering them. The right port leads. Each
 * case that it is asked also goes to every port whose bug is still at large, and an answer unlike its own is judged.
 */
final class Panel<B> implements Candidate {
    /** These only search in another order, which no lower level than canonical forbids. */
    private static final Set<PlantedBug> ONLY_CANONICAL = EnumSet.of(
            PlantedBug.FIRST_CONNECTED_SET,
            PlantedBug.STAYS_AT_SIZE,
            PlantedBug.REMOVALS_DEPTH_FIRST,
            PlantedBug.REMOVALS_BY_ORDER,
            PlantedBug.LIGHTEST_REMOVAL_FIRST,
            PlantedBug.LARGE_RESUMES_SCAN,
            PlantedBug.START_TIE_TAKES_LAST,
            PlantedBug.ADDITIONS_PACKED_IN_BYTES,
            PlantedBug.LARGE_SCANS_IN_STRIPES);

    private final Plan plan;
    private final UnaryOperator<String> leader;
    private final Function<B, UnaryOperator<String>> faulty;
    private final Map<B, UnaryOperator<String>> atLarge = new LinkedHashMap<>();
    private final Map<B, Integer> caughtAt = new HashMap<>();
    private final List<NamedCase> asked = new ArrayList<>();
    private String name = "";

    /** @param faulty starts a port with a bug */
    Panel(Plan plan, UnaryOperator<String> leader, Collection<B> bugs, Function<B, UnaryOperator<String>> faulty) {
        this.plan = plan.withCaseTimeout(PortCandidate.AMPLE);
        this.leader = leader;
        this.faulty = faulty;
        bugs.forEach(bug -> atLarge.put(bug, faulty.apply(bug)));
    }

    /** The set packing port. It is also sent a type that it lacks, since one bug shows only after a refusal. */
    static Panel<PlantedBug> ofFirstPort(long seed) {
        return new Panel<>(
                Plans.seeded(seed)
                        .withTypes(List.of("set-packing"), List.of("linear", "coverage", "facility-location")),
                Port.right(PortArithmetic.EXACT)::answer,
                List.of(PlantedBug.values()),
                bug -> Port.with(bug)::answer);
    }

    static Panel<Bug> of(Bug.Subject subject, Plan plan, Function<Bug, UnaryOperator<String>> program) {
        List<Bug> bugs = Stream.of(Bug.values())
                .filter(bug -> bug != Bug.NONE && bug.subject() == subject)
                .toList();
        return new Panel<>(plan, program.apply(Bug.NONE), bugs, program);
    }

    /** The right port's summary. */
    Summary run() {
        return run(Deadline.NONE);
    }

    void runUntilAllAreCaught() {
        run(() -> atLarge.isEmpty() ? 0 : Long.MAX_VALUE);
    }

    private Summary run(Deadline deadline) {
        return new Campaign(this, plan, deadline, progress -> name = progress.replaceFirst(".*?: ", "")).run();
    }

    Set<B> missed() {
        return atLarge.keySet();
    }

    /** The case on which a port first broke a rule. */
    NamedCase firstFailure(B bug) {
        return asked.get(Objects.requireNonNull(caughtAt.get(bug)));
    }

    /** What the kit makes of that case when the port meets it on its own, or else after all the cases before it. */
    Failure investigated(B bug) {
        List<NamedCase> sequence = asked.subList(0, Objects.requireNonNull(caughtAt.get(bug)) + 1);
        return replay(bug, List.of(firstFailure(bug)))
                .or(() -> replay(bug, sequence))
                .orElseThrow();
    }

    Optional<Failure> replay(B bug, List<NamedCase> cases) {
        return new Campaign(new PortCandidate(() -> faulty.apply(bug)), planFor(bug), Deadline.NONE, progress -> {})
                .replay(cases)
                .failure();
    }

    @Override
    public String ask(TestCase testCase, Duration timeout, Deadline deadline) {
        String request = testCase.request();
        String right = leader.apply(request);
        asked.add(new NamedCase(name, testCase));
        Optional<InputForm> optional = Stream.of(InputForm.values())
                .filter(form -> !form.isRequired() && name.matches("input/.*/[0-9]+-" + form.label()))
                .findFirst();
        for (B bug : List.copyOf(atLarge.keySet())) {
            if (fails(bug, testCase, request, right, optional)) {
                atLarge.remove(bug);
                caughtAt.put(bug, asked.size() - 1);
            }
        }
        return right;
    }

    private boolean fails(B bug, TestCase testCase, String request, String right, Optional<InputForm> optional) {
        String line;
        try {
            line = Objects.requireNonNull(atLarge.get(bug)).apply(request);
        } catch (RuntimeException crash) {
            return optional.isEmpty();
        }
        return !line.equals(right)
                && optional.map(InputForm::followsFromDecimalStrings).orElse(true)
                && new CaseRunner(new FunctionCandidate(unused -> line), planFor(bug), Deadline.NONE, warning -> {})
                        .examine(testCase, false)
                        .rule()
                        .isPresent();
    }

    private Plan planFor(B bug) {
        return bug instanceof PlantedBug first && ONLY_CANONICAL.contains(first)
                ? plan.withLevel(Level.CANONICAL)
                : plan;
    }

    @Override
    public String errors() {
        return "";
    }

    @Override
    public boolean canBeStopped() {
        return true;
    }
}
