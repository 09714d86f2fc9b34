package kexchange.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.audit.Start;
import kexchange.conformance.cases.CaseAim;
import kexchange.conformance.cases.Trace;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Answer;
import kexchange.judge.Level;
import kexchange.support.Labelled;
import kexchange.support.text.Printable;
import kexchange.support.text.Spelling;
import kexchange.verdict.Verdict;

/** What a campaign found: each case's status, what the passed cases exercised, and the failure if there was one. */
public final class Summary {

    private final Level level;
    private final Arithmetic arithmetic;
    private final Covered covered = new Covered();
    private final Refusals refusals = new Refusals();
    private final List<Entry> cases = new ArrayList<>();
    private final Map<String, Integer> exercised = new LinkedHashMap<>();
    private final Map<String, Integer> systems = new TreeMap<>();
    private final Map<String, Integer> objectives = new TreeMap<>();
    private List<String> warnings = List.of();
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
    public record Entry(String name, Stage stage, Status status, String reason, Duration took) {
        public boolean curated() {
            return stage == Stage.CURATED;
        }
    }

    Summary(Plan plan) {
        this.level = plan.level();
        this.arithmetic = plan.arithmetic();
        CaseAim.ALL.forEach(aim -> exercised.put(aim.id(), 0));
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
                .or(refusals::doubt);
    }

    public Level level() {
        return level;
    }

    public List<Entry> cases() {
        return Collections.unmodifiableList(cases);
    }

    public int count(Status status) {
        return (int) cases.stream().filter(entry -> entry.status() == status).count();
    }

    public int count(Status status, boolean curated) {
        return (int) cases.stream()
                .filter(entry -> entry.status() == status && entry.curated() == curated)
                .count();
    }

    public Optional<Failure> failure() {
        return failure;
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    public Covered covered() {
        return covered;
    }

    /** For each aim, the passed small cases on which the candidate's run meets it; and under "large", the passed cases too large to tell. */
    public Map<String, Integer> exercised() {
        return Collections.unmodifiableMap(exercised);
    }

    /** The passed cases, by type of system. */
    public Map<String, Integer> systems() {
        return Collections.unmodifiableMap(systems);
    }

    /** The passed cases, by type of objective. */
    public Map<String, Integer> objectives() {
        return Collections.unmodifiableMap(objectives);
    }

    /** Slips in the answers that break no rule, such as a key that is not checked. */
    public List<String> warnings() {
        return warnings;
    }

    /** All of it but the failure, as labelled lines. */
    public List<Map.Entry<String, String>> lines() {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        lines.add(Map.entry(
                "level",
                level
                        + (arithmetic == Arithmetic.EXACT
                                ? ""
                                : ", on cases that are clear of the error of " + arithmetic)));
        lines.add(Map.entry("cases", cases.size() + ": " + tally(entry -> true)));
        if (cases.stream().anyMatch(Entry::curated)) {
            lines.add(Map.entry("curated", tally(Entry::curated)));
            lines.add(Map.entry(
                    "stages",
                    counts(cases.stream()
                            .collect(Collectors.toMap(
                                    entry -> entry.stage().label(), entry -> 1, Integer::sum, LinkedHashMap::new)))));
        }
        first(Status.DECLINED)
                .ifPresent(entry -> lines.add(Map.entry("declined", "first " + entry.name() + ": " + entry.reason())));
        if (failure.isEmpty() && count(Status.PASSED) > 0) {
            lines.addAll(covered.lines(level));
            lines.add(Map.entry("systems", counts(systems)));
            lines.add(Map.entry("objectives", counts(objectives)));
            lines.add(Map.entry("exercised", counts(exercised)));
            List<String> missed = exercised.entrySet().stream()
                    .filter(aim -> aim.getValue() == 0)
                    .map(Map.Entry::getKey)
                    .toList();
            if (!missed.isEmpty() && level.includes(Level.STEPS)) {
                lines.add(Map.entry("missed", String.join(", ", missed)));
            }
        }
        return lines;
    }

    @Override
    public String toString() {
        return Stream.of(
                        Stream.of(verdict().label()
                                + doubt().map(doubt -> ": " + Printable.of(doubt))
                                        .orElse("")),
                        failure.stream().map(Failure::toString),
                        lines().stream().map(line -> Printable.of(line.getKey() + ": " + line.getValue())))
                .flatMap(part -> part)
                .collect(Collectors.joining("\n"));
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

    void warnOf(List<String> slips) {
        warnings = List.copyOf(slips);
    }

    private void credit(NamedCase named, Stage stage, Answer answer) {
        TestCase passed = named.testCase();
        systems.merge(passed.instance().system().type(), 1, Integer::sum);
        objectives.merge(passed.instance().objective().type(), 1, Integer::sum);
        covered.credit(passed, answer, level);
        if (stage.isAimed()) {
            List<String> met =
                    passed.n() > TestCase.SMALL ? List.of("large") : CaseAim.metBy(new Trace(passed, answer, level));
            met.forEach(aim -> exercised.merge(aim, 1, Integer::sum));
            refusals.add(
                    named,
                    true,
                    !Start.of(passed.instance(), passed.parameters()).allows(answer.solution()));
        }
    }

    private Optional<Entry> first(Status status) {
        return cases.stream().filter(entry -> entry.status() == status).findFirst();
    }

    private String tally(Predicate<Entry> among) {
        return Stream.of(Status.values())
                .map(status -> Map.entry(
                        status,
                        cases.stream()
                                .filter(among)
                                .filter(entry -> entry.status() == status)
                                .count()))
                .filter(count -> count.getValue() > 0 || count.getKey() == Status.PASSED)
                .map(count -> count.getValue() + " " + count.getKey().label())
                .collect(Collectors.joining(", "));
    }

    private static String counts(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getKey() + " " + count.getValue())
                .collect(Collectors.joining(", "));
    }
}
