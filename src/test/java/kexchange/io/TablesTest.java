package kexchange.io;

import static kexchange.io.Samples.converted;
import static kexchange.io.Samples.refusal;
import static kexchange.io.Samples.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kexchange.io.formats.ReadOptions;
import kexchange.io.formats.TableKind;
import kexchange.io.table.Grid;
import kexchange.problem.Instance;
import kexchange.support.Deadline;
import kexchange.testing.Cli;
import kexchange.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    /** For each kind in saved-tables: the number of elements, the limit and the optimum, worked out from the data. */
    private static final Map<String, List<Number>> SAVED = Map.of(
            "csv", List.of(4, 4, 14),
            "long", List.of(4, 4, 14),
            "similarity", List.of(3, 1, 2.025),
            "scores", List.of(3, 1, 2.025),
            "features", List.of(4, 2, 3 + Math.sqrt(5)),
            "graph", List.of(5, 5, 2),
            "matching", List.of(5, 5, 6));

    static List<Path> savedTables() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/saved-tables"))) {
            return files.sorted().toList();
        }
    }

    /** The files are named KIND.WRITER, and were written by pandas, numpy, scipy, networkx and R themselves. */
    @ParameterizedTest
    @MethodSource("savedTables")
    void whatAProgramSavesIsReadAsItWasMeant(Path file) {
        String kind = file.getFileName().toString().replaceFirst("\\..*", "");
        List<Number> right = Objects.requireNonNull(SAVED.get(kind));
        ReadOptions options = ReadOptions.DEFAULT
                .with("at-most", right.get(1).toString())
                .with(kind.equals("csv") ? "format" : "table", kind);
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Instance instance = InstanceFiles.read(file, options, notes::add, warnings::add, Deadline.NONE);

        assertThat(instance.n()).isEqualTo(right.get(0));
        assertThat(Fixtures.enumeratedOptimum(instance).doubleValue())
                .isCloseTo(right.get(2).doubleValue(), within(1e-9));
        assertThat(notes).anyMatch(note -> note.contains("read as"));
        assertThat(warnings).hasSize(file.endsWith("features.pandas-no-index.csv") ? 1 : 0);
    }

    @ParameterizedTest
    @EnumSource
    void aSpreadsheetsHabitsMakeNoDifference(TableKind kind) {
        String text = Samples.of(kind);
        String german = text.replace(',', ';').replace('.', ',');
        Object[] flags = {"--table", kind, "--at-most", 2};
        String clean = converted(text, flags);
        for (String saved : List.of(
                german,
                "sep=;\n" + german,
                german.replace(';', '\t'),
                german.replace(';', ' '),
                text.replace(",", " | "),
                text.replace(",", ", "),
                text.replace(",", "   "),
                text.replace("\n", ",,\r\n") + ",,,,\r\n",
                text.replaceAll("(?m)^", ","),
                text.replaceAll("[^,\n]+", "\"$0\""),
                "\uFEFFOur data\nExported 2024, by name\n\n" + text,
                "Our data,,\n,,\n" + text,
                "# a remark, with a comma\n" + text + "% another\n")) {
            assertThat(converted(saved, flags)).as(saved).isEqualTo(clean);
        }
        assertThat(Samples.run("convert", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE), flags)
                        .out())
                .isEqualTo(Samples.run("convert", text, flags).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            long       | name,covers¶p,x¶p,y¶q,y                  | 'covers': {'p': ['x', 'y'], 'q': ['y']}  | long table of 2 sets
            long       | set,item¶p,x¶p,y¶q,y                     | 'type': 'coverage'                       | things to cover
            long       | price,item,bid¶4,New York,a¶,x,a¶2,x,b   | 'sets': {'a': ['New York', 'x'], 'b'     | weight in column 1
            long       | name,resources,weight¶a,x,3¶a,y,3¶b,y,2¶Total,,5 | 'weights': {'a': 3, 'b': 2}      | left out
            long       | name,resources¶a,x y¶b,y                 | 'a': ['x y']                             | read as one name
            similarity | 1,-0.5¶-0.25,1                           | '1': {'1': 1}, '2': {'2': 1}             | negative entries count as 0
            similarity | ,a,b¶x,1,¶y,NA,2                         | 'x': {'a': 1}, 'y': {'b': 2}             | missing values count as 0
            similarity | a,1,0.5¶b,0.5,1                          | 'elements': ['a', 'b']                   | no headings
            similarity | 0,3¶3,0                                  | '1': {'2': 3}                            | distances
            similarity | client,101,205¶x,1,2¶y,3,4               | 'elements': ['101', '205']               | headings on line 1
            similarity | ,a,b,All¶x,1,2,3¶y,3,4,7¶All,4,6,10      | 'y': {'a': 3, 'b': 4}}                   | left out
            similarity | 2019,2020¶1,0¶3,4¶0,2                    | 'elements': ['2019', '2020']             | read as headings
            similarity | 1,2,3¶0.5,0.1,0.2                        | 'clients': {'1': {'1': '1/2'             | read as headings
            similarity | 1,2,3¶2,1,4¶3,4,1                        | '1': {'1': 1, '2': 2, '3': 3}            | read as data
            similarity | zone,a,b¶101,1,2¶104,3,4¶107,0,1         | 'elements': ['a', 'b']                   | read as labels
            similarity | shop,park¶1,2¶3,4¶2,1                    | 'elements': ['shop', 'park']             | no row labels
            similarity | ,0.5,1.5¶x,1,2                           | 'elements': ['0.5', '1.5']               | headings on line 1
            features   | 0,5,1¶1,2,2¶2,0,7¶3,1,1                  | 'elements': ['0', '1', '2', '3']         | read as labels
            features   | store,f¶7,1¶9,4                          | 'elements': ['7', '9']                   | labels in column 1
            long       | team,member¶red,ann¶red,bob              | 'sets': {'red': ['ann', 'bob']}          | headings on line 1
            long       | name,resources¶a,x y¶b,y z               | 'a': ['x y']                             | every set has one row
            scores     | user,item,rating¶x,a,1¶y,a,2             | 'elements': ['x', 'y']                   | if it holds the clients
            scores     | site,client,distance¶a,x,1               | 'elements': ['a']                        | larger score is better
            graph      | gene1,gene2¶TP53,CDK2¶CDK2,MYC           | 'elements': ['TP53', 'CDK2', 'MYC']      | headings on line 1
            graph      | from,to¶1e+05,2¶100000,3.00E+00          | 'elements': ['100000', '2', '3']         | 3 vertices
            graph      | from,to¶01,2¶1,3                         | 'elements': ['01', '2', '1', '3']        | spell them alike
            scores     | North x 1¶north y 2¶North y 1            | 'elements': ['North', 'north']           | spell them alike
            long       | name,resources¶a,hall¶a,x¶b,Hall         | 'b': ['Hall']                            | spell them alike
            long       | name,resources¶a,1.0¶b,1                 | 'b': ['1']                               | spell them alike
            graph      | n1,n2¶n3,n4                              | 'elements': ['n1', 'n2', 'n3', 'n4']     | no headings
            graph      | edge,a,b¶1,5,6¶2,6,7                     | 'elements': ['5', '6', '7']              | source in column 2
            graph      | 0,a,b¶1,b,c¶2,c,a                        | 'elements': ['a', 'b', 'c']              | source in column 2
            graph      | 1 5 6¶2 6 7¶3 7 5                        | ['1', '5']                               | it counts the rows
            scores     | client,site,score¶x,a,1¶y,a,-2           | 'elements': ['a']                        | negative entries
            scores     | a x 1¶b x 2                              | 'x': {'a': 1, 'b': 2}                    | white space
            features   | f,g,kind¶1,2,x¶3,4,x                     | 'elements': ['1', '2']                   | not used: column 3
            features   | f,g,name¶True,False,x¶True,True,y        | 'x': {'f': 1}                            | labels in column 3
            features   | zip,f¶10115,0.5¶20095,1.5¶80331,1        | 'zip': 10115                             | --column id=zip
            graph      | a,b¶b,c                                  | 'elements': ['a', 'b', 'c']              | no headings
            graph      | ann bob¶cy di                            | 'elements': ['ann', 'bob', 'cy', 'di']   | --headings yes
            graph      | job,machine¶j1,m1¶j2,m1                  | 'elements': ['j1', 'm1', 'j2']           | headings on line 1
            graph      | u,v¶x,y                                  | 'elements': ['x', 'y']                   | headings on line 1
            graph      | from,to¶1,2.0¶2,3.0¶4,                   | 'elements': ['1', '2', '3', '4']         | 4 vertices and 2 edges
            graph      | 4 2¶1 2¶2 3                              | 'elements': ['1', '2', '3', '4']         | read as the counts
            graph      | 3 9¶1 2¶2 3                              | 'elements': ['3', '9', '1', '2']         | read as an edge
            graph      | c x¶p td 3 1¶c y¶1 2                     | 'elements': ['1', '2', '3']              | PACE
            graph      | p cep 2 1¶1 2                            | 'edges': [['1', '2']]                    | PACE
            graph      | p edge 2 1¶e 1 2                         | 'edges': [['1', '2']]                    | independent set
            graph      | (0, 0) (0, 1) {}¶(0, 1) (1, 1) {}        | 'elements': ['(0, 0)', '(0, 1)', '(1, 1)'] | 2 edges
            graph      | #java,#c¶#c,#go                          | 'elements': ['#java', '#c', '#go']       | is read as a name
            graph      | 1 1¶1 2                                  | ['1', '1']                               | joined to itself
            matching   | 3 2¶0 1 5¶1 2 7                          | 'weights': {'0-1': 5, '1-2': 7}          | read as the counts
            matching   | a,b,2¶b,a,2¶a,b,3                        | 'weights': {'a-b': 2, 'a-b#2': 3}        | 2 edges
            matching   | worker,job,gain¶1,2,5¶2,3,7              | 'weights': {'1-2': 5, '2-3': 7}          | is one vertex
            matching   | 1 1 5¶1 2 7                              | 'weights': {'1-2': 7}                    | loops are left out
            matching   | %%MatrixMarket matrix array real general¶1 2¶5¶7 | 'weights': {'r1-c1': 5, 'r1-c2': 7} | a row and a column
            """)
    void theReadingIsMadeAndReported(String kind, String text, String part, String remark) {
        Cli result = Samples.run("convert", text.replace('¶', '\n'), "--table", kind, "--at-most", 2);
        assertThat(result.out().replace('"', '\'')).as(result.err()).contains(part);
        assertThat(result.err()).contains(remark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            long       | name,resources,weight¶a,x,3¶a,y,4        | line 3: the weight '4' differs
            similarity | 1,0.9x,0.1¶0.9,1,0.2¶0.1,0.2,1           | line 1, column 2: '0.9x' is not a number
            similarity | 1,0.9¶0.9x,1¶0.1,0.2                     | line 2, column 1: '0.9x' is not a number
            similarity | 1,0.9,0.1¶0.9,1,0.2¶0.1,0.2              | line 3: expected 3 cells
            similarity | 1,0.9¶0.9,1,0.2¶0.1,0.2,1                | line 1: expected 3 cells
            similarity | ,a,a¶x,1,2                               | line 1: the label 'a' is repeated
            similarity | a;b¶1.200;3                              | could be a decimal
            scores     | a,x,1¶a,x,2                              | line 2: this element and client have another score
            scores     | a,x,0.9x¶a,y,2                           | line 1: '0.9x' is not a number
            scores     | a,x¶b,x                                  | this kind takes element, client, score
            features   | name,f¶a,-1                              | line 2: a feature is negative
            features   | name,f,g¶a,5kg,1¶b,6,2                   | '5kg' is not a number
            graph      | 0,1,1,0¶1,0,0,1¶1,0,0,0                  | the table has 4 columns
            graph      | a b c¶b c d                              | the third cell is 'c'
            graph      | a,b,c¶c,d¶d,e                            | line 1: expected 2 cells
            graph      | from,to¶a,b¶from,to¶b,c                  | line 3: the header is repeated
            graph      | from,to                                  | headings but no rows
            graph      | gene1,gene2                              | headings but no rows
            graph      | p td 3 2¶1 2                             | declares 2 edges, but the file has 1
            graph      | %%MatrixMarket matrix coordinate pattern general¶2 2 2¶1 2 | ends before entry 2 of 2
            graph      | %%MatrixMarket matrix coordinate complex general¶2 2 0     | 'complex' cannot be read
            graph      | %%MatrixMarket matrix array real general¶9999 9999         | past the limit of 5000000
            matching   | a,b,1¶b,c,?                              | line 2: '?' is not a number
            long       | name,resources¶a,'x,y'¶b,'y,z'           | --list-separator none
            long       | bid,good,quantity¶a,x,2                  | could be the weight
            similarity | [[1 2]¶ [3 4]]                           | printed array
            scores     | x,0.5,0.1¶y,0.2,1                        | '0.5' looks like a value
            graph      | ann,bob¶cy,di                            | line 1: this line could be headings or data
            graph      | ,a,b¶a,0,1¶b,1,0                         | adjacency matrix
            graph      | 0,1,0¶1,0,1¶0,1,0                        | adjacency matrix
            graph      | 1: 2 3¶2: 1 3¶3: 1 2                     | no mark before or between
            graph      | 1 - 2¶2 - 3                              | no mark before or between
            graph      | e 1 2¶e 2 3                              | no mark before or between
            graph      | 3 2¶a b¶b c                              | looks like the counts
            matching   | from,to,capacity,length¶a,b,3,1          | could be the weight
            matching   | worker,job,gain¶1,2,5¶2,2,7              | line 3: both ends have one name
            matching   | a,b,-1                                   | every weight is negative or missing
            """)
    void aMistakeIsRefusedWithItsPlaceAndCause(String kind, String text, String message) {
        assertThat(refusal(typed(text), "--table", kind, "--at-most", 2)).contains(typed(message));
    }

    @Test
    void aTablePastTheLimitIsRefusedBeforeItIsExpanded() {
        assertThat(refusal("1,2,3,4,5\n".repeat(Grid.MOST_CELLS / 5 + 1), "--table", "features"))
                .contains("line 1000001: the table is past the limit of 5000000 cells");
    }

    @Test
    void anEdgeListDoesNotPassForAHypergraphWithoutAWord() {
        String text = "4 4\n1 2\n2 3\n3 4\n4 1\n";
        assertThat(Samples.run("convert", text).err()).contains("read as hmetis", "--table graph");
        assertThat(Samples.run("convert", text, "--format", "hmetis").err()).isEmpty();
        assertThat(refusal("4 3\n1 2\n2 3\n3 4\n")).contains("--table", "graph, matching");
    }
}
