package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import kexchange.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to the file that a command writes, and what is said when it cannot. */
@EnabledOnOs(OS.LINUX)
class WritingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-rw-", "r--r-----", "rwxr-x---"})
    void aReplacedFileKeepsItsPermissions(String permissions) throws IOException {
        Path file = Files.writeString(folder.resolve("out.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));

        assertThat(Cli.run("generate", "--out", file).exit()).isZero();
        assertThat(file).content().contains("kexchange-instance/1");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo(permissions);
    }

    @Test
    void aFullDiskGivesOneMessageAndOneExitCodeForAFileAndForStandardOutput() throws IOException {
        Cli toFile = Cli.run("generate", "--out", "/dev/full");
        assertThat(toFile.exit()).isEqualTo(2);
        assertThat(toFile.err()).matches("error: /dev/full: cannot be written: [\\p{L} ']+\n");

        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (OutputStream full = new FileOutputStream("/dev/full")) {
            assertThat(Main.run(InputStream.nullInputStream(), full, err, "generate"))
                    .isEqualTo(2);
        }
        assertThat(err.toString(StandardCharsets.UTF_8))
                .isEqualTo(toFile.err().replace("/dev/full", "standard output"));
    }

    @Test
    void aFileInThePlaceOfAFolderIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("plain"), "kept");
        Cli run = Cli.run("generate", "--out", file.resolve("out.json"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(file + " is a file, where a folder is needed");
        assertThat(file).hasContent("kept");
    }
}
