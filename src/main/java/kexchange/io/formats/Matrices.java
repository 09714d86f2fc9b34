package kexchange.io.formats;

import java.util.Optional;
import kexchange.io.table.Axis;
import kexchange.io.table.Entries;
import kexchange.io.table.Entry;
import kexchange.io.table.Grid;
import kexchange.io.table.Matrix;
import kexchange.io.table.MatrixKind;
import kexchange.io.table.MatrixMarket;
import kexchange.io.table.MatrixTable;
import kexchange.io.table.Symmetry;
import kexchange.io.table.TableOptions;
import kexchange.problem.Costs;
import kexchange.problem.IndependenceSystem;
import kexchange.problem.Instance;
import kexchange.problem.Objective;
import kexchange.problem.Origin;
import kexchange.problem.ScaledMatrix;
import kexchange.support.text.Spelling;

/** What the kinds of table that hold a matrix share. */
final class Matrices {
    private Matrices() {}

    /** The matrix of a dense table or a Matrix Market file, transposed and completed as the user asks. */
    static Matrix read(MatrixKind kind, TableOptions options, Source source) {
        Matrix matrix = MatrixMarket.resembles(source.text())
                ? MatrixMarket.read(source.text(), options, source.remarks(), source.deadline())
                : MatrixTable.read(Grid.of(source.text(), options, source.deadline()), kind, source.remarks());
        Matrix turned = source.options().isOn("transpose") ? matrix.transposed() : matrix;
        return options.symmetric() ? Symmetry.completed(turned, false) : turned;
    }

    /**
     * The entries that a test keeps, and perhaps changes, as scaled integers. Zeros are left out.
     */
    static ScaledMatrix scaled(Entries entries, Filter filter, Source source) {
        ScaledMatrix.Builder builder = new ScaledMatrix.Builder();
        for (int row = 0; row < entries.rowCount(); row++) {
            source.deadline().check();
            entries.forEachIn(row, (own, column, entry) -> {
                if (filter.keeps(column, entry) && entry.signum() != 0) {
                    entry.addTo(builder, column);
                }
            });
            builder.endRow();
        }
        return builder.build(entries.columnCount());
    }

    @FunctionalInterface
    interface Filter {
        boolean keeps(int column, Entry entry);
    }

    /** Warns of the first missing value, given how many numbers the matrix has. */
    static void warnOfMissing(Matrix matrix, long present, String meaning, Source source) {
        int width = matrix.columns().size();
        if (!matrix.gapsAreMissing() || present == (long) matrix.rows().size() * width) {
            return;
        }
        Entry entry = new Entry();
        for (int cell = 0; cell < matrix.rows().size() * width; cell++) {
            if (!matrix.entries().read(cell / width, cell % width, entry)) {
                source.warn("the row " + Spelling.quote(matrix.rows().names().of(cell / width))
                        + " has no number in the column "
                        + Spelling.quote(matrix.columns().names().of(cell % width))
                        + "; this and any other missing values " + meaning);
                return;
            }
        }
    }

    /** Chooses from an axis, under its quotas. A quota that only the other axis has is refused. */
    static Instance instance(Axis elements, Axis others, Objective objective, Optional<Costs> costs, Source source) {
        others.classes().keySet().stream()
                .filter(quota -> !elements.classes().containsKey(quota))
                .findFirst()
                .ifPresent(quota -> {
                    throw quota.error("it gives no class to each of the things that are chosen, such as "
                            + Spelling.quote(elements.names().of(0))
                            + "; to choose from the other side of the table, give or drop ‹transpose›");
                });
        IndependenceSystem system = Quotas.alone(
                elements.size(), elements.classes(), "‹table›", "this kind of table has no constraint", source);
        return new Instance(elements.names(), system, objective)
                .withOrigin(new Origin(elements.positions(), elements.places(), costs));
    }
}
