package kexchange.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import kexchange.support.Labelled;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The compressed formats that are read, known by their first bytes. */
enum Compression implements Labelled {
    GZIP,
    BZIP2,
    XZ;

    /** Room for the dictionary of the highest preset of xz, which is 64 MiB, and for twice that. */
    private static final int MOST_XZ_KIBIBYTES = 130 << 10;

    private static final Pattern BZIP2_OPENING = Pattern.compile("(?s)BZh[1-9](1AY&SY|\\x17rE8P).*");
    static final int SIGNATURE_BYTES = 12;

    static Optional<Compression> of(byte[] bytes) {
        int length = Math.min(bytes.length, SIGNATURE_BYTES);
        if (GzipCompressorInputStream.matches(bytes, length)) {
            return Optional.of(GZIP);
        }
        if (XZCompressorInputStream.matches(bytes, length)) {
            return Optional.of(XZ);
        }
        return BZIP2_OPENING
                        .matcher(new String(bytes, 0, length, StandardCharsets.ISO_8859_1))
                        .matches()
                ? Optional.of(BZIP2)
                : Optional.empty();
    }

    /** All members are read, since parallel compressors write several. */
    InputStream unpacking(InputStream packed) throws IOException {
        return switch (this) {
            case GZIP -> new GzipMembers(packed);
            case BZIP2 -> new BZip2CompressorInputStream(packed, true);
            case XZ -> new XZInputStream(packed, MOST_XZ_KIBIBYTES);
        };
    }
}
