package kexchange.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import kexchange.model.Numbers;
import kexchange.problem.objective.LogDet;
import kexchange.support.json.Denominators;
import kexchange.support.json.NameTable;
import kexchange.support.json.Node;
import kexchange.support.text.NumberText;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a log-det objective, whose kernel has the only numbers of an instance that may be negative. */
final class KernelJson {
    private KernelJson() {}

    static LogDet read(Node node, NameTable elements) {
        node.allowOnly("type", "kernel");
        Node matrix = node.get("kernel");
        LogDet.requireSmall(elements.size(), matrix.path());
        Denominators denominators = new Denominators();
        List<List<BigFraction>> rows = oneForEach(matrix, elements, "rows").stream()
                .map(row -> oneForEach(row, elements, "numbers").stream()
                        .map(entry -> denominators.admit(
                                NumberText.parseSigned(entry.numberText(), entry::path), entry::path))
                        .collect(Collectors.<BigFraction, List<BigFraction>>toCollection(ArrayList::new)))
                .toList();
        if (mendSymmetry(rows)) {
            matrix.note("the kernel is not symmetric in its last digits, so each such pair is replaced by its mean");
        }
        return node.building(() -> LogDet.of(
                elements.names(),
                rows,
                (i, j) -> matrix.items().get(i).items().get(j).numberText()));
    }

    /** Returns whether any pair differed by rounding alone. A larger difference is left, to be refused. */
    private static boolean mendSymmetry(List<List<BigFraction>> rows) {
        boolean mended = false;
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < i; j++) {
                BigFraction lower = rows.get(i).get(j);
                BigFraction upper = rows.get(j).get(i);
                if (!lower.equals(upper)
                        && NumberText.differOnlyByRounding(
                                lower,
                                upper,
                                Numbers.min(rows.get(i).get(i), rows.get(j).get(j)))) {
                    BigFraction mean = lower.add(upper).divide(2);
                    rows.get(i).set(j, mean);
                    rows.get(j).set(i, mean);
                    mended = true;
                }
            }
        }
        return mended;
    }

    private static List<Node> oneForEach(Node list, NameTable elements, String what) {
        if (list.items().size() != elements.size()) {
            throw list.error("expected " + elements.size() + " " + what + ", one for each element, found "
                    + list.items().size());
        }
        return list.items();
    }
}
