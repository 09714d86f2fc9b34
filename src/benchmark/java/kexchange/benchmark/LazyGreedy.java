package kexchange.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** The baseline for facility location: a plain lazy greedy in doubles, which shares no code with kexchange. */
public final class LazyGreedy {
    private record Gain(int point, double amount) {}

    private LazyGreedy() {}

    /** Takes a file from {@link Facilities}, and prints the value that it reaches. */
    public static void main(String[] arguments) {
        int count = 0;
        DoubleStream.Builder numbers = DoubleStream.builder();
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), Path.of(arguments[0]))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isNumeric() && "atMost".equals(parser.currentName())) {
                    count = parser.getIntValue();
                } else if (token.isNumeric() && parser.streamReadContext().inObject()) {
                    numbers.add(parser.getDoubleValue());
                }
            }
        }
        double[] byClient = numbers.build().toArray();
        int n = (int) Math.sqrt(byClient.length);
        double[][] offers = new double[n][n];
        for (int i = 0; i < byClient.length; i++) {
            offers[i % n][i / n] = byClient[i];
        }
        double value = choose(count, offers);
        System.out.println("{\"value\":\"" + value + "\"}");
    }

    private static double choose(int count, double[][] offers) {
        double[] best = new double[offers.length];
        PriorityQueue<Gain> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Gain::amount).reversed());
        for (int point = 0; point < offers.length; point++) {
            queue.add(new Gain(point, gain(offers[point], best)));
        }
        for (int chosen = 0; chosen < count; ) {
            int point = queue.remove().point();
            double gain = gain(offers[point], best);
            if (queue.isEmpty() || gain >= queue.element().amount()) {
                Arrays.setAll(best, client -> Math.max(best[client], offers[point][client]));
                chosen++;
            } else {
                queue.add(new Gain(point, gain));
            }
        }
        return Arrays.stream(best).sum();
    }

    private static double gain(double[] offers, double[] best) {
        double gain = 0;
        for (int client = 0; client < best.length; client++) {
            gain += Math.max(0, offers[client] - best[client]);
        }
        return gain;
    }

    /** The command that runs this class on a file. */
    static ProcessBuilder command(Path file) {
        return new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LazyGreedy.class.getName(),
                file.toString());
    }
}
