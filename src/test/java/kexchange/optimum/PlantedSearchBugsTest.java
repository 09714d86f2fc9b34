package kexchange.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Compiles one bug at a time into a search, and runs {@code verify} with it. */
@Tag("slow")
class PlantedSearchBugsTest {
    private static final int OUR_FAULT = 4;

    private static final List<Question> QUESTIONS = new ArrayList<>();

    private record Bug(String name, String file, String right, String wrong) {
        @Override
        public String toString() {
            return name;
        }
    }

    private record Question(String instance, String mode, BigFraction optimum, Cli withoutBug) {}

    static Stream<Bug> bugs() {
        return Stream.of(
                new Bug(
                        "the bound of the search through the oracles is halved",
                        "solve/optimum/Subproblem",
                        "value.add(mostGainWithin(packing))",
                        "value.add(mostGainWithin(packing).divide(2))"),
                new Bug(
                        "the search through the oracles never leaves an element out",
                        "solve/optimum/BranchAndBound",
                        "open.push(next.withoutBestCandidate());",
                        ""),
                new Bug(
                        "the search through the oracles takes dependent elements",
                        "solve/optimum/Subproblem",
                        "instance.system().isIndependent(chosen.plus(e))",
                        "true"),
                new Bug(
                        "the price search forgets what the limits cost",
                        "solve/optimum/RowCharge",
                        "return price * limit;",
                        "return 0;"),
                new Bug(
                        "prices may be negative",
                        "solve/optimum/RowCharge",
                        "Math.max(0, Math.min(mostPrice,",
                        "Math.max(-1, Math.min(mostPrice,"),
                new Bug(
                        "the price search forgets the intercepts of curves",
                        "solve/optimum/CurveCharge",
                        "return weight * intercept;",
                        "return 0;"),
                new Bug(
                        "the tree is cut at too high a level",
                        "optimum/PricedSearch",
                        "return stop.level(best.value());",
                        "return stop.level(best.value()).multiply(2);"),
                new Bug(
                        "rounding takes elements that do not fit",
                        "solve/optimum/FirstFit",
                        "room[resource] > 0",
                        "true"));
    }

    @BeforeAll
    static void askWithoutBugs() {
        String threeSets = """
                {"system": {"type": "set-packing", "sets": {"ab": ["a", "b"], "a": ["a"], "b": ["b"]}},
                 "objective": {"type": "linear", "weights": {"ab": 10, "a": 7, "b": 7}}}""";
        List<String> instances = List.of(
                threeSets,
                Cli.run("generate", "--objective", "coverage", "--n", 16).out(),
                Cli.run("generate", "--objective", "concave", "--n", 14).out(),
                Cli.run("generate", "--objective", "linear", "--n", 110, "--seed", 2)
                        .out());
        for (String instance : instances) {
            byte[] input = instance.getBytes(StandardCharsets.UTF_8);
            JsonNode found = Cli.withInput(input, "optimum", "--json", "-").json();
            for (String mode : List.of("exact", "bound")) {
                QUESTIONS.add(new Question(instance, mode, number(found), Cli.withInput(input, verify(mode))));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void aWrongBoundHoldsOnlyOnASolversWord(Bug bug, @TempDir Path folder) throws Exception {
        Class<?> cli = loaderWith(bug, folder).loadClass(Cli.class.getName());
        boolean exposed = false;
        for (Question question : QUESTIONS) {
            Object run = cli.getMethod("withInput", byte[].class, Object[].class)
                    .invoke(null, question.instance().getBytes(StandardCharsets.UTF_8), verify(question.mode()));
            Cli answer = new Cli(
                    (int) cli.getMethod("exit").invoke(run),
                    (String) cli.getMethod("out").invoke(run),
                    "");
            exposed |= !answer.out().equals(question.withoutBug().out());
            if (answer.exit() != OUR_FAULT && !number(answer.json()).equals(question.optimum())) {
                assertHonest(answer.json(), question.optimum());
            }
        }
        assertThat(exposed).as("some instance exposes the bug").isTrue();
    }

    private static void assertHonest(JsonNode report, BigFraction optimum) {
        assertThat(Fixtures.number(report.get("bestFound").asString())).isLessThanOrEqualTo(optimum);
        if (number(report).compareTo(optimum) < 0) {
            assertThat(report.get("checks"))
                    .filteredOn(check -> List.of("optimum", "upper-bound", "theorem-4.4")
                            .contains(check.get("id").asString()))
                    .isNotEmpty()
                    .allMatch(check -> check.get("basis").asString().equals("solver"));
        }
    }

    private static Object[] verify(String mode) {
        return new Object[] {"verify", "--json", "--optimum", mode, "-"};
    }

    private static BigFraction number(JsonNode report) {
        return Fixtures.number(report.get("upperBound").asString());
    }

    /** Loads all of kexchange anew, with the changed class in the place of the right one. */
    private static ClassLoader loaderWith(Bug bug, Path folder) throws IOException {
        Path source = Path.of("src/main/java/kexchange", bug.file() + ".java");
        assertThat(Files.readString(source)).containsOnlyOnce(bug.right());
        Path changed = Files.writeString(
                folder.resolve(source.getFileName()), Files.readString(source).replace(bug.right(), bug.wrong()));
        String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-d", folder.toString(), changed.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        return new ClassLoader(Cli.class.getClassLoader()) {
            @Override
            protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (!name.startsWith("kexchange.")) {
                    return super.loadClass(name, resolve);
                }
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : findClass(name);
            }

            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                String file = name.replace('.', '/') + ".class";
                Path own = folder.resolve(file);
                try (InputStream in = Files.exists(own) ? Files.newInputStream(own) : getResourceAsStream(file)) {
                    if (in == null) {
                        throw new ClassNotFoundException(name);
                    }
                    byte[] code = in.readAllBytes();
                    return defineClass(name, code, 0, code.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
    }
}
