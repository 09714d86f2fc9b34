package kexchange.secondport;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import tools.jackson.databind.JsonNode;

/** Takes a request line, and returns the canonical run for a graph or an intersection of matroids as an answer line. */
public final class SecondPort implements UnaryOperator<String> {
    private static final Set<String> SYSTEMS = Set.of("graph", "matroid-intersection");
    private static final Set<String> OBJECTIVES = Set.of("linear", "facility-location", "budget-additive");

    /** A bug can make the run go round in a circle. It is then cut off, and shows the steps so far. */
    private static final int MOST_STEPS = 10_000;

    private final Bug bug;

    public SecondPort(Bug bug) {
        this.bug = bug.requireIn(Bug.Subject.PORT);
    }

    /** Speaks the line protocol. The one optional argument is the name of a bug. */
    public static void main(String[] args) throws IOException {
        Protocol.serve(new SecondPort(args.length == 0 ? Bug.NONE : Bug.valueOf(args[0])));
    }

    @Override
    public String apply(String line) {
        return Protocol.answer(line, this::run);
    }

    private Map<String, Object> run(JsonNode request) {
        JsonNode instance = request.path("instance");
        int k = Ground.count(request.path("k"));
        Ground ground = new Ground(instance, k, bug);
        Solution solution = new Solution(
                ground,
                new Constraints(ground, instance, SYSTEMS),
                new Objective(ground, instance.path("objective"), OBJECTIVES),
                delta(request));
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("alpha", text(solution.alpha()));
        answer.put("start", ground.names(ground.chosen.stream()));

        List<Map<String, Object>> steps = new ArrayList<>();
        Search search = new Search(solution, k);
        for (Optional<Search.Step> step = search.step(); step.isPresent(); step = search.step()) {
            Map<String, Object> shown = new LinkedHashMap<>();
            shown.put("add", ground.names(Arrays.stream(step.get().add)));
            shown.put("remove", ground.names(Arrays.stream(step.get().remove)));
            shown.put("potential", text(solution.potential()));
            steps.add(shown);
            if (steps.size() == MOST_STEPS) {
                answer.put("complete", false);
                break;
            }
        }
        answer.put("steps", steps);
        answer.put("solution", ground.names(ground.chosen.stream()));
        answer.put("order", ground.names(Arrays.stream(solution.inOrder(IntStream.range(0, ground.n)))));
        answer.put("value", text(solution.value()));
        return answer;
    }

    private static BigFraction delta(JsonNode request) {
        if (!request.hasNonNull("epsilon")) {
            return BigFraction.ZERO;
        }
        BigFraction twice = Ground.number(request.path("epsilon")).multiply(2);
        return twice.divide(twice.add(Ground.number(request.path("k"))).add(3));
    }

    private static String text(BigFraction number) {
        return number.toString().replace(" ", "");
    }
}
