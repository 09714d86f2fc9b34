package kexchange.conformance.protocol;

import java.util.Optional;

/**
 * A case of a campaign, with the name by which reports know it and the pair of types for which it counts.
 *
 * @param aim the id of what it was drawn to exercise
 */
public record NamedCase(String name, Types pair, TestCase testCase, Optional<String> aim) {
    public NamedCase(String name, Types pair, TestCase testCase) {
        this(name, pair, testCase, Optional.empty());
    }

    public NamedCase(String name, TestCase testCase) {
        this(
                name,
                new Types(
                        testCase.instance().system().type(),
                        testCase.instance().objective().type()),
                testCase);
    }
}
