package kexchange.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kexchange.support.text.Settings;
import org.apache.commons.numbers.fraction.BigFraction;

/** The outcome of checking one hypothesis or claim of the paper. */
public final class Check<E> {
    private final Ground<E> ground;
    private final kexchange.verdict.Check check;

    Check(Ground<E> ground, kexchange.verdict.Check check) {
        this.ground = ground;
        this.check = check;
    }

    /** Returns the check's name, such as {@code submodular} or {@code lemma-4.5}. */
    public String id() {
        return check.id();
    }

    /** Returns its outcome. */
    public Verdict status() {
        return Verdict.of(check.status());
    }

    /** Returns what must be trusted for that outcome to be right. */
    public Basis basis() {
        return Basis.valueOf(check.basis().name());
    }

    /** Returns, for people, what was checked, or the witness, or why it is undecided. The wording may change. */
    public String detail() {
        return Settings.asJava(check.detail());
    }

    /** Returns the least margin by which an inequality holds, if it had any cases. */
    public Optional<BigFraction> slack() {
        return check.slack();
    }

    /** Returns the sets that refute the claim, by role (such as {@code add} and {@code remove}); otherwise no sets. */
    public Map<String, Set<E>> witness() {
        Map<String, Set<E>> sets = new LinkedHashMap<>();
        check.witness().ifPresent(witness -> witness.sets().forEach((role, set) -> sets.put(role, ground.set(set))));
        return Collections.unmodifiableMap(sets);
    }

    @Override
    public String toString() {
        return id() + " " + check.status().label() + ": " + detail();
    }
}
