package kexchange.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Failures;
import kexchange.cli.output.Terminal;
import kexchange.io.text.AtomicFile;
import kexchange.support.BadInput;

/** Checks and writes the files that a command makes besides its report. */
public final class OutputFiles {
    private OutputFiles() {}

    /**
     * Refuses, before any work is done, what could not be written or would destroy another file of this command.
     *
     * @param targets the file of each flag
     */
    public static void validate(Map<String, Path> targets, List<String> instances, List<String> answers) {
        List<Path> taken = new ArrayList<>();
        targets.forEach((flag, file) -> {
            if (instances.size() > 1) {
                throw new BadInput(flag, "it describes one instance, but " + instances.size() + " files were given");
            }
            if (answers.size() > 1) {
                throw new BadInput(flag, "it describes one answer, but " + answers.size() + " were given");
            }
            if (file.toString().equals("-") || Files.isDirectory(file)) {
                throw new BadInput(flag, "it needs the name of a file, not \"" + file + "\"");
            }
            if (instances.stream().anyMatch(input -> isSame(file, Path.of(input)))) {
                throw new BadInput(flag, "it would overwrite the instance " + file);
            }
            if (answers.stream().anyMatch(input -> isSame(file, Path.of(input)))) {
                throw new BadInput(flag, "it would overwrite the answer " + file);
            }
            if (taken.stream().anyMatch(other -> isSame(file, other))) {
                throw new BadInput(flag, file + " is already the file of another flag");
            }
            taken.add(file);
        });
    }

    /** A file that cannot be written is an error, but does not cost the user the report. */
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
