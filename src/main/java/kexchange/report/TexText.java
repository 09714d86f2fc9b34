package kexchange.report;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Text for TeX that cannot act as a command, in characters that every LaTeX installation can set. */
final class TexText {
    /** The combining marks that TeX has accents for, and the accents' commands. */
    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0304\u0308\u030c\u0327";

    private static final String ACCENTS = "`'^~=\"vc";

    /** From α to ω. */
    private static final List<String> GREEK =
            List.of(("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu"
                            + " xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega")
                    .split(" ", -1));

    private TexText() {}

    /** For a typewriter font, which has each ASCII character at its code. Others appear as [U+65E5]. */
    static String name(String printable) {
        return printable.codePoints().mapToObj(TexText::character).collect(Collectors.joining());
    }

    /** A formula for a number from {@link ShortNumbers}. */
    static String number(String figure) {
        return "$"
                + figure.replace("≈", "{\\approx}")
                        .replaceAll("√([0-9]+)", "\\\\sqrt{$1}")
                        .replaceAll("E\\+?(-?[0-9]+)", "\\\\cdot10^{$1}")
                + "$";
    }

    private static String character(int point) {
        String plain = Character.toString(point);
        String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
        if (plain.matches("[A-Za-z0-9.]")) {
            return plain;
        }
        if (point == ' ') {
            return "\\ ";
        }
        if (point < 0x7F) {
            // The braces also keep two characters from forming a ligature.
            return "{\\symbol{" + point + "}}";
        }
        if (parts.matches("[A-Za-z][" + MARKS + "]")) {
            return "\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + parts.charAt(0) + "}";
        }
        if (point >= 'α' && point <= 'ω') {
            return "$\\" + GREEK.get(point - 'α') + "$";
        }
        return point == '…' ? "..." : String.format(Locale.ROOT, "[U+%04X]", point);
    }
}
