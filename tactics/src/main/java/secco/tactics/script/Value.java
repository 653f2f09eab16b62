package secco.tactics.script;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import secco.kernel.Rule;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.draft.Inference;
import secco.tactics.draft.Reason;

/** What a tactic computes with, and what a call of one is given. */
public sealed interface Value {
    record OfTerm(Term term) implements Value {}

    /** A part of the draft. Its formula is looked up when it is wanted, and so shows the unknowns settled since. */
    record OfLine(int id) implements Value {}

    record OfRule(Inference inference) implements Value {
        public OfRule(Rule rule) {
            this(Inference.of(rule));
        }
    }

    record OfSymbol(Symbol symbol) implements Value {}

    record OfNumber(int number) implements Value {}

    record OfText(String text) implements Value {}

    record Many(List<Value> items) implements Value {
        /** The value of whatever has no other. */
        static final Value NOTHING = new Many(List.of());
    }

    /** The rules with an attribute. Which they are depends on where the proof stands. */
    record Marked(String attribute) implements Value {}

    /** A tactic, as a proof passes it: a call of a built-in one or of a script. */
    record OfCall(Reason call) implements Value {}

    /** A tactic, as another passes it. */
    record Closure(Expression body, Environment environment) implements Value {}

    static Many many(Stream<? extends Value> items) {
        return new Many(items.map(Value.class::cast).toList());
    }

    default Kind kind() {
        if (this instanceof OfTerm) {
            return Kind.TERM;
        }
        if (this instanceof OfLine) {
            return Kind.LINE;
        }
        if (this instanceof OfRule) {
            return Kind.RULE;
        }
        if (this instanceof OfSymbol) {
            return Kind.SYMBOL;
        }
        if (this instanceof OfNumber) {
            return Kind.NUMBER;
        }
        if (this instanceof OfText) {
            return Kind.TEXT;
        }
        return this instanceof Many ? Kind.LIST : this instanceof Marked ? Kind.RULES : Kind.TACTIC;
    }

    /** The ids of the lines in it. */
    default Stream<Integer> lines() {
        if (this instanceof Many many) {
            return many.items.stream().flatMap(Value::lines);
        }
        return this instanceof OfCall tactic
                ? tactic.call.cited().stream()
                : this instanceof OfLine line ? Stream.of(line.id) : Stream.empty();
    }

    default Stream<Term> terms() {
        if (this instanceof Many many) {
            return many.items.stream().flatMap(Value::terms);
        }
        return this instanceof OfCall tactic
                ? tactic.call.terms().stream()
                : this instanceof OfTerm term ? Stream.of(term.term) : Stream.empty();
    }

    /** The same, with the id of each of its lines changed. */
    default Value renumbered(UnaryOperator<Integer> change) {
        if (this instanceof Many many) {
            return many(many.items.stream().map(item -> item.renumbered(change)));
        }
        return this instanceof OfCall tactic
                ? new OfCall(tactic.call.renumbered(change))
                : this instanceof OfLine line ? new OfLine(change.apply(line.id)) : this;
    }

    /** The same, with each of its terms changed. */
    default Value map(UnaryOperator<Term> change) {
        if (this instanceof Many many) {
            return many(many.items.stream().map(item -> item.map(change)));
        }
        return this instanceof OfCall tactic
                ? new OfCall(tactic.call.map(change))
                : this instanceof OfTerm term ? new OfTerm(change.apply(term.term)) : this;
    }
}
