package kexchange.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kexchange.support.Dice;

/** Seeded data in the shape of small images of digits: rows of 64 counts from 0 to 16, in ten classes. */
final class Images {
    /** The number of rows, and of the elements of a table of similarities. */
    static final int ROWS = 1_797;

    private static final int PIXELS = 64;
    private static final int CLASSES = 10;
    private static final int DARKEST = 16;
    private static final MathContext NINETEEN_DIGITS = new MathContext(19);

    /** How a table is written. */
    enum Style {
        /** Counts, or similarities to six decimals, with no headings. */
        PLAIN,
        /** The same with headings, labels and each element's class. */
        CLASSES,
        /** As numpy.savetxt writes by default, with nineteen digits. Features are scaled to length 1. */
        SAVETXT
    }

    private final int rows;
    private final double[][] counts;
    private final double[][] directions;

    /** Each row mixes its class's pattern with a little of another's, and adds noise. About half its counts are 0. */
    Images(int rows) {
        Dice dice = Dice.seeded(1);
        int[] common =
                IntStream.generate(() -> dice.between(-10, 12)).limit(PIXELS).toArray();
        int[][] patterns = new int[CLASSES][];
        Arrays.setAll(
                patterns,
                unused -> Arrays.stream(common)
                        .map(shade -> shade + dice.between(-7, 7))
                        .toArray());
        this.rows = rows;
        // A table of similarities has all its columns, however few rows it has.
        counts = new double[Math.max(rows, ROWS)][PIXELS];
        directions = new double[counts.length][];
        for (int row = 0; row < counts.length; row++) {
            int[] own = patterns[row % CLASSES];
            int[] other = patterns[dice.roll(CLASSES)];
            int share = dice.roll(50);
            for (int pixel = 0; pixel < PIXELS; pixel++) {
                int shade = (own[pixel] * (100 - share) + other[pixel] * share) / 100;
                counts[row][pixel] = Math.max(0, Math.min(DARKEST, shade * 3 / 2 + dice.between(-4, 4)));
            }
            double length = Math.sqrt(product(counts[row], counts[row]));
            directions[row] =
                    Arrays.stream(counts[row]).map(count -> count / length).toArray();
        }
    }

    /** A row for each image. */
    Path features(Path file, Style style) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            if (style == Style.CLASSES) {
                out.write("id,class," + joined(PIXELS, pixel -> "pixel" + pixel) + "\n");
            }
            for (int row = 0; row < rows; row++) {
                out.write(style == Style.CLASSES ? "image" + row + "," + row % CLASSES + "," : "");
                out.write(
                        style == Style.SAVETXT
                                ? line(directions[row], " ", Images::scientific)
                                : line(counts[row], ",", count -> Long.toString(Math.round(count))));
            }
        }
        return file;
    }

    /** A row for each image, with its squared cosines to the first {@link #ROWS} images. */
    Path similarities(Path file, Style style) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            if (style == Style.CLASSES) {
                out.write("id," + joined(ROWS, column -> "image" + column) + "\n");
                out.write("class," + joined(ROWS, column -> Integer.toString(column % CLASSES)) + "\n");
            }
            for (int row = 0; row < rows; row++) {
                double[] own = directions[row];
                double[] cells = IntStream.range(0, ROWS)
                        .mapToDouble(column -> Math.pow(product(own, directions[column]), 2))
                        .toArray();
                out.write(style == Style.CLASSES ? "image" + row + "," : "");
                out.write(
                        style == Style.SAVETXT
                                ? line(cells, " ", Images::scientific)
                                : line(cells, ",", Images::sixDecimals));
            }
        }
        return file;
    }

    private static double product(double[] first, double[] second) {
        double product = 0;
        for (int pixel = 0; pixel < PIXELS; pixel++) {
            product += first[pixel] * second[pixel];
        }
        return product;
    }

    private static String joined(int count, IntFunction<String> cell) {
        return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(","));
    }

    private static String line(double[] cells, String delimiter, DoubleFunction<String> text) {
        return Arrays.stream(cells).mapToObj(text).collect(Collectors.joining(delimiter, "", "\n"));
    }

    private static String sixDecimals(double number) {
        return BigDecimal.valueOf(Math.round(number * 1e6), 6).toPlainString();
    }

    /** A double's own format would stop at seventeen digits. */
    private static String scientific(double number) {
        return String.format(Locale.ROOT, "%.18e", new BigDecimal(number, NINETEEN_DIGITS));
    }
}
