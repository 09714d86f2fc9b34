package kexchange.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Failures;
import kexchange.cli.output.Terminal;
import kexchange.io.text.AtomicFile;
import kexchange.report.ExchangeGraph;
import kexchange.report.Page;
import kexchange.support.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code verify} and {@code gap} can write besides their report. */
public final class PageOptions {
    private static final String NO_GRAPH =
            "there is no exchange graph: it needs an independent solution and its neighbourhoods";

    @Option(names = "--html", order = 70, paramLabel = "FILE", description = "Write a self-contained page.")
    private @Nullable Path html;

    @Option(names = "--svg", order = 71, paramLabel = "FILE", description = "Draw the exchange graph as SVG.")
    private @Nullable Path svg;

    @Option(names = "--dot", order = 72, paramLabel = "FILE", description = "Write the exchange graph for Graphviz.")
    private @Nullable Path dot;

    @Option(names = "--tikz", order = 73, paramLabel = "FILE", description = "Write the exchange graph for LaTeX.")
    private @Nullable Path tikz;

    /** Refuses, before any work is done, what could not be written or would destroy another file of this command. */
    public void validate(List<String> inputs) {
        validate(inputs, Map.of());
    }

    /** The same, together with the files of the command's own flags. */
    public void validate(List<String> inputs, Map<String, Path> further) {
        Map<String, Path> targets = targets();
        targets.putAll(further);
        List<Path> taken = new ArrayList<>();
        targets.forEach((flag, file) -> {
            if (inputs.size() > 1) {
                throw new BadInput(flag, "it describes one instance, but " + inputs.size() + " files were given");
            }
            if (file.toString().equals("-") || Files.isDirectory(file)) {
                throw new BadInput(flag, "it needs the name of a file, not \"" + file + "\"");
            }
            if (inputs.stream().anyMatch(input -> isSame(file, Path.of(input)))) {
                throw new BadInput(flag, "it would overwrite the instance " + file);
            }
            if (taken.stream().anyMatch(other -> isSame(file, other))) {
                throw new BadInput(flag, file + " is already the file of another flag");
            }
            taken.add(file);
        });
    }

    /** A file that cannot be written is an error, but does not cost the user the report. */
    public Exit write(Supplier<Page> page, Supplier<Optional<ExchangeGraph>> graph, Terminal terminal) {
        Exit exit = Exit.OK;
        for (Map.Entry<String, Path> target : targets().entrySet()) {
            Optional<String> text = switch (target.getKey()) {
                case "--svg" -> graph.get().map(ExchangeGraph::svg);
                case "--dot" -> graph.get().map(ExchangeGraph::dot);
                case "--tikz" -> graph.get().map(ExchangeGraph::tikz);
                default -> Optional.of(page.get().html());
            };
            if (text.isPresent()) {
                exit = exit.and(write(target.getValue(), text.get(), terminal));
            } else {
                terminal.warn(target.getValue() + " was not written, as " + NO_GRAPH);
            }
        }
        return exit;
    }

    private Map<String, Path> targets() {
        Map<String, Path> targets = new LinkedHashMap<>();
        Optional.ofNullable(html).ifPresent(file -> targets.put("--html", file));
        Optional.ofNullable(svg).ifPresent(file -> targets.put("--svg", file));
        Optional.ofNullable(dot).ifPresent(file -> targets.put("--dot", file));
        Optional.ofNullable(tikz).ifPresent(file -> targets.put("--tikz", file));
        return targets;
    }

    public static Exit write(Path file, String text, Terminal terminal) {
        try {
            AtomicFile.write(file, text);
            return Exit.OK;
        } catch (BadInput unwritable) {
            return Failures.report(unwritable, "", terminal).exit();
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notBothThere) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
