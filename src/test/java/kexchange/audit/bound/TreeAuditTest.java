package kexchange.audit.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import kexchange.model.ElementSet;
import kexchange.problem.Branch;
import kexchange.problem.Certificate;
import kexchange.problem.Instance;
import kexchange.problem.Prices;
import kexchange.problem.Relaxation;
import kexchange.support.Deadline;
import kexchange.support.Dice;
import kexchange.support.LimitReached;
import kexchange.testing.Case;
import kexchange.testing.Cases;
import kexchange.testing.Fixtures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class TreeAuditTest {
    private static final Instance TRIANGLE = BoundAuditTest.TRIANGLE;

    private final TreeAudit tree = new TreeAudit(TRIANGLE, Relaxation.of(TRIANGLE, ElementSet.EMPTY, Deadline.NONE));

    @Test
    void nothingIsProvedWhileABranchWaits() {
        tree.split(0, Deadline.NONE);
        assertThat(tree.current().largest()).isEqualTo(ElementSet.of(0, 3));
        assertThat(tree.cutByValue(BigFraction.of(3))).isFalse();
        assertThat(tree.cutByValue(BigFraction.of(4))).isTrue();
        assertThat(tree.bound()).isEmpty();
        assertThat(tree.certificate()).isEmpty();
        assertThat(tree.cutByPrices(BoundAuditTest.prices("0 0 3 0;"), BigFraction.of(100), Deadline.NONE))
                .isTrue();
        assertThat(tree.bound()).contains(BigFraction.of(4));
        assertThat(tree.certificate().orElseThrow().tree())
                .startsWith(new Certificate.Split(0), Certificate.Leaf.VALUE);
    }

    @Test
    void pricesFixTheElementsWithOrWithoutWhichNoSetBeatsTheLevel() {
        assertThat(tree.cutByPrices(BoundAuditTest.prices("3 3 0 0;"), BigFraction.of(6), Deadline.NONE))
                .isFalse();
        assertThat(tree.current().chosen()).isEqualTo(ElementSet.of(3));
        assertThat(tree.current().open()).isEqualTo(ElementSet.of(1, 2));
        assertThat(tree.cutByPrices(BoundAuditTest.prices("0 0 3 0;"), BigFraction.of(4), Deadline.NONE))
                .isTrue();
        assertThat(tree.bound()).contains(BigFraction.of(6));
        assertThat(tree.certificate().orElseThrow().tree())
                .containsExactly(
                        new Certificate.Fixed(BoundAuditTest.prices("3 3 0 0;"), ElementSet.of(3), ElementSet.of(0)),
                        new Certificate.Priced(BoundAuditTest.prices("0 0 3 0;")));
    }

    @Test
    void aBranchWhoseFixedElementsClashIsGone() {
        assertThat(tree.cutByPrices(BoundAuditTest.prices("0 0 0 0;"), BigFraction.of(6), Deadline.NONE))
                .isFalse();
        assertThat(tree.cutByPrices(BoundAuditTest.prices("0 0 0 0;"), BigFraction.of(7), Deadline.NONE))
                .isTrue();
        assertThat(tree.bound()).contains(BigFraction.of(7));
        assertThat(tree.certificate().orElseThrow().tree()).hasSize(2).endsWith(Certificate.Leaf.DEPENDENT);
    }

    @Test
    void aMoveThatMeetsTheDeadlineLeavesTheBranchWaiting() {
        assertThatThrownBy(() -> tree.split(0, () -> 0)).isInstanceOf(LimitReached.class);
        assertThat(tree.current()).isEqualTo(Branch.any(4));
    }

    @Test
    void aTreeThatIsTooLongToKeepStillProvesItsBoundAndASingleMoveIsAlwaysKept() {
        Relaxation relaxation = Relaxation.of(TRIANGLE, ElementSet.EMPTY, Deadline.NONE);
        Prices prices = BoundAuditTest.prices("1.5 1.5 1.5 0;");
        TreeAudit single = new TreeAudit(TRIANGLE, relaxation, 0);
        single.cut(prices);
        assertThat(single.certificate()).isPresent();
        for (int kept : List.of(11, 12)) {
            TreeAudit three = new TreeAudit(TRIANGLE, relaxation, kept);
            three.split(0, Deadline.NONE);
            three.cut(prices);
            three.cut(prices);
            assertThat(three.bound()).contains(BigFraction.of(5));
            assertThat(three.certificate().isPresent()).isEqualTo(kept == 12);
        }
    }

    @Provide
    Arbitrary<Case> everyKind() {
        return Cases.any(8);
    }

    @Property(tries = 500, seed = "1")
    void noMovesProveLessThanTheOptimum(@ForAll("everyKind") Case sample, @ForAll long seed) {
        Instance instance = sample.instance();
        Dice dice = Dice.seeded(seed);
        BigFraction optimum = Fixtures.enumeratedOptimum(instance);
        Relaxation relaxation = BoundAuditTest.anyRelaxation(instance, dice);
        TreeAudit any = new TreeAudit(instance, relaxation);
        while (any.bound().isEmpty()) {
            Prices prices = BoundAuditTest.anyPrices(relaxation, optimum, dice);
            BigFraction level = optimum.multiply(dice.between(8, 11)).divide(10);
            if (!any.cutByPrices(prices, level, Deadline.NONE) && !any.cutByValue(level)) {
                ElementSet open = any.current().open();
                if (open.isEmpty()) {
                    assertThat(any.cutByValue(optimum)).isTrue();
                } else {
                    any.split(open.get(dice.roll(open.size())), Deadline.NONE);
                }
            }
        }
        assertThat(any.bound().orElseThrow()).isGreaterThanOrEqualTo(optimum);
    }
}
