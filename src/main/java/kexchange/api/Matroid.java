package kexchange.api;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import kexchange.model.ElementSet;
import kexchange.problem.Incidence;
import kexchange.problem.system.LaminarMatroid;
import kexchange.problem.system.TransversalMatroid;

/**
 * A matroid for {@link IndependenceSystem#matroidIntersection} or {@link IndependenceSystem#matroidParity}. Parts and
 * slots are any objects with {@code equals} and {@code hashCode}.
 *
 * @param <P> the type of its points
 */
public final class Matroid<P> {
    private final Function<Ground<P>, kexchange.problem.system.Matroid> maker;

    private Matroid(Function<Ground<P>, kexchange.problem.system.Matroid> maker) {
        this.maker = maker;
    }

    /** At most so many points are chosen. */
    public static <P> Matroid<P> uniform(int rank) {
        return new Matroid<>(points -> LaminarMatroid.uniform(points.size(), rank));
    }

    /** Each point is in one part, and no part is over its capacity. */
    public static <P, C> Matroid<P> partition(
            Function<? super P, ? extends C> part, ToIntFunction<? super C> capacity) {
        return Matroid.<P, C>withParts(
                LaminarMatroid.PARTITION, point -> Collections.singleton(part.apply(point)), capacity);
    }

    /** Each point is in some parts, of which any two are nested or disjoint, and no part is over its capacity. */
    public static <P, C> Matroid<P> laminar(
            Function<? super P, ? extends Collection<? extends C>> parts, ToIntFunction<? super C> capacity) {
        return withParts(LaminarMatroid.LAMINAR, parts, capacity);
    }

    /** Each chosen point can have one of its slots to itself. */
    public static <P> Matroid<P> transversal(Function<? super P, ? extends Collection<?>> slots) {
        return new Matroid<>(points -> {
            Labels<Object> labels = new Labels<>();
            return new TransversalMatroid(points.sets(slots, labels), labels.names());
        });
    }

    kexchange.problem.system.Matroid over(Ground<P> points) {
        return maker.apply(points);
    }

    private static <P, C> Matroid<P> withParts(
            String type,
            Function<? super P, ? extends Collection<? extends C>> parts,
            ToIntFunction<? super C> capacity) {
        return new Matroid<>(points -> {
            Labels<C> labels = new Labels<>();
            Incidence within =
                    Incidence.ofKeys(points.sets(parts, labels), labels.names().size());
            List<ElementSet> members = labels.each(part -> within.members(labels.index(part)));
            return new LaminarMatroid(
                    type,
                    points.size(),
                    members,
                    labels.each(capacity::applyAsInt),
                    part -> "the part " + labels.names().of(part));
        });
    }
}
