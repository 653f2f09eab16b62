package secco.tactics.script;

import static secco.tactics.script.Value.Many.NOTHING;

import java.util.List;
import secco.kernel.Term;
import secco.tactics.Tactic;

/** A part of a tactic. It fails, or gives a value and a draft; and on backtracking it may give others. */
public sealed interface Expression {
    /** Where something stands in the file of its tactic. */
    record Place(Script script, int offset) {
        @Override
        public String toString() {
            return script.theory() + "." + script.name() + ", line " + script.lineAt(offset);
        }
    }

    record Constant(Value value) implements Expression {
        public static final Expression SKIP = new Constant(NOTHING);
    }

    record Name(String name, Kind kind) implements Expression {}

    /** A term whose variables are the tactic's, and whose unknowns are new ones. */
    record Quote(Place place, Term term) implements Expression {}

    record Listing(List<Expression> items) implements Expression {}

    /** A tactic as an argument, which is not run yet. */
    record Delay(Expression tactic) implements Expression {}

    /** Runs the tactic that a parameter holds. */
    record Force(String name) implements Expression {}

    record Invoke(Place place, Script script, List<Expression> arguments) implements Expression {}

    record BuiltIn(Place place, Tactic tactic, List<Expression> arguments, List<Expression> without)
            implements Expression {}

    record Operation(Place place, Primitive primitive, List<Expression> arguments) implements Expression {}

    /** A sequence is a binding whose pattern matches anything. */
    record Let(Pattern pattern, Expression value, Expression body) implements Expression {}

    record Choice(Expression first, Expression second) implements Expression {}

    /** Goes on from the first way in which the condition succeeds and matches. */
    record If(Pattern pattern, Expression condition, Expression then, Expression otherwise) implements Expression {}

    record Once(Expression body) implements Expression {}

    record Repeat(Expression body) implements Expression {}

    record For(Pattern pattern, Expression items, Expression body) implements Expression {}

    /** Runs on each of some lines that is still a goal when its turn comes, with only that goal in focus. */
    record At(Place place, Expression goals, Expression body) implements Expression {}

    /** The values of every way in which the body succeeds. */
    record All(Expression body) implements Expression {}

    /** What can be told of its value without running it. */
    default Kind kind() {
        if (this instanceof Constant constant) {
            return constant.value.kind();
        }
        if (this instanceof Name name) {
            return name.kind;
        }
        if (this instanceof Operation operation) {
            return operation.primitive.result(operation.arguments);
        }
        if (this instanceof Listing || this instanceof All) {
            return Kind.LIST;
        }
        return this instanceof Quote ? Kind.TERM : Kind.ANY;
    }
}
