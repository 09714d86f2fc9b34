package kexchange.cli.options;

import java.util.Optional;
import java.util.function.Consumer;
import kexchange.cli.output.Terminal;
import kexchange.io.answer.AnswerFile;
import kexchange.io.answer.Numbering;
import kexchange.io.text.TextFiles;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How another solver's answer is read. */
public final class AnswerOptions {
    @Option(
            names = "--indices",
            order = 60,
            paramLabel = "0|1|names",
            converter = OfNumbering.class,
            description = "The answer's numbers are positions, counted from 0 or from 1, or else they are names.")
    private @Nullable Numbering numbering;

    public boolean isGiven() {
        return numbering != null;
    }

    /** Errors name the answer's file. */
    public AnswerFile read(String file, Instance instance, Terminal terminal) {
        Consumer<String> warnings = warning -> terminal.warn(file + ": " + warning);
        try {
            String text = TextFiles.read(file, terminal.in(), warnings);
            AnswerFile answer = AnswerFile.read(text, instance, Optional.ofNullable(numbering), warnings);
            warnOfSettledNumbers(instance, answer.numbering(), warnings);
            return answer;
        } catch (BadInput mistake) {
            throw mistake.in(file);
        }
    }

    /** Someone who gives positions in the answer may give them in the flags too, where they would be read as names. */
    private static void warnOfSettledNumbers(Instance instance, Numbering read, Consumer<String> warnings) {
        if (read == Numbering.NAMES) {
            return;
        }
        for (int element : instance.included().union(instance.excluded())) {
            String name = instance.elements().of(element);
            String position = Integer.toString(instance.position(element) + read.first());
            if (NumberText.isDigits(name) && !name.equals(position)) {
                warnings.accept("--include and --exclude take names, whatever --indices says: the element named " + name
                        + " is position " + position + " in this answer");
                return;
            }
        }
    }

    static final class OfNumbering implements ITypeConverter<Numbering> {
        @Override
        public Numbering convert(String text) {
            try {
                return Numbering.of(text);
            } catch (BadInput mistake) {
                throw new TypeConversionException("expected 0, 1 or names, found " + Spelling.quote(text));
            }
        }
    }
}
