package kexchange.cli.output;

import java.util.stream.Stream;
import kexchange.verdict.Verdict;

/** The exit codes. Over several files the most pressing one wins. */
public enum Exit {
    OK(0),
    UNDECIDED(3),
    REFUTED(1),
    BAD_INPUT(2),
    FAULT(4);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    public static Exit of(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> OK;
            case UNDECIDED -> UNDECIDED;
            case REFUTED -> REFUTED;
        };
    }

    public int code() {
        return code;
    }

    public Exit and(Exit other) {
        return Stream.of(FAULT, BAD_INPUT, REFUTED, UNDECIDED)
                .filter(exit -> exit == this || exit == other)
                .findFirst()
                .orElse(OK);
    }
}
