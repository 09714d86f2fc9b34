package kexchange.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kexchange.audit.local.LocalOptimality;
import kexchange.audit.proof.SlackLedger;
import kexchange.cli.options.CertificateOption;
import kexchange.cli.options.Choices;
import kexchange.cli.options.PageOptions;
import kexchange.cli.options.RoundingOptions;
import kexchange.cli.options.StartOption;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Report;
import kexchange.cli.output.Screen;
import kexchange.cli.output.Summaries;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.Run;
import kexchange.operations.StartChoice;
import kexchange.problem.Instance;
import kexchange.report.ExchangeGraph;
import kexchange.report.Page;
import kexchange.solve.Engine;
import kexchange.solve.optimum.Optimum;
import kexchange.support.Figure;
import kexchange.support.Names;
import kexchange.support.json.JsonWriter;
import kexchange.support.text.Settings;
import kexchange.verdict.Check;
import kexchange.verdict.Verdict;
import kexchange.verification.OptimumMode;
import kexchange.verification.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = "Run Algorithm 2, find the optimum, and check every claim of the paper on that run.",
        footer = "  kexchange verify test-instances/examples/set-packing.json")
final class VerifyCommand extends FileCommand {
    @Option(
            names = "--engine",
            converter = Choices.OfEngine.class,
            completionCandidates = Choices.OfEngine.class,
            description = "auto (default), literal or fast. All take the same steps.")
    private Engine engine = Engine.AUTO;

    @Option(
            names = "--optimum",
            paramLabel = "WORD",
            converter = Choices.OfOptimumMode.class,
            completionCandidates = Choices.OfOptimumMode.class,
            description =
                    "exact (default) proves the optimum. bound checks against a certified upper bound, and suits large instances.")
    private OptimumMode mode = OptimumMode.EXACT;

    @Mixin
    private StartOption start = new StartOption();

    @Mixin
    private RoundingOptions rounding = new RoundingOptions();

    @Mixin
    private PageOptions pages = new PageOptions();

    @Mixin
    private CertificateOption certificate = new CertificateOption();

    @Override
    void validate() {
        start.validate(files());
        pages.validate(certificate.target(), files(), start.files());
    }

    @Override
    boolean isTerse() {
        return true;
    }

    @Override
    Report process(String file, Instance instance) {
        Parameters parameters = rounding.parameters(file, instance, terminal(), deadline());
        StartChoice first = start.choice(instance, terminal());
        Verification verification = operations(instance)
                .verify(parameters, engine, first, mode, soFar -> ifAbandoned(() -> report(file, soFar.get())));
        Report report = report(file, verification);
        ElementSet solution = verification.run().map(Run::solution).orElse(ElementSet.EMPTY);
        Exit written = certificate.write(instance, solution, verification.optimum(), deadline(), terminal());
        return new Report(report.exit().and(written), report.json(), report.text());
    }

    private Report report(String file, Verification verification) {
        Exit written = pages.write(
                () -> page(file, verification), () -> verification.charging().map(ExchangeGraph::new), terminal());
        return new Report(
                Exit.of(verification.verdict()).and(written),
                () -> json(verification),
                () -> hasSeveralFiles() ? brief(file, verification) : text(file, verification));
    }

    private static Map<String, Object> json(Verification verification) {
        Names names = verification.instance().elements();
        Optional<ElementSet> solution = verification.run().map(Run::solution);
        Optional<Optimum> optimum = verification.optimum();
        Map<String, Object> json =
                JsonWriter.object("verdict", verification.verdict().label());
        json.put("k", verification.parameters().k());
        json.put("epsilon", verification.parameters().epsilon().map(Numbers::text));
        json.put("solution", solution.map(verification.instance()::withIncluded).map(names::of));
        json.put("value", Optional.empty());
        solution.ifPresent(found -> Summaries.putValue(json, verification.instance(), found));
        verification.run().ifPresent(run -> Summaries.putBestMet(json, verification.instance(), run));
        Function<Optimum, String> own =
                best -> Numbers.text(verification.instance().objective().ownValue(best.solution()));
        json.put("optimum", optimum.filter(Optimum::isProved).map(own));
        json.put("bestFound", optimum.map(own));
        json.put("upperBound", optimum.map(Optimum::upperBound).map(Numbers::text));
        json.put("ratio", verification.ratio().map(Numbers::text));
        json.put("bound", Numbers.text(verification.parameters().bound()));
        json.put("ratioAtMost", verification.ratioAtMost().map(Numbers::text));
        json.put("checks", Summaries.checksJson(verification.checks(), names));
        return json;
    }

