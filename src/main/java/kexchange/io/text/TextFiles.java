package kexchange.io.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kexchange.support.BadInput;

/**
 * The one way from a file or standard input to text: unpacked, within the size limit, decoded, and with every line ending in \n.
 * Errors are {@link BadInput}s that leave the file's name to the caller.
 */
public final class TextFiles {
    public static final String STANDARD_INPUT = "-";
    public static final int MOST_MEBIBYTES = 256;

    /** How much of a file is looked at to tell its format. */
    public static final int OPENING_LENGTH = 1 << 20;

    private static final int MOST_BYTES = MOST_MEBIBYTES << 20;
    private static final int CHUNK_BYTES = 1 << 16;

    private TextFiles() {}

    /** The file that a command-line argument names, in the encoding that it shows. */
    public static String read(String argument, InputStream standardInput, Consumer<String> warnings) {
        return read(argument, standardInput, Optional.empty(), warnings);
    }

    /** The encoding, if given, is for a file that has no byte-order mark. */
    public static String read(
            String argument, InputStream standardInput, Optional<Charset> encoding, Consumer<String> warnings) {
        byte[] bytes = argument.equals(STANDARD_INPUT) ? bytes(standardInput) : bytes(path(argument));
        return Decoding.text(unpacked(bytes), encoding, warnings);
    }

    public static String read(Path file, Consumer<String> warnings) {
        return read(file, Optional.empty(), warnings);
    }

    public static String read(Path file, Optional<Charset> encoding, Consumer<String> warnings) {
        return Decoding.text(unpacked(bytes(file)), encoding, warnings);
    }

    /** A text that is in memory already, as it would be read from a file. */
    public static String tidied(String text) {
        return Decoding.tidy(text);
    }

    /** The start of a file, unpacked. What is not valid text is given byte for byte, so that damage hides no format. */
    public static String opening(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(Compression.SIGNATURE_BYTES);
            Optional<Compression> compression = Compression.of(in.readNBytes(Compression.SIGNATURE_BYTES));
            in.reset();
            try (InputStream plain = compression.isPresent() ? compression.get().unpacking(in) : in) {
                bytes = plain.readNBytes(OPENING_LENGTH);
            }
        }
        try {
            return Decoding.text(bytes, Optional.empty(), warning -> {});
        } catch (BadInput notText) {
            String raw = new String(bytes, StandardCharsets.ISO_8859_1);
            return raw.substring(0, raw.contains("\0") ? raw.indexOf('\0') : raw.length());
        }
    }

    private static byte[] unpacked(byte[] bytes) {
        Optional<Compression> compression = Compression.of(bytes);
        if (compression.isEmpty()) {
            return bytes;
        }
        try (InputStream in = compression.get().unpacking(new ByteArrayInputStream(bytes))) {
            return limited(in, "unpacked, it");
        } catch (IOException e) {
            throw unreadable("it is compressed with " + compression.get().label() + ", but cannot be unpacked: "
                    + (e instanceof EOFException ? "it may have been cut off" : e.getMessage()));
        }
    }

    private static Path path(String argument) {
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            throw unreadable("the name is not valid here; if it is not ASCII, use a UTF-8 locale such as C.UTF-8");
        }
    }

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw unreadable(Files.isReadable(file) ? "it is a folder, not a file" : "permission denied");
        }
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw tooLarge("it");
            }
            try (InputStream in = Files.newInputStream(file)) {
                return Files.isRegularFile(file) && Files.size(file) > 0
                        ? filled(new byte[(int) Files.size(file)], in)
                        : bytes(in);
            }
        } catch (IOException e) {
            throw unreadable(FileFailures.reason(e));
        }
    }

    /** A read of the whole file at once would go through a buffer outside the heap, which is as large and is kept. */
    private static byte[] filled(byte[] bytes, InputStream in) throws IOException {
        int size = 0;
        for (int count = 1; count > 0; size += count) {
            count = in.readNBytes(bytes, size, Math.min(CHUNK_BYTES, bytes.length - size));
        }
        return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }

    private static byte[] bytes(InputStream in) {
        try {
            return limited(in, "it");
        } catch (IOException e) {
            throw unreadable(FileFailures.reason(e));
        }
    }

    /** In chunks, so that an endless stream is refused before the limit's worth of memory is needed twice. */
    private static byte[] limited(InputStream in, String subject) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        int size = 0;
        int filled = CHUNK_BYTES;
        while (filled == CHUNK_BYTES) {
            byte[] chunk = new byte[CHUNK_BYTES];
            filled = in.readNBytes(chunk, 0, CHUNK_BYTES);
            chunks.add(chunk);
            size += filled;
            if (size > MOST_BYTES) {
                throw tooLarge(subject);
            }
        }
        byte[] all = new byte[size];
        for (int start = 0; start < size; start += CHUNK_BYTES) {
            System.arraycopy(chunks.get(start / CHUNK_BYTES), 0, all, start, Math.min(CHUNK_BYTES, size - start));
        }
        return all;
    }

    private static BadInput tooLarge(String subject) {
        return unreadable(subject + " is past the limit of " + MOST_MEBIBYTES + " MiB");
    }

    private static BadInput unreadable(String cause) {
        return new BadInput("cannot be read", cause);
    }
}
