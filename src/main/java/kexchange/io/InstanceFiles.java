package kexchange.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import kexchange.io.formats.Format;
import kexchange.io.formats.Graphs;
import kexchange.io.formats.ReadOptions;
import kexchange.io.formats.Source;
import kexchange.io.formats.TableKind;
import kexchange.io.formats.UnsupportedFormat;
import kexchange.io.text.Excerpt;
import kexchange.io.text.TextFiles;
import kexchange.problem.Instance;
import kexchange.problem.system.AtMost;
import kexchange.support.BadInput;
import kexchange.support.Deadline;

/** Reads an instance file of any format. Errors leave the file's name to the caller. */
public final class InstanceFiles {
    private InstanceFiles() {}

    /** With the format detected and every option at its default. */
    public static Instance read(Path file, Consumer<String> warnings) {
        return read(file, ReadOptions.DEFAULT, note -> {}, warnings, Deadline.NONE);
    }

    /** Notes say which reading was taken; warnings are about what looks like a slip. */
    public static Instance read(
            Path file, ReadOptions options, Consumer<String> notes, Consumer<String> warnings, Deadline deadline) {
        String text = TextFiles.read(file, options.encoding(), warnings);
        return read(file.toString(), new Source(text, options, notes, warnings, deadline));
    }

    /** From a text in memory, with any line ends. */
    public static Instance parse(
            String text, ReadOptions options, Consumer<String> notes, Consumer<String> warnings, Deadline deadline) {
        return read("", new Source(TextFiles.tidied(text), options, notes, warnings, deadline));
    }

    /** The name serves only as a hint at the format, and at what the numbers mean. */
    public static Instance read(String fileName, Source whole) {
        Source source = whole.withText(Excerpt.of(whole.text(), whole.options().skipLines(), whole.notes()));
        if (source.text().isBlank()) {
            throw new BadInput(
                    "line 1",
                    whole.text().isBlank() ? "the file is empty" : "nothing is left below the lines that are skipped");
        }
        ReadOptions options = source.options();
        if (options.format().isEmpty()) {
            UnsupportedFormat.cause(source.text(), options.table().isPresent()).ifPresent(cause -> {
                throw new BadInput("line 1", cause);
            });
        }
        Instance instance = options.table().isPresent()
                ? table(options.table().get(), fileName, source)
                : inFormat(fileName, source);
        return limited(options.complement() ? Graphs.complement(instance, source) : instance, source);
    }

    private static Instance table(TableKind kind, String fileName, Source source) {
        if (source.options().format().filter(format -> format != Format.CSV).isPresent()) {
            throw new BadInput("‹table›", "it cannot be combined with ‹format›");
        }
        warnOfIdleOptions(Optional.empty(), kind == TableKind.LONG, kind + " table", source);
        return kind.read(fileName, source);
    }

    private static Instance inFormat(String fileName, Source source) {
        ReadOptions options = source.options();
        Optional<String> ofTables =
                ReadOptions.OF_TABLES.stream().filter(options::isStated).findFirst();
        Optional<Format> format = ofTables.isEmpty()
                ? options.format()
                : options.format().or(() -> Optional.of(Detection.ofTable(fileName, source.text())));
        if (ofTables.isPresent() && !format.equals(Optional.of(Format.CSV))) {
            throw new BadInput(
                    "‹" + ofTables.get() + "›", "it is for tables, and this is a " + format.orElseThrow() + " file");
        }
        TableKind.LONG.checkOptions(options);
        Detection.Reading reading =
                format.map(known -> Detection.read(known, source)).orElseGet(() -> Detection.read(fileName, source));
        warnOfIdleOptions(
                Optional.of(reading.format()), reading.format() == Format.CSV, reading.format() + " file", source);
        return reading.instance();
    }

    private static void warnOfIdleOptions(Optional<Format> format, boolean hasLists, String what, Source source) {
        ReadOptions options = source.options();
        Consumer<String> idle = option -> source.warn(option + " has no effect on a " + what);
        if (options.maxCycle() != ReadOptions.DEFAULT.maxCycle() && !format.equals(Optional.of(Format.WMD))) {
            idle.accept("‹max-cycle›");
        }
        if (options.vertexCapacities() && !format.equals(Optional.of(Format.HMETIS))) {
            idle.accept("‹vertex-capacities›");
        }
        if (options.listSeparator().isPresent() && !hasLists) {
            idle.accept("‹list-separator›");
        }
    }

    private static Instance limited(Instance instance, Source source) {
        if (source.options().atMost().isEmpty()) {
            return instance;
        }
        int limit = source.options().atMost().get();
        int own = instance.system().atMost().orElse(limit);
        if (own < limit) {
            source.warn("‹at-most› has no effect, as the file's own \"atMost\" of " + own + " is lower");
        }
        return AtMost.of(instance, limit);
    }
}
