package kexchange.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kexchange.cli.options.Choices;
import kexchange.cli.options.InputOptions;
import kexchange.cli.options.RoundingOptions;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Report;
import kexchange.cli.output.Summaries;
import kexchange.io.text.TextFiles;
import kexchange.judge.Answer;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeNumber;
import kexchange.support.BadInput;
import kexchange.support.json.JsonReader;
import kexchange.support.json.JsonWriter;
import kexchange.support.text.Settings;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = {
            "Judge a result from another implementation, trusting nothing in it.",
            "With neither --epsilon nor --no-rounding, the result's own ε is used, and shown."
        },
        footer = "  kexchange check test-instances/traps/trap-small-b.json test-instances/traps/trap-small-b.expected")
final class CheckCommand extends BaseCommand {
    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
    private String file = "";

    @CommandLine.Parameters(index = "1", paramLabel = "RESULT", description = "The result; - is standard input.")
    private String resultFile = "";

    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            converter = Choices.OfLevel.class,
            description =
                    "guarantee, local-optimum, steps or canonical. By default the highest, up to steps, that the result has the data for.")
    private @Nullable Level level;

    @Mixin
    private RoundingOptions rounding = new RoundingOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    Exit execute() {
        if (file.equals(TextFiles.STANDARD_INPUT) && resultFile.equals(file)) {
            throw new BadInput("-", "only one of FILE and RESULT can be standard input");
        }
        Rounding asked = new Rounding(rounding.epsilon());
        return perform("", () -> {
            Instance instance = BadInputs.in(file, () -> input.read(file, terminal(), deadline()));
            Answer answer = BadInputs.in(resultFile, () -> readAnswer(instance));
            int k = BadInputs.in(file, () -> ExchangeNumber.of(instance, deadline()));
            return judge(instance, answer, k, asked);
        });
    }

    private Answer readAnswer(Instance instance) {
        Consumer<String> warnings = warning -> terminal().warn(resultFile + ": " + warning);
        String text = TextFiles.read(resultFile, terminal().in(), warnings);
        Answer answer = Answer.read(JsonReader.read(text, warnings), instance.elements());
        answer.uncheckedClaim().ifPresent(warnings);
        return answer;
    }

    /** An ε in decimals may mean several fractions. The result is refuted only if it is wrong for each. */
    private Report judge(Instance instance, Answer answer, int k, Rounding asked) {
        Level judged = level != null ? level : Level.allowedBy(answer, instance);
        terminal().progress("checking " + resultFile);
        boolean own = !rounding.isGiven() && !answer.roundings().isEmpty();
        List<Rounding> meanings = own ? answer.roundings() : List.of(asked);
        Rounding used = meanings.get(0);
        List<Check> checks = List.of();
        for (Rounding meaning : meanings) {
            List<Check> found = operations(instance).check(new Parameters(k, meaning.epsilon()), answer, judged);
            boolean passes = Check.verdict(found) != Verdict.REFUTED;
            if (passes || checks.isEmpty()) {
                used = meaning;
                checks = found;
            }
            if (passes) {
                break;
            }
        }
        if (!used.equals(asked)) {
            terminal()
                    .warn(resultFile + ": judged with " + used + " as the result says, and not with " + asked
                            + "; --epsilon or --no-rounding sets what it must have used");
        }
        return report(instance, new Parameters(k, used.epsilon()), own, judged, checks);
    }

    private Report report(
            Instance instance, Parameters parameters, boolean ownEpsilon, Level judged, List<Check> checks) {
        Verdict verdict = Check.verdict(checks);
        return new Report(
                Exit.of(verdict),
                () -> JsonWriter.object(
                        "verdict", verdict.label(),
                        "level", judged.toString(),
                        "k", parameters.k(),
                        "epsilon", parameters.epsilon().map(Numbers::text),
                        "epsilonFrom", ownEpsilon ? "result" : rounding.isGiven() ? "flag" : "default",
                        "checks", Summaries.checksJson(checks, instance.elements())),
                () -> Summaries.heading(file, instance, parameters)
                        .field("result", resultFile + (ownEpsilon ? " (ε is its own)" : ""))
                        .field("level", judged + (level != null ? "" : whyLevel(judged)))
                        .blank()
                        .table(rows(checks))
                        .blank()
                        .field("verdict", verdict.label()));
    }

    private static String whyLevel(Level judged) {
        return switch (judged) {
            case GUARANTEE -> " (the result has no \"order\" or \"steps\", so no more is checked)";
            case LOCAL_OPTIMUM -> " (the result has no \"steps\", so no more is checked)";
            case STEPS, CANONICAL -> "";
        };
    }

    private static List<List<String>> rows(List<Check> checks) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("rule", "status", "detail")));
        checks.forEach(
                check -> rows.add(List.of(check.id(), check.status().label(), Settings.asFlags(check.detail()))));
        return rows;
    }
}
