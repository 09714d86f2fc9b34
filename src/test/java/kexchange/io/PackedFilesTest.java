package kexchange.io;

import static kexchange.io.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import kexchange.io.formats.Format;
import kexchange.io.text.TextFiles;
import kexchange.support.BadInput;
import kexchange.testing.Cli;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compressed files, and the formats that are named but not read, alone and in folders. */
class PackedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void everyMemberIsUnpackedAndDamageIsAnError(String method) throws IOException {
        String text = Samples.of(Format.CSV);
        int half = text.indexOf("b,q");
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(packed(method, text.substring(0, half)));
        members.write(packed(method, text.substring(half)));
        assertThat(Samples.run("convert", members.toByteArray())).isEqualTo(Samples.run("convert", text));

        byte[] whole = packed(method, text);
        assertThat(refusal(Samples.run("convert", Arrays.copyOf(whole, whole.length - 5))))
                .contains("cannot be unpacked");
        for (int i = 0; i < whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i] ^= 0x11;
            try {
                String read = TextFiles.read("-", new ByteArrayInputStream(damaged), warning -> {});
                assertThat(read)
                        .satisfiesAnyOf(
                                same -> assertThat(same).isEqualTo(text),
                                garbage -> assertThat(garbage).doesNotContain("name"));
            } catch (BadInput refused) {
                assertThat(refused.getMessage()).doesNotContain("Exception", "null");
            }
        }
    }

    @Test
    void zerosAfterGzipArePaddingButOtherBytesAreDamage() throws IOException {
        String text = Samples.of(Format.CSV);
        byte[] padded = Arrays.copyOf(packed("gz", text), 10_240);
        assertThat(Samples.run("convert", padded)).isEqualTo(Samples.run("convert", text));
        padded[10_000] = 1;
        assertThat(refusal(Samples.run("convert", padded))).contains("cannot be unpacked");
    }

    @Test
    void theSizeLimitAppliesToTheUnpackedBytes() throws IOException {
        byte[] mebibyte = packed("gz", " ".repeat(1 << 20));
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (int i = 0; i <= TextFiles.MOST_MEBIBYTES; i++) {
            members.write(mebibyte);
        }
        assertThat(refusal(Samples.run("convert", members.toByteArray())))
                .contains("unpacked, it is past the limit of 256 MiB");
    }

    @Test
    void aFolderIsCheckedThroughItsCompression() throws IOException {
        Files.write(folder.resolve("a.graph.gz"), packed("gz", "3 3\n2 3\n1 3\n1 2\n"));
        Files.write(folder.resolve("b.txt.bz2"), packed("bzip2", Samples.of(Format.CATS)));
        Files.write(folder.resolve("c.xz"), packed("xz", Samples.of(Format.JSON)));
        Files.write(folder.resolve("c.opt.tour.gz"), packed("gz", "TYPE : TOUR\nDIMENSION : 1\nTOUR_SECTION\n1\n-1\n"));
        Files.write(folder.resolve("log.gz"), packed("gz", "All went well.\n"));
        Cli result = Cli.run("solve", "--json", folder);
        assertThat(result.exit()).as(result.err()).isZero();
        assertThat(result.out()).hasLineCount(3);
        assertThat(result.err()).contains("skipped", "log.gz", "c.opt.tour.gz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.col.zst | (µ/ýabc                                        | zstd
            a.zip     | PK\3\4abc                                      | zip archive
            a.npy     | \223NUMPY\1\0abc                               | numpy.savetxt
            a.col.b   | 11¶p edge 2 1¶\0\200                           | binary DIMACS
            a.txt     | goods 1¶bids 1¶0 1 0\0 #                       | zero byte
            b.txt     | 2 1¶0 1 1¶-1 -1 -1                             | kidney
            c.txt     | %%MatrixMarket matrix array real general¶1 1¶1 | Matrix Market
            d.txt     | # from to¶0 1¶1 2¶                             | --table
            a.gr      | p td 2 1¶1 2                                   | PACE
            a.xml     | <graphml>                                      | GraphML
            a.hif     | {"incidences": []}                             | HIF
            a.gz      | `\37\213\10abc`                                | cannot be unpacked
            """)
    void whatLooksLikeAnInstanceAndCannotBeReadFailsItsFolder(String name, String content, String cause)
            throws IOException {
        Files.writeString(folder.resolve("good.csv"), Samples.of(Format.CSV));
        Files.writeString(folder.resolve(name), content.replace('¶', '\n'), StandardCharsets.ISO_8859_1);
        assertThat(refusal(Cli.run("solve", folder))).contains(name + ": ", cause);
    }

    @Test
    void withAKindOfTableAFolderGivesItsTables() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "a b\nb c\n");
        Files.writeString(folder.resolve("b.tsv"), "a\tb\n");
        assertThat(Cli.run("solve", "--json", "--table", "graph", folder).out())
                .hasLineCount(2)
                .doesNotContain("error");
    }

    private static byte[] packed(String method, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
