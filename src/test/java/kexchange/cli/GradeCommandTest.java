package kexchange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The command grade, and answers and settled elements in the other commands. */
class GradeCommandTest {
    private static final String FOLDER = "src/test/resources/grading/";
    private static final String THREE = FOLDER + "three-sets.json";

    @TempDir
    Path folder;

    private static Cli run(String line) {
        return Cli.run((Object[]) line.replace("@", FOLDER).split(" +"));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grade @three-sets.json @three-sets.best.txt                      | 0 | ratioAtMost | "1"
            grade @three-sets.json @three-sets.greedy.json                   | 0 | shareAtLeast | "5/6"
            grade --within 10% @three-sets.json @three-sets.greedy.json      | 1 | bestFound   | "6"
            grade --within 20% @three-sets.json @three-sets.greedy.json      | 0 | value       | "5"
            grade --within 50/3% @three-sets.json @three-sets.greedy.json    | 0 | value       | "5"
            grade --within 16.66% @three-sets.json @three-sets.greedy.json   | 1 | bestSolution | ["l","r"]
            grade @three-sets.json @three-sets.clash.txt                     | 1 | upperBound  | null
            grade --exclude l @three-sets.json @three-sets.greedy.json       | 0 | ratioAtMost | "1"
            grade --include l @three-sets.json @three-sets.best.txt          | 0 | bestSolution | ["l","r"]
            optimum --exclude l @three-sets.json                             | 0 | value       | "5"
            optimum --include big @three-sets.json                           | 0 | solution    | ["big"]
            solve --include l @three-sets.json                               | 0 | solution    | ["l","r"]
            solve --include l --at-most 1 @three-sets.json                   | 0 | value       | "3"
            solve --algorithm greedy --include r @three-sets.json            | 0 | value       | "6"
            verify --include l --exclude r @three-sets.json                  | 0 | solution    | ["l"]
            compare --include l @three-sets.json                             | 0 | verdict     | "holds"
            """)
    void theResultIsRight(String line, int exit, String key, String value) {
        Cli result = run(line + " --json");
        assertThat(result.json().get(key)).hasToString(value);
        assertThat(result.exit()).isEqualTo(exit);
        assertThat(result.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grade @three-sets.json @three-sets.greedy.json                 | 0 | proved to reach at least 83.33% of the optimum
            grade @three-sets.json @three-sets.best.txt                    | 0 | proved to be optimal
            grade @three-sets.json @three-sets.clash.txt                   | 1 | {big, l}, which is not independent
            grade --at-most 1 @three-sets.json @three-sets.best.txt        | 1 | it has 2 elements, and the limit is 1
            grade --include big @three-sets.json @three-sets.best.txt      | 1 | lacks {big}, which must be included
            grade --exclude r @three-sets.json @three-sets.best.txt        | 1 | holds {r}, which is excluded
            check --include l @three-sets.json @three-sets.greedy.json     | 1 | lacks {l}
            check --include l @three-sets.json @three-sets.best.txt        | 0 | included   {l}
            check @three-sets.json @three-sets.best.txt                    | 1 | kexchange grade
            grade --within 0.5 @three-sets.json @three-sets.best.txt       | 2 | such as 5%
            grade --within 100% @three-sets.json @three-sets.best.txt      | 2 | give less
            grade - -                                                      | 2 | only one
            optimum --include big,l @three-sets.json                       | 2 | {big, l} cannot be included: the resource "x"
            solve --include l,r --at-most 1 @three-sets.json               | 2 | count toward the limit of 1
            solve --include l --exclude l @three-sets.json                 | 2 | both included and excluded
            solve --exclude bug @three-sets.json                           | 2 | --exclude: unknown element "bug"; did you mean "big"?
            solve --include b @never-chosen.json                           | 2 | {b} cannot be included: it is in no independent set
            """)
    void theReasonIsGiven(String line, int exit, String words) {
        Cli result = run(line);
        assertThat(result.out() + result.err()).contains(words);
        assertThat(result.exit()).isEqualTo(exit);
    }

