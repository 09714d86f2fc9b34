package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.testing.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;

/**
 * No message names a flag that its command lacks. Each flag or ‹setting› in a string of the source is traced through the
 * calls to the commands that can reach it, so a message is covered whether or not a test provokes it.
 */
class FlagsInMessagesTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("kexchange");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"");
    private static final Pattern FLAG = Pattern.compile("(?:‹|(?<![\\w-])--)([a-z][a-z-]*)");

    /**
     * Advice that names another command with its flags, the refusal of a value that the user gave for a flag, and the
     * advice on lambdas, which no command can be given.
     */
    private static final Pattern EXEMPT =
            Pattern.compile("'[a-z]+ (‹|--)[^']*'|new BadInput\\(\"‹[a-z-]+›\"|‹assuming-hypotheses›");

    private static final List<Mention> MENTIONS = new ArrayList<>();

    private record Mention(String flag, String place, JavaCodeUnit method) {}

    @BeforeAll
    static void findMentions() throws IOException {
        Map<Path, List<JavaClass>> byFile = MAIN.stream().collect(Collectors.groupingBy(FlagsInMessagesTest::file));
        for (var file : byFile.entrySet()) {
            List<String> lines = Files.readAllLines(file.getKey());
            for (int line = 1; line <= lines.size(); line++) {
                for (String flag : flags(lines.get(line - 1))) {
                    MENTIONS.add(new Mention(flag, file.getKey() + ":" + line, methodAt(line, file.getValue())));
                }
            }
        }
    }

    static Stream<Class<?>> commands() {
        return Stream.of(Main.class.getAnnotation(Command.class).subcommands())
                .filter(BaseCommand.class::isAssignableFrom);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandHasEveryFlagThatItsMessagesName(Class<?> command) {
        String help =
                Cli.run(command.getAnnotation(Command.class).name(), "--help").out();
        Set<String> own = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?--([a-z-]+)")
                .matcher(help)
                .results()
                .map(option -> option.group(1))
                .collect(Collectors.toSet());
        Set<JavaCodeUnit> reached = new HashSet<>();
        MAIN.get(command)
                .getClassHierarchy()
                .forEach(type -> type.getCodeUnits().forEach(method -> reach(method, reached)));

        assertThat(MENTIONS.stream().filter(mention -> reached.contains(mention.method())))
                .isNotEmpty()
                .filteredOn(mention -> !own.contains(mention.flag()))
                .map(mention -> mention.flag() + " at " + mention.place())
                .isEmpty();
    }

    /** A call may go to any method that overrides its target, except in another command. */
    private static void reach(JavaCodeUnit method, Set<JavaCodeUnit> reached) {
        JavaClass owner = method.getOwner();
        if (!owner.getPackageName().startsWith("kexchange") || !reached.add(method)) {
            return;
        }
        owner.getStaticInitializer().ifPresent(initializer -> reach(initializer, reached));
        Stream.concat(method.getCallsFromSelf().stream(), method.getCodeUnitReferencesFromSelf().stream())
                .flatMap(call -> call.getTarget().resolveMember().stream())
                .forEach(target -> reach(target, reached));
        owner.getAllSubclasses().stream()
                .filter(type -> !type.isAssignableTo(BaseCommand.class))
                .flatMap(type -> type.getMethods().stream())
                .filter(other -> other.getName().equals(method.getName()))
                .forEach(other -> reach(other, reached));
    }

    private static List<String> flags(String line) {
        return STRING.matcher(EXEMPT.matcher(line).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .flatMap(text -> FLAG.matcher(text).results())
                .map(flag -> flag.group(1))
                .toList();
    }

    /** Class files give the lines of calls and not of strings, so this is the method with the nearest call. */
    private static JavaCodeUnit methodAt(int line, List<JavaClass> types) {
        return types.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .min(Comparator.comparingInt(access -> Math.abs(access.getLineNumber() - line)))
                .orElseThrow()
                .getOrigin();
    }

    private static Path file(JavaClass type) {
        return Path.of(
                "src/main/java",
                type.getPackageName().replace('.', '/'),
                type.getSourceCodeLocation().getSourceFileName());
    }
}
