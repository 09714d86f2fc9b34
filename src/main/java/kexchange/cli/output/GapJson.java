package kexchange.cli.output;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kexchange.audit.proof.SlackLedger;
import kexchange.model.Numbers;
import kexchange.model.Run;
import kexchange.model.State;
import kexchange.problem.Objective;
import kexchange.research.gap.BestSet;
import kexchange.research.gap.Gap;
import kexchange.research.gap.OtherOrder;
import kexchange.research.gap.WeighedSwap;
import kexchange.research.roots.Ratio;
import kexchange.research.roots.RootInstance;
import kexchange.research.roots.RootSum;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.verdict.Verdict;

/** What {@code gap --json} prints. A key is null where its answer is unknown, and absent where it does not apply. */
public final class GapJson {
    private static final int DECIMALS = 15;

    private GapJson() {}

    /** The report with the file's name in its JSON, even if it is that of a failure. */
    public static Report naming(String file, Report report) {
        return new Report(
                report.exit(),
                () -> {
                    Map<String, Object> json = JsonWriter.object("file", file);
                    json.putAll(report.json().get());
                    return json;
                },
                report.text());
    }

    public static Map<String, Object> describe(Gap gap) {
        RootInstance instance = gap.question().instance();
        Objective f = instance.base().objective();
        Names names = instance.base().elements();
        Optional<State> state = gap.subject().map(Gap.Subject::state);
        BestSet optimum = gap.optimum();
        Map<String, Object> json = JsonWriter.object("verdict", gap.verdict().label());
        gap.unrounded()
                .ifPresent(other -> json.put("withoutRounding", other.verdict().label()));
        json.put("notes", GapSummary.notes(gap));
        json.put("mode", gap.ofClaim() ? "claim" : "worst");
        json.put("k", gap.parameters().k());
        json.put("swapSize", gap.question().swapSize());
        json.put("exponent", Numbers.text(gap.question().potential().exponent()));
        json.put("epsilon", gap.parameters().epsilon().map(Numbers::text));
        json.put("solution", state.map(found -> names.of(found.solution())));
        json.put("order", state.map(found -> names.of(found.order().elements())));
        json.put("value", gap.subject().map(subject -> subject.value().text()));
        if (f.isRepaired()) {
            state.ifPresent(found -> Summaries.putValue(json, instance.base(), found.solution()));
        }
        String best = f.isRepaired()
                ? Numbers.text(f.ownValue(optimum.solution()))
                : optimum.value().text();
        json.put("optimum", optimum.isProved() ? best : Optional.empty());
        json.put("bestFound", best);
        json.put("upperBound", optimum.upperBound().text());
        json.put("ratio", gap.ratio().map(Ratio::text));
        json.put(
                "ratioDecimal",
                gap.ratio()
                        .map(ratio -> ratio.figure().rounding().apply(DECIMALS).toPlainString()));
        json.put("bound", gap.question().bound().map(Numbers::text));
        gap.refutation().ifPresent(refutation -> {
            json.put("improvement", describe(refutation.improvement(), names));
            json.put("otherOrder", describe(refutation.otherOrder(), names));
        });
        gap.tightness().ifPresent(tightness -> {
            json.put("closest", tightness.closest().map(closest -> describe(closest, names)));
            json.put("ledger", tightness.ledger().map(GapJson::describe));
        });
        Optional<Run> run = gap.canonical().filter(Run::complete);
        json.put(
                "canonical",
                JsonWriter.object(
                        "endsThere", gap.isReached(),
                        "solution", run.map(ended -> names.of(ended.solution())),
                        "value", run.map(ended -> Numbers.text(f.ownValue(ended.solution())))));
        gap.departures().ifPresent(found -> json.put("outsideTheorem", DeparturesReport.json(gap, found)));
        json.put("checks", Summaries.checksJson(gap.checks(), names));
        return json;
    }

    private static Map<String, Object> describe(WeighedSwap weighed, Names names) {
        return JsonWriter.object(
                "add", names.of(weighed.replacement().add()),
                "remove", names.of(weighed.replacement().remove()),
                "addWeights", weights(weighed.added(), names),
                "removeWeights", weights(weighed.removed(), names),
                "margin", weighed.margin().text());
    }

    private static List<Map<String, Object>> describe(List<WeighedSwap> swaps, Names names) {
        return swaps.stream().map(swap -> describe(swap, names)).toList();
    }

    private static Map<String, String> weights(Map<Integer, RootSum> weights, Names names) {
        return names.map(
                weights.keySet(), e -> Objects.requireNonNull(weights.get(e)).text());
    }

    private static Map<String, Object> describe(OtherOrder otherOrder, Names names) {
        return JsonWriter.object(
                "saves",
                otherOrder.status() == Verdict.UNDECIDED ? Optional.empty() : otherOrder.status() == Verdict.HOLDS,
                "order",
                otherOrder.order().map(order -> names.of(order.elements())));
    }

    private static Map<String, Object> describe(SlackLedger ledger) {
        return JsonWriter.object(
                "whole",
                Numbers.text(ledger.whole()),
                "entries",
                ledger.entries().stream()
                        .map(entry -> JsonWriter.object("id", entry.id(), "slack", Numbers.text(entry.amount())))
                        .toList());
    }
}
