package kexchange.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import kexchange.support.BadInput;

/** Turns bytes into text, whatever editor or spreadsheet saved them. */
final class Decoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final String DOS_END_OF_FILE = "\032";
    private static final int SAMPLE_BYTES = 4096;

    /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private Decoding() {}

    static String text(byte[] bytes, Optional<Charset> stated, Consumer<String> warnings) {
        BinaryFormats.refuse(bytes);
        Optional<Charset> known = marked(bytes).or(() -> stated).or(() -> unmarkedUtf16(bytes));
        Charset charset = known.orElse(StandardCharsets.UTF_8);
        String decoded = new String(bytes, charset);
        // Invalid bytes become this character, so only then is the slower search for them needed.
        OptionalInt fault = decoded.indexOf('\uFFFD') < 0 ? OptionalInt.empty() : firstFault(bytes, charset);
        if (fault.isEmpty()) {
            return tidy(decoded);
        }
        String before = tidy(new String(bytes, 0, fault.getAsInt(), charset));
        String place = placeOf(before, before.length());
        if (known.isPresent()) {
            throw new BadInput(place, "the bytes are not valid " + charset + "; the file may be damaged or cut off");
        }
        String text = tidy(asWindows(bytes));
        warnings.accept(place + ": the text is not UTF-8, so it is read as Windows-1252;"
                + " if names look wrong, save it as UTF-8 or give ‹encoding›");
        return text;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        return MARKED.stream()
                .filter(charset ->
                        startsWith(bytes, String.valueOf(BYTE_ORDER_MARK).getBytes(charset)))
                .findFirst();
    }

    /** Every format is mostly ASCII, which in UTF-16 has a zero in every other byte. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sample / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static OptionalInt firstFault(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(SAMPLE_BYTES);
        CoderResult result;
        do {
            result = decoder.decode(in, discarded.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? OptionalInt.of(in.position()) : OptionalInt.empty();
    }

    /** The five bytes that the code page leaves out stand for themselves, so that distinct names stay distinct. */
    private static String asWindows(byte[] bytes) {
        char[] characters = new String(bytes, WINDOWS).toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] == '\uFFFD') {
                characters[i] = (char) Byte.toUnsignedInt(bytes[i]);
            }
        }
        return new String(characters);
    }

    static String tidy(String decoded) {
        int start = 0;
        while (start < decoded.length() && decoded.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        String text = decoded.substring(start, decoded.length() - (decoded.endsWith(DOS_END_OF_FILE) ? 1 : 0));
        if (text.indexOf('\r') >= 0) {
            // The first is what a program writes when its own \r\n passes through a text stream on Windows.
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new BadInput(placeOf(text, zero), "there is a zero byte, so this is not a text file");
        }
        return text;
    }

    private static String placeOf(String text, int offset) {
        return "line " + (1 + text.chars().limit(offset).filter(c -> c == '\n').count());
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
