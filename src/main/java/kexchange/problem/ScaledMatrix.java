package kexchange.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import kexchange.model.ElementSet;
import kexchange.model.Numbers;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix of non-negative fractions, sparse or dense, held as machine integers. An entry is named by its
 * row and its position among that row's columns.
 *
 * <p>Each entry has a <em>floor</em>, with floor · unit ≤ entry ≤ (floor + error) · unit. Where one unit measures all
 * entries, as it does decimals of a few places, the error is 0 and the floors are all that is stored. Otherwise the
 * error is 1, and the exact entries are kept beside them. Over any row or column, floor + error sums to less than
 * 2<sup>62</sup>.
 */
public final class ScaledMatrix {
    private final List<ElementSet> columns;
    private final int columnCount;
    private final long[][] floors;
    private final BigFraction unit;
    /** By row; null if the floors are exact. */
    private final Fractions @Nullable [] fractions;

    private ScaledMatrix(
            List<ElementSet> columns,
            int columnCount,
            long[][] floors,
            BigFraction unit,
            Fractions @Nullable [] fractions) {
        this.columns = List.copyOf(columns);
        this.columnCount = columnCount;
        this.floors = floors;
        this.unit = unit;
        this.fractions = fractions;
    }

    /** From each row's entries, by column. */
    public static ScaledMatrix of(List<Map<Integer, BigFraction>> rows, int columnCount) {
        Builder builder = new Builder();
        for (Map<Integer, BigFraction> row : rows) {
            for (int column : ElementSet.of(row.keySet())) {
                builder.add(column, row.getOrDefault(column, BigFraction.ZERO));
            }
            builder.endRow();
        }
        return builder.build(columnCount);
    }

    /** With a row for each element, and an entry at each of its keys. */
    public static ScaledMatrix of(Incidence places, BiFunction<Integer, Integer, BigFraction> entry) {
        Builder builder = new Builder();
        for (int row = 0; row < places.elementCount(); row++) {
            for (int column : places.keys(row)) {
                builder.add(column, entry.apply(row, column));
            }
            builder.endRow();
        }
        return builder.build(places.keyCount());
    }

    public int rowCount() {
        return floors.length;
    }

    public int columnCount() {
        return columnCount;
    }

    /** The columns in which the row has an entry. */
    public ElementSet columns(int row) {
        return columns.get(row);
    }

    /** The rows as elements, and the columns as their keys. Each call builds it anew. */
    public Incidence incidence() {
        return Incidence.ofKeys(columns, columnCount);
    }

    /** The row's floors, by position. Callers must not change the array. */
    public long[] floors(int row) {
        return floors[row];
    }

    public BigFraction unit() {
        return unit;
    }

    /** 0 if every floor is exact, and otherwise 1. */
    public int error() {
        return fractions == null ? 0 : 1;
    }

    /** A positive integer that makes every entry whole. */
    public BigInteger commonDenominator() {
        return fractions == null ? Numbers.denominator(unit) : fractions[0].commonDenominator();
    }

    public BigFraction exact(int row, int position) {
        return fractions == null ? unit.multiply(floors[row][position]) : fractions[row].get(position);
    }

    /** The entry in a column, which is 0 if the row has none there. */
    public BigFraction get(int row, int column) {
        int position = columns(row).positionOf(column);
        return position < 0 ? BigFraction.ZERO : exact(row, position);
    }

    /** Compares two entries exactly. */
    public int compare(int row, int position, int otherRow, int otherPosition) {
        int byFloor = Long.compare(floors[row][position], floors[otherRow][otherPosition]);
        return byFloor != 0 || fractions == null
                ? byFloor
                : fractions[row].compare(position, fractions[otherRow], otherPosition);
    }

    /** The greatest entry, or 0. */
    public BigFraction greatest() {
        int bestRow = -1;
        int bestPosition = -1;
        for (int row = 0; row < rowCount(); row++) {
            for (int position = 0; position < floors[row].length; position++) {
                if (bestRow < 0 || compare(row, position, bestRow, bestPosition) > 0) {
                    bestRow = row;
                    bestPosition = position;
                }
            }
        }
        return bestRow < 0 ? BigFraction.ZERO : exact(bestRow, bestPosition);
    }