    private List<Page.Fact> facts(Verification verification) {
        if (verification.run().isEmpty()) {
            return List.of();
        }
        Instance instance = verification.instance();
        Run run = verification.run().get();
        List<Page.Fact> facts = new ArrayList<>();
        facts.add(new Page.Fact(
                "run", Summaries.steps(engine.resolve(instance, run.parameters().k()), run)));
        facts.add(new Page.Fact("solution", instance.elements().showBriefly(instance.withIncluded(run.solution()))));
        facts.add(new Page.Fact("value", Summaries.valueWithTerm(instance, run.solution())));
        Summaries.cost(instance, run.solution()).ifPresent(cost -> facts.add(new Page.Fact("cost", cost)));
        facts.addAll(Summaries.givenStart(instance, run, start.source()));
        Optional<String> optimum = verification.optimum().map(best -> Summaries.optimum(best, instance));
        facts.add(new Page.Fact("optimum", optimum.orElse("unknown")));
        facts.add(new Page.Fact("ratio", ratio(verification)));
        return facts;
    }

    private Page page(String file, Verification verification) {
        List<Page.Fact> facts =
                new ArrayList<>(List.of(Summaries.setting(verification.instance(), verification.parameters())));
        facts.addAll(facts(verification));
        String headline = Summaries.decisive(verification.checks())
                .map(check -> check.id() + ": " + Settings.asFlags(check.detail()))
                .orElseGet(
                        () -> ("Every claim of the paper holds on this run. " + String.join(" ", notes(verification)))
                                .strip());
        Page page = new Page("verify " + file, verification.instance(), verification.verdict(), headline, facts);
        verification.charging().ifPresent(charging -> {
            page.addGraph(new ExchangeGraph(charging));
            if (Check.holdsAmong(verification.checks(), LocalOptimality.ID)) {
                page.addLedger(SlackLedger.of(charging, verification.parameters()));
            }
        });
        verification.run().ifPresent(page::addRun);
        page.addChecks(verification.checks());
        return page;
    }

    private Screen text(String file, Verification verification) {
        Screen screen = Summaries.heading(file, verification.instance(), verification.parameters());
        facts(verification).forEach(fact -> screen.field(fact.label(), fact.value()));
        screen.blank()
                .table(Summaries.checkRows(verification.checks()))
                .blank()
                .field("verdict", verification.verdict().label());
        notes(verification).forEach(note -> screen.field("", note));
        return screen;
    }

    /** One line for the file, and one for each check that does not hold. */
    private static Screen brief(String file, Verification verification) {
        Screen screen = new Screen().field(verification.verdict().label(), file + ": ratio " + ratio(verification));
        verification.checks().stream()
                .filter(check -> check.status() != Verdict.HOLDS)
                .forEach(check -> screen.field(
                        "", check.id() + " is " + check.status().label() + ": " + Settings.asFlags(check.detail())));
        notes(verification).forEach(note -> screen.field("", note));
        return screen;
    }

    private static List<String> notes(Verification verification) {
        return verification.notes().stream().map(Settings::asFlags).toList();
    }

    private static String ratio(Verification verification) {
        Figure bound = Figure.of(verification.parameters().bound());
        return verification
                .ratio()
                .map(ratio -> Figure.of(ratio).against("against the bound", bound))
                .or(() -> verification
                        .ratioAtMost()
                        .map(most -> "at most " + Figure.of(most).against("against the bound", bound)))
                .orElseGet(() -> "unknown against the bound " + bound.show());
    }
}
