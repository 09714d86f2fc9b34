package kexchange.cli.options;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kexchange.cli.output.Terminal;
import kexchange.io.InstanceFiles;
import kexchange.io.InstanceFolder;
import kexchange.io.formats.Format;
import kexchange.io.formats.ReadOptions;
import kexchange.io.formats.Source;
import kexchange.io.formats.TableKind;
import kexchange.io.text.TextFiles;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How instance files are found and read. */
public final class InputOptions {
    private static final int MOST_SKIPPED_SHOWN = 5;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private ReadOptions options = ReadOptions.DEFAULT;
    private final Set<String> emptyFolders = new HashSet<>();

    @Option(names = "--at-most", order = 74, paramLabel = "N", description = "Choose at most N elements.")
    void atMost(String value) {
        set("at-most", value);
    }

    @Option(
            names = "--table",
            order = 75,
            paramLabel = "KIND",
            converter = Choices.OfTable.class,
            description = "Read a table of this kind: ${COMPLETION-CANDIDATES}.")
    void table(TableKind value) {
        set("table", value);
    }

    @Option(
            names = "--column",
            order = 76,
            paramLabel = "ROLE=COLUMN",
            description =
                    "Give a column a role, such as weight, id, ignore or demand. COLUMN is a heading, or a number from 1. Repeatable.")
    void column(List<String> values) {
        addLast("column", values);
    }

    @Option(
            names = "--quota",
            order = 77,
            paramLabel = "COLUMN=N",
            description = "Choose at most N rows that share a value of the column. Repeatable.")
    void quota(List<String> values) {
        addLast("quota", values);
    }

    @Option(names = "--costs", order = 78, description = "A table's numbers are costs, so smaller is better.")
    void costs(boolean value) {
        set("costs", value);
    }

    @Option(
            names = "--radius",
            order = 79,
            paramLabel = "R",
            description = "A table's numbers are distances, and a client within R is covered.")
    void radius(String value) {
        set("radius", value);
    }

    @Option(names = "--transpose", order = 80, description = "Swap a table's rows and columns.")
    void transpose(boolean value) {
        set("transpose", value);
    }

    @Option(names = "--symmetric", order = 81, description = "Complete a symmetric table from one half.")
    void symmetric(boolean value) {
        set("symmetric", value);
    }

    @Option(names = "--skip-lines", order = 82, paramLabel = "N", description = "Skip the first N lines of the file.")
    void skipLines(String value) {
        set("skip-lines", value);
    }

    @Option(
            names = "--headings",
            order = 83,
            paramLabel = "yes|no",
            description = "Whether a table's first row holds headings.")
    void headings(String value) {
        set("headings", value);
    }

    @Option(
            names = "--list-separator",
            order = 84,
            paramLabel = "C",
            description = "What parts the names in a cell: a character, or space, comma, semicolon, pipe, tab or none.")
    void listSeparator(String value) {
        set("list-separator", value);
    }

    @Option(
            names = "--format",
            order = 85,
            paramLabel = "FORMAT",
            converter = Choices.OfFormat.class,
            description = "One of ${COMPLETION-CANDIDATES}. By default it is detected.")
    void format(Format value) {
        set("format", value);
    }

    @Option(
            names = "--encoding",
            order = 86,
            paramLabel = "NAME",
            description = "The encoding of files that are not Unicode, such as windows-1251.")
    void encoding(String value) {
        set("encoding", value);
    }

    @Option(names = "--complement", order = 87, description = "Take a graph's complement, to search for cliques.")
    void complement(boolean value) {
        set("complement", value);
    }

    @Option(
            names = "--max-cycle",
            order = 88,
            paramLabel = "N",
            description = "The most vertices in a cycle of a wmd pool (default: 3).")
    void maxCycle(String value) {
        set("max-cycle", value);
    }

    @Option(
            names = "--vertex-capacities",
            order = 89,
            description = "Use an hmetis file's vertex weights as capacities.")
    void vertexCapacities(boolean value) {
        set("vertex-capacities", value);
    }

    /** The instance files in a folder, in order; any other argument, or a folder with none, stands for itself. */
    public List<String> expand(String argument, Terminal terminal) {
        if (argument.equals(TextFiles.STANDARD_INPUT) || !new File(argument).isDirectory()) {
            return List.of(argument);
        }
        InstanceFolder folder = InstanceFolder.of(Path.of(argument), options);
        noteSkipped(argument, folder.unrecognised(), terminal);
        if (folder.instances().isEmpty()) {
            emptyFolders.add(argument);
            return List.of(argument);
        }
        return folder.instances().stream().map(Path::toString).toList();
    }

    /** Errors do not name the file; the command puts it in front. */
    public Instance read(String file, Terminal terminal, Deadline deadline) {
        return InstanceFiles.read(file, source(file, terminal, deadline));
    }

    /** The file's text, with the options for reading it. */
    public Source source(String file, Terminal terminal, Deadline deadline) {
        if (emptyFolders.contains(file)) {
            throw new BadInput("nothing to read", "the folder holds no instance files");
        }
        terminal.progress("reading " + file);
        Consumer<String> notes = note -> terminal.note("note: " + file + ": " + note);
        Consumer<String> warnings = warning -> terminal.warn(file + ": " + warning);
        String text = TextFiles.read(file, terminal.in(), options.encoding(), warnings);
        return new Source(text, options, notes, warnings, deadline);
    }

    private void noteSkipped(String folder, List<Path> skipped, Terminal terminal) {
        if (!skipped.isEmpty()) {
            String first = skipped.stream()
                    .limit(MOST_SKIPPED_SHOWN)
                    .map(Path::toString)
                    .collect(Collectors.joining(", "));
            int more = skipped.size() - MOST_SKIPPED_SHOWN;
            terminal.note("note: " + folder + ": skipped, as not "
                    + options.format().map(Format::label).orElse("instances") + ": " + first
                    + (more > 0 ? " and " + more + " more" : ""));
        }
    }

    /** picocli hands over the list before the first value, and again after each. */
    private void addLast(String name, List<String> values) {
        if (!values.isEmpty()) {
            set(name, values.get(values.size() - 1));
        }
    }

    /** Refuses a bad value while the command line is parsed, and so once, not for each file. */
    private void set(String name, Object value) {
        try {
            options = options.with(name, value.toString());
        } catch (BadInput mistake) {
            throw new ParameterException(
                    command.commandLine(),
                    mistake.getMessage().replace("‹" + name + "›", "Invalid value for option '--" + name + "'"));
        }
    }
}
