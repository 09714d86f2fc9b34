package kexchange.cli.options;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import kexchange.conformance.protocol.Arithmetic;
import kexchange.io.formats.Format;
import kexchange.io.formats.TableKind;
import kexchange.judge.Level;
import kexchange.research.hunt.Goal;
import kexchange.research.roots.Potential;
import kexchange.solve.Engine;
import kexchange.solve.baseline.Algorithm;
import kexchange.support.Labelled;
import kexchange.support.text.Spelling;
import kexchange.verification.OptimumMode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The words that a flag takes, spelt as in the manual, for reading, help and completion. Letter case is ignored. */
public abstract class Choices<T extends Labelled> implements ITypeConverter<T>, Iterable<String> {
    private final String kind;
    private final Map<String, T> byWord = new LinkedHashMap<>();

    private Choices(String kind, T[] values) {
        this.kind = kind;
        for (T value : values) {
            byWord.put(value.label(), value);
        }
    }

    @Override
    public final T convert(String text) {
        T value = byWord.get(text.toLowerCase(Locale.ROOT));
        if (value == null) {
            throw new TypeConversionException(Spelling.unknown(kind, text, byWord.keySet()));
        }
        return value;
    }

    @Override
    public final Iterator<String> iterator() {
        return byWord.keySet().iterator();
    }

    public static final class OfAlgorithm extends Choices<Algorithm> {
        OfAlgorithm() {
            super("algorithm", Algorithm.values());
        }
    }

    public static final class OfEngine extends Choices<Engine> {
        OfEngine() {
            super("engine", Engine.values());
        }
    }

    public static final class OfOptimumMode extends Choices<OptimumMode> {
        OfOptimumMode() {
            super("word", OptimumMode.values());
        }
    }

    static final class OfFormat extends Choices<Format> {
        OfFormat() {
            super("format", Format.values());
        }
    }

    static final class OfTable extends Choices<TableKind> {
        OfTable() {
            super("kind of table", TableKind.values());
        }
    }

    public static final class OfArithmetic extends Choices<Arithmetic> {
        OfArithmetic() {
            super("arithmetic", Arithmetic.values());
        }
    }

    public static final class OfLevel extends Choices<Level> {
        OfLevel() {
            super("level", Level.values());
        }
    }

    public static final class OfNegatives extends Choices<Potential.Negatives> {
        OfNegatives() {
            super("rule", Potential.Negatives.values());
        }
    }

    public static final class OfObjective extends Choices<Goal.Kind> {
        OfObjective() {
            super("objective", Goal.Kind.values());
        }
    }
}