    /**
     * Columns among which are all that these rows have, found at a cost in proportion to their entries. If the rows
     * have many entries, it is every column.
     */
    public ElementSet columnsAround(ElementSet rows) {
        long entries = rows.stream().mapToLong(row -> floors[row].length).sum();
        return 8 * entries >= columnCount
                ? ElementSet.range(columnCount)
                : ElementSet.of(rows.stream().flatMap(row -> columns(row).stream()));
    }

    /** A new sum of no entries. */
    public Total total() {
        return new Total();
    }

    /** An exact sum of entries, no two of one row or no two of one column. */
    public final class Total {
        private long units;
        private final Map<BigInteger, BigInteger> byDenominator = new HashMap<>();

        private Total() {}

        public void add(int row, int position) {
            if (fractions == null) {
                units += floors[row][position];
            } else {
                Fractions own = fractions[row];
                byDenominator.merge(own.denominator(position), own.numerator(position), BigInteger::add);
            }
        }

        public BigFraction value() {
            return fractions == null
                    ? unit.multiply(units)
                    : Numbers.sum(byDenominator.entrySet(), part -> BigFraction.of(part.getValue(), part.getKey()));
        }
    }

    public ScaledMatrix transposed() {
        Incidence places = incidence();
        List<ElementSet> rowsOf =
                ElementSet.range(columnCount).stream().mapToObj(places::members).toList();
        ScaledMatrix result = blank(rowsOf, rowCount());
        int[] filled = new int[columnCount];
        for (int row = 0; row < rowCount(); row++) {
            ElementSet own = columns(row);
            for (int position = 0; position < own.size(); position++) {
                int column = own.get(position);
                result.copy(column, filled[column]++, this, row, position);
            }
        }
        return result;
    }

    /** The same matrix, with no entry where it is 0. */
    public ScaledMatrix withoutZeros() {
        List<ElementSet> kept = new ArrayList<>();
        for (int row : ElementSet.range(rowCount())) {
            kept.add(columns(row).filter(column -> !isZero(row, columns(row).positionOf(column))));
        }
        if (kept.equals(columns)) {
            return this;
        }
        ScaledMatrix result = blank(kept, columnCount);
        for (int row = 0; row < kept.size(); row++) {
            for (int position = 0; position < kept.get(row).size(); position++) {
                result.copy(
                        row,
                        position,
                        this,
                        row,
                        columns(row).positionOf(kept.get(row).get(position)));
            }
        }
        return result;
    }

    private boolean isZero(int row, int position) {
        return floors[row][position] == 0
                && (fractions == null || fractions[row].numerator(position).signum() == 0);
    }

    private ScaledMatrix blank(List<ElementSet> places, int count) {
        long[][] noFloors = places.stream().map(row -> new long[row.size()]).toArray(long[][]::new);
        Fractions[] own = fractions;
        Fractions[] noFractions = own == null || places.isEmpty()
                ? null
                : places.stream().map(row -> own[0].blank(row.size())).toArray(Fractions[]::new);
        return new ScaledMatrix(places, count, noFloors, unit, noFractions);
    }

    private void copy(int row, int position, ScaledMatrix source, int sourceRow, int sourcePosition) {
        floors[row][position] = source.floors[sourceRow][sourcePosition];
        if (fractions != null && source.fractions != null) {
            fractions[row].copy(position, source.fractions[sourceRow], sourcePosition);
        }
    }

    /** Takes the entries row by row, with the columns of a row ascending, and chooses the unit at the end. */
    public static final class Builder {
        private final List<BigInteger> denominators = new ArrayList<>();
        private final Map<BigInteger, Integer> placeOfDenominator = new HashMap<>();
        private final Map<Integer, Integer> placeOfExponent = new HashMap<>();
        private final List<ElementSet> columns = new ArrayList<>();
        private final List<Fractions> rows = new ArrayList<>();
        /** Every entry is less than 2 to this power. */
        private int bits = Integer.MIN_VALUE / 2;

        private int[] openColumns = new int[16];
        private Fractions open = new Fractions(openColumns.length, denominators);
        private int openSize;

