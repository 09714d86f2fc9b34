package kexchange.conformance.cases;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.Plans;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Types;
import kexchange.support.Deadline;

/** The generated cases of the default plan, made once for all tests, since aiming is the costly part. */
public final class Generated {
    static final Types PAIR = new Types("set-packing", "coverage");

    private static final Map<Long, CaseGenerator> BY_SEED = new HashMap<>();

    private Generated() {}

    static synchronized NamedCase get(long seed, int number) {
        return BY_SEED.computeIfAbsent(seed, key -> new CaseGenerator(Plans.seeded(seed), PAIR, Deadline.NONE))
                .get(number);
    }

    /** Lazily, so that a test pays only for those that it looks at. */
    public static Stream<NamedCase> first(int count, long seed) {
        return IntStream.range(0, count).mapToObj(number -> get(seed, number));
    }
}
