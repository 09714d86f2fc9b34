package kexchange.report;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One quantity against the steps of a run. Floating point only places the points. */
final class Chart {
    private static final int WIDTH = 460;
    private static final int HEIGHT = 200;
    private static final int LEFT = 14;
    private static final int RIGHT = WIDTH - 14;
    private static final int TOP = 30;
    private static final int BOTTOM = HEIGHT - 26;
    private static final int MOST_DOTS = 40;

    private final List<BigFraction> values;
    private final BigFraction greatest;

    /** There is a value for the start and for each step. */
    Chart(List<BigFraction> values) {
        this.values = values;
        this.greatest = Collections.max(values);
    }

    Markup draw(String title, String colour) {
        Markup picture = Svg.picture(WIDTH, HEIGHT, title + " step by step")
                .line(Svg.path(
                        "M" + LEFT + " " + TOP + "H" + RIGHT + "M" + LEFT + " " + BOTTOM + "H" + RIGHT, Svg.RULE))
                .line(Svg.text(LEFT, TOP - 10, colour, title).with("font-weight", "bold"))
                .line(rightAligned(TOP - 10, "scale 0 to " + ShortNumbers.compact(greatest)))
                .line(Svg.text(LEFT, HEIGHT - 8, Svg.GREY, "start: " + ShortNumbers.compact(values.get(0))))
                .line(rightAligned(
                        HEIGHT - 8,
                        "step " + (values.size() - 1) + ": " + ShortNumbers.compact(values.get(values.size() - 1))));
        // Many steps of a long run fall on the same spot.
        String points = IntStream.range(0, values.size())
                .mapToObj(step -> x(step) + " " + y(step))
                .distinct()
                .collect(Collectors.joining("L", "M", ""));
        picture.line(Svg.path(points, colour).with("stroke-width", 2, "stroke-linejoin", "round"));
        for (int step = 0; step < values.size() && values.size() <= MOST_DOTS; step++) {
            picture.line(Markup.tag("circle", "cx", x(step), "cy", y(step), "r", "3.5", "fill", colour));
        }
        return picture;
    }

    private static Markup rightAligned(int y, String text) {
        return Svg.text(RIGHT, y, Svg.GREY, text).with("text-anchor", "end");
    }

    private double x(int step) {
        return toTenths(LEFT + (double) (RIGHT - LEFT) * step / Math.max(1, values.size() - 1));
    }

    private double y(int step) {
        double share =
                greatest.signum() == 0 ? 0 : values.get(step).divide(greatest).doubleValue();
        return toTenths(BOTTOM - (BOTTOM - TOP) * share);
    }

    private static double toTenths(double pixels) {
        return Math.round(pixels * 10) / 10.0;
    }
}
