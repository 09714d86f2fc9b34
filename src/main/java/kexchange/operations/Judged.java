package kexchange.operations;

import java.util.List;
import java.util.Optional;
import kexchange.verdict.Check;

/** The checks that give a verdict. There is no result if a user's oracle is at fault, or too slow for the limit. */
public record Judged<T>(List<Check> checks, Optional<T> result) {}
