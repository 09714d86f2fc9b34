package kexchange.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import kexchange.audit.proof.SharperBound;
import kexchange.generator.ObjectiveType;
import kexchange.generator.SystemType;
import kexchange.model.Numbers;
import kexchange.model.Parameters;
import kexchange.model.StepListener;
import kexchange.operations.Operations;
import kexchange.problem.Instance;
import kexchange.research.family.ConflictPacking;
import kexchange.research.family.Shadows;
import kexchange.solve.Engine;
import kexchange.solve.optimum.BranchAndBound;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.testing.AimedCases;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.verdict.Verdict;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/**
 * The long seeded campaign. Its name keeps it out of the default build; docs/testing.md has the command. Each instance
 * is verified in full, and the engines and the two exact searches are compared on it.
 */
class Campaign {
    private static final List<String> SYSTEMS = List.copyOf(SystemType.all().keySet());
    private static final List<String> OBJECTIVES =
            List.copyOf(ObjectiveType.all().keySet());

    @Test
    void findsNoViolation() {
        int count = Integer.getInteger("campaign.cases", 100_000);
        long seed = Long.getLong("campaign.seed", 1);
        AtomicLong steps = new AtomicLong();
        AtomicLong sharper = new AtomicLong();
        Map<Integer, BigFraction> worst = Collections.synchronizedMap(new TreeMap<>());
        IntStream.range(0, count).parallel().forEach(number -> {
            Case sample = draw(number, Dice.seeded((seed << 32) + number));
            Verification found = assertHolds(sample);
            steps.addAndGet(found.run().orElseThrow().steps().size());
            sharper.addAndGet(sample.parameters().k() >= 3 ? 1 : 0);
            worst.merge(sample.parameters().k(), ratio(found), Numbers::max);
        });
        System.out.println(count + " instances, " + steps + " steps, no violation");
        System.out.println(sharper + " of them have k ≥ 3 and are within the sharper bound");
        worst.forEach((k, ratio) -> System.out.println("k = " + k + ": worst ratio " + Numbers.decimal(ratio)));
    }

    private static Case draw(int number, Dice dice) {
        // The literal engine needs seconds for each of these.
        if (number % 1000 == 0) {
            return nearSharperBound(dice);
        }
        return switch (dice.roll(20)) {
            case 0 -> AimedCases.nearTight(dice);
            case 1 -> AimedCases.onRoundingBoundary(dice);
            case 2 -> AimedCases.claw(dice);
            default ->
                Cases.draw(
                        SYSTEMS.get(number % SYSTEMS.size()),
                        OBJECTIVES.get(number / SYSTEMS.size() % OBJECTIVES.size()),
                        dice.between(3, 8),
                        dice);
        };
    }

    /** The bridge for k = 3 with shadows, and with rivals about as heavy as a local optimum allows. */
    private static Case nearSharperBound(Dice dice) {
        ConflictPacking packing = new ConflictPacking(List.of(BigFraction.ONE, BigFraction.ONE));
        packing.addRival(BigFraction.of(dice.between(90, 100), 100), 0, 1);
        for (int pendant = 0; pendant < 4; pendant++) {
            packing.addRival(BigFraction.of(dice.between(60, 70), 100), pendant / 2);
        }
        Instance shadowed = Shadows.OWN.addTo(packing.build(), dice.between(2, 4));
        Instance unclaimed = new Instance(shadowed.elements(), shadowed.system(), shadowed.objective());
        return new Case("set-packing", "coverage", unclaimed, new Parameters(3, Cases.epsilon(dice)));
    }

    /** By the function on which the run decided. */
    private static BigFraction ratio(Verification found) {
        return Numbers.ratio(
                        found.optimum().orElseThrow().value(),
                        found.run().orElseThrow().value())
                .orElseThrow();
    }

    private static Verification assertHolds(Case sample) {
        Instance instance = sample.instance();
        Verification verification = new Operations(instance, Deadline.NONE, phase -> {})
                .verify(sample.parameters(), Engine.LITERAL, OptimumMode.EXACT);
        assertThat(verification.checks()).as("%s", sample).allMatch(check -> check.status() == Verdict.HOLDS);
        assertThat(verification.checks().stream().anyMatch(check -> check.id().equals(SharperBound.ID)))
                .as("the sharper bound is checked: %s", sample)
                .isEqualTo(sample.parameters().k() >= 3);
        assertThat(BranchAndBound.solve(instance, Deadline.NONE).value())
                .as("%s", sample)
                .isEqualTo(verification.optimum().orElseThrow().value());
        assertThat(Engine.FAST.run(instance, sample.parameters(), Deadline.NONE, StepListener.NONE))
                .as("%s", sample)
                .isEqualTo(verification.run().orElseThrow());
        return verification;
    }
}
