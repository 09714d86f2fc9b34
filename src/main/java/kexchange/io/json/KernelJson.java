package kexchange.io.json;

import java.util.List;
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
                        .toList())
                .toList();
        return node.building(() -> LogDet.of(
                elements.names(),
                rows,
                (i, j) -> matrix.items().get(i).items().get(j).numberText()));
    }

    private static List<Node> oneForEach(Node list, NameTable elements, String what) {
        if (list.items().size() != elements.size()) {
            throw list.error("expected " + elements.size() + " " + what + ", one for each element, found "
                    + list.items().size());
        }
        return list.items();
    }
}
