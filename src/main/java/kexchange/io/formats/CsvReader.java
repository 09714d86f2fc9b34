package kexchange.io.formats;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kexchange.io.table.Delimiters;
import kexchange.io.table.Grid;
import kexchange.io.table.Remarks;
import kexchange.io.table.Role;
import kexchange.io.table.RoleTable;
import kexchange.io.table.TableOptions;
import kexchange.problem.Instance;
import kexchange.support.BadInput;
import kexchange.support.text.Spelling;

/** Finds the columns of a spreadsheet that has one set a row, with either a weight or the items that it covers. */
final class CsvReader implements FormatReader {
    private static final List<Role> ROLES = Stream.of(
                    SetTables.NAME, SetTables.RESOURCES, SetTables.WEIGHT, SetTables.COVERS)
            .map(Role::exactly)
            .toList();
    private static final Pattern KNAPSACK = Pattern.compile("values?|profit|costs?|size|volume|capacity|budget");

    @Override
    public boolean resembles(String opening) {
        return !opening.startsWith("{\"")
                && Delimiters.header(opening, CsvReader::isKnown).isPresent();
    }

    private static boolean isKnown(String heading) {
        return ROLES.stream().anyMatch(role -> role.name().equalsIgnoreCase(heading));
    }

    @Override
    public Instance read(Source source) {
        RoleTable table = table(source);
        if (!table.has(SetTables.NAME)
                || table.has(SetTables.WEIGHT) == table.has(SetTables.COVERS)
                || !table.misspelt(List.of(SetTables.RESOURCES)).isEmpty()) {
            throw table.top()
                    .error("the columns must be name, resources and just one of weight and covers"
                            + table.misspelt(ROLES) + "; " + advice());
        }
        if (!table.has(SetTables.RESOURCES) && source.options().atMost().isPresent()) {
            table.unusedHeadings().stream()
                    .filter(KNAPSACK.asMatchPredicate())
                    .findFirst()
                    .ifPresent(heading -> source.warn(
                            table.top(),
                            "only the number chosen is limited, and not the total " + Spelling.quote(heading) + "; "
                                    + Remarks.OTHER_JOBS));
        }
        return SetTables.ofSingleRows(table, source);
    }

    private static RoleTable table(Source source) {
        TableOptions options = source.options().tableOptions();
        Optional<Delimiters.Header> header = options.headings().orElse(true)
                ? Delimiters.header(source.text(), heading -> isKnown(heading) || options.mentions(heading))
                : Optional.empty();
        if (header.isEmpty() && options.columns().isEmpty()) {
            throw new BadInput(
                    "line 1", "no line names the columns name, resources and either weight or covers; " + advice());
        }
        if (header.isEmpty()) {
            return new RoleTable(source.grid(), ROLES, List.of(), source.remarks()).withUnheaded(SetTables.NAME);
        }
        long above = source.text()
                .lines()
                .limit(header.get().line() - 1)
                .filter(line -> !line.isBlank())
                .count();
        if (above > 0) {
            source.note("the text above line " + header.get().line() + " is taken as a title");
        }
        return RoleTable.headed(
                        Grid.from(header.get(), source.text(), options, source.deadline()), ROLES, source.remarks())
                .withUnheaded(SetTables.NAME);
    }

    private static String advice() {
        return "give other columns those roles with ‹column›, or " + TableKind.advice();
    }
}
