package secco.logics.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import secco.kernel.Abstraction;
import secco.kernel.Bound;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** How {@link Repair} gives a value to a comprehension, whose operands are a source, a filter and the images. */
final class ComprehensionInverses {
    private ComprehensionInverses() {}

    static void comprehensions(Logic logic) {
        logic.invert("collect", w -> (w.wanted() instanceof FiniteSet s && collect(w, s)) || vary(w));
        for (String name : List.of("seq_map", "seq_collect")) {
            logic.invert(name, w -> (w.wanted() instanceof Sequence s && sequence(w, s)) || vary(w));
        }
        logic.invert("map_collect", ComprehensionInverses::vary);
    }

    /** Lets an element in or out, or else changes an image that differs. */
    private static boolean sequence(Wish w, Sequence wanted) {
        if (!(w.now() instanceof Sequence now && w.operand(0) instanceof Value source)) {
            return false;
        }
        Map<Boolean, List<Integer>> passing = IntStream.range(0, source.parts().size())
                .boxed()
                .collect(Collectors.partitioningBy(at -> w.body(1, source, at).outcome() == Bool.TRUE));
        int surplus = now.parts().size() - wanted.parts().size();
        List<Integer> candidates = requireNonNull(passing.get(surplus >= 0));
        if (surplus != 0) {
            return (!candidates.isEmpty() && w.repair().put(w.body(1, source, w.any(candidates)), Bool.of(surplus < 0)))
                    || w.put(
                            0,
                            surplus < 0 || candidates.isEmpty()
                                    ? Edits.with(source, Edits.HOLE)
                                    : Edits.dropped(source, w.any(candidates)));
        }
        return IntStream.range(0, Math.min(candidates.size(), now.parts().size()))
                .filter(i -> !now.parts().get(i).equals(wanted.parts().get(i)))
                .anyMatch(i -> w.repair()
                        .put(
                                w.body(2, source, candidates.get(i)),
                                wanted.parts().get(i)));
    }

    /** Removes an image, adds one, or turns the one into the other. */
    private static boolean collect(Wish w, FiniteSet wanted) {
        if (!(w.now() instanceof FiniteSet now && w.operand(0) instanceof FiniteSet source)) {
            return false;
        }
        NavigableSet<Value> added = Edits.without(wanted, now.parts()).parts();
        int count = source.parts().size();
        for (int i = 0; i < count; i++) {
            int at = i;
            Argument filter = w.body(1, source, at);
            Argument image = w.body(2, source, at);
            if (filter.outcome() == Bool.TRUE
                    && image.outcome() instanceof Value made
                    && !wanted.parts().contains(made)) {
                return added.isEmpty()
                        ? w.either(() -> w.repair().put(filter, Bool.FALSE), () -> w.put(0, Edits.dropped(source, at)))
                        : w.repair().put(image, w.any(added));
            }
        }
        if (added.isEmpty()) {
            return false;
        }
        Value image = w.any(added);
        boolean same =
                ((Abstraction) w.operands().use().argument(2)).body() instanceof Bound bound && bound.index() == 0;
        if (count == 0 || (same ? !source.parts().contains(image) : w.chance(2))) {
            return w.put(0, Edits.with(source, same ? image : Edits.HOLE));
        }
        int at = same ? source.parts().headSet(image).size() : w.below(count);
        Argument filter = w.body(1, source, at);
        return filter.outcome() == Bool.TRUE
                ? w.repair().put(w.body(2, source, at), image)
                : w.repair().put(filter, Bool.TRUE);
    }

    /** Varies a body at some element, and one that has no value if there is one. */
    private static boolean vary(Wish w) {
        if (!(w.operand(0) instanceof Value source) || source.parts().isEmpty()) {
            return w.vary();
        }
        int bodies = w.operands().use().arguments().size() - 1;
        int count = source.parts().size();
        for (int at = 0; at < count && !(w.now() instanceof Value); at++) {
            for (int i = 1; i <= bodies && (i == 1 || w.body(1, source, at).outcome() == Bool.TRUE); i++) {
                Argument body = w.body(i, source, at);
                if (!(body.outcome() instanceof Value)) {
                    return w.repair().put(body, Edits.HOLE) || w.vary();
                }
            }
        }
        return w.either(() -> w.repair().put(w.body(1 + w.below(bodies), source, w.below(count)), Edits.HOLE), w::vary);
    }
}
