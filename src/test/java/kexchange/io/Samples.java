package kexchange.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kexchange.io.formats.Format;
import kexchange.io.formats.TableKind;
import kexchange.testing.Cli;

/** One small file of each format, and ways to put a text through the command line. */
final class Samples {
    /** The optimum of each is 7. */
    private static final Map<Format, String> TEXTS = Map.of(
            Format.JSON,
            """
            {"system": {"type": "set-packing", "sets": {"café": ["p", "q"], "b": ["q", "r"], "c": ["r"]}},
             "objective": {"type": "linear", "weights": {"café": 4.5, "b": 6, "c": "5/2"}}}
            """,
            Format.CATS,
            """
            % Bids: 99, says the café
            goods 2
            bids 3
            dummy 1

            0\t4.5\t0\t2\t#
            4\t6\t1\t2\t#
            7\t2.5\t1\t#
            """,
            Format.WMD,
            """
            # TITLE: café
            # DATA TYPE: wmd
            # NUMBER ALTERNATIVES: 3
            # NUMBER EDGES: 6
            # ALTERNATIVE NAME 1: Pair 1
            # ALTERNATIVE NAME 2: Pair 2
            # ALTERNATIVE NAME 3: Altruist 3
            1,2,1.5
            2,1,1.0
            2,3,0.0
            3,1,5.5
            1,3,0.0
            3,2,2
            """,
            Format.SPP,
            """
            2 4
            4 5 2 1
            2
            1 2
            2
            2 3
            """,
            Format.HMETIS,
            """
            % café
            3 4 11
            4 1 2
            6 2 3
            3 3 4
            1
            2
            1
            1
            """,
            Format.DIMACS,
            """
            c café
            p edge 3 2
            n 1 6
            e 1 2
            e 2 3
            n 2 5
            """,
            Format.METIS,
            """
            % café
            3 2 010
            4 2
            6 1 3
            3 2
            """,
            Format.TSPLIB,
            """
            NAME: café
            TYPE: ATSP
            DIMENSION: 3
            EDGE_WEIGHT_TYPE: EXPLICIT
            EDGE_WEIGHT_FORMAT: FULL_MATRIX
            EDGE_WEIGHT_SECTION
            9999 1 3 2
            -1 0 1 2 9999
            EOF
            """,
            Format.CSV,
            """
            name,resources,weight
            café,p q,4.5
            b,q r,6
            c,r,5/2
            """);

    private Samples() {}

    static String of(Format format) {
        return Objects.requireNonNull(TEXTS.get(format), "a new format needs a sample");
    }

    static String of(TableKind kind) {
        return switch (kind) {
            case LONG -> "name,resources,weight\ncafé,p,4.5\ncafé,q,4.5\nb,q,6\n";
            case SIMILARITY -> "client,café,b,c\nx,1,0.5,0\ny,0.25,1,0.75\n";
            case SCORES -> "site,client,score\ncafé,x,0.5\nb,x,1\nb,y,0.25\n";
            case FEATURES -> "name,f,g\ncafé,4,0.5\nb,0,1\nc,2,2\n";
            case GRAPH -> "source,target\ncafé,b\nb,c\n";
            case ASSIGNMENT -> "worker,s,t\ncafé,4.5,1\nb,2,6\n";
            case MATCHING -> "source,target,weight\ncafé,b,4.5\nb,c,6\n";
        };
    }

    /** Runs a command with {@code --json} on the text as standard input. */
    static Cli run(String command, String text, Object... flags) {
        return run(command, text.getBytes(StandardCharsets.UTF_8), flags);
    }

    static Cli run(String command, byte[] content, Object... flags) {
        return Cli.withInput(
                content,
                Stream.concat(Stream.of(command, "--json", "-"), Stream.of(flags))
                        .toArray());
    }

    /** The instance as one line of JSON, with ' for " to keep expectations readable. */
    static String converted(String text, Object... flags) {
        Cli result = run("convert", text, flags);
        assertThat(result.exit()).as(result.err()).isZero();
        return result.out().strip().replace('"', '\'');
    }

    /** The message with which the text is refused as bad input. */
    static String refusal(String text, Object... flags) {
        return refusal(run("convert", text, flags));
    }

    static String refusal(Cli result) {
        assertThat(result.exit()).as(result.out() + result.err()).isEqualTo(2);
        assertThat(result.err()).contains("error: ").doesNotContain("Exception", "\tat ");
        return result.err();
    }

    /** A text from a table of cases, in which ¶ is a line break and ' is ". */
    static String typed(String row) {
        return row.replace('¶', '\n').replace('\'', '"');
    }
}
