package secco.logics.evaluation;

import secco.logics.evaluation.Value.Bool;

/** The meanings of connectives, typing, equality and quantifiers. */
final class Connectives {
    private Connectives() {}

    static void partial(Logic logic) {
        atoms(logic);
        logic.constant("true", Bool.TRUE);
        logic.constant("any", Type.Basic.ANY);
        logic.give("not", o -> o.outcome(0).not());
        logic.give("or", o -> o.outcome(0).or(() -> o.outcome(1)));
        logic.give("and", o -> o.outcome(0).and(() -> o.outcome(1)));
        logic.give("subtype", o -> o.subtype(0));
        logic.give("exists", o -> o.evaluator().exists(o.type(0), o.function(1)));
        logic.give("if", o -> {
            Outcome test = o.outcome(0);
            if (test instanceof Bool) {
                return o.outcome(test == Bool.TRUE ? 1 : 2);
            }
            return test.isDoubtful() ? Gap.UNKNOWN : Gap.UNDEFINED;
        });
    }

    /** Every term denotes, and any value but true counts as false. */
    static void twoValued(Logic logic) {
        atoms(logic);
        logic.constant("false", Bool.FALSE);
        logic.give("and", o -> truth(o, 0).and(() -> truth(o, 1)));
        logic.give("or", o -> truth(o, 0).or(() -> truth(o, 1)));
        logic.give("implies", o -> truth(o, 0).not().or(() -> truth(o, 1)));
        logic.give("exists", o -> o.evaluator().exists(o.type(0), x -> truth(o, 1, x)));
        logic.give(
                "forall",
                o -> o.evaluator().exists(o.type(0), x -> truth(o, 1, x).not()).not());
    }

    private static void atoms(Logic logic) {
        logic.give("equals", o -> o.outcome(0).equalTo(o.outcome(1)));
        logic.give("typing", o -> o.evaluator().extents().has(o.type(1), o.outcome(0)));
    }

    private static Outcome truth(Operands operands, int position) {
        return operands.outcome(position).isTrue();
    }

    private static Outcome truth(Operands operands, int position, Outcome argument) {
        return operands.function(position).apply(argument).isTrue();
    }
}
