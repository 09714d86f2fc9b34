package kexchange.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kexchange.io.json.InstanceJson;
import kexchange.io.text.AtomicFile;
import kexchange.model.Numbers;
import kexchange.research.hunt.ConfirmedInstance;
import kexchange.research.hunt.Goal;
import kexchange.research.hunt.Hunt;
import kexchange.research.roots.RootSum;
import kexchange.support.BadInput;
import kexchange.support.Figure;
import kexchange.support.json.JsonWriter;
import kexchange.verdict.Verdict;

/** Keeps a hunt's best find in its file, and tells the user how the hunt is going and how it ended. */
public final class HuntLog implements Hunt.Listener {
    private final Path file;
    private final Goal goal;
    private final Terminal terminal;
    private final long started = System.nanoTime();

    private HuntLog(Path file, Goal goal, Terminal terminal) {
        this.file = file;
        this.goal = goal;
        this.terminal = terminal;
    }

    /** The file may hold the result of a long hunt, which the first trivial find must not destroy. */
    public static HuntLog open(Path file, Goal goal, Terminal terminal) {
        try {
            if (Files.isRegularFile(file) && Files.size(file) > 0) {
                Path backup = Path.of(file + ".bak");
                Files.copy(file, backup, StandardCopyOption.REPLACE_EXISTING);
                terminal.note("the old " + file + " is kept as " + backup);
            }
        } catch (IOException e) {
            throw new BadInput(file.toString(), "its old content cannot be kept: " + e);
        }
        return new HuntLog(file, goal, terminal);
    }

    @Override
    public void improved(ConfirmedInstance best) {
        AtomicFile.write(file, JsonWriter.tidy(InstanceJson.describe(best.instance())));
        terminal.note(String.format(Locale.ROOT, "%6.1f s  %s", (System.nanoTime() - started) / 1e9, summary(best)));
    }

    @Override
    public void advanced(long rounds, ConfirmedInstance best) {
        terminal.progress("round " + rounds + ", " + summary(best));
    }

    public Report report(Hunt.Outcome outcome) {
        ConfirmedInstance best = outcome.best();
        Optional<String> alarm = goal.refutedBy(best.ratio())
                .map(bound -> "RATIO ABOVE THE BOUND: " + ratio(best) + " exceeds " + bound
                        + ". Either that theorem or this program is wrong. Keep " + file + " and report it.");
        alarm.ifPresent(terminal::note);
        Verdict verdict = alarm.isPresent() ? Verdict.REFUTED : Verdict.HOLDS;
        return new Report(Exit.of(verdict), () -> json(outcome, verdict), () -> {
            Screen screen = Summaries.heading(file.toString(), best.instance())
                    .field("k", goal.k() + ", " + goal.objective().label());
            if (goal.swapSize() != goal.k()) {
                screen.field("swaps", GapSummary.swaps(goal.swap()));
            }
            if (!goal.potential().isSquare()) {
                screen.field("exponent", Numbers.text(goal.potential().exponent()));
            }
            screen.field("rounds", Long.toString(outcome.rounds()))
                    .field("ratio", ratio(best) + ", confirmed exactly with no rounding")
                    .field(
                            "bound",
                            goal.bound()
                                    .map(bound -> Figure.of(bound).show())
                                    .orElse(GapSummary.noBound(goal.potential())));
            goal.localityGap()
                    .ifPresent(gap -> screen.field(
                            "gap",
                            "at most " + gap.figure().show(Figure.of(best.ratio())) + ", by proofs-notes/bounds.md"));
            alarm.ifPresent(screen::line);
            return screen;
        });
    }

    private Map<String, Object> json(Hunt.Outcome outcome, Verdict verdict) {
        Map<String, Object> json = JsonWriter.object("verdict", verdict.label());
        json.put("ratio", Numbers.text(outcome.best().ratio()));
        json.put("file", file.toString());
        json.put("k", goal.k());
        json.put("swapSize", goal.swapSize());
        json.put("exponent", Numbers.text(goal.potential().exponent()));
        json.put("objective", goal.objective().label());
        json.put("bound", goal.bound().map(Numbers::text));
        json.put("elements", outcome.best().instance().n());
        json.put("rounds", outcome.rounds());
        return json;
    }

    private String ratio(ConfirmedInstance find) {
        return Figure.of(find.ratio())
                .show(Stream.concat(
                                goal.bound().map(Figure::of).stream(), goal.localityGap().map(RootSum::figure).stream())
                        .toArray(Figure[]::new));
    }

    private String summary(ConfirmedInstance find) {
        return "ratio " + ratio(find) + " with " + find.instance().n() + " elements";
    }
}
