package kexchange.io.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kexchange.io.text.TextFiles;
import kexchange.problem.Instance;
import kexchange.problem.objective.Constant;
import kexchange.problem.system.AtMost;
import kexchange.support.BadInput;
import kexchange.support.Names;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form of an answer gives its elements in order, and numbers that could mean two things are never read quietly. */
class AnswerFileTest {
    private final List<String> warnings = new ArrayList<>();

    private List<Integer> picks(String text, String indices, String... names) {
        Instance instance = new Instance(
                new Names(List.of(names)),
                AtMost.unconstrained(names.length),
                new Constant(names.length, BigFraction.ONE));
        Optional<Numbering> numbering = indices.isEmpty() ? Optional.empty() : Optional.of(Numbering.of(indices));
        return AnswerFile.read(TextFiles.tidied(text), instance, numbering, warnings::add)
                .picks();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3\n0\n2\n",
                "3,0,2",
                "3, 0,\n2,\n",
                "3 0 2",
                "3\t0\t2",
                "3;0;2",
                "\uFEFF3\r\n0\r\n\r\n2\r\n",
                "[3, 0, 2]",
                "[3.0, 0.0, 2.0]",
                "[\"3\", \"0\", \"2\"]",
                "[3 0 2]",
                "[  3   0\n   2]",
                "[3. 0. 2.]",
                "array([3, 0,\n       2])",
                "array([3, 0, 2], dtype=int32)",
                "tensor([3, 0, 2])",
                "tensor([3, 0, 2], device='cuda:0')",
                "(array([3, 0,\n       2]),)",
                "c(3L, 0L, 2L)",
                "[np.int64(3), np.int64(0), np.int64(2)]",
                "{3, 0, 2}",
                "(3, 0, 2)",
                "c(3, 0, 2)",
                "[1] 3 0 2",
                " [1] 3 0\n [3] 2",
                "# picks\n3.000000000000000000e+00\n0.000000000000000000e+00\n2.000000000000000000e+00\n",
                "3.0e+00,0.0e+00,2.0e+00",
                "\"3\"\n\"0\"\n\"2\"",
                "{\"solution\": [3, 0, 2]}",
                "// a comment\n{ \"solution\" : [3.0, 0, 2]}"
            })
    void positionsAreReadAsLibrariesPrintThem(String text) {
        assertThat(picks(text, "0", "a", "b", "c", "d", "e")).containsExactly(3, 0, 2);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "New York\nb",
                "New York, b",
                "New York\tb",
                "```json\n[\"New York\", \"b\"]\n```",
                "[\"New York\", \"b\"]",
                "['New York' 'b']",
                "{'New York', 'b'}",
                "{New York, b}",
                "\"New York\",\"b\"",
                "[1] \"New York\" \"b\"",
                "  New York  \n# none\nb",
                "array(['New York', 'b'], dtype='<U8')"
            })
    void namesMayHoldSpaces(String text) {
        assertThat(picks(text, "", "b", "New", "York", "New York")).containsExactly(3, 0);
    }

    @Test
    void aLineThatIsANameStaysWhole() {
        assertThat(picks(
                        "Paris, Texas\n#1\n(1, 2)\nO'Hare",
                        "",
                        "Paris",
                        "Texas",
                        "Paris, Texas",
                        "#1",
                        "(1, 2)",
                        "O'Hare"))
                .containsExactly(2, 3, 4, 5);
        assertThat(picks("\"Paris, Texas\",Paris", "", "Paris", "Texas", "Paris, Texas"))
                .containsExactly(2, 0);
        assertThat(picks("a b", "", "a", "b", "c")).containsExactly(0, 1);
        assertThat(picks("[]", "", "a")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b,a,b              |   | the element "b" is listed twice
            b\\nzz             |   | line 2: unknown element "zz"
            1,2                |   | give ‹indices› 0 or 1
            0,2                | 1 | there is no position 0
            4                  | 0 | they run from 0 to 3
            1.5                | 0 | "1.5" is not a position
            -1                 | 0 | "-1" is not a position
            1e99               | 0 | is not a position
            a                  | 0 | "a" is not a position
            [0 1 ... 3]        | 0 | shortened
            [0, 1              | 0 | expected a name in the list
            0,1,1,0            | 0 | a 0 or 1 for every element
            0,3\\n1,2          | 0 | first column counts its rows
            ,0\\n0,3\\n1,2     | 0 | first column counts its rows
            '\\n'              |   | the answer is empty
            {"picks": ["a"]}   |   | the key "solution" is missing
            """)
    void aMistakeIsNamed(String text, String indices, String message) {
        assertThatThrownBy(() -> picks(text.replace("\\n", "\n"), indices == null ? "" : indices, "a", "b", "c", "d"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void elementsNumberedFromOneNeedTheFlagUnlessTheLastIsChosen() {
        assertThatThrownBy(() -> picks("1\n2", "", "1", "2", "3")).hasMessageContaining("‹indices›");
        assertThatThrownBy(() -> picks("[\"1\", \"2\"]", "", "1", "2", "3")).hasMessageContaining("‹indices›");
        assertThat(picks("1\n2", "0", "1", "2", "3")).containsExactly(1, 2);
        assertThat(picks("1\n2", "1", "1", "2", "3")).containsExactly(0, 1);
        assertThat(picks("1\n2", "names", "1", "2", "3")).containsExactly(0, 1);
        assertThat(picks("1\n3", "", "1", "2", "3")).containsExactly(0, 2);
        assertThat(picks("{\"format\": \"kexchange-result/1\", \"solution\": [1]}", "", "1", "2", "3"))
                .containsExactly(0);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2                |   | 0 1 2 | true
            0,2                |   | 0 1 2 | false
            {"solution": [1]}  |   | 1 2 3 | true
            1                  |   | 7 1 9 | true
            7,9                |   | 7 1 9 | false
            0,1                | 0 | 2 0 1 | true
            0,1                | 0 | 0 1 2 | false
            """)
    void otherDoubtsGetAWarning(String text, String indices, String names, boolean warns) {
        picks(text, indices == null ? "" : indices, names.split(" "));
        assertThat(warnings).hasSize(warns ? 1 : 0).allMatch(warning -> warning.contains("‹indices›"));
    }
}
