package kexchange.io;

import static kexchange.io.Samples.refusal;
import static kexchange.io.Samples.typed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kexchange.io.formats.Format;
import kexchange.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Mistakes in the formats other than JSON are refused with their line and cause. */
class DamagedFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CATS   | bids 3      | bids 4     | line 3: the header declares 4 bids, but the file has 3; it may have been cut
            CATS   | bids 3      | bids 2     | line 3: the header declares 2 bids, but the file has 3
            CATS   | dummy 1     | dummy 0    | line 6: expected a good from 0 to 1, found '2'
            CATS   | dummy       | dumy       | line 4: unknown keyword 'dumy'; did you mean 'dummy'?
            CATS   | dummy 1     | goods 3    | line 4: the keyword 'goods' is repeated
            CATS   | bids 3      | %          | line 6: a line 'bids N' must come before the bids
            CATS   | 4.5         | -4.5       | line 6: '-4.5' is negative
            CATS   | 4.5         | NaN        | line 6: 'NaN' is not a number
            CATS   | 4.5         | 1/0        | line 6: '1/0' divides by zero
            CATS   | ¶7          | ¶4         | line 8: there is already a bid with the id 4
            CATS   | `#¶4`       | ¶4         | line 7: expected the # that ends the bid on line 6, or a good
            WMD    | EDGES: 6    | EDGES: 7   | line 4: the header declares 7 arcs, but the file has 6
            WMD    | VES: 3      | VES: 4     | line 3: the header declares 4 named alternatives, but the file has 3
            WMD    | 3,2,2       | 3,0,2      | line 13: expected a vertex from 1 to 3, found '0'
            WMD    | 3,2,2       | 1,2,2      | line 13: the arc from 1 to 2 is listed twice
            WMD    | 1.5         | 1,5        | line 8: expected the end of the line, found '5'
            WMD    | : wmd       | : soc      | line 2: this PrefLib file is not of the type wmd
            SPP    | 2 4¶        | 3 4¶       | line 6: the file ends before constraint 3 of 3
            SPP    | 2 4¶        | 1 4¶       | line 5: the file goes on after the 1 constraints
            SPP    | 2 3         | 2 5        | line 6: expected a variable from 1 to 4, found '5'
            HMETIS | 3 4 11      | 3 4 1      | line 6: the file goes on after the 3 hyperedges
            HMETIS | 3 4 11      | 3 5 11     | line 9: the file ends before the weight of vertex 5 of 5
            HMETIS | 3 4 11      | 3 4 12     | line 2: the format code is 12
            HMETIS | 4 1 2       | 4 0 2      | line 3: expected a vertex from 1 to 4, found '0'
            DIMACS | edge 3 2    | edge 3 5   | line 2: the header declares 5 edges, but the file has 2
            DIMACS | edge 3 2    | cnf 3 2    | line 2: unknown problem 'cnf'
            DIMACS | e 2 3       | e 2 4      | line 5: expected a vertex from 1 to 3, found '4'
            DIMACS | e 2 3       | e 2        | line 5: the line ends where a vertex should be
            DIMACS | n 2 5       | n 1 5      | line 6: vertex 1 has a weight already
            DIMACS | n 2 5       | v 2 5      | line 6: a v line gives coordinates
            DIMACS | n 2 5       | a 2 5      | line 6: a line begins with c, e, n, d, v or x, not 'a'
            METIS  | 3 2 010     | 3 4 010    | line 2: the header declares 4 edges, but the file has 2
            METIS  | 3 2 010     | 4 2 010    | line 5: the file ends before the line of vertex 4 of 4
            METIS  | 3 2 010     | 3 2 0 1    | line 2: the header counts vertex weights
            METIS  | 6 1 3       | 6 1        | line 5: vertex 3 lists 2, but vertex 2, on line 4, does not list 3
            METIS  | 6 1 3       | 6 1 2 3    | line 4: vertex 2 lists itself
            METIS  | 6 1 3       | 6 1 3 3    | line 4: vertex 2 lists 3 twice
            TSPLIB | SION: 3     | SION: 2    | line 8: expected a keyword, found '-1'; is DIMENSION too low?
            TSPLIB | 2 9999¶     | ¶          | line 9: the matrix has too few numbers
            TSPLIB | ATSP        | TSP        | line 7: TYPE is TSP, but the two arcs between cities 1 and 2 differ
            TSPLIB | ATSP        | CVRP       | line 2: only the types ATSP and TSP can be read
            TSPLIB | FULL_MATRIX | FUL_MATRIX | line 5: unknown EDGE_WEIGHT_FORMAT 'FUL_MATRIX'; did you mean 'FULL_MATRIX'?
            TSPLIB | EXPLICIT    | EUC_2D     | line 6: EDGE_WEIGHT_SECTION needs the EDGE_WEIGHT_TYPE EXPLICIT
            TSPLIB | EOF         | FIXED_EDGES_SECTION | line 9: edges that every tour must use
            TSPLIB | EOF         | EDGE_DATA_SECTION | line 9: a graph with only some edges
            CSV    | weight      | wieght     | unknown column 'wieght'; did you mean 'weight'?
            CSV    | resources   | covers     | line 1: the columns must be name, resources and just one of
            CSV    | resources   | Name       | line 1: both column 1 ('name') and column 2
            CSV    | 4.5         | 4,5        | line 2: expected 3 cells parted by commas, found 4
            CSV    | 4.5         | inf        | line 2: 'inf' is not a number
            CSV    | ,6          | ,six       | line 3: 'six' is not a number
            CSV    | ,5/2        | ¶          | line 4: expected 3 cells parted by commas, found 2
            CSV    | ¶c,         | ¶¶b,       | line 5: the name 'b' is repeated
            CSV    | ¶c,         | ¶,         | line 4: the row has no name
            CSV    | ¶b,         | ¶'b,       | line 3: a quoted cell is not closed
            """)
    void aMistakeIsRefusedWithItsLineAndCause(Format format, String right, String wrong, String message) {
        assertThat(Samples.of(format)).containsOnlyOnce(typed(right));
        String text = Samples.of(format).replace(typed(right), typed(wrong));
        assertThat(refusal(text, "--format", format)).startsWith("error: -: ").contains(typed(message));
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyFileIsRefused(Format format) {
        assertThat(refusal(" \n", "--format", format)).contains("the file is empty");
    }

    /** CSV has no counts, so a file cut between two rows cannot be told from a shorter one. */
    @ParameterizedTest
    @EnumSource(names = "CSV", mode = EnumSource.Mode.EXCLUDE)
    void aFileCutAfterAnyLineOfItsFirstTwoThirdsIsRefused(Format format) {
        List<String> lines = Samples.of(format).lines().toList();
        for (int kept = 1; kept <= lines.size() * 2 / 3; kept++) {
            Cli result = Samples.run("convert", String.join("\n", lines.subList(0, kept)), "--format", format);
            if (format == Format.DIMACS && kept == 4) {
                // Just half of the edges are left, which is how the DSJC graphs look when they are whole.
                assertThat(result.err()).startsWith("warning: -: line 2").contains("may have been cut off");
            } else {
                assertThat(refusal(result)).startsWith("error: -: line ");
            }
        }
    }

    @Test
    void aFlagThatTheFileCannotHonourIsRefused() {
        assertThat(refusal(Samples.of(Format.CATS), "--complement")).contains("--complement: it needs a graph");
        assertThat(refusal("1 2\n1 2\n", "--format", "hmetis", "--vertex-capacities"))
                .contains("needs vertex weights");
    }
}
