package kexchange.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
import kexchange.support.Deadline;

/**
 * One default campaign for all the planted bugs, since drawing the cases costs more than answering them. The right port
 * leads. Each case that it is asked also goes to every port whose bug is still at large, and an answer unlike its own is
 * judged.
 */
final class Panel implements Candidate {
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
    private final Port leader = Port.right(PortArithmetic.EXACT);
    private final Map<PlantedBug, Port> atLarge = new EnumMap<>(PlantedBug.class);
    private final Map<PlantedBug, Integer> caughtAt = new EnumMap<>(PlantedBug.class);
    private final List<NamedCase> asked = new ArrayList<>();
    private String name = "";

    Panel(long seed, Collection<PlantedBug> bugs) {
        this.plan = Plans.seeded(seed).withCaseTimeout(PortCandidate.AMPLE);
        bugs.forEach(bug -> atLarge.put(bug, Port.with(bug)));
    }

    /** The right port's summary. */
    Summary run() {
        return new Campaign(this, plan, Deadline.NONE, progress -> name = progress.replaceFirst(".*?: ", "")).run();
    }

    Set<PlantedBug> missed() {
        return atLarge.keySet();
    }

    /** The case on which a port first broke a rule. */
    NamedCase firstFailure(PlantedBug bug) {
        return asked.get(Objects.requireNonNull(caughtAt.get(bug)));
    }

    /** What the kit makes of that case when the port meets it on its own, or else after all the cases before it. */
    Failure investigated(PlantedBug bug) {
        List<NamedCase> sequence = asked.subList(0, Objects.requireNonNull(caughtAt.get(bug)) + 1);
        return replay(bug, List.of(firstFailure(bug)))
                .or(() -> replay(bug, sequence))
                .orElseThrow();
    }

    Optional<Failure> replay(PlantedBug bug, List<NamedCase> cases) {
        return new Campaign(new PortCandidate(() -> Port.with(bug)), planFor(bug), Deadline.NONE, progress -> {})
                .replay(cases)
                .failure();
    }

    @Override
    public String ask(TestCase testCase, Duration timeout, Deadline deadline) {
        String request = testCase.request();
        String right = leader.answer(request);
        asked.add(new NamedCase(name, testCase));
        Optional<InputForm> optional = Stream.of(InputForm.values())
                .filter(form -> !form.isRequired() && name.matches("input/[0-9]+-" + form.label()))
                .findFirst();
        for (PlantedBug bug : List.copyOf(atLarge.keySet())) {
            if (fails(bug, testCase, request, right, optional)) {
                atLarge.remove(bug);
                caughtAt.put(bug, asked.size() - 1);
            }
        }
        return right;
    }

    private boolean fails(
            PlantedBug bug, TestCase testCase, String request, String right, Optional<InputForm> optional) {
        String line;
        try {
            line = Objects.requireNonNull(atLarge.get(bug)).answer(request);
        } catch (RuntimeException crash) {
            return optional.isEmpty();
        }
        return !line.equals(right)
                && optional.map(InputForm::followsFromDecimalStrings).orElse(true)
                && new CaseRunner(new FunctionCandidate(unused -> line), planFor(bug), Deadline.NONE)
                        .examine(testCase, plan.caseTimeout())
                        .rule()
                        .isPresent();
    }

    private Plan planFor(PlantedBug bug) {
        return ONLY_CANONICAL.contains(bug) ? plan.withLevel(Level.CANONICAL) : plan;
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
