package kexchange.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kexchange.cli.options.AnswerOptions;
import kexchange.cli.options.CertificateOption;
import kexchange.cli.options.Converters;
import kexchange.cli.options.InputOptions;
import kexchange.cli.options.OutputFiles;
import kexchange.cli.options.RestrictionOptions;
import kexchange.cli.output.Exit;
import kexchange.cli.output.Failures;
import kexchange.cli.output.GradeReport;
import kexchange.cli.output.Report;
import kexchange.cli.output.Summaries;
import kexchange.io.answer.AnswerFile;
import kexchange.io.text.TextFiles;
import kexchange.model.ElementSet;
import kexchange.operations.Grade;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.LimitReached;
import kexchange.support.json.JsonWriter;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "grade",
        description = "Prove what share of the optimum any solver's answer reaches.",
        footer =
                "  kexchange grade --indices 0 --table features --at-most 10 test-instances/grading/word-counts.tsv test-instances/grading/apricot.txt")
final class GradeCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The instance; - is standard input.")
    private String file = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "ANSWER",
            description =
                    "Files, each with a result, a JSON array, or names one to a line or parted by commas; - is standard input.")
    private List<String> answerFiles = List.of();

    @Option(
            names = "--within",
            paramLabel = "PERCENT",
            converter = Converters.Percent.class,
            description = "Hold only if the answer is proved to be this close to the optimum, such as 5%%.")
    private @Nullable BigFraction within;

    @Mixin
    private AnswerOptions reading = new AnswerOptions();

    @Mixin
    private RestrictionOptions restriction = new RestrictionOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private CertificateOption certificate = new CertificateOption();

    private final Map<String, AnswerFile> answers = new LinkedHashMap<>();
    private final Map<String, Report> unreadable = new HashMap<>();

    @Override
    Exit execute() {
        if (Stream.concat(Stream.of(file), answerFiles.stream())
                        .filter(TextFiles.STANDARD_INPUT::equals)
                        .count()
                > 1) {
            throw new BadInput("-", "only one of FILE and the answers can be standard input");
        }
        OutputFiles.validate(certificate.target(), List.of(file), answerFiles);
        return perform("", () -> {
            Instance instance = BadInputs.in(
                    file, () -> restriction.apply(file, input.read(file, terminal(), deadline()), terminal()));
            return grade(instance);
        });
    }

    /** An answer that cannot be read does not keep the others from being graded. */
    private Report grade(Instance instance) {
        for (String name : new LinkedHashSet<>(answerFiles)) {
            try {
                answers.put(name, reading.read(name, instance, terminal()));
            } catch (BadInput mistake) {
                unreadable.put(name, GradeReport.naming(name, Failures.report(mistake, "", terminal())));
            }
        }
        List<ElementSet> sets = answers.values().stream().map(AnswerFile::set).toList();
        Supplier<Report> cutOff = () -> report(
                instance, sets.stream().map(set -> Grade.cutOff(instance, set)).toList(), Exit.OK);
        ifAbandoned(cutOff);
        List<Grade> grades;
        try {
            grades = operations(instance).grade(sets, Optional.ofNullable(within));
        } catch (LimitReached limit) {
            return cutOff.get();
        }
        ifAbandoned(() -> report(instance, grades, Exit.UNDECIDED));
        Exit written = Exit.OK;
        for (Grade grade : grades) {
            ElementSet chosen = instance.chosenPart(grade.answer());
            written = written.and(certificate.write(instance, chosen, grade.optimum(), deadline(), terminal()));
        }
        return report(instance, grades, written);
    }

    /** The grades are those of the readable answers, in order. A report has one line of JSON, so earlier ones are written here. */
    private Report report(Instance instance, List<Grade> grades, Exit least) {
        Map<String, GradeReport> graded = new LinkedHashMap<>();
        answers.forEach((name, answer) ->
                graded.put(name, new GradeReport(name, answer.numbering(), grades.get(graded.size()))));
        graded.values().forEach(grade -> grade.offByOne().ifPresent(terminal()::warn));
        Map<String, Report> reports = new HashMap<>(unreadable);
        graded.forEach((name, grade) -> reports.put(name, grade.report(file)));
        List<Report> each = answerFiles.stream()
                .map(name -> Objects.requireNonNull(reports.get(name)))
                .toList();
        Report last = each.get(each.size() - 1);
        if (wantsJson()) {
            each.subList(0, each.size() - 1)
                    .forEach(report ->
                            terminal().write(JsonWriter.line(report.json().get()) + "\n"));
        }
        return new Report(
                each.stream().map(Report::exit).reduce(least, Exit::and),
                last.json(),
                each.size() == 1
                        ? last.text()
                        : () -> GradeReport.table(Summaries.heading(file, instance), answerFiles, graded));
    }
}
