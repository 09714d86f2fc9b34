package kexchange.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public API is a promise. A line may be added to promised-api.txt, but never changed or removed. */
class PromiseTest {
    private static final List<String> SIGNATURES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("kexchange.api").stream()
                    .map(JavaClass::reflect)
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .flatMap(PromiseTest::signatures)
                    .map(signature -> signature.replaceAll(
                            "\\b(java\\.(lang|time|nio\\.file|util(\\.function)?)|kexchange\\.api|org\\.apache\\.commons\\.numbers\\.fraction)\\.",
                            ""))
                    .sorted()
                    .toList();

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> code = Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                .filter(member -> member.getDeclaringClass().getPackage().equals(type.getPackage()))
                // An inherited method is promised under the name of each class that has it.
                .map(member -> member.toGenericString()
                        .replace(" " + member.getDeclaringClass().getName() + ".", " " + type.getName() + "."));
        return Stream.concat(code, Stream.of(type.getFields()).map(Field::toGenericString))
                .filter(signature -> signature.startsWith("public "));
    }

    @Test
    void theApiIsExactlyWhatIsPromised() throws IOException {
        assertThat(SIGNATURES)
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("src/test/resources/promised-api.txt")));
    }

    @Test
    void noSignatureLeaksAnInternalType() {
        assertThat(SIGNATURES)
                .isNotEmpty()
                .noneMatch(signature -> signature.matches(".*\\b(kexchange|org|com|tools|picocli)\\..*"));
    }
}
