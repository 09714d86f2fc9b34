package kexchange.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.support.Deadline;

/**
 * The numbers of a matrix, which are read only when they are asked for.
 *
 * @param listed for each row, the columns in which it may have a number
 */
public record Entries(List<ElementSet> listed, int columnCount, Lookup lookup) {
    @FunctionalInterface
    public interface Lookup {
        /** Returns false if the cell has no number. */
        boolean read(int row, int column, Entry into);
    }

    @FunctionalInterface
    public interface Visitor {
        /** The entry may be changed, and is filled again for the next cell. */
        void visit(int row, int column, Entry entry);
    }

    static Entries dense(int rowCount, int columnCount, Lookup lookup) {
        return new Entries(Collections.nCopies(rowCount, ElementSet.range(columnCount)), columnCount, lookup);
    }

    public int rowCount() {
        return listed.size();
    }

    /** Returns false if the cell has no number, or if the row or column is -1. */
    public boolean read(int row, int column, Entry into) {
        return row >= 0 && column >= 0 && lookup.read(row, column, into);
    }

    public void forEach(Visitor visitor, Deadline deadline) {
        for (int row = 0; row < rowCount(); row++) {
            deadline.check();
            forEachIn(row, visitor);
        }
    }

    /** Visits the row's numbers, with their columns ascending. */
    public void forEachIn(int row, Visitor visitor) {
        Entry entry = new Entry();
        ElementSet columns = listed.get(row);
        for (int i = 0; i < columns.size(); i++) {
            if (lookup.read(row, columns.get(i), entry)) {
                visitor.visit(row, columns.get(i), entry);
            }
        }
    }

    boolean isDense() {
        return listed.stream().allMatch(columns -> columns.size() == columnCount);
    }

    public Entries transposed() {
        Lookup swapped = (row, column, into) -> lookup.read(column, row, into);
        if (isDense()) {
            return dense(columnCount, rowCount(), swapped);
        }
        Incidence places = Incidence.ofKeys(listed, columnCount);
        return new Entries(
                IntStream.range(0, columnCount).mapToObj(places::members).toList(), rowCount(), swapped);
    }

    /** Collects numbers that come in any order, each with its row and column. */
    public static final class Collector {
        private final IntStream.Builder rows = IntStream.builder();
        private final IntStream.Builder columns = IntStream.builder();
        private final Entry.Store numbers = new Entry.Store();
        private int size;

        public void add(int row, int column, Entry entry) {
            rows.add(row);
            columns.add(column);
            numbers.set(size++, entry);
        }

        /** The merger takes an earlier and a later number of one cell, and leaves what the cell holds in the earlier. */
        public Entries build(int rowCount, int columnCount, BiConsumer<Entry, Entry> merger) {
            int[] rowOf = rows.build().toArray();
            int[] columnOf = columns.build().toArray();
            int[] counts = new int[rowCount];
            Arrays.stream(rowOf).forEach(row -> counts[row]++);
            long[][] cells = Arrays.stream(counts).mapToObj(long[]::new).toArray(long[][]::new);
            for (int index = 0; index < size; index++) {
                cells[rowOf[index]][--counts[rowOf[index]]] = ((long) columnOf[index] << Integer.SIZE) | index;
            }
            List<ElementSet> listed = new ArrayList<>();
            for (int row = 0; row < rowCount; row++) {
                cells[row] = merged(cells[row], merger);
                listed.add(ElementSet.of(Arrays.stream(cells[row]).mapToInt(cell -> (int) (cell >> Integer.SIZE))));
            }
            return new Entries(listed, columnCount, (row, column, into) -> {
                int position = listed.get(row).positionOf(column);
                if (position >= 0) {
                    numbers.read((int) cells[row][position], into);
                }
                return position >= 0;
            });
        }

        /** Each cell has its column in the upper half, and the index of its number in the lower. */
        private long[] merged(long[] cells, BiConsumer<Entry, Entry> merger) {
            Arrays.sort(cells);
            int kept = 0;
            for (long cell : cells) {
                if (kept > 0 && cell >> Integer.SIZE == cells[kept - 1] >> Integer.SIZE) {
                    Entry earlier = new Entry();
                    Entry later = new Entry();
                    numbers.read((int) cells[kept - 1], earlier);
                    numbers.read((int) cell, later);
                    merger.accept(earlier, later);
                    numbers.set((int) cells[kept - 1], earlier);
                } else {
                    cells[kept++] = cell;
                }
            }
            return kept == cells.length ? cells : Arrays.copyOf(cells, kept);
        }
    }
}
