package kexchange.cli.options;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Terminal;
import kexchange.io.json.CertificateJson;
import kexchange.model.ElementSet;
import kexchange.optimum.OptimumEvidence;
import kexchange.problem.Certificate;
import kexchange.problem.Instance;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Deadline;
import kexchange.support.json.JsonWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The file in which {@code verify} and {@code grade} put their proof of a value and a bound. */
public final class CertificateOption {
    private static final String FLAG = "--certificate";

    @Option(
            names = FLAG,
            order = 69,
            paramLabel = "FILE",
            description = "Write the solution and the proof of the upper bound, for a separate checker.")
    private @Nullable Path file;

    /** The flag with its file, if it is given. */
    public Map<String, Path> target() {
        return file == null ? Map.of() : Map.of(FLAG, file);
    }

    /** The solution lacks the included elements. There is no optimum if the command has no independent solution. */
    public Exit write(
            Instance instance, ElementSet solution, Optional<Optimum> optimum, Deadline deadline, Terminal terminal) {
        if (file == null) {
            return Exit.OK;
        }
        if (optimum.isEmpty() || !instance.system().isIndependent(solution)) {
            terminal.warn(file + " was not written, as there is no independent solution to certify");
            return Exit.OK;
        }
        Optimum found = optimum.get();
        Certificate proof = OptimumEvidence.certificate(instance, found, deadline);
        if (proof.bound().compareTo(found.upperBound()) > 0) {
            terminal.warn(file + " proves a higher bound than the report shows, which it only quotes");
        }
        Map<String, Object> json =
                new CertificateJson(instance, proof).describe(solution, found.solution(), found.upperBound());
        return OutputFiles.write(file, JsonWriter.tidy(json), terminal);
    }
}
