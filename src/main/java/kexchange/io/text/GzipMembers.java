package kexchange.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Unpacks the members of a gzip file one after another, and passes over the zeros with which tapes and some tools pad them.
 * Anything else after a member is damage, which the JDK's own reader would pass over too.
 */
final class GzipMembers extends InputStream {
    private final InputStream packed;
    private InputStream member;

    GzipMembers(InputStream packed) throws IOException {
        this.packed = new BufferedInputStream(packed);
        this.member = new GzipCompressorInputStream(this.packed);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = member.read(into, offset, length);
        while (count < 0 && skipPadding()) {
            member = new GzipCompressorInputStream(packed);
            count = member.read(into, offset, length);
        }
        return count;
    }

    /** Returns whether anything follows. */
    private boolean skipPadding() throws IOException {
        int next;
        do {
            packed.mark(1);
            next = packed.read();
        } while (next == 0);
        packed.reset();
        return next > 0;
    }
}
