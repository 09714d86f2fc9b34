package kexchange.io;

import static kexchange.io.Samples.typed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Small degenerate inputs on which tools of this kind tend to crash, loop or round. */
class EdgeCasesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            identical sets     | name,resources,weight¶a,p q,2¶b,p q,2¶c,p q,2         | a       | 2
            identical coverage | name,resources,covers¶a,p,x y¶b,q,x y                 | a       | 2
            all ties           | name,resources,weight¶a,p,1¶b,q,1¶c,p,1¶d,q,1         | a b     | 2
            all weights zero   | name,resources,weight¶a,p,0¶b,q,0                     | a       | 0
            nothing covered    | name,resources,covers¶a,p,¶b,q,                       | a       | 0
            empty sets         | name,resources,weight¶a,,1¶b,,2                       | a b     | 3
            fractional weights | name,resources,weight¶a,p,0.1¶b,q,0.2¶c,r,1/3         | a b c   | 19/30
            a self-loop        | p edge 2 1¶n 1 9¶e 1 1                                | 2       | 1
            only self-loops    | p edge 1 1¶e 1 1                                      | ``      | 0
            one edge           | p edge 2 1¶n 2 3¶e 1 2                                | 2       | 3
            no edge            | p edge 3 0                                            | 1 2 3   | 3
            no vertex          | p edge 0 0                                            | ``      | 0
            no cycle           | 2,1¶1,a¶2,b¶0,1,1                                     | ``      | 0
            one city           | DIMENSION: 1¶EDGE_WEIGHT_SECTION¶0                    | ``      | 0
            two cities         | DIMENSION: 2¶EDGE_WEIGHT_SECTION¶0 2 3 0              | 1-2 2-1 | 5
            """)
    void theOptimumIsFoundAndEveryCheckHolds(String name, String text, String solution, String value) {
        JsonNode solved = Samples.run("solve", typed(text)).json();
        assertThat(solved.get("solution").valueStream().map(JsonNode::asString).collect(Collectors.joining(" ")))
                .as(name)
                .isEqualTo(solution);

        JsonNode verified = Samples.run("verify", typed(text)).json();
        assertThat(verified.get("verdict").asString()).isEqualTo("holds");
        assertThat(verified.get("value").asString()).isEqualTo(value);
        assertThat(verified.get("optimum").asString()).isEqualTo(value);
        assertThat(verified.get("ratio").asString()).isEqualTo("1");
    }
}
