package kexchange.conformance.cases;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kexchange.conformance.protocol.TestCase;
import kexchange.support.Dice;
import kexchange.support.Labelled;
import org.apache.commons.numbers.fraction.BigFraction;

/** Ways to draw a small case whose numbers have a given length, for faults that lie between one word size and the next. */
public enum NumberRange implements Labelled {
    /** Weights that differ in all their bits. */
    SPREAD,
    /** The same with α = 1, so that the rounded weights are as long. */
    UNROUNDED,
    /** Weights that differ only in their last bits, on both sides of a power of two, with α = 1. */
    CLOSE,
    /** Numerators and denominators of half the length, which have no common factor to speak of. */
    FRACTIONS,
    /** Two squares that beat a third by one, tie with it, or lose by one. */
    SQUARES;

    /** Around the sizes of machine numbers, their halves and the digits of floats, where the faults are narrowest. */
    private static final Set<Integer> EDGES = Set.of(16, 24, 27, 31, 32, 33, 53, 54, 62, 63, 64, 65, 127, 128);

    private static final int SHORTEST = 8;
    private static final int LONGEST_OF_ALL = 66;

    /** Each length once, in one way after another; and each of the edges in every way, twice. */
    public static List<Map.Entry<Integer, NumberRange>> schedule() {
        List<NumberRange> ways = List.of(values());
        return IntStream.rangeClosed(SHORTEST, Collections.max(EDGES))
                .filter(bits -> bits <= LONGEST_OF_ALL || EDGES.contains(bits))
                .boxed()
                .flatMap(bits -> (EDGES.contains(bits)
                                ? Stream.concat(ways.stream(), ways.stream())
                                : Stream.of(SPREAD, ways.get(1 + bits % (ways.size() - 1))))
                        .map(way -> Map.entry(bits, way)))
                .toList();
    }

    /** Empty if the types cannot express it. */
    public Optional<TestCase> draw(int bits, CaseSampler sampler) {
        Dice dice = sampler.dice();
        if (this == SQUARES) {
            return sampler.encoded(Planted.nearTie(dice, bits)).map(tie -> tie.withAlpha(BigFraction.ONE));
        }
        return sampler.draw(sampler.size(6), dice.between(1, 2), () -> weight(bits, dice), CaseSampler.USUAL_EPSILONS)
                .map(drawn -> this == UNROUNDED || this == CLOSE ? drawn.withAlpha(BigFraction.ONE) : drawn);
    }

    private BigFraction weight(int bits, Dice dice) {
        return switch (this) {
            case CLOSE -> BigFraction.of(BigInteger.ONE.shiftLeft(bits)).add(dice.between(-4, 2));
            case FRACTIONS ->
                BigFraction.of(WeightSampler.ofBits(bits / 2 + 2, dice), WeightSampler.ofBits(bits / 2, dice));
            default -> BigFraction.of(WeightSampler.ofBits(bits - dice.roll(2), dice));
        };
    }
}
