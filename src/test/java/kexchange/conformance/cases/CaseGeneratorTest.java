package kexchange.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kexchange.conformance.Plans;
import kexchange.conformance.mutant.MutantAlgorithm;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.judge.Level;
import kexchange.judge.Rounding;
import kexchange.support.Deadline;
import kexchange.support.json.JsonWriter;
import kexchange.testing.Fixtures;
import org.junit.jupiter.api.Test;

class CaseGeneratorTest {
    @Test
    void twoRoundsOfCasesMeetEveryAim() {
        Set<String> met = new HashSet<>();
        Generated.first(2 * CaseAim.ALL.size(), 1)
                .forEach(named -> met.addAll(CaseAim.metBy(Trace.of(named.testCase(), Level.STEPS), Level.STEPS)));

        assertThat(met).containsAll(CaseAim.ALL.stream().map(CaseAim::id).toList());
    }

    @Test
    void theRunThatCasesAreAimedAtIsTheLiteralEngines() {
        Generated.first(CaseAim.ALL.size(), 2)
                .map(NamedCase::testCase)
                .forEach(testCase -> assertThat(new MutantAlgorithm(testCase).run())
                        .isEqualTo(Fixtures.literalRun(testCase.instance(), testCase.parameters())));
    }

    @Test
    void aCaseDependsOnTheSeedAndItsNumberOnly() {
        String again = new CaseGenerator(Plans.seeded(1), Generated.PAIR, Deadline.NONE)
                .get(2)
                .testCase()
                .request();

        assertThat(again).isEqualTo(Generated.get(1, 2).testCase().request());
        assertThat(again).isNotEqualTo(Generated.get(2, 2).testCase().request());
    }

    @Test
    void aCaseReadBackFromItsFileIsTheSameLine() {
        Generated.first(CaseAim.ALL.size(), 3).map(NamedCase::testCase).forEach(testCase -> {
            TestCase saved = TestCase.written(JsonWriter.tidy(testCase.json()), testCase.rounding(), Deadline.NONE);
            assertThat(saved.request()).isEqualTo(testCase.request());
        });
    }

    @Test
    void casesKeepToThePlansTypesSizeAndRounding() {
        Plan plan = Plan.DEFAULT
                .withTypes(List.of("graph"), List.of("linear"))
                .withCases(0, 1)
                .withSize(3)
                .withRounding(Rounding.NONE);
        CaseGenerator generator = new CaseGenerator(plan, plan.types().pairs().get(0), Deadline.NONE);

        assertThat(IntStream.of(0, 9, 12, 18, 21, 35).mapToObj(generator::get)).allSatisfy(named -> {
            assertThat(named.testCase().request()).contains("\"graph\"", "\"linear\"", "\"epsilon\": null");
            assertThat(named.testCase().n()).isLessThanOrEqualTo(3);
        });
    }

    @Test
    void aTypeThatCannotBeLargeGivesASmallerCase() {
        Plan plan = Plan.DEFAULT
                .withTypes(List.of("graph"), List.of("table"))
                .withCases(0, 1)
                .withSize(100);

        assertThat(new CaseGenerator(plan, plan.types().pairs().get(0), Deadline.NONE)
                        .get(4)
                        .testCase()
                        .n())
                .isLessThanOrEqualTo(16);
    }
}
