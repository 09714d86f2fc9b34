package kexchange.cli.options;

import java.time.Duration;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.support.Shard;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. */
public final class Converters {
    private Converters() {}

    static final class Epsilon implements ITypeConverter<BigFraction> {
        @Override
        public BigFraction convert(String text) {
            return explained(() -> Parameters.requireEpsilon(NumberText.parse(text, () -> "ε")));
        }
    }

    public static final class Seconds implements ITypeConverter<Duration> {
        private static final BigFraction CENTURY =
                BigFraction.of(Duration.ofDays(36_500).toSeconds());

        @Override
        public Duration convert(String text) {
            BigFraction seconds = Numbers.min(CENTURY, explained(() -> NumberText.parse(text, () -> "seconds")));
            return Duration.ofNanos(
                    Numbers.floor(seconds.multiply(1_000_000_000)).longValueExact());
        }
    }

    /** A share from 0 up to 1. The sign is required, since 0.5 could be meant as a half or as 0.5%. */
    public static final class Percent implements ITypeConverter<BigFraction> {
        @Override
        public BigFraction convert(String text) {
            String number = text.replaceFirst("%$", "");
            BigFraction share = explained(() -> NumberText.parse(number, () -> "a percentage"))
                    .divide(100);
            if (number.equals(text) && share.signum() > 0) {
                throw new TypeConversionException("write a percentage with its sign, such as 5%");
            }
            if (share.compareTo(BigFraction.ONE) >= 0) {
                throw new TypeConversionException(
                        "every answer is that close to the optimum; give less than 100 percent");
            }
            return share;
        }
    }

    /** An integer that is at least 1. */
    public static final class Positive implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9][0-9]{0,8}")) {
                throw new TypeConversionException(Spelling.quote(text) + " is not a whole number from 1 to 999999999");
            }
            return Integer.valueOf(text);
        }
    }

    public static final class Share implements ITypeConverter<Shard> {
        @Override
        public Shard convert(String text) {
            Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
            if (!parts.matches()) {
                throw new TypeConversionException("write a shard as I/N, such as 2/8");
            }
            return explained(() -> new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))));
        }
    }

    private static <T> T explained(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (IllegalArgumentException mistake) {
            throw new TypeConversionException(String.valueOf(mistake.getMessage()));
        }
    }
}
