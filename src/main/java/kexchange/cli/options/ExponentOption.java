package kexchange.cli.options;

import kexchange.research.roots.Potential;
import kexchange.support.text.NumberText;
import org.apache.commons.numbers.fraction.BigFraction;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The power of the weights that {@code gap} and {@code hunt} compare. */
public final class ExponentOption {
    @Option(
            names = "--exponent",
            paramLabel = "P",
            converter = Reader.class,
            description = "Compare weights to the power P, a fraction or decimal from 1 up. Default: 2.")
    private BigFraction exponent = Potential.SQUARE.exponent();

    static final class Reader implements ITypeConverter<BigFraction> {
        @Override
        public BigFraction convert(String text) {
            try {
                return Potential.requireExponent(NumberText.parse(text, () -> "the exponent"));
            } catch (IllegalArgumentException mistake) {
                throw new TypeConversionException(String.valueOf(mistake.getMessage()));
            }
        }
    }

    public Potential potential(Potential.Negatives negatives) {
        return new Potential(exponent, negatives);
    }
}
