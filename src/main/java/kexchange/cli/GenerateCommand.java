package kexchange.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kexchange.cli.options.IdleRoundingOptions;
import kexchange.cli.options.InputOptions;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Screen;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.io.json.InstanceJson;
import kexchange.problem.Instance;
import kexchange.research.family.LinearExample;
import kexchange.research.family.NamedInstances;
import kexchange.research.family.RandomInstances;
import kexchange.research.family.ShadowConstruction;
import kexchange.research.roots.RootJson;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = {
            "Write an instance: a random one, or one of a named family.",
            "",
            "  random            any type, from a seed (--system, --objective, --n, --k, --seed)",
            "  tight             the worst case for k = 1, 2 or 3 (--k, --shadows, --exact)",
            "  bridge            linear ratio 1/2 + √(k−1) (--k, --shadows, --exact)",
            "  four-spokes       the worst case for k = 4 (--shadows, --exact)",
            "  projective-plane  linear ratio √(k(k+1))/2, the worst case for k = 5 (--k, --shadows, --exact)",
            "  nine-fifths       ratio 9/5 for k = 3 with unit weights (--shadows)",
            "  berman            Berman's example, and the improvement that breaks it for k ≥ 3 (--k)",
            "  cycling           the paper's example on which the naive search cycles",
            "  shadow FILE       a linear packing with a claim, with shadows added (--shadows, --format)",
            ""
        },
        footer = "  kexchange generate tight --k 3 --shadows 10 --out tight.json")
final class GenerateCommand extends BaseCommand {
    private static final String SHADOW = "shadow";
    private static final int USUAL_SLICES = 10;
    private static final int MOST_SLICES = 1_000;
    private static final int MOST_ELEMENTS = 1_000_000;
    private static final int LARGEST_K = 1_000;
    private static final List<String> COMMON_FLAGS =
            List.of("--out", "--json", "--time-limit", "--epsilon", "--no-rounding");

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", arity = "0..1", paramLabel = "FAMILY", description = "Default: ${DEFAULT-VALUE}.")
    private String name = "random";

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "For shadow; - is standard input.")
    private String file = "";

    @Option(names = "--system", paramLabel = "TYPE", description = "Default: ${DEFAULT-VALUE}.")
    private String system = "set-packing";

    @Option(names = "--objective", paramLabel = "TYPE", description = "Default: ${DEFAULT-VALUE}.")
    private String objective = "coverage";

    @Option(names = "--n", paramLabel = "N", description = "The number of elements. Default: ${DEFAULT-VALUE}.")
    private int n = 12;

    @Option(
            names = "--k",
            paramLabel = "K",
            description = "For random, the most that k may be; atsp always has 3. Default: ${DEFAULT-VALUE}.")
    private int k = 3;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--shadows",
            paramLabel = "M",
            description = "Shadows for each member of S; 0 leaves the instance linear. "
                    + "Default: 10 for shadow and tight (1 at k = 1), otherwise 0.")
    private @Nullable Integer slices;

    @Option(
            names = "--exact",
            description = "Write a named family's square roots exactly, with no shadows. Only gap reads such a file.")
    private boolean exact;

    @Mixin
    private InstanceOutput output = new InstanceOutput();

    @Mixin
    @SuppressWarnings("UnusedVariable")
    private IdleRoundingOptions rounding = new IdleRoundingOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    /** The builder gives the content of the file. */
    private record Family(Supplier<Map<String, Object>> builder, List<String> flags) {
        static Family of(Supplier<Instance> builder, String... flags) {
            return new Family(() -> InstanceJson.describe(builder.get()), List.of(flags));
        }
    }

    private Map<String, Family> families() {
        Map<String, Family> all = new LinkedHashMap<>();
        all.put("random", Family.of(this::random, "--system", "--objective", "--n", "--k", "--seed"));
        all.put(
                "tight",
                exact
                        ? linear(() -> NamedInstances.tight(k), "--k")
                        : Family.of(
                                () -> NamedInstances.tight(k, slices(k == 1 ? 1 : USUAL_SLICES)), "--k", "--shadows"));
        all.put("bridge", linear(() -> NamedInstances.bridge(k), "--k"));
        all.put("four-spokes", linear(NamedInstances::fourSpokes));
        all.put("projective-plane", linear(() -> NamedInstances.projectivePlane(k), "--k"));
        all.put("nine-fifths", linear(NamedInstances::nineFifths));
        all.put("berman", Family.of(this::berman, "--k", "--exact"));
        all.put("cycling", Family.of(NamedInstances::cycling, "--exact"));
        all.put(SHADOW, Family.of(this::shadow, shadowFlags().toArray(String[]::new)));
        return all;
    }

    private Family linear(Supplier<LinearExample> example, String... ownFlags) {
        return new Family(
                () -> exact
                        ? RootJson.describe(example.get().exact())
                        : InstanceJson.describe(example.get().withShadows(slices(0))),
                Stream.concat(Stream.of(ownFlags), Stream.of("--shadows", "--exact"))
                        .toList());
    }

    private List<String> shadowFlags() {
        Stream<String> reading = CommandSpec.forAnnotatedObject(new InputOptions()).options().stream()
                .map(OptionSpec::longestName);
        return Stream.concat(Stream.of("--shadows"), reading).toList();
    }

    @Override
    Exit execute() {
        Family family = choose("FAMILY", "family", name, families());
        for (OptionSpec given : spec.commandLine().getParseResult().matchedOptions()) {
            String flag = given.longestName();
            if (!COMMON_FLAGS.contains(flag) && !family.flags().contains(flag)) {
                throw new BadInput(flag, "the family " + name + " does not take it");
            }
        }
        if (name.equals(SHADOW) == file.isEmpty()) {
            throw new BadInput("FILE", "the family shadow needs one, and no other takes one; --out names the output");
        }
        if (exact && slices(0) > 0) {
            throw new BadInput("--exact", "only a linear objective can have exact roots, so give no --shadows");
        }
        output.refuseToReplace(file);
        return perform("", () -> output.write(family.builder().get(), new Screen(), this));
    }

    private Instance random() {
        return RandomInstances.draw(
                        choose("--system", "type", system, SystemType.all()),
                        choose("--objective", "type", objective, ObjectiveType.all()),
                        within("--n", n, 0, MOST_ELEMENTS),
                        within("--k", k, 1, LARGEST_K),
                        seed)
                .withDescription("From: generate random --system " + system + " --objective " + objective + " --n " + n
                        + " --k " + k + " --seed " + seed);
    }

    /** The description holds the improvement, which is the point of this family, so it is shown too. */
    private Instance berman() {
        Instance instance = NamedInstances.berman(k);
        terminal().note(instance.description());
        return instance;
    }

    private Instance shadow() {
        int count = slices(USUAL_SLICES);
        try {
            return ShadowConstruction.of(input.read(file, terminal(), deadline()), count, deadline());
        } catch (BadInput mistake) {
            throw mistake.in(file);
        }
    }

    private int slices(int usual) {
        return within("--shadows", Objects.requireNonNullElse(slices, usual), 0, MOST_SLICES);
    }

    private static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInput(flag, "give a number from " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    private static <T> T choose(String place, String kind, String word, Map<String, T> choices) {
        T choice = choices.get(word);
        if (choice == null) {
            throw new BadInput(place, Spelling.unknown(kind, word, choices.keySet()));
        }
        return choice;
    }
}
