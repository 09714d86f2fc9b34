package kexchange.cli.options;

import java.util.ArrayList;
import java.util.List;
import kexchange.cli.output.Terminal;
import kexchange.io.answer.AnswerFile;
import kexchange.operations.Restrictions;
import kexchange.problem.Instance;
import picocli.CommandLine.Option;

/** The elements that are chosen in advance or ruled out. */
public final class RestrictionOptions {
    @Option(
            names = "--include",
            order = 61,
            paramLabel = "NAMES",
            description = "Elements that must be chosen, parted by commas. They count toward limits. Repeatable.")
    private List<String> include = new ArrayList<>();

    @Option(
            names = "--exclude",
            order = 62,
            paramLabel = "NAMES",
            description = "Elements that must not be chosen, parted by commas. Repeatable.")
    private List<String> exclude = new ArrayList<>();

    /** Errors do not name the file; the command puts it in front. */
    public Instance apply(String file, Instance instance, Terminal terminal) {
        if (include.isEmpty() && exclude.isEmpty()) {
            return instance;
        }
        Instance restricted = Restrictions.apply(
                instance,
                AnswerFile.named(include, instance, "include"),
                AnswerFile.named(exclude, instance, "exclude"));
        if (instance.claim().isPresent() && restricted.claim().isEmpty()) {
            terminal.note("note: " + file
                    + ": the claim is left out, since it is about the instance without --include and --exclude");
        }
        return restricted;
    }
}
