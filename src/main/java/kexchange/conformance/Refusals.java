package kexchange.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Types;

/** Decides whether a candidate has declined so much, within the types that it does answer, that it cannot be said to hold. */
final class Refusals {
    /** One or two refusals may be for some other reason, such as the size of their numbers. */
    private static final int LEAST_FOR_A_K = 3;

    /** A candidate that declines most cases must still pass this many in which there is a step to take. */
    private static final int LEAST_EVIDENCE = 5;

    private final List<Reply> replies = new ArrayList<>();
    private int evidence;

    private record Reply(Types types, int k, Optional<String> aim, boolean passed) {}

    void add(NamedCase named, boolean passed, boolean hadSteps) {
        replies.add(new Reply(named.pair(), named.testCase().k(), named.aim(), passed));
        evidence += passed && hadSteps ? 1 : 0;
    }

    Optional<String> doubt() {
        if (2 * replies.stream().filter(Reply::passed).count() < replies.size() && evidence < LEAST_EVIDENCE) {
            return Optional.of("the candidate declined most cases, and passed only " + evidence
                    + " in which there is a step to take; ask only for the types that it supports");
        }
        Set<Types> answered =
                replies.stream().filter(Reply::passed).map(Reply::types).collect(Collectors.toSet());
        List<Reply> within = replies.stream()
                .filter(reply -> answered.contains(reply.types()))
                .toList();
        List<String> ks = alwaysDeclined(within, reply -> Optional.of(Integer.toString(reply.k())), LEAST_FOR_A_K);
        if (!ks.isEmpty()) {
            return Optional.of("in the types that it answers, the candidate declined every case with k = "
                    + String.join(", ", ks));
        }
        List<String> aims = alwaysDeclined(within, Reply::aim, 1);
        long asked = within.stream()
                .map(Reply::aim)
                .filter(Optional::isPresent)
                .distinct()
                .count();
        return aims.size() >= LEAST_FOR_A_K && 2L * aims.size() > asked
                ? Optional.of("in the types that it answers, the candidate declined every case for " + aims.size()
                        + " of " + asked + " aims: " + String.join(", ", aims))
                : Optional.empty();
    }

    private static List<String> alwaysDeclined(List<Reply> replies, Function<Reply, Optional<String>> kind, int least) {
        Map<String, List<Reply>> kinds = replies.stream()
                .filter(reply -> kind.apply(reply).isPresent())
                .collect(Collectors.groupingBy(kind.andThen(Optional::get), TreeMap::new, Collectors.toList()));
        kinds.values().removeIf(same -> same.size() < least || same.stream().anyMatch(Reply::passed));
        return List.copyOf(kinds.keySet());
    }
}
