package kexchange.cli;

import java.util.List;
import java.util.Map;
import kexchange.cli.options.AnswerOptions;
import kexchange.cli.options.InputOptions;
import kexchange.cli.options.LevelOptions;
import kexchange.cli.options.RestrictionOptions;
import kexchange.cli.options.RoundingOptions;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Report;
import kexchange.cli.output.Screen;
import kexchange.cli.output.Summaries;
import kexchange.io.answer.AnswerFile;
import kexchange.io.text.TextFiles;
import kexchange.judge.Answer;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.judge.Rule;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeNumber;
import kexchange.support.BadInput;
import kexchange.support.json.JsonWriter;
import kexchange.support.json.Node;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "RESULT",
            description = "The result, or a list of names; - is standard input.")
    private String resultFile = "";

    @Mixin
    private LevelOptions levels = new LevelOptions();

    @Mixin
    private RoundingOptions rounding = new RoundingOptions();

    @Mixin
    private AnswerOptions reading = new AnswerOptions();

    @Mixin
    private RestrictionOptions restriction = new RestrictionOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    Exit execute() {
        if (file.equals(TextFiles.STANDARD_INPUT) && resultFile.equals(file)) {
            throw new BadInput("-", "only one of FILE and RESULT can be standard input");
        }
        Rounding asked = new Rounding(rounding.epsilon());
        return perform("", () -> {
            Instance instance = BadInputs.in(
                    file, () -> restriction.apply(file, input.read(file, terminal(), deadline()), terminal()));
            Node result = reading.read(resultFile, instance, terminal()).result();
            Answer answer = BadInputs.in(
                    resultFile, () -> Answer.read(AnswerFile.chosenPart(result, instance), instance.elements()));
            answer.uncheckedClaim().ifPresent(warning -> terminal().warn(resultFile + ": " + warning));
            int k = BadInputs.in(file, () -> ExchangeNumber.of(instance, deadline()));
            return judge(instance, answer, k, asked);
        });
    }

    /** An ε in decimals may mean several fractions. The result is refuted only if it is wrong for each. */
    private Report judge(Instance instance, Answer answer, int k, Rounding asked) {
        Level judged = levels.level().orElseGet(() -> Level.allowedBy(answer, instance));
        terminal().progress("checking " + resultFile);
        boolean own = judged != Level.GREEDY
                && !rounding.isGiven()
                && !answer.roundings().isEmpty();
        List<Rounding> meanings = own ? answer.roundings() : List.of(asked);
        Rounding used = meanings.get(0);
        List<Check> checks = List.of();
        for (Rounding meaning : meanings) {
            Parameters parameters = new Parameters(k, meaning.epsilon());
            List<Check> found = operations(instance)
                    .check(
                            parameters,
                            answer,
                            judged,
                            soFar -> ifAbandoned(
                                    () -> report(instance, answer.solution(), parameters, own, judged, soFar)));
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
        if (answer.steps().isEmpty()
                && answer.order().isEmpty()
                && checks.stream()
                        .anyMatch(check ->
                                check.id().equals(Rule.LOCAL_OPTIMUM.label()) && check.status() == Verdict.REFUTED)) {
            terminal()
                    .note("note: even an optimal set need not be a local optimum of Algorithm 2; to learn how good "
                            + "an answer is, use 'kexchange grade'");
        }
        return report(instance, answer.solution(), new Parameters(k, used.epsilon()), own, judged, checks);
    }

    private Report report(
            Instance instance,
            ElementSet solution,
            Parameters parameters,
            boolean ownEpsilon,
            Level judged,
            List<Check> checks) {
        Verdict verdict = Check.verdict(checks);
        Map<String, Object> json = JsonWriter.object(
                "verdict", verdict.label(),
                "level", judged.toString(),
                "k", parameters.k(),
                "epsilon", parameters.epsilon().map(Numbers::text),
                "epsilonFrom", ownEpsilon ? "result" : rounding.isGiven() ? "flag" : "default");
        Screen screen = Summaries.heading(file, instance, parameters)
                .field("result", resultFile + (ownEpsilon ? " (ε is its own)" : ""))
                .field("level", judged + (levels.level().isPresent() ? "" : whyLevel(judged)));
        if (instance.origin().costs().isPresent() && instance.system().isIndependent(solution)) {
            instance.cost(solution).ifPresent(cost -> json.put("cost", Numbers.text(cost)));
            Summaries.cost(instance, solution).ifPresent(cost -> screen.field("cost", cost));
        }
        json.put("checks", Summaries.checksJson(checks, instance.elements()));
        screen.blank().table(Summaries.ruleRows("rule", checks)).blank().field("verdict", verdict.label());
        return new Report(Exit.of(verdict), () -> json, () -> screen);
    }

    private static String whyLevel(Level judged) {
        return switch (judged) {
            case GUARANTEE -> " (the result has no \"order\" or \"steps\", so no more is checked)";
            case LOCAL_OPTIMUM -> " (the result has no \"steps\", so no more is checked)";
            case STEPS, CANONICAL, GREEDY -> "";
        };
    }
}
