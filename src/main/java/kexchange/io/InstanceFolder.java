package kexchange.io;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import kexchange.io.formats.Format;
import kexchange.io.formats.ReadOptions;
import kexchange.io.formats.UnsupportedFormat;
import kexchange.io.table.Delimiters;
import kexchange.io.text.TextFiles;
import kexchange.support.BadInput;

/**
 * The files in a folder and below it, in order of their paths. What may be a damaged instance counts as one, so that
 * its error is seen.
 *
 * @param unrecognised files left out for their content; those left out for their name, such as a README, are not listed
 */
public record InstanceFolder(List<Path> instances, List<Path> unrecognised) {
    private static final Pattern COMPANION = Pattern.compile(
            "(?is)(readme|licen[cs]e|copying|notice)(\\..*)?|.*(\\.md|\\.jsonl|\\.expected|\\.schema\\.json|\\.bak|~)|~\\$.*");
    private static final Pattern RESULT = Pattern.compile("\"format\"\\s*+:\\s*+\"kexchange-result/");
    private static final Pattern SCHEMA = Pattern.compile("\"\\$schema\"\\s*+:\\s*+\"https?://json-schema\\.org/");
    private static final Pattern INSTANCE_JSON = Pattern.compile("\"((system|atMost|objective)\"|kexchange-instance/)");
    private static final Pattern TOUR = Pattern.compile("(?im)^\\h*+TYPE\\h*+:?\\h*+TOUR\\b");
    private static final Pattern NUMBERED_EDGES =
            Pattern.compile("(\\s*+[#%].*+\\n)*+(\\s*+[0-9]++\\h++[0-9]++(\\h++([0-9.]++|\\{.*+))?\\h*+\\n){2}");
    private static final Pattern TABLE_NAME = Pattern.compile("(?is).*\\.(csv|tsv|tab|mtx|gr|edges|edgelist)");

    /** Archives, which may hold instances, and the formats that people bring and that need converting or a flag. */
    private static final Pattern UNREAD_NAME =
            Pattern.compile("(?is).*\\.(zip|tar|tgz|tbz2?|txz|7z|rar|gz|bz2|xz|zstd?|lz[4o]?|lzma|br|z"
                    + "|xlsx?|ods|np[yz]|parquet|(col|clq)\\.b|input|hif|mtx|gr|edges|edgelist|graphml|gml)");

    /** With a format, only the files that could be in it are instances; with a kind of table, only tables are. */
    public static InstanceFolder of(Path folder, ReadOptions options) {
        List<Path> instances = new ArrayList<>();
        List<Path> unrecognised = new ArrayList<>();
        for (Path file : files(folder)) {
            (isInstance(file, options) ? instances : unrecognised).add(file);
        }
        return new InstanceFolder(instances, unrecognised);
    }

    private static boolean isInstance(Path file, ReadOptions options) {
        String name = Format.unpackedName(name(file));
        String opening;
        try {
            opening = TextFiles.opening(file);
        } catch (IOException unreadable) {
            return true;
        }
        if (TOUR.matcher(opening).find()) {
            return false;
        }
        List<Format> formats = new ArrayList<>(Detection.candidates(name, opening));
        boolean likeInstance = INSTANCE_JSON.matcher(opening).find();
        if (RESULT.matcher(opening).find()
                || (SCHEMA.matcher(opening).find() && (!likeInstance || opening.contains("\"properties\"")))
                || (Format.ofFileName(name).isEmpty() && !likeInstance)) {
            formats.remove(Format.JSON);
        }
        if (options.table().isPresent()
                && (TABLE_NAME.matcher(name).matches() || Delimiters.partIntoColumns(opening))) {
            return true;
        }
        if (options.format().isPresent()) {
            Optional<Format> inner = Format.ofFileName(name.replaceFirst("\\.[^.]*+$", ""));
            return formats.contains(options.format().get())
                    || (UNREAD_NAME.matcher(name).matches() && inner.equals(options.format()));
        }
        return !formats.isEmpty()
                || UNREAD_NAME.matcher(name).matches()
                || NUMBERED_EDGES.matcher(opening).lookingAt()
                || UnsupportedFormat.cause(opening, false).isPresent();
    }

    private static SortedSet<Path> files(Path folder) {
        SortedSet<Path> files = new TreeSet<>();
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return isHidden(directory) && !directory.equals(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!attributes.isOther()
                        && !isHidden(file)
                        && !COMPANION.matcher(Format.unpackedName(name(file))).matches()) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        } catch (IOException e) {
            throw new BadInput(folder.toString(), "cannot be listed: " + e.getMessage());
        }
        return files;
    }

    private static boolean isHidden(Path path) {
        return name(path).startsWith(".");
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
