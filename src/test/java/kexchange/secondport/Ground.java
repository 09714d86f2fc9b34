package kexchange.secondport;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import tools.jackson.databind.JsonNode;

/** What all parts of one run share: the elements, the current solution S and the planted bug. */
final class Ground {
    static final int[] NOTHING = {};

    final int n;
    final Bug bug;
    final BitSet chosen = new BitSet();

    /** The most elements that one move adds. A limit with more room than this links no elements. */
    final int k;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();

    Ground(JsonNode instance, int k, Bug bug) {
        for (JsonNode name : instance.path("elements")) {
            indices.put(name.asString(), names.size());
            names.add(name.asString());
        }
        this.n = names.size();
        this.k = Math.max(1, Math.min(k, n));
        this.bug = bug;
    }

    int index(String name) {
        return Objects.requireNonNull(indices.get(name), name);
    }

    List<String> names(IntStream elements) {
        return elements.mapToObj(names::get).toList();
    }

    static BigFraction number(JsonNode node) {
        String text = node.asString();
        int slash = text.indexOf('/');
        if (slash >= 0) {
            return BigFraction.of(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
        }
        BigDecimal decimal = new BigDecimal(text);
        int places = Math.max(0, decimal.scale());
        return BigFraction.of(decimal.setScale(places).unscaledValue(), BigInteger.TEN.pow(places));
    }

    /** Reads a count. One that is beyond any ground set is lowered, so that it fits an int. */
    static int count(JsonNode node) {
        BigFraction count = number(node);
        BigInteger whole = count.getNumerator().divide(count.getDenominator());
        return whole.min(BigInteger.valueOf(1 << 30)).intValueExact();
    }

    static boolean contains(int[] elements, int element) {
        for (int other : elements) {
            if (other == element) {
                return true;
            }
        }
        return false;
    }
}
