package kexchange.cli.options;

import java.util.List;
import java.util.stream.Stream;
import kexchange.cli.output.Terminal;
import kexchange.io.answer.AnswerFile;
import kexchange.io.text.TextFiles;
import kexchange.judge.Answer;
import kexchange.operations.StartChoice;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.json.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where Algorithm 2 starts. */
public final class StartOption {
    private static final String GREEDY = "greedy";

    @Option(
            names = "--start",
            paramLabel = "greedy|ANSWER",
            description = "Continue from greedy's picks, or from those in a file, and also show the best set met.")
    private @Nullable String start;

    @Mixin
    private AnswerOptions reading = new AnswerOptions();

    public boolean isGiven() {
        return start != null;
    }

    /** The file that the start is read from, if there is one. */
    public List<String> files() {
        return start == null || start.equals(GREEDY) ? List.of() : List.of(start);
    }

    public void validate(List<String> files) {
        if (reading.isGiven() && (start == null || start.equals(GREEDY))) {
            throw new BadInput("--indices", "it belongs to --start ANSWER");
        }
        if (TextFiles.STANDARD_INPUT.equals(start) && (files.size() > 1 || files.contains(start))) {
            throw new BadInput("--start", "the answer can be standard input only for one FILE, which is not");
        }
    }

    /** A result lists its solution by index, so there the order of picking is that of its order or its steps. */
    public StartChoice choice(Instance instance, Terminal terminal) {
        if (start == null || start.equals(GREEDY)) {
            return start == null ? StartChoice.CANONICAL : StartChoice.GREEDY;
        }
        AnswerFile answer = reading.read(start, instance, terminal);
        Node result = answer.result();
        if (Stream.of("order", "steps")
                .flatMap(key -> result.find(key).stream())
                .allMatch(Node::isNull)) {
            return StartChoice.of(answer.picks());
        }
        try {
            return StartChoice.of(Answer.read(result, instance.elements())
                    .finalOrder(instance.n())
                    .sort(answer.set()));
        } catch (BadInput mistake) {
            throw mistake.in(start);
        }
    }

    /** Where the start came from, for people. */
    public String source() {
        return TextFiles.STANDARD_INPUT.equals(start) ? "standard input" : String.valueOf(start);
    }
}
