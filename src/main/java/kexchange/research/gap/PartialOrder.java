package kexchange.research.gap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Precedences without a cycle, assumed and withdrawn last in, first out. */
final class PartialOrder {
    private final Map<Integer, List<Integer>> predecessors = new HashMap<>();

    /** The statement first ≺ second. */
    record Precedence(int first, int second) {
        Precedence reversed() {
            return new Precedence(second, first);
        }
    }

    void assume(Precedence precedence) {
        predecessors
                .computeIfAbsent(precedence.second(), unused -> new ArrayList<>())
                .add(precedence.first());
    }

    void withdraw(Precedence precedence) {
        List<Integer> before = before(precedence.second());
        before.remove(before.size() - 1);
    }

    /** A shortest chain of assumptions from which a precedence follows; empty if it does not follow. */
    List<Precedence> chain(Precedence goal) {
        Map<Integer, Precedence> onward = new HashMap<>();
        Deque<Integer> queue = new ArrayDeque<>(List.of(goal.second()));
        while (!queue.isEmpty() && !onward.containsKey(goal.first())) {
            int later = queue.remove();
            for (int earlier : before(later)) {
                if (onward.putIfAbsent(earlier, new Precedence(earlier, later)) == null) {
                    queue.add(earlier);
                }
            }
        }
        List<Precedence> chain = new ArrayList<>();
        for (Precedence link = onward.get(goal.first()); link != null; link = onward.get(link.second())) {
            chain.add(link);
        }
        return chain;
    }

    /** The preferred sequence, with elements pulled forward only as the assumptions demand. */
    List<Integer> extension(List<Integer> preferred) {
        List<Integer> sequence = new ArrayList<>();
        BitSet placed = new BitSet();
        preferred.forEach(e -> place(e, placed, sequence));
        return sequence;
    }

    private void place(int e, BitSet placed, List<Integer> sequence) {
        if (!placed.get(e)) {
            placed.set(e);
            before(e).forEach(earlier -> place(earlier, placed, sequence));
            sequence.add(e);
        }
    }

    private List<Integer> before(int e) {
        return predecessors.getOrDefault(e, List.of());
    }
}
