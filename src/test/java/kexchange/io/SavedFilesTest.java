package kexchange.io;

import static kexchange.io.Samples.converted;
import static kexchange.io.Samples.refusal;
import static kexchange.io.Samples.typed;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import kexchange.io.formats.Format;
import kexchange.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the clean file's instance. */
class SavedFilesTest {
    private static final String MARK = "\uFEFF";

    @ParameterizedTest
    @EnumSource
    void encodingsAndByteOrderMarksMakeNoDifference(Format format) {
        String text = Samples.of(format);
        String clean = Samples.run("convert", text).out();
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertThat(converting(MARK + text, encoding).out())
                    .as("marked " + encoding)
                    .isEqualTo(clean);
        }
        for (String encoding : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
            assertThat(converting(text, encoding).out()).as(encoding).isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @EnumSource
    void lineEndsAndBlankLinesMakeNoDifference(Format format) {
        String text = Samples.of(format);
        String clean = converted(text);
        for (String lineEnd : List.of("\r\n", "\r", "\r\r\n", " \t\n\n")) {
            assertThat(converted(lineEnd + text.replace("\n", lineEnd))).isEqualTo(clean);
        }
        assertThat(converted(text.strip())).isEqualTo(clean);
        assertThat(converted(text + "\032")).isEqualTo(clean);
    }

    @Test
    void aGuessedCodePageIsReportedAndCanBeStated() {
        String text = "name,resources,weight\nЖук,p,1\n";
        assertThat(converting(text, "windows-1251").err()).contains("line 2", "Windows-1252", "--encoding");
        Cli stated = converting(text, "windows-1251", "--encoding", "cp1251");
        assertThat(stated.out()).contains("\"Жук\"");
        assertThat(stated.err()).isEmpty();
        assertThat(refusal(text, "--encoding", "windows1251")).contains("did you mean \"windows-1251\"?");
    }

    @Test
    void namesInAnUnknownCodePageStayDistinct() {
        Cli result = converting("name,resources,weight\na\u0081,p,1\na\u008D,p,1\n", "ISO-8859-1");
        assertThat(result.json().get("elements")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "1f8b0800, compressed with gzip",
        "504b0304, save the sheet as CSV",
        "7b0a7b7b7b7b7b7b7b7b7b7b7b7b7b7b0000, line 2: there is a zero byte",
        "fffe7b000a007d, line 2: the bytes are not valid UTF-16LE"
    })
    void whatIsNotTextIsNamed(String bytes, String message) {
        assertThat(refusal(Samples.run("convert", HexFormat.of().parseHex(bytes))))
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bids for 'May¶Exported 2024, by name¶¶name,resources,weight¶a,p q,4.5¶b,q,1200",
                "[Draft],,¶,,¶name,resources,weight¶a,p q,4.5¶,,¶¶b,q,1200¶ , ,",
                " Weight , NAME ,Resources¶4.5, a , p  q¶1200,b,q",
                "'name','resources','weight'¶'a','p¶q','4.50'¶'b','q','1,200'",
                "name;resources;weight¶a;p q;4,5¶b;q;1200",
                "sep=;¶name;resources;weight;;¶a;p q;4,50;;¶b;q;1.200;;",
                "name;resources;weight¶a;p q;4.5¶b;q;1.2E+03",
                "name;resources;weight¶a;p\u00A0q;4,500¶b;q;1\u202F200",
                "name\tresources\tweight¶a\tp q\t4,5¶b\tq\t1.200,00",
                ",name,resources,weight,remark¶0,a,p q,4.5,good¶1,b,q,1200"
            })
    void aSpreadsheetsHabitsMakeNoDifference(String text) {
        assertThat(converted(typed(text))).isEqualTo(converted("name,resources,weight\na,p q,9/2\nb,q,1200"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name;resources;weight¶a;p;1.200                 | line 2: '1.200' could be a decimal or the whole number 1200
            name,resources,weight¶a,p,'1,200'               | line 2: '1,200' could be a decimal or the whole number 1200
            name;resources;weight¶a;p;1,5¶b;p;1.5¶c;p;1,200 | line 4: '1,200' could be
            name,resources,covers¶name,resources,covers     | line 2: the header is repeated
            """)
    void aCsvCellWithTwoReadingsIsRefused(String text, String message) {
        assertThat(refusal(typed(text))).contains(typed(message));
    }

    @Test
    void aComposedAndADecomposedAccentNameTheSameCsvResource() {
        assertThat(converted("name,resources,weight\na,é,1\nb,e\u0301,1")).contains("{'a': ['é'], 'b': ['é']}");
    }

    @Test
    void whatACsvFileHasBesidesTheInstanceIsReported() {
        assertThat(Samples.run("convert", "Bids\nname,resources,weight,Owner\na,\"p, q\",1,me\nTotal,,2,\n")
                        .err())
                .contains(
                        "taken as a title",
                        "not used: column 4 (\"Owner\")",
                        "line 3: \"p, q\" is not parted at ','",
                        "line 4: the row \"Total\" is read like the other rows");
    }

    @Test
    void handTypedJsonMayHaveCommentsAndTrailingCommas() {
        String typed = """
                # three sets
                // of which two fit
                {"system": {"type": "set-packing", /* k = 2 */
                   "sets": {"café": ["p", "q",], "b": ["q", "r"], "c": ["r"],},},
                 "objective": {"type": "linear", "weights": {"café": .45e1, "b": "6", "c": "5 / 2"}}, // done
                }
                """;
        assertThat(converted(typed)).isEqualTo(converted(Samples.of(Format.JSON)));
    }

    private static Cli converting(String text, String encoding, Object... flags) {
        return Samples.run("convert", text.getBytes(Charset.forName(encoding)), flags);
    }
}
