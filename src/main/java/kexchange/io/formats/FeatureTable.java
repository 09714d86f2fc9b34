package kexchange.io.formats;

import java.util.Optional;
import kexchange.io.table.Matrix;
import kexchange.io.table.MatrixKind;
import kexchange.io.table.StatedColumn;
import kexchange.io.table.TableOptions;
import kexchange.problem.Instance;
import kexchange.problem.ScaledMatrix;
import kexchange.problem.objective.Concave;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;

/** A matrix of elements by features, to maximise the sum of the square roots of the features' totals. */
final class FeatureTable {
    private FeatureTable() {}

    static Instance read(Source source) {
        TableOptions options = source.options().tableOptions();
        options.refuse(StatedColumn.DEMAND, "features have no clients; scale a feature's column to weigh it");
        Matrix matrix = Matrices.read(MatrixKind.FEATURES, options, source);
        long[] present = {0};
        ScaledMatrix amounts = Matrices.scaled(
                matrix.entries(),
                (feature, entry) -> {
                    if (entry.signum() < 0) {
                        throw new BadInput(
                                entry.place(),
                                "a feature is negative, and so has no square root; shift or rescale the column "
                                        + Spelling.quote(
                                                matrix.columns().names().of(feature))
                                        + ", or give it the role ignore with ‹column›");
                    }
                    present[0]++;
                    return true;
                },
                source);
        Matrices.warnOfMissing(matrix, present[0], "count as 0", source);
        source.note("read as " + matrix.rows().size() + " elements with "
                + matrix.columns().size()
                + " features, to maximise the sum of the square roots of the features' totals: " + matrix.layout());
        Concave objective =
                new Concave(Concave.Shape.SQRT, amounts, matrix.columns().names());
        return Matrices.instance(matrix.rows(), matrix.columns(), objective, Optional.empty(), source);
    }
}