    @Test
    void severalAnswersShareATableEvenIfOneCannotBeRead() {
        String line =
                "grade --within 10% @three-sets.json @three-sets.greedy.json @none.txt @three-sets.best.txt @three-sets.clash.txt";
        Cli text = run(line);
        assertThat(text.out().replaceAll(" +", " "))
                .containsSubsequence(
                        "greedy.json 1 5 at least 83.33% refuted",
                        "none.txt bad input", "best.txt 2 6 optimal holds", "clash.txt 2 8 refuted");
        assertThat(text.exit()).isEqualTo(2);
        assertThat(run(line + " --json").out())
                .hasLineCount(4)
                .containsSubsequence("\"refuted\"", "\"error\"", "\"holds\"", "\"refuted\"");
    }

    @Test
    void aRunWithSettledElementsPassesCheckWithTheSameFlags() throws IOException {
        String instance = "test-instances/examples/set-packing.json";
        String name = Fixtures.load(Path.of(instance)).elements().of(0);
        Path result = file(
                "result.json",
                Cli.run("solve", "--json", "--include", name, instance).out());

        Cli same = Cli.run("check", "--level", "canonical", "--include", name, instance, result);
        assertThat(same.exit()).as(same.out()).isZero();
        assertThat(same.err()).isEmpty();
        assertThat(Cli.run("check", instance, result).err()).contains("give the same --include");
    }

    @Test
    void checkReadsPositionsInEveryListOfAResult() throws IOException {
        Path result = file("result.json", "{\"start\": [1], \"steps\": [], \"order\": [1, 2, 3], \"solution\": [1]}");
        assertThat(Cli.run("check", "--indices", 1, THREE, result).exit()).isZero();
    }

    @Test
    void rowsThatALibraryCountsFromZeroAreNotTakenForRowNumbers() throws IOException {
        Path table = file("rows.csv", "1,0\n0,4\n9,0\n0,16\n1,1\n");
        Path picks = file("picks.txt", "[3 2]");
        Cli bare = Cli.run("grade", "--table", "features", "--at-most", 2, table, picks);
        assertThat(bare.exit()).isEqualTo(2);
        assertThat(bare.err()).contains("picks.txt", "--indices 0");

        JsonNode json = Cli.run("grade", "--json", "--table", "features", "--at-most", 2, "--indices", 0, table, picks)
                .json();
        assertThat(json.get("value").asString()).isEqualTo("7");
        assertThat(Cli.run("grade", "--table", "features", "--at-most", 2, "--indices", 0, "--include", 3, table, picks)
                        .err())
                .contains("the element named 3 is position 2");
    }

    @Test
    void aTableOfCostsShowsTheCostOfTheIncludedElementsToo() throws IOException {
        Path table = file("costs.csv", "town,North,South,West\nAston,1,7,9\nBrill,6,2,8\nDeal,9,8,1\n");
        JsonNode json = Cli.run(
                        "grade",
                        "--json",
                        "--table",
                        "similarity",
                        "--costs",
                        "--at-most",
                        2,
                        "--include",
                        "South",
                        table,
                        file("a.txt", "North,South"))
                .json();
        assertThat(json.get("cost").asString()).isEqualTo("11");
        assertThat(json.get("costAtLeast").asString()).isEqualTo("10");
        assertThat(json.get("bestSolution")).hasToString("[\"South\",\"West\"]");
    }

    @Test
    void positionsCountTheRowsThatTheInstanceLeavesOut() throws IOException {
        Path table = file("jobs.csv", "name,resources,weight\na,x,1\nb,y,-1\nc,z,4\n");
        Cli kept = Cli.run("grade", "--json", "--indices", 0, table, file("kept.txt", "2"));
        assertThat(kept.json().get("solution")).hasToString("[\"c\"]");
        assertThat(Cli.run("grade", "--indices", 0, table, file("gone.txt", "1"))
                        .err())
                .contains("position 1 is a row");
    }

    @ParameterizedTest
    @CsvSource({"discs.json, 648", "never-chosen.json, 1"})
    void theBoundIsThatOfTheLinearProgramOnWhatCanBeChosen(String name, String bound) {
        Cli verify = run("verify --json --optimum bound @" + name);
        assertThat(verify.json().get("upperBound").asString()).isEqualTo(bound);
        assertThat(verify.exit()).isZero();
    }

    @Test
    void theWrongIndicesAreSuspected() {
        String line =
                "grade --table features --at-most 10 test-instances/grading/word-counts.tsv test-instances/grading/apricot.txt --indices ";
        assertThat(run(line + 1).err()).contains("with --indices 0 it would be worth ≈64.036188");
        assertThat(run(line + 0).err()).doesNotContain("warning");
    }
}
