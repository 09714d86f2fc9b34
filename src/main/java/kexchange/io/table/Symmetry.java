package kexchange.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.support.BadInput;
import kexchange.support.Deadline;
import kexchange.support.Names;
import kexchange.support.text.NumberText;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Completes a symmetric matrix from one half, and recognises such a half. */
public final class Symmetry {
    private Symmetry() {}

    /**
     * The square matrix in which a cell with no number, or with 0, has that of its mirror image.
     *
     * @param pairs whether the file lists pairs of names, any of which may occur on one side only
     */
    public static Matrix completed(Matrix half, boolean pairs) {
        Axis rows = half.rows();
        Axis columns = half.columns();
        int[] own = rows.counterparts(columns);
        boolean byPosition = !pairs
                && rows.size() == columns.size()
                && IntStream.range(0, own.length).allMatch(row -> own[row] == row || own[row] < 0);
        Names names = byPosition
                ? (columns.labelled() || !rows.labelled() ? columns : rows).names()
                : union(rows.names(), columns.names());
        int n = names.size();
        // A triangle with no diagonal lacks one row and one column.
        if (!pairs && n > Math.min(rows.size(), columns.size()) + 1) {
            throw new BadInput(
                    "‹symmetric›",
                    "the rows and the columns must be the same things, but there are " + rows.size() + " rows and "
                            + columns.size() + " columns with " + n + " names in all");
        }
        int[] rowOf = byPosition ? IntStream.range(0, n).toArray() : rows.indices(names);
        int[] columnOf = byPosition ? rowOf : columns.indices(names);
        Axis both = Axis.of(names, rows.labelled() || columns.labelled())
                .withValuesOf(rows, rowOf)
                .withValuesOf(columns, columnOf);
        Entry mirror = new Entry();
        Entries.Lookup lookup = (i, j, into) -> {
            // Both cells of a pair read in one order, so that they agree where the file's differ in the last digit.
            int low = Math.min(i, j);
            int high = Math.max(i, j);
            boolean present = half.entries().read(rowOf[high], columnOf[low], into);
            if (!half.entries().read(rowOf[low], columnOf[high], mirror)) {
                return present;
            }
            if (!present || into.signum() == 0) {
                into.set(mirror);
            } else if (mirror.signum() != 0
                    && (into.exceeds(mirror) || mirror.exceeds(into))
                    && !NumberText.differOnlyByRounding(into.exact(), mirror.exact(), BigFraction.ZERO)) {
                throw new BadInput(
                        into.place(),
                        Spelling.quote(names.of(low)) + " and " + Spelling.quote(names.of(high))
                                + " have another number on " + mirror.place() + ", so ‹symmetric› does not fit");
            }
            return true;
        };
        Entries entries = half.entries().isDense() && !pairs
                ? Entries.dense(n, n, lookup)
                : new Entries(
                        mirrored(half.entries(), inverse(rowOf, rows.size()), inverse(columnOf, columns.size()), n),
                        n,
                        lookup);
        return new Matrix(
                both, both, entries, half.gapsAreMissing(), half.heading(), half.layout() + ", made symmetric");
    }

    /** Whether rows and columns are mostly the same things, and no two of them have a number both ways round. */
    public static boolean isHalf(Matrix matrix) {
        int[] columnOf = matrix.diagonal();
        int[] rowOf = inverse(columnOf, matrix.columns().size());
        long shared = Arrays.stream(columnOf).filter(column -> column >= 0).count();
        if (2 * shared < Math.max(columnOf.length, rowOf.length)) {
            return false;
        }
        Entries entries = matrix.entries();
        Entry entry = new Entry();
        boolean some = false;
        for (int row = 0; row < columnOf.length; row++) {
            ElementSet listed = entries.listed().get(row);
            for (int i = 0; i < listed.size(); i++) {
                int column = listed.get(i);
                if (column != columnOf[row] && entries.read(row, column, entry) && entry.signum() != 0) {
                    if (entries.read(rowOf[column], columnOf[row], entry) && entry.signum() != 0) {
                        return false;
                    }
                    some = true;
                }
            }
        }
        return some;
    }

    /** Whether swapping rows and columns would change nothing. */
    public static boolean holds(Matrix matrix, Deadline deadline) {
        int[] columnOf = matrix.columns().indices(matrix.rows().names());
        int[] rowOf = inverse(columnOf, matrix.columns().size());
        BitSet uneven = new BitSet();
        Entry mirror = new Entry();
        matrix.entries()
                .forEach(
                        (row, column, entry) -> {
                            if (!matrix.entries().read(rowOf[column], columnOf[row], mirror) || entry.exceeds(mirror)) {
                                uneven.set(row);
                            }
                        },
                        deadline);
        return uneven.isEmpty();
    }

    /** In the order of the side that begins with a name which the other lacks. */
    private static Names union(Names rows, Names columns) {
        boolean rowsFirst = !columns.all().contains(rows.of(0)) && rows.all().contains(columns.of(0));
        Set<String> names = new LinkedHashSet<>((rowsFirst ? rows : columns).all());
        names.addAll((rowsFirst ? columns : rows).all());
        return new Names(List.copyOf(names));
    }

    private static int[] inverse(int[] map, int size) {
        int[] inverse = new int[size];
        Arrays.fill(inverse, -1);
        IntStream.range(0, map.length).filter(i -> map[i] >= 0).forEach(i -> inverse[map[i]] = i);
        return inverse;
    }

    /** The listed cells and their mirror images, in the numbering of the square. */
    private static List<ElementSet> mirrored(Entries half, int[] ofRow, int[] ofColumn, int n) {
        List<ElementSet> listed = new ArrayList<>(Collections.nCopies(n, ElementSet.EMPTY));
        for (int row = 0; row < ofRow.length; row++) {
            listed.set(ofRow[row], ElementSet.of(half.listed().get(row).stream().map(column -> ofColumn[column])));
        }
        Incidence places = Incidence.ofKeys(listed, n);
        return IntStream.range(0, n)
                .mapToObj(i -> listed.get(i).union(places.members(i)))
                .toList();
    }
}
