package kexchange.research.coq;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kexchange.problem.Instance;
import kexchange.research.gap.Gap;
import kexchange.research.gap.GapQuestion;
import kexchange.research.roots.Ratio;
import kexchange.research.roots.RootSum;
import kexchange.support.BadInput;

/**
 * Takes a question to {@code gap} and then its answer, and gives the text of a Coq file. The file states the instance
 * and the claim. It holds no proof of ours: proofs-notes/coq/Decide.v works one out.
 */
public final class CoqFile {
    /** Coq's work and memory grow with the square of the number of elements, and k² is counted out in unary. */
    static final int MOST_ELEMENTS = 1000;

    private static final String TEMPLATE = """
            (** Written by kexchange gap. To check it, run proofs-notes/coq/check with the name of this file.
                Every word is from Definitions.v, from Coq's standard library, or defined here. Decide is loaded without its
                names, and only supplies proofs. *)
            From KExchange Require Import Definitions.
            From KExchange Require Decide.

            (** The ground set is the type [name]. *)
            Inductive name : Set :=
                %s.
            Definition numbering : Decide.Numbering name := ltac:(Decide.enumerate name name_rec).
            #[local] Instance ground : Ground := Decide.ground numbering.

            %s
            %s
            (** ε = 0 means no rounding. *)
            Definition k := %s%%nat.
            Definition ε := %s.
            Definition order : list name :=
               %s.
            Definition S := of_list
               %s.
            Definition O := of_list
               %s.
            Definition ratio := %s.

            (** The instance meets the hypotheses, S is a local optimum, and O shows the ratio, where 0 ÷ 0 counts as 1. *)
            Theorem example :
              %sk_exchange k indep /\\ monotone_submodular f /\\ is_order order /\\
              (exists S0, is_start indep f S0 /\\ local_optimum k indep f (alpha k f ε S0) order S) /\\
              indep O /\\ ratio * f S <= f O /\\ (0 < f S \\/ ratio <= 1).
            Proof. Decide.example numbering (%s) (%s). Qed.
            """;

    private final GapQuestion question;
    private final CoqDefinition system;
    private final CoqDefinition objective;

    /** Refuses a question that no file can state, so that this is known before any search. */
    public CoqFile(GapQuestion question) {
        Instance base = question.instance().base();
        int k = question.parameters().k();
        if (question.outsideTheorem()) {
            throw refusal("the file states that the hypotheses hold, so it cannot be written with ‹outside-theorem›");
        }
        if (!question.potential().isSquare()) {
            throw refusal("Coq's definitions square the weights, so ‹exponent› must be 2");
        }
        if (!question.hasUsualSwaps()) {
            throw refusal("Coq's definitions know only k-replacements, so ‹swap-size› must be k, which is " + k);
        }
        this.question = question;
        this.system = CoqDefinition.ofSystem(base, k);
        this.objective = CoqDefinition.ofObjective(question.instance());
        if (base.n() > MOST_ELEMENTS || k > MOST_ELEMENTS) {
            throw refusal("n and k may each be at most " + MOST_ELEMENTS + ", but n is " + base.n() + " and k is " + k);
        }
    }

    /**
     * Empty unless the answer confirms a local optimum, and has a set that reaches the claimed ratio. Where no ratio is
     * claimed, the file states that of the best set found.
     */
    public Optional<String> text(Gap gap) {
        if (gap.tightness().isEmpty()) {
            return Optional.empty();
        }
        Gap.Subject subject = gap.subject().orElseThrow();
        Optional<RootSum> claimed = gap.ofClaim() ? question.instance().claimedRatio() : Optional.empty();
        return Ratio.of(gap.optimum().value(), subject.value())
                .filter(found -> claimed.isEmpty() || found.compareWith(claimed.get()) >= 0)
                .map(found -> text(gap, subject, claimed.map(RootSum::text).orElseGet(found::text)));
    }

    private String text(Gap gap, Gap.Subject subject, String ratio) {
        Instance base = question.instance().base();
        List<String> constructors = IntStream.range(0, base.n())
                .mapToObj(e -> "| " + CoqText.element(e) + " "
                        + CoqText.comment(base.elements().of(e)))
                .toList();
        return TEMPLATE.formatted(
                CoqText.wrapped(constructors, " "),
                system.text(),
                objective.text(),
                question.parameters().k(),
                question.parameters()
                        .epsilon()
                        .map(RootSum::of)
                        .orElse(RootSum.ZERO)
                        .text(),
                CoqText.elements(subject.state().order().elements()),
                CoqText.elements(subject.state().solution()),
                CoqText.elements(gap.optimum().solution()),
                ratio,
                CoqDefinition.isLinear(question.instance()) ? "linear f /\\ " : "",
                system.lemma(),
                objective.lemma());
    }

    static BadInput refusal(String cause) {
        return new BadInput("‹coq›", cause);
    }
}
