package kexchange.problem.objective;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.problem.GramMatrix;
import kexchange.problem.Incidence;
import kexchange.support.BadInput;
import kexchange.support.Budget;
import kexchange.support.Deadline;
import kexchange.support.LimitReached;
import kexchange.support.Names;
import kexchange.support.text.Spelling;
import org.apache.commons.numbers.fraction.BigFraction;

/** ln det(I + K_X), for a positive semidefinite kernel K. It has a term for each block of K. */
public final class LogDet extends RoundedSum {
    public static final String TYPE = "log-det";

    private static final int MOST_ELEMENTS = 1000;

    /** For the exact elimination, in products of 64-bit words. */
    private static final long EFFORT = 2_000_000_000;

    /** Relative errors as large as those of doubles and of floats, generously. */
    private static final List<Integer> ROUNDING_DIGITS = List.of(9, 5);

    private final Kernel kernel;

    private LogDet(Kernel kernel) {
        super(Incidence.ofMembers(kernel.blocks(), kernel.size()), new Decimals(kernel.diagonal()));
        this.kernel = kernel;
    }

    /**
     * Takes a square matrix, and refuses it unless it is symmetric and positive semidefinite.
     *
     * @param written gives an entry as the user wrote it, for errors
     */
    public static LogDet of(
            Names elements, List<List<BigFraction>> rows, BiFunction<Integer, Integer, String> written) {
        requireSmall(rows.size(), "kernel");
        BiFunction<Integer, Integer, String> entry =
                (i, j) -> Spelling.quote(written.apply(i, j)) + " for (" + elements.of(i) + ", " + elements.of(j) + ")";
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (!rows.get(i).get(j).equals(rows.get(j).get(i))) {
                    throw new BadInput(
                            "kernel[" + i + "][" + j + "]",
                            "the kernel is not symmetric: it has " + entry.apply(i, j) + ", but " + entry.apply(j, i)
                                    + "; if that is rounding error, average the kernel with its transpose");
                }
            }
        }
        LogDet logDet = new LogDet(Kernel.of(rows));
        for (int block = 0; block < logDet.locality().keyCount(); block++) {
            logDet.requireSemidefinite(logDet.locality().members(block), elements);
        }
        return logDet;
    }

    /** The inner products of sparse vectors, with a weight for each coordinate. Such a kernel needs no check. */
    public static LogDet ofInnerProducts(List<Map<Integer, Integer>> vectors, List<BigFraction> weights) {
        NonNegative.all(weights, "weights");
        BiFunction<Integer, Integer, BigFraction> product = (i, j) -> Numbers.sum(
                vectors.get(i).entrySet(),
                own -> weights.get(own.getKey())
                        .multiply(own.getValue() * vectors.get(j).getOrDefault(own.getKey(), 0)));
        return new LogDet(Kernel.of(square(vectors.size(), product)));
    }

    public BigFraction entry(int row, int column) {
        return kernel.entry(row, column);
    }

    public List<List<BigFraction>> rows() {
        return square(kernel.size(), kernel::entry);
    }

    @Override
    BigInteger units(int block, List<Integer> chosen) {
        return decimals.logarithm(bits -> kernel.logDet(chosen, bits));
    }

    @Override
    public Optional<GramMatrix> asGramMatrix() {
        return Optional.of(kernel);
    }

    @Override
    public String type() {
        return TYPE;
    }

    private void requireSemidefinite(ElementSet block, Names names) {
        if (kernel.isClearlyDefinite(block, BigFraction.ZERO)) {
            return;
        }
        Optional<String> fault;
        try {
            fault = kernel.negativeMinor(block, new Budget(EFFORT, Deadline.NONE))
                    .map(rows -> "the kernel is not positive semidefinite: its rows and columns for "
                            + names.showBriefly(rows) + " have a negative determinant");
        } catch (LimitReached limit) {
            fault = Optional.of("the kernel is singular or indefinite, and too large to tell exactly which");
        }
        if (fault.isPresent()) {
            throw new BadInput("kernel", fault.get() + remedy(block));
        }
    }

    private String remedy(ElementSet block) {
        BigFraction largest = kernel.diagonal().reduce(BigFraction.ZERO, Numbers::max);
        if (largest.signum() == 0) {
            return "";
        }
        return ROUNDING_DIGITS.stream()
                .map(digits -> Numbers.exponent(largest) - digits)
                .filter(exponent ->
                        kernel.isClearlyDefinite(block, BigFraction.of(10).pow(exponent)))
                .findFirst()
                .map(exponent -> "; only its last digits are at fault, and adding 1e" + exponent
                        + " to each diagonal entry mends that")
                .orElse("");
    }

    public static void requireSmall(int n, String place) {
        if (n > MOST_ELEMENTS) {
            throw new BadInput(place, "a kernel is limited to " + MOST_ELEMENTS + " elements, not " + n);
        }
    }

    private static List<List<BigFraction>> square(int n, BiFunction<Integer, Integer, BigFraction> entry) {
        return IntStream.range(0, n)
                .mapToObj(i ->
                        IntStream.range(0, n).mapToObj(j -> entry.apply(i, j)).toList())
                .toList();
    }
}
