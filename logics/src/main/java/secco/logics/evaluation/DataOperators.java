package secco.logics.evaluation;

import java.util.List;
import java.util.Map;
import secco.kernel.Symbol;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteSet;

/** The meanings of the symbols of {@code VDMValues} and {@code VDMNumbers}. */
final class DataOperators {
    private DataOperators() {}

    static void values(Logic logic) {
        logic.constant("undefined", Gap.UNDEFINED);
        logic.constant("char", Type.Basic.CHARACTERS);
        logic.constant("quote", Type.Basic.QUOTES);
        for (String name : List.of("nil", "no_components", "tuple", "mk_token")) {
            logic.give(name, DataOperators::construct);
        }
        Symbol tuple = logic.symbol("tuple");
        logic.give("first_component", new Selector(Map.of(tuple, 0)));
        logic.give("other_components", new Selector(Map.of(tuple, 1)));
        logic.give("product", o -> new Type.Constructed(tuple, List.of(o.type(0), o.type(1))));
        logic.constant("token", new Type.Constructed(logic.symbol("mk_token"), List.of(Type.Basic.ANY)));
        Type nil = new Type.Listed(List.of(new Compound(logic.symbol("nil"), List.of())));
        logic.give("either", o -> new Type.Union(o.type(0), o.type(1)));
        logic.give("optional", o -> new Type.Union(nil, o.type(0)));
        logic.give("iota", o -> sole(o.evaluator().extents().satisfying(o.type(0), o.function(1)), Gap.UNDEFINED));
        logic.give("choose", o -> o.evaluator().looseness().choice(o));
    }

    static Outcome construct(Operands operands) {
        return operands.strictly(parts -> new Compound((Symbol) operands.use().head(), parts));
    }

    /** Takes the part at a position that depends on the constructor. */
    record Selector(Map<Symbol, Integer> positions) implements Operator {
        @Override
        public Outcome apply(Operands operands) {
            Outcome operand = operands.outcome(0);
            Integer position = operand instanceof Compound whole ? positions.get(whole.constructor()) : null;
            if (position != null) {
                return ((Compound) operand).parts().get(position);
            }
            return operand instanceof Value ? Gap.UNDEFINED : Gap.of(List.of(operand));
        }
    }

    /** The one candidate in a set of them. */
    static Outcome sole(Outcome candidates, Gap ifSeveral) {
        if (!(candidates instanceof FiniteSet set)) {
            return candidates;
        }
        return switch (set.parts().size()) {
            case 0 -> Gap.UNDEFINED;
            case 1 -> set.parts().first();
            default -> ifSeveral;
        };
    }

    static void numbers(Logic logic) {
        logic.constant("int", Type.Basic.INTEGERS);
        logic.constant("rat", Type.Basic.NUMBERS);
        logic.constant("real", Type.Basic.NUMBERS);
        logic.strict("plus", Rational.class, Rational.class, Rational::plus);
        logic.strict("times", Rational.class, Rational.class, Rational::times);
        logic.strict("divide", Rational.class, Rational.class, Rational::over);
        logic.strict("raise", Rational.class, Rational.class, Rational::raise);
        logic.strict("negate", Rational.class, Rational::negate);
        logic.strict("floor", Rational.class, Rational::floor);
        logic.give("less", o -> less(o.outcome(0), o.outcome(1)));
    }

    static Outcome less(Outcome left, Outcome right) {
        if (left instanceof Rational a && right instanceof Rational b) {
            return Bool.of(a.compare(b) < 0);
        }
        if (left instanceof Rational bound && right instanceof Probe probe) {
            return probe.isAbove(bound);
        }
        if (left instanceof Probe probe && right instanceof Rational bound) {
            return probe.isAbove(bound).not();
        }
        return Operands.strictly(List.of(left, right), values -> Gap.UNDEFINED);
    }
}
