package kexchange.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kexchange.io.formats.Format;
import kexchange.io.formats.Source;
import kexchange.io.formats.TableKind;
import kexchange.io.table.Delimiters;
import kexchange.io.text.TextFiles;
import kexchange.problem.Instance;
import kexchange.support.BadInput;

/** Decides which format a text is in, and never guesses between two that both fit. */
final class Detection {
    private static final Set<Format> BARE_NUMBERS = Set.of(Format.SPP, Format.HMETIS, Format.METIS);

    record Reading(Format format, Instance instance) {}

    private Detection() {}

    /** The formats still possible after a look at the opening. The file's extension settles a tie or fills a blank. */
    static List<Format> candidates(String fileName, String text) {
        String opening = text.substring(0, Math.min(text.length(), TextFiles.OPENING_LENGTH));
        List<Format> resembled = Stream.of(Format.values())
                .filter(format -> format.reader().resembles(opening))
                .toList();
        return Format.ofFileName(fileName)
                .filter(named -> resembled.isEmpty() || resembled.contains(named))
                .map(List::of)
                .orElse(resembled);
    }

    /** The format of a text that the user treats as a table: CSV, unless it has the keywords of another. */
    static Format ofTable(String fileName, String text) {
        List<Format> candidates = candidates(fileName, text);
        return candidates.contains(Format.CSV)
                ? Format.CSV
                : candidates.stream()
                        .filter(format -> !BARE_NUMBERS.contains(format))
                        .findFirst()
                        .orElse(Format.CSV);
    }

    /** The reading in the format that the text shows. Where the text could be a table, the user is told so. */
    static Reading read(String fileName, Source source) {
        List<Format> candidates = candidates(fileName, source.text());
        Reading reading;
        try {
            reading = read(candidates, source);
        } catch (BadInput fault) {
            boolean own = candidates.contains(Format.CSV) || candidates.contains(Format.JSON);
            if (candidates.isEmpty() || (!own && Delimiters.partIntoColumns(source.text()))) {
                throw new BadInput(fault.getMessage() + ". Another reading", TableKind.advice());
            }
            throw fault;
        }
        if (BARE_NUMBERS.contains(reading.format()) && Delimiters.partIntoColumns(source.text())) {
            source.warn("read as " + reading.format() + ", but the lines are equally long, so it could be an "
                    + "edge list, with or without a line of counts; for that give ‹table› graph or ‹table› matching, "
                    + "or confirm with ‹format› " + reading.format());
        }
        return reading;
    }

    /** The reading in the only candidate in which the whole text is valid. */
    private static Reading read(List<Format> candidates, Source source) {
        if (candidates.isEmpty()) {
            throw new BadInput(
                    "line 1",
                    "the format is not recognised; give ‹format› with one of "
                            + joined(List.of(Format.values()), ", "));
        }
        if (candidates.size() == 1) {
            return read(candidates.get(0), source);
        }
        return onlyValid(candidates, source);
    }

    static Reading read(Format format, Source source) {
        return new Reading(format, format.reader().read(source));
    }

    /** What each reading has to say is held back until one is chosen. */
    private static Reading onlyValid(List<Format> candidates, Source source) {
        List<Reading> valid = new ArrayList<>();
        List<Runnable> remarks = new ArrayList<>();
        StringJoiner faults = new StringJoiner(". ");
        for (Format format : candidates) {
            List<Runnable> own = new ArrayList<>();
            Consumer<String> notes = note -> own.add(() -> source.note(note));
            Consumer<String> warnings = warning -> own.add(() -> source.warn(warning));
            try {
                valid.add(
                        read(format, new Source(source.text(), source.options(), notes, warnings, source.deadline())));
                remarks.addAll(own);
            } catch (BadInput fault) {
                faults.add("As " + format + ", " + fault.getMessage());
            }
        }
        if (valid.isEmpty()) {
            throw new BadInput("no format fits", faults + ". Give ‹format› to see one reading only");
        }
        if (valid.size() > 1) {
            List<Format> formats = valid.stream().map(Reading::format).toList();
            throw new BadInput(
                    "the format is ambiguous",
                    "the file is valid as " + joined(formats, " and as ") + "; give ‹format› "
                            + joined(formats, " or ‹format› "));
        }
        source.note("the only format that fits is " + valid.get(0).format());
        remarks.forEach(Runnable::run);
        return valid.get(0);
    }

    private static String joined(List<Format> formats, String separator) {
        return formats.stream().map(Format::toString).collect(Collectors.joining(separator));
    }
}
