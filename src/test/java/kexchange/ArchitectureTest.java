package kexchange;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import kexchange.solve.optimum.Optimum;
import kexchange.verdict.Basis;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules that trust rests on. */
class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("kexchange");
    private static final List<JavaClass> EXACT = MAIN.stream()
            .filter(resideInAnyPackage(named("model", "support", "verdict", "problem..", "solve.reference", "audit..")))
            .toList();

    /** What a verdict rests on, besides the instance's own types, the reading of it, and small helpers. */
    private static final String[] CHECKERS = named(
            "model",
            "verdict",
            "problem",
            "problem.exchange",
            "problem.hypotheses",
            "audit..",
            "optimum",
            "verification",
            "judge");

    /** A name that ends in ".." takes in the packages below it. */
    private static String[] named(String... packages) {
        return Stream.of(packages).map(name -> "kexchange." + name).toArray(String[]::new);
    }

    private static void assertSeesOnly(String own, String... others) {
        classes()
                .that()
                .resideInAnyPackage(named(own))
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(named(own))
                        .or(resideInAnyPackage(named(others)))
                        .or(resideInAnyPackage(
                                "java..", "org.jspecify..", "org.apache.commons.numbers..", "org.jgrapht..")))
                .check(MAIN);
    }

    @Test
    void theReferenceSeesOnlyTheModel() {
        assertSeesOnly("model");
        assertSeesOnly("solve.reference", "model");
    }

    @Test
    void theAuditSeesNoEngineNoSolverAndNoBuiltInType() {
        assertSeesOnly("support", "model");
        assertSeesOnly("verdict", "model", "support");
        assertSeesOnly("problem", "model", "support");
        assertSeesOnly("problem.exchange", "model", "support", "problem");
        assertSeesOnly("problem.hypotheses", "model", "support", "verdict", "problem");
        assertSeesOnly("audit..", "model", "support", "verdict", "problem", "problem.exchange");
    }

    /** A run comes in through the package solve, and sets and prices from solve.optimum and greedy. All are checked. */
    @Test
    void theCheckersSeeOnlyEachOtherAndWhatTheyCheck() {
        classes()
                .that()
                .resideInAnyPackage(CHECKERS)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(CHECKERS)
                        .or(resideInAnyPackage(named("support..", "solve", "solve.optimum")))
                        .or(JavaClass.Predicates.simpleName("LazyGreedy"))
                        .or(DescribedPredicate.not(resideInAnyPackage("kexchange.."))))
                .check(MAIN);
    }

    @Test
    void mutationTestingCoversTheCheckersAndTheGuard() throws IOException {
        String targets = Files.readString(Path.of("pom.xml")).split("</?targetClasses>", -1)[1];
        Predicate<String> covered = Pattern.compile("<param>(.*)</param>")
                .matcher(targets)
                .results()
                .map(found -> found.group(1))
                .map(glob -> glob.startsWith("~")
                        ? glob.substring(1)
                        : glob.replace(".", "\\.").replace("*", ".*"))
                .map(regex -> Pattern.compile(regex).asMatchPredicate())
                .reduce(name -> false, Predicate::or);
        assertThat(MAIN.stream()
                        .filter(resideInAnyPackage(CHECKERS).or(resideInAnyPackage(named("operations"))))
                        .map(JavaClass::getName)
                        .filter(name -> !name.endsWith("package-info")))
                .isNotEmpty()
                .allMatch(covered);
    }

    @Test
    void noSolverSeesTheAudit() {
        noClasses()
                .that()
                .resideInAnyPackage(named("solve.."))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(named("audit..", "problem.hypotheses"))
                .check(MAIN);
    }

    @Test
    void onlyTheEntryPointCallsABoundAudited() {
        for (Optimum.Method method : Optimum.Method.values()) {
            if (method.basis() != Basis.SOLVER) {
                noClasses()
                        .that()
                        .resideOutsideOfPackages(named("optimum"))
                        .and()
                        .areNotAssignableTo(Optimum.Method.class)
                        .should()
                        .accessField(Optimum.Method.class, method.name())
                        .check(MAIN);
            }
        }
    }

    @Test
    void onlyTheOptimumSeesOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackages(named("solve.optimum.."))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(MAIN);
    }

    @Test
    void packagesFormNoCyclesAndNorDoTheirGroups() {
        slices().matching("kexchange.(**)").should().beFreeOfCycles().check(MAIN);
        slices().matching("kexchange.(*)..").should().beFreeOfCycles().check(MAIN);
    }

    /** A class of the API may share its name with the internal one that it presents. */
    @Test
    void oneNameMeansOneThing() {
        assertThat(MAIN.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getPackageName().equals("kexchange.api"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyTheCommandSpellsFlags() throws IOException {
        Path root = Path.of("src/main/java/kexchange");
        try (Stream<Path> files = Files.walk(root)) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.startsWith(root.resolve("cli"))))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readAllLines(file))
                            .as("%s", file)
                            .noneMatch(line -> line.matches(".*\"(.* )?--[a-z].*")));
        }
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void noFloatingPointCrossesASignatureOfTheExactPackages() {
        Set<String> floating = Set.of("double", "float", "java.lang.Double", "java.lang.Float");
        assertThat(EXACT).isNotEmpty().allSatisfy(type -> {
            Stream<JavaClass> declared =
                    type.getMembers().stream().flatMap(member -> member.getAllInvolvedRawTypes().stream());
            Stream<JavaClass> called = type.getCodeUnitAccessesFromSelf().stream()
                    .flatMap(call -> Stream.concat(
                            Stream.of(call.getTarget().getRawReturnType()),
                            call.getTarget().getRawParameterTypes().stream()));
            assertThat(Stream.concat(declared, called).map(JavaClass::getName))
                    .as(type.getName())
                    .doesNotContainAnyElementsOf(floating);
        });
    }

    /** ArchUnit does not see arithmetic inside a method, so the bytecode is searched too. */
    @Test
    void noFloatingPointInstructionOccursInTheExactPackages() {
        Pattern floating = Pattern.compile(
                "\\d+: ([df](const|load|store|add|sub|mul|div|rem|neg|cmp|return|aload|astore)\\w*|[il]2[df]|[df]2[ildf])\\b");
        StringWriter listing = new StringWriter();
        Stream<String> files = EXACT.stream()
                .map(type -> type.getSource().orElseThrow().getUri().toString());
        int exit = ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(
                        new PrintWriter(listing),
                        new PrintWriter(listing),
                        Stream.concat(Stream.of("-c", "-p"), files).toArray(String[]::new));
        assertThat(exit).isZero();
        assertThat(listing.toString().split("Compiled from "))
                .hasSizeGreaterThan(EXACT.size())
                .noneMatch(floating.asPredicate());
    }
}
