package kexchange.cli;

import java.util.Map;
import java.util.Optional;
import kexchange.cli.options.Choices;
import kexchange.cli.options.ExchangeSizeOption;
import kexchange.cli.options.RoundingOptions;
import kexchange.cli.options.StartOption;
import kexchange.cli.output.BaselineReport;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Explanation;
import kexchange.cli.output.Report;
import kexchange.cli.output.Screen;
import kexchange.cli.output.Summaries;
import kexchange.io.json.ResultJson;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.model.StepListener;
import kexchange.problem.Instance;
import kexchange.problem.exchange.ExchangeNumber;
import kexchange.solve.Engine;
import kexchange.solve.baseline.Algorithm;
import kexchange.solve.baseline.Task;
import kexchange.support.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Run Algorithm 2, or another algorithm, and print its solution.",
        footer = "  kexchange solve --explain test-instances/examples/set-packing.json")
final class SolveCommand extends FileCommand {
    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            converter = Choices.OfAlgorithm.class,
            completionCandidates = Choices.OfAlgorithm.class,
            description = "One of ${COMPLETION-CANDIDATES}. The first is the default.")
    private Algorithm algorithm = Algorithm.ALGORITHM_2;

    @Option(
            names = "--engine",
            converter = Choices.OfEngine.class,
            completionCandidates = Choices.OfEngine.class,
            description = "auto (default), literal or fast. All take the same steps.")
    private Engine engine = Engine.AUTO;

    @Option(
            names = "--explain",
            description = "Show each step with its weights and potentials (on standard error with --json).")
    private boolean explain;

    @Mixin
    private StartOption start = new StartOption();

    @Mixin
    private ExchangeSizeOption exchange = new ExchangeSizeOption();

    @Mixin
    private RoundingOptions rounding = new RoundingOptions();

    @Override
    void validate() {
        start.validate(files());
        if (exchange.isGiven() && algorithm != Algorithm.OBLIVIOUS) {
            throw new BadInput("--exchange-size", "it belongs to --algorithm oblivious");
        }
        if (engine != Engine.AUTO && algorithm != Algorithm.ALGORITHM_2) {
            throw new BadInput("--engine", "only algorithm-2 has a choice of engines");
        }
        if (start.isGiven() && algorithm != Algorithm.ALGORITHM_2) {
            throw new BadInput("--start", "only algorithm-2 has a choice of starts");
        }
        if (rounding.isGiven() && rounding.epsilon().isPresent() && !algorithm.rounds()) {
            terminal().warn("--epsilon has no effect, since " + algorithm.label() + " does not round");
        }
    }

    @Override
    Report process(String file, Instance instance) {
        return algorithm == Algorithm.ALGORITHM_2 ? algorithm2Run(file, instance) : baselineRun(file, instance);
    }

    private Report algorithm2Run(String file, Instance instance) {
        Parameters parameters = rounding.parameters(file, instance, terminal(), deadline());
        Engine chosen = engine.resolve(instance, parameters.k());
        StepListener listener = StepListener.counting(
                terminal()::progress, soFar -> ifAbandoned(() -> report(file, instance, chosen, soFar.get())));
        Run run = operations(instance).solve(parameters, chosen, start.choice(instance, terminal()), listener);
        if (explain && wantsJson()) {
            Explanation.add(new Screen(), instance, run).lines().forEach(terminal()::note);
        }
        return report(file, instance, chosen, run);
    }

    private Report report(String file, Instance instance, Engine chosen, Run run) {
        return new Report(run.complete() ? Exit.OK : Exit.UNDECIDED, () -> json(instance, run), () -> {
            Screen screen =
                    Summaries.heading(file, instance, run.parameters()).field("run", Summaries.steps(chosen, run));
            if (explain) {
                Explanation.add(screen.blank(), instance, run).blank();
            }
            screen.field("solution", instance.elements().show(instance.withIncluded(run.solution())));
            Summaries.addValue(screen, instance, run.solution());
            Summaries.givenStart(instance, run, start.source())
                    .forEach(fact -> screen.field(fact.label(), fact.value()));
            return screen;
        });
    }

    private static Map<String, Object> json(Instance instance, Run run) {
        Map<String, Object> json = ResultJson.describe(run, instance.elements());
        json.put("solution", instance.elements().of(instance.withIncluded(run.solution())));
        Summaries.putValue(json, instance, run.solution());
        Summaries.putBestMet(json, instance, run);
        return json;
    }

    private Report baselineRun(String file, Instance instance) {
        // The work of these two does not grow like n^k, so they are spared the warning about a large k.
        Parameters parameters = algorithm == Algorithm.GREEDY || algorithm == Algorithm.OBLIVIOUS
                ? new Parameters(ExchangeNumber.of(instance, deadline()), Optional.empty())
                : rounding.parameters(file, instance, terminal(), deadline());
        Task task = new Task(instance, parameters, exchange.size());
        BaselineReport report =
                new BaselineReport(algorithm, task, algorithm.run(task, deadline(), terminal()::progress));
        if (explain && wantsJson()) {
            report.explain(new Screen()).lines().forEach(terminal()::note);
        }
        return new Report(report.exit(), report::json, () -> report.text(file, explain));
    }
}
