package kexchange.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.audit.Start;
import kexchange.conformance.cases.CaseAim;
import kexchange.conformance.cases.Trace;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.judge.Answer;
import kexchange.judge.Level;
import kexchange.support.Labelled;
import kexchange.support.json.JsonWriter;
import kexchange.support.text.Printable;
import kexchange.support.text.Spelling;
import kexchange.verdict.Verdict;

/** What a campaign found: each case's status, what the passed cases exercised, and the failure if there was one. */
public final class Summary {
    private static final int MOST_WARNINGS = 3;

    private final Plan plan;
    private final Covered covered = new Covered();
    private final Refusals refusals = new Refusals();
    private final List<Entry> cases = new ArrayList<>();
    private final Map<String, Integer> exercised = new LinkedHashMap<>();
    private final Map<String, Integer> systems = new TreeMap<>();
    private final Map<String, Integer> objectives = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Optional<Failure> failure = Optional.empty();
    private Optional<String> cutOff = Optional.empty();

    /** How a case ended. */
    public enum Status implements Labelled {
        PASSED,
        DECLINED,
        UNDECIDED,
        FAILED
    }

    /** A case that was asked. The reason is empty for one that passed or failed. The time is the candidate's. */
    public record Entry(String name, Stage stage, Status status, String reason, Duration took) {}

    Summary(Plan plan) {
        this.plan = plan;
        CaseAim.of(plan.level()).forEach(aim -> exercised.put(aim.id(), 0));
    }

    public Verdict verdict() {
        return failure.isPresent() ? Verdict.REFUTED : doubt().isPresent() ? Verdict.UNDECIDED : Verdict.HOLDS;
    }

    /** Why a campaign with no failure is still no pass. */
    public Optional<String> doubt() {
        if (failure.isPresent()) {
            return Optional.empty();
        }
        if (cutOff.isPresent()) {
            return Optional.of("not every case was asked: " + cutOff.get());
        }
        if (cases.isEmpty()) {
            return Optional.of("there was no case to ask");
        }
        if (count(Status.DECLINED) == cases.size()) {
            return Optional.of("the candidate declined every case");
        }
        return first(Status.UNDECIDED)
                .map(entry -> entry.name() + " is undecided: " + entry.reason())
                .or(refusals::doubt)
                .or(this::shortfall);
    }

    Plan plan() {
        return plan;
    }

    public List<Entry> cases() {
        return Collections.unmodifiableList(cases);
    }

    public int count(Status status) {
        return (int) cases.stream().filter(entry -> entry.status() == status).count();
    }

    public Optional<Failure> failure() {
        return failure;
    }

    Covered covered() {
        return covered;
    }

    /** The first few slips in the answers that break no rule, such as a key that is not checked. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** All of it but the failure. */
    public Map<String, Object> json() {
        Map<String, Object> json = JsonWriter.object(
                "verdict", verdict().label(), "level", plan.level().label());
        json.put("arithmetic", plan.arithmetic().label());
        json.put("cases", cases.size());
        Stream.of(Status.PASSED, Status.DECLINED, Status.UNDECIDED)
                .forEach(status -> json.put(status.label(), count(status)));
        json.put("curatedPassed", tally(curated(), Entry::status).getOrDefault("passed", 0));
        json.put("curatedDeclined", tally(curated(), Entry::status).getOrDefault("declined", 0));
        doubt().ifPresent(doubt -> json.put("reason", doubt));
        if (verdict() == Verdict.HOLDS) {
            json.put("holdsUpTo", holdsUpTo());
        }
        json.put("covered", covered.json());
        json.put("systems", systems);
        json.put("objectives", objectives);
        json.put("exercised", exercised);
        return json;
    }

    /** The same as labelled lines. */
    public List<Map.Entry<String, String>> lines() {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        String clear = ", on cases that are clear of the error of " + plan.arithmetic();
        lines.add(Map.entry("level", plan.level() + (plan.arithmetic() == Arithmetic.EXACT ? "" : clear)));
        lines.add(Map.entry("cases", cases.size() + ": " + Covered.counts(tally(cases, Entry::status))));
        lines.add(Map.entry("stages", Covered.counts(tally(cases, Entry::stage))));
        first(Status.DECLINED)
                .ifPresent(entry -> lines.add(Map.entry("declined", "first " + entry.name() + ": " + entry.reason())));
        if (failure.isEmpty() && count(Status.PASSED) > 0) {
            lines.addAll(covered.lines(plan.level()));
            lines.add(Map.entry("exercised", Covered.counts(exercised)));
            Stream<String> missed = exercised.keySet().stream().filter(aim -> exercised.getOrDefault(aim, 0) == 0);
            if (plan.level().includes(Level.STEPS)) {
                lines.add(Map.entry("missed", missed.collect(Collectors.joining(", "))));
            }
        }
        lines.removeIf(line -> line.getValue().isEmpty());
        return lines;
    }

