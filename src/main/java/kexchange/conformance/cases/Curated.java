package kexchange.conformance.cases;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kexchange.conformance.protocol.NamedCase;
import kexchange.conformance.protocol.Plan;
import kexchange.conformance.protocol.TestCase;
import kexchange.conformance.protocol.Types;
import kexchange.io.json.InstanceJson;
import kexchange.judge.Rounding;
import kexchange.support.Deadline;
import kexchange.support.EnvironmentFault;
import kexchange.support.json.JsonReader;
import kexchange.support.json.Node;

/** The published vectors as cases. The build packs test-instances into the jar, and their index lists them. */
public final class Curated {
    public static final String INDEX = "vectors.jsonl";

    private Curated() {}

    /**
     * Those that the plan allows, the smallest first. One that is not small must fit the plan's size, since a right
     * candidate that tries every replacement in another order can take minutes over it.
     */
    public static List<NamedCase> cases(Plan plan) {
        return resource(INDEX)
                .lines()
                .map(Curated::read)
                .filter(named -> named.testCase().n()
                        <= Math.max(TestCase.SMALL, plan.sizes().generated()))
                .flatMap(named -> planned(named, plan).stream())
                .sorted(Comparator.comparingInt(named -> named.testCase().n()))
                .toList();
    }

    private static Optional<NamedCase> planned(NamedCase named, Plan plan) {
        Optional<Types> pair = plan.types().pairOf(named.testCase().instance());
        return pair.flatMap(own -> plan.fit(named.testCase()).map(fitted -> new NamedCase(named.name(), own, fitted)));
    }

    /**
     * A vector made with no rounding gets the default ε, since the paper's algorithm always rounds and a port need do
     * no more.
     */
    private static NamedCase read(String line) {
        Node entry = JsonReader.read(line, warning -> {});
        String file = entry.get("instance").text();
        Node epsilon = entry.get("epsilon");
        TestCase testCase = TestCase.of(
                InstanceJson.read(resource(file), warning -> {}),
                epsilon.isNull() ? Rounding.DEFAULT : Rounding.of(epsilon.number()),
                Deadline.NONE);
        return new NamedCase(file.substring(0, file.lastIndexOf('.')), testCase);
    }

    private static String resource(String file) {
        try (InputStream in = Curated.class.getResourceAsStream("/kexchange/conformance/vectors/" + file)) {
            if (in == null) {
                throw new NoSuchFileException(file);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new EnvironmentFault("this build lacks test-instances/" + file + "; restore it and build again", e);
        }
    }
}
