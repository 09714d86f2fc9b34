package kexchange.cli;

import java.util.List;
import kexchange.cli.options.InputOptions;
import kexchange.cli.options.RestrictionOptions;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Report;
import kexchange.problem.Instance;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that does the same job on each of several instance files. */
abstract class FileCommand extends BaseCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Instance files or folders of them; - is standard input.")
    private List<String> arguments = List.of();

    @Mixin
    private RestrictionOptions restriction = new RestrictionOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    private List<String> files = List.of();

    abstract Report process(String file, Instance instance);

    /** Called once the files are known and before any is read, to refuse flags that do not go together. */
    void validate() {}

    final List<String> files() {
        return files;
    }

    final boolean hasSeveralFiles() {
        return files.size() > 1;
    }

    /** Whether each of several reports takes one line, so that no blank line need part them. */
    boolean isTerse() {
        return false;
    }

    @Override
    final Exit execute() {
        files = arguments.stream()
                .flatMap(argument -> input.expand(argument, terminal()).stream())
                .toList();
        validate();
        Exit exit = Exit.OK;
        for (int i = 0; i < files.size(); i++) {
            String file = files.get(i);
            if (i > 0 && !wantsJson() && !isTerse()) {
                terminal().write("\n");
            }
            exit = exit.and(perform(
                    file,
                    () -> process(
                            file, restriction.apply(file, input.read(file, terminal(), deadline()), terminal()))));
        }
        return exit;
    }
}
