package kexchange.io.formats;

import kexchange.io.table.Entries;
import kexchange.io.table.Entry;
import kexchange.io.table.Matrix;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** Tells the edges of a network, as in OR-Library's p-median files, from distances of which only the short ones are listed. */
final class Networks {
    private static final int MOST_PATHS = 100_000;

    private Networks() {}

    /** Warns of a pair that has no distance, although two steps join it within the reach. Only the first paths are tried. */
    static void warnOfPaths(Matrix matrix, BigFraction reach, String meaning, Source source) {
        if (matrix.gapsAreMissing() || !matrix.rows().isSameAs(matrix.columns())) {
            return;
        }
        Entries entries = matrix.entries();
        int[] rowOf = matrix.columns().counterparts(matrix.rows());
        Entry first = new Entry();
        Entry second = new Entry();
        int paths = 0;
        for (int from = 0; from < entries.rowCount(); from++) {
            for (int via : entries.listed().get(from)) {
                for (int to : entries.listed().get(rowOf[via])) {
                    if (++paths > MOST_PATHS) {
                        return;
                    }
                    if (!entries.read(from, to, first)
                            && entries.read(from, via, first)
                            && entries.read(rowOf[via], to, second)
                            && reach.subtract(first.exact().add(second.exact())).signum()
                                    >= (source.options().radius().isPresent() ? 0 : 1)) {
                        source.warn(
                                Spelling.quote(matrix.rows().names().of(from)) + " and "
                                        + Spelling.quote(
                                                matrix.columns().names().of(to)) + " have no distance, and such pairs "
                                        + meaning + ", but the way through "
                                        + Spelling.quote(
                                                matrix.columns().names().of(via))
                                        + " is shorter; if these are a network's edges, list the lengths of its shortest paths instead");
                        return;
                    }
                }
            }
        }
    }
}
