package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.FiniteSet;

/** How {@link Repair} makes a formula true or false. */
final class FormulaInverses {
    private FormulaInverses() {}

    static void formulas(Logic logic) {
        logic.invert("not", w -> w.force(0, (Bool) w.truth().not()));
        logic.invert("and", w -> junction(w, Bool.TRUE));
        logic.invert("or", w -> junction(w, Bool.FALSE));
        logic.invert("if", FormulaInverses::conditional);
        logic.invert("equals", FormulaInverses::equation);
        logic.invert("less", FormulaInverses::less);
        logic.invert("member", FormulaInverses::member);
        logic.invert("exists_in", FormulaInverses::existsIn);
        logic.invert("exists", FormulaInverses::exists);
        logic.invert("typing", FormulaInverses::typing);
    }

    /** @param unanimous the truth value that it has only if both operands do */
    private static boolean junction(Wish w, Bool unanimous) {
        Bool wanted = w.truth();
        return wanted == unanimous
                ? w.force(w.operand(0) != wanted ? 0 : 1, wanted)
                : w.either(() -> w.force(0, wanted), () -> w.force(1, wanted));
    }

    private static boolean conditional(Wish w) {
        if (!(w.operand(0) instanceof Bool test)) {
            return w.force(0, Edits.HOLE);
        }
        return w.rather(() -> w.force(test == Bool.TRUE ? 1 : 2, w.wanted()), () -> w.force(0, (Bool) test.not()));
    }

    private static boolean equation(Wish w) {
        if (w.truth() == Bool.FALSE) {
            return w.vary();
        }
        BooleanSupplier left = () -> w.operand(1) instanceof Value right && w.put(0, right);
        BooleanSupplier right = () -> w.operand(0) instanceof Value other && w.put(1, other);
        return w.either(left, right) || w.vary();
    }

    private static boolean less(Wish w) {
        if (!(w.operand(0) instanceof Rational a)) {
            return w.put(0, Rational.ONE);
        }
        if (!(w.operand(1) instanceof Rational b)) {
            return w.put(1, Rational.ONE);
        }
        Rational gap = Rational.of((w.truth() == Bool.TRUE ? 1 : 0) + (w.chance(4) ? 1 : 0));
        Rational shift = w.truth() == Bool.TRUE ? gap : gap.negate();
        return w.either(() -> w.put(0, b.plus(shift.negate())), () -> w.put(1, a.plus(shift)));
    }

    private static boolean member(Wish w) {
        if (!(w.operand(0) instanceof Value element && w.operand(1) instanceof FiniteSet set)) {
            return w.vary();
        }
        if (w.truth() == Bool.TRUE) {
            return w.either(
                    () -> !set.parts().isEmpty() && w.put(0, w.any(set.parts())),
                    () -> w.put(1, Edits.with(set, element)));
        }
        return w.either(() -> w.force(0, Edits.HOLE), () -> w.put(1, Edits.without(set, List.of(element))));
    }

    private static boolean existsIn(Wish w) {
        if (!(w.operand(0) instanceof FiniteSet set)) {
            return w.vary();
        }
        int count = set.parts().size();
        if (w.truth() == Bool.TRUE) {
            return w.rather(
                    () -> count > 0 && w.repair().put(w.body(1, set, w.below(count)), Bool.TRUE),
                    () -> w.put(0, Edits.with(set, Edits.HOLE)));
        }
        UnaryOperator<Outcome> formula = w.operands().function(1);
        List<Value> elements = List.copyOf(set.parts());
        int start = count == 0 ? 0 : w.below(count);
        for (int i = 0; i < count; i++) {
            int at = (start + i) % count;
            if (formula.apply(elements.get(at)) != Bool.FALSE) {
                return w.rather(
                        () -> w.repair().put(w.body(1, set, at), Bool.FALSE), () -> w.put(0, Edits.dropped(set, at)));
            }
        }
        return false;
    }

    private static boolean exists(Wish w) {
        Bool wanted = w.truth();
        List<Value> samples = new ArrayList<>(
                w.operands().evaluator().generator().samples(w.operands().type(0)));
        Collections.shuffle(samples, w.repair().random());
        return samples.stream()
                .map(sample -> w.body(1, new Repair.Part(sample, other -> false)))
                .filter(body -> body.outcome() != wanted)
                .limit(2)
                .anyMatch(body -> w.repair().put(body, wanted));
    }

    private static boolean typing(Wish w) {
        if (!(w.operand(0) instanceof Value value)) {
            return w.vary();
        }
        Type type = w.operands().type(1);
        return w.truth() == Bool.TRUE
                ? w.put(0, w.repair().builder().mended(type, value))
                : w.rather(() -> spoil(w, type, new Repair.Part(value, x -> w.put(0, x))), w::vary);
    }

    /** Breaks an invariant somewhere in a value of a type. */
    private static boolean spoil(Wish w, Type type, Repair.Part place) {
        Value value = place.value();
        if (!w.operands().evaluator().fuel().spend(1)) {
            return false;
        }
        if (type instanceof Type.Fixed fixed) {
            return spoil(w, fixed.body(), place);
        }
        if (type instanceof Type.Subtype subtype) {
            return w.rather(
                    () -> w.repair().put(subtype.predicate().at(place), Bool.FALSE),
                    () -> spoil(w, subtype.base(), place));
        }
        List<Type> types = Builder.partTypes(type, value);
        if (types == null || types.isEmpty()) {
            return false;
        }
        int at = w.below(types.size());
        return spoil(
                w,
                types.get(at),
                new Repair.Part(Edits.part(value, at), x -> place.replace().test(Edits.replaced(value, at, x))));
    }
}