    /** The verdict, with why it is undecided, or up to what size it holds. */
    public String conclusion() {
        if (verdict() != Verdict.HOLDS || cases.get(0).stage() == Stage.REPLAY) {
            return verdict().label() + doubt().map(doubt -> ": " + doubt).orElse("");
        }
        int answered = covered.answered().size();
        int asked = plan.types().pairs().size();
        return "holds up to " + holdsUpTo() + " elements for every pair of types"
                + (answered < asked ? " that was answered (" + answered + " of " + asked + ")" : "")
                + covered.shortestList()
                        .map(length -> ", but for some lists only up to " + length + " entries")
                        .orElse("")
                + (plan.cases() < Plan.DEFAULT_CASES || plan.shard().count() > 1 ? ", on a share of the cases" : "");
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n").add(Printable.of(conclusion()));
        failure.ifPresent(found -> text.add(found.toString()));
        lines().forEach(line -> text.add(Printable.of(line.getKey() + ": " + line.getValue())));
        return text.toString();
    }

    void add(NamedCase named, Stage stage, Finding finding) {
        Status status = finding.declined().isPresent()
                ? Status.DECLINED
                : finding.hasPassed() ? Status.PASSED : finding.rule().isPresent() ? Status.FAILED : Status.UNDECIDED;
        String reason = status == Status.UNDECIDED
                ? finding.reason()
                : finding.declined().map(Spelling::quote).orElse("");
        cases.add(new Entry(named.name(), stage, status, reason, finding.took()));
        if (status == Status.PASSED) {
            credit(named, stage, finding.answer().orElseThrow());
        } else if (status == Status.DECLINED && stage.isAimed()) {
            refusals.add(named, false, false);
            covered.of(named.pair()).decline();
        }
    }

    /** Marks the last case as failed after all, and returns its name. */
    String failLast() {
        Entry last = cases.remove(cases.size() - 1);
        cases.add(new Entry(last.name(), last.stage(), Status.FAILED, "", last.took()));
        return last.name();
    }

    void fail(Failure found) {
        failure = Optional.of(found);
    }

    void cutOff(String reason) {
        cutOff = Optional.of(reason);
    }

    void warn(String slip) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(slip);
        }
    }

    private void credit(NamedCase named, Stage stage, Answer answer) {
        TestCase passed = named.testCase();
        systems.merge(passed.instance().system().type(), 1, Integer::sum);
        objectives.merge(passed.instance().objective().type(), 1, Integer::sum);
        covered.credit(named, answer, plan.level());
        if (stage.isAimed()) {
            List<String> met = passed.n() > TestCase.SMALL
                    ? List.of("large")
                    : CaseAim.metBy(Trace.of(passed, answer, plan.level()), plan.level());
            met.forEach(aim -> exercised.merge(aim, 1, Integer::sum));
            Start start = Start.of(passed.instance(), passed.parameters());
            refusals.add(named, true, !start.allows(answer.solution()));
        }
    }

    private int holdsUpTo() {
        Types weakest = covered.weakest(covered.answered()).orElseThrow();
        // A curated case may be larger than the size that the campaign was given.
        return Math.min(covered.of(weakest).elements(), plan.sizes().largest());
    }

    /** A pair that the candidate declined has reached no size at all. */
    private Optional<String> shortfall() {
        int required = plan.sizes().required();
        return covered.weakest(plan.types().pairs())
                .filter(pair -> covered.of(pair).elements() < required)
                .map(pair -> pair + " falls short of the required " + required + " elements: " + covered.of(pair));
    }

    private Optional<Entry> first(Status status) {
        return cases.stream().filter(entry -> entry.status() == status).findFirst();
    }

    private List<Entry> curated() {
        return cases.stream().filter(entry -> entry.stage() == Stage.CURATED).toList();
    }

    private static Map<String, Integer> tally(List<Entry> entries, Function<Entry, Labelled> kind) {
        return entries.stream()
                .collect(Collectors.toMap(kind.andThen(Labelled::label), entry -> 1, Integer::sum, LinkedHashMap::new));
    }
}
