package kexchange.cli.options;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Terminal;
import kexchange.report.ExchangeGraph;
import kexchange.report.Page;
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

    /** Checks these files together with those of the command's own flags, and against its instances and answers. */
    public void validate(Map<String, Path> further, List<String> instances, List<String> answers) {
        Map<String, Path> targets = targets();
        targets.putAll(further);
        OutputFiles.validate(targets, instances, answers);
    }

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
                exit = exit.and(OutputFiles.write(target.getValue(), text.get(), terminal));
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
}