        /** Adds digits · 10^exponent. The digits are unsigned, so that any nineteen of them fit. */
        public void addDecimal(int column, long digits, int exponent) {
            if (exponent > 0) {
                add(column, Fractions.unsigned(digits).multiply(BigInteger.TEN.pow(exponent)), placeOf(0));
                return;
            }
            long shortest = digits;
            int decimals = -exponent;
            for (; decimals > 0 && Long.remainderUnsigned(shortest, 10) == 0; decimals--) {
                shortest = Long.divideUnsigned(shortest, 10);
            }
            int place = placeOf(decimals);
            int position = reserve(column, Long.SIZE - Long.numberOfLeadingZeros(shortest), place);
            open.set(position, shortest, place);
        }

        public void add(int column, BigDecimal entry) {
            BigDecimal plain = entry.scale() < 0 ? entry.setScale(0) : entry;
            add(column, plain.unscaledValue(), placeOf(plain.scale()));
        }

        public void add(int column, BigFraction entry) {
            BigInteger numerator = entry.getNumerator().abs();
            add(column, entry.signum() < 0 ? numerator.negate() : numerator, placeOf(Numbers.denominator(entry)));
        }

        private void add(int column, BigInteger numerator, int place) {
            if (numerator.signum() < 0) {
                throw new IllegalArgumentException("a negative entry in column " + column);
            }
            int position = reserve(column, numerator.bitLength(), place);
            open.set(position, numerator, place);
        }

        /** Makes room in the open row for an entry whose numerator has so many bits, and returns its position. */
        private int reserve(int column, int numeratorBits, int place) {
            if (column <= (openSize == 0 ? -1 : openColumns[openSize - 1])) {
                throw new IllegalArgumentException("the columns of a row must ascend from 0, but got " + column);
            }
            if (openSize == openColumns.length) {
                openColumns = Arrays.copyOf(openColumns, 2 * openSize);
                open = copyOfOpen(openColumns.length);
            }
            if (numeratorBits > 0) {
                bits = Math.max(bits, numeratorBits - denominators.get(place).bitLength() + 1);
            }
            openColumns[openSize] = column;
            return openSize++;
        }

        private Fractions copyOfOpen(int size) {
            Fractions copy = open.blank(size);
            for (int position = 0; position < openSize; position++) {
                copy.copy(position, open, position);
            }
            return copy;
        }

        private int placeOf(int decimals) {
            Integer place = placeOfExponent.get(decimals);
            if (place == null) {
                place = placeOf(BigInteger.TEN.pow(decimals));
                placeOfExponent.put(decimals, place);
            }
            return place;
        }

        private int placeOf(BigInteger denominator) {
            Integer place = placeOfDenominator.putIfAbsent(denominator, denominators.size());
            if (place != null) {
                return place;
            }
            denominators.add(denominator);
            return denominators.size() - 1;
        }

        public void endRow() {
            ElementSet own = ElementSet.of(Arrays.copyOf(openColumns, openSize));
            // The rows of a full matrix share one set of columns.
            ElementSet previous = columns.isEmpty() ? ElementSet.EMPTY : columns.get(columns.size() - 1);
            columns.add(own.equals(previous) ? previous : own);
            rows.add(copyOfOpen(openSize));
            openSize = 0;
        }

        public ScaledMatrix build(int columnCount) {
            int floorBits =
                    61 - BigInteger.valueOf((long) rows.size() + columnCount).bitLength();
            int factorBits = bits == Integer.MIN_VALUE / 2 ? floorBits : floorBits - bits;
            BigInteger common = BigInteger.ONE;
            for (int place = 0; place < denominators.size() && common.bitLength() <= factorBits; place++) {
                BigInteger denominator = denominators.get(place);
                common = common.multiply(denominator.divide(common.gcd(denominator)));
            }
            boolean exact = common.bitLength() <= factorBits;
            // A power of ten below 2^factorBits, which a decimal is brought to by one division.
            int decimals = (int) Math.floorDiv(factorBits * 30_103L, 100_000) - 1;
            BigFraction factor =
                    exact ? BigFraction.of(common) : BigFraction.of(10).pow(decimals);
            BigFraction[] ratios = denominators.stream().map(factor::divide).toArray(BigFraction[]::new);
            long[][] floors = rows.stream().map(row -> row.floors(ratios)).toArray(long[][]::new);
            return new ScaledMatrix(
                    columns, columnCount, floors, factor.reciprocal(), exact ? null : rows.toArray(Fractions[]::new));
        }
    }
}
