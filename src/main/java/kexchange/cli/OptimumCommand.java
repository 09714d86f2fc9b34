package kexchange.cli;

import kexchange.cli.options.IdleRoundingOptions;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Report;
import kexchange.cli.output.Screen;
import kexchange.cli.output.Summaries;
import kexchange.problem.Instance;
import kexchange.solve.optimum.Optimum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "optimum",
        description = "Find the exact optimum.",
        footer = "  kexchange optimum --time-limit 60 test-instances/examples/set-packing.json")
public final class OptimumCommand extends FileCommand {
    @Mixin
    @SuppressWarnings("UnusedVariable")
    private IdleRoundingOptions rounding = new IdleRoundingOptions();

    @Override
    Report process(String file, Instance instance) {
        return report(
                file,
                instance,
                operations(instance).optimum(soFar -> ifAbandoned(() -> report(file, instance, soFar.get()))));
    }

    private static Report report(String file, Instance instance, Optimum optimum) {
        return new Report(
                optimum.isProved() ? Exit.OK : Exit.UNDECIDED,
                () -> Summaries.optimumJson(optimum, instance),
                () -> text(file, instance, optimum));
    }

    private static Screen text(String file, Instance instance, Optimum optimum) {
        String method = optimum.method().label();
        Screen screen = Summaries.heading(file, instance)
                .field(
                        "status",
                        optimum.isProved()
                                ? "optimal, proved by " + method
                                : "bounded: the time ran out, and this is the best set found")
                .field("solution", instance.elements().show(instance.withIncluded(optimum.solution())));
        Summaries.addValue(screen, instance, optimum.solution());
        return optimum.isProved() ? screen : screen.field("at most", Summaries.number(instance, optimum.upperBound()));
    }
}
