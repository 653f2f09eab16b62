package secco.tactics.script;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.kernel.Rule;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.Tactic;
import secco.tactics.draft.Inference;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.tactics.match.Terms;

/**
 * The values that a call is given, read as the kinds that it wants. A line stands for its formula, a sequent hypothesis for
 * a rule, a term for its outermost symbol, and one value for a list of one. Any other difference ends the run.
 */
record Arguments(Run run, State state, List<Value> values) {
    int count() {
        return values.size();
    }

    Value as(int position, Kind kind) {
        return convert(values.get(position), kind);
    }

    Term term(int position) {
        return ((Value.OfTerm) as(position, Kind.TERM)).term();
    }

    Part line(int position) {
        return part(((Value.OfLine) as(position, Kind.LINE)).id());
    }

    Inference rule(int position) {
        return ((Value.OfRule) as(position, Kind.RULE)).inference();
    }

    Symbol symbol(int position) {
        return ((Value.OfSymbol) as(position, Kind.SYMBOL)).symbol();
    }

    int number(int position) {
        return ((Value.OfNumber) as(position, Kind.NUMBER)).number();
    }

    String text(int position) {
        return ((Value.OfText) as(position, Kind.TEXT)).text();
    }

    List<Value> items(int position) {
        return items(run, values.get(position));
    }

    List<Inference> rules(int position) {
        return items(run, as(position, Kind.RULES)).stream()
                .map(rule -> ((Value.OfRule) rule).inference())
                .toList();
    }

    /** The ids of the lines in all the arguments from a position on. */
    List<Integer> lines(int from) {
        return IntStream.range(from, count())
                .boxed()
                .flatMap(position -> as(position, Kind.LINES).lines())
                .toList();
    }

    static List<Value> items(Run run, Value value) {
        Value list = value instanceof Value.Marked marked ? run.rules(marked.attribute()) : value;
        List<Value> items = list instanceof Value.Many many ? many.items() : List.of(list);
        run.handle(items.size());
        return items;
    }

    /** The call of a built-in tactic, given a list of what it is to use, and one of the rules that it must not. */
    Reason.ByTactic callOf(Tactic tactic) {
        List<Integer> cited = new ArrayList<>();
        List<Rule> using = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        for (Value value : flattened(0).toList()) {
            if (value instanceof Value.OfLine line) {
                cited.add(part(line.id()).id());
            } else if (value instanceof Value.OfTerm term && Terms.isClosedExpression(term.term())) {
                terms.add(term.term());
            } else {
                using.add(named(value, tactic));
            }
        }
        return new Reason.ByTactic(
                tactic,
                cited,
                using,
                flattened(1).map(rule -> named(rule, tactic)).toList(),
                terms);
    }

    private Stream<Value> flattened(int position) {
        return items(position).stream().flatMap(value -> items(run, value).stream());
    }

    private Rule named(Value value, Tactic tactic) {
        Rule rule = value instanceof Value.OfRule use ? use.inference().rule() : null;
        if (rule == null) {
            throw run.error(tactic.name() + " takes only lines, expressions and named rules");
        }
        return rule;
    }

    private Value convert(Value value, Kind kind) {
        if (kind.isList()) {
            return Value.many(items(run, value).stream().map(item -> convert(item, kind.item())));
        }
        if (kind == Kind.ANY || kind == value.kind()) {
            return value;
        }
        if (value instanceof Value.OfLine line && kind.admits(Kind.LINE)) {
            Part part = part(line.id());
            if (kind != Kind.RULE) {
                return convert(new Value.OfTerm(part.claim().conclusion()), kind);
            }
            if (!part.claim().isFormula() && run.excerpt.isHypothesis(part)) {
                return new Value.OfRule(Inference.of(part));
            }
        }
        if (value instanceof Value.OfTerm term) {
            if (kind == Kind.TYPE && term.term().shape().sort() == Sort.TYPE) {
                return value;
            }
            if (kind == Kind.SYMBOL && Terms.head(term.term()) instanceof Symbol symbol) {
                return new Value.OfSymbol(symbol);
            }
        }
        throw run.error(
                "expected " + kind.description() + ", found " + value.kind().description());
    }

    private Part part(int id) {
        List<Part> parts = state.draft().parts();
        run.handle(parts.size());
        return parts.stream()
                .filter(part -> part.id() == id)
                .findFirst()
                .orElseThrow(() -> run.error("it uses a line that is no longer in the proof"));
    }
}
