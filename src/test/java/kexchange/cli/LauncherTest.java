package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.support.Dice;
import kexchange.support.Names;
import kexchange.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class LauncherTest {
    private static final Path EXAMPLE =
            Path.of("test-instances/examples/graph.json").toAbsolutePath();

    @TempDir
    Path folder;

    @BeforeEach
    void linkTheLauncher() throws IOException {
        Files.createSymbolicLink(folder.resolve("kx"), Shell.LAUNCHER);
        Files.copy(EXAMPLE, folder.resolve("graph.json"));
    }

    @Test
    void itRunsFromAnyFolderUnderAnyLocaleAndPrintsOnlyTheResult() throws Exception {
        Shell shell = Shell.run(
                folder,
                "name=$(printf 'gr\\303\\244ph one.json'); cp graph.json \"$name\"; LC_ALL=C ./kx solve \"$name\"; rm \"$name\"");
        assertThat(shell.out()).startsWith("instance   gräph one.json (5 elements)\nk          2\nε ");
    }

    @Test
    void itBuildsOnceAndAgainWhenASourceChanges() throws Exception {
        Files.copy(Shell.LAUNCHER, folder.resolve("kexchange"), StandardCopyOption.COPY_ATTRIBUTES);
        script("tools/java", "echo ran");
        script(
                "tools/mvn",
                "echo noise; mkdir -p target/launcher; echo \"$PWD/pom.xml\" > target/launcher/classpath.txt");
        Shell shell = Shell.run(
                folder,
                "unset JAVA_HOME; PATH=$PWD/tools:$PATH; mkdir -p src/main test-instances; touch pom.xml;"
                        + " (./kexchange; ./kexchange; touch src/main/New.java; ./kexchange) 2>&1");
        assertThat(shell.out().lines())
                .containsExactly("kexchange: building...", "ran", "ran", "kexchange: building...", "ran");
    }

    /** The stand-in for flock does as NFS does, and refuses a file that is not open for writing. */
    @Test
    void itLocksAFileThatIsOpenForWritingAndBuildsEvenWhereThereAreNoLocks() throws Exception {
        Files.copy(Shell.LAUNCHER, folder.resolve("kexchange"), StandardCopyOption.COPY_ATTRIBUTES);
        script("tools/java", "echo ran");
        script("tools/mvn", "mkdir -p target/launcher; echo \"$PWD/pom.xml\" > target/launcher/classpath.txt");
        String launch = "unset JAVA_HOME; PATH=$PWD/tools:$PATH; rm -rf target; mkdir -p src/main test-instances;"
                + " touch pom.xml; ./kexchange 2>&1";

        script("tools/flock", "echo >&9 && echo locked");
        assertThat(Shell.run(folder, launch).out().lines()).containsExactly("locked", "kexchange: building...", "ran");
        script("tools/flock", "exit 1");
        assertThat(Shell.run(folder, launch).out()).contains("has no locks").endsWith("ran\n");
    }

    @Test
    void itSaysWhetherJavaOrMavenIsMissing() throws Exception {
        Files.copy(Shell.LAUNCHER, folder.resolve("kexchange"), StandardCopyOption.COPY_ATTRIBUTES);
        Shell noJava = Shell.run(folder, "JAVA_HOME=$PWD/none ./kexchange --version");
        assertThat(noJava.exit()).isEqualTo(4);
        assertThat(noJava.err()).contains("Java was not found");

        script("tools/java", "echo ran");
        Shell noMaven = Shell.run(
                folder,
                "unset JAVA_HOME; touch pom.xml; for tool in dirname mkdir touch; do ln -s \"$(command -v $tool)\" tools; done; PATH=$PWD/tools ./kexchange --version");
        assertThat(noMaven.exit()).isEqualTo(4);
        assertThat(noMaven.err()).contains("Maven (mvn) was not found");
    }

    @Test
    void anUnusableTemporaryFolderStopsOnlyTheSolverAndGivesTheRemedy() throws Exception {
        String launch = "./kx --version >/dev/null; JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=$PWD/absent ./kx ";
        assertThat(Shell.run(folder, launch + "solve graph.json").exit()).isZero();
        Shell optimum = Shell.run(folder, launch + "optimum graph.json");
        assertThat(optimum.exit()).isEqualTo(4);
        assertThat(optimum.err())
                .contains("OR-Tools could not load", "-Djava.io.tmpdir=FOLDER")
                .doesNotContain("\tat ");
    }

    /** SIGTERM takes the same path as Ctrl-C, which a process started in the background would ignore. */
    @Test
    void anInterruptGivesTheSolutionSoFar() throws Exception {
        Files.writeString(
                folder.resolve("hard.csv"),
                IntStream.range(0, 200)
                        .mapToObj(e -> "e" + e + ","
                                + String.join(
                                        " ",
                                        Names.numbered("r", 300)
                                                .of(Dice.seeded(e).choose(8, 300))) + ",1\n")
                        .collect(Collectors.joining("", "name,resources,weight\n", "")));
        Shell shell = Shell.run(
                folder,
                "./kx solve --engine literal hard.csv 2>err & until grep -qs 'may not finish' err; do kill -0 $! || exit 9; sleep 0.1; done; kill $!; wait $!");
        assertThat(shell.exit()).isEqualTo(143);
        assertThat(shell.out()).contains("not shown to be locally optimal", "solution   {e0");
    }

    private void script(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
                .isTrue();
    }
}
