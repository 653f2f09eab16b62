package secco.stores.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import secco.kernel.Rule;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.stores.notation.Cursor;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.stores.text.Span;
import secco.tactics.Tactic;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Unknowns;
import secco.tactics.script.Call;
import secco.tactics.script.Kind;
import secco.tactics.script.Script;
import secco.tactics.script.Value;

/** Reads what follows {@code by tactic} in a proof, or what is typed to run a tactic. */
public final class CallReader {
    /** The call can be read, but names a tactic, rule or symbol that is not there. */
    static final class Unresolved extends RuntimeException {
        final transient Mistake mistake;

        Unresolved(Mistake mistake) {
            super(null, null, false, false);
            this.mistake = mistake;
        }
    }

    private final Cursor in;
    private final Vocabulary vocabulary;
    private final Names names;
    private final IntSupplier reference;

    /** @param reference reads the reference to a line, and gives its id */
    CallReader(Cursor in, Vocabulary vocabulary, Names names, IntSupplier reference) {
        this.in = in;
        this.vocabulary = vocabulary;
        this.names = names;
        this.reference = reference;
    }

    /** Reads a call for a goal of a draft, or throws a mistake. */
    public static Reason read(String text, Draft draft, int goal, Vocabulary vocabulary) {
        Cursor in = new Cursor(text, new Span(0, text.length()), vocabulary.grammar());
        Map<Integer, String> labels = draft.labels();
        Map<String, Integer> visible = new HashMap<>();
        draft.visible(goal).forEach(part -> visible.put(labels.get(part.id()), part.id()));
        IntSupplier reference = () -> {
            int offset = in.position();
            String label = in.reference();
            Integer id = visible.get(label);
            if (id == null) {
                throw new Mistake(offset, "the goal cannot cite a line " + label);
            }
            return id;
        };
        try {
            in.acceptLabel("tactic");
            Reason call = new CallReader(in, vocabulary, namesAt(draft, goal, vocabulary), reference).call();
            in.expectEnd();
            return call;
        } catch (Unresolved unresolved) {
            throw unresolved.mistake;
        }
    }

    /** Reads a term for a line of a draft, or throws a mistake. */
    public static Term term(String text, Draft draft, int line, Vocabulary vocabulary) {
        return TermReader.read(text, Sort.EXPRESSION, vocabulary, namesAt(draft, line, vocabulary));
    }

    private static Names namesAt(Draft draft, int line, Vocabulary vocabulary) {
        return Names.withUnknowns(Unknowns.of(draft))
                .shownBy(vocabulary.printer().with(draft.variables(line)));
    }

    Reason call() {
        Reason call = tactic();
        return call instanceof Call script && in.acceptLabel("choosing")
                ? new Call(script.script(), script.arguments(), bracketed("(", this::answer, ")"))
                : call;
    }

    private Reason tactic() {
        int offset = in.position();
        String name = in.label();
        return Plugins.tactic(name)
                .map(this::builtIn)
                .orElseGet(() -> script(resolved(() -> vocabulary.script(name, offset, Plugins::tacticNames)), offset));
    }

    private Reason builtIn(Tactic tactic) {
        List<Integer> cited = new ArrayList<>();
        List<Rule> using = new ArrayList<>();
        List<Rule> without = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        if (in.at("(")) {
            Supplier<Boolean> argument = () -> ProofReader.atReference(in)
                    ? cited.add(reference.getAsInt())
                    : prefix("on")
                            ? terms.add(term(Sort.EXPRESSION))
                            : (prefix("without") ? without : using).add(rule());
            bracketed("(", argument, ")");
        }
        return new Reason.ByTactic(tactic, cited, using, without, terms);
    }

    private Reason script(Script script, int offset) {
        List<Value> arguments = new ArrayList<>();
        Supplier<Mistake> miscounted =
                () -> new Mistake(offset, "the call does not fit 'tactic " + script.name() + script.signature() + "'");
        if (in.at("(")) {
            Supplier<Boolean> argument = () -> {
                if (arguments.size() == script.parameters().size()) {
                    throw new Unresolved(miscounted.get());
                }
                return arguments.add(
                        value(script.parameters().get(arguments.size()).kind()));
            };
            bracketed("(", argument, ")");
        }
        if (arguments.size() < script.parameters().size()) {
            throw new Unresolved(miscounted.get());
        }
        return new Call(script, arguments, List.of());
    }

    private Value value(Kind kind) {
        if (kind.isList() && in.atText("[")) {
            return new Value.Many(bracketed("[", () -> value(kind.item()), "]"));
        }
        if (kind == Kind.RULES && in.acceptText("@")) {
            return new Value.Marked(in.label());
        }
        if (kind.item().admits(Kind.LINE) && kind != Kind.SYMBOL && ProofReader.atReference(in)) {
            return new Value.OfLine(reference.getAsInt());
        }
        return switch (kind.item()) {
            case TERM, TYPE -> {
                if (!prefix("on")) {
                    throw in.expected("'on' and " + kind.item().description());
                }
                yield new Value.OfTerm(term(kind == Kind.TYPE ? Sort.TYPE : Sort.EXPRESSION));
            }
            case RULE -> new Value.OfRule(rule());
            case SYMBOL -> {
                int offset = in.position();
                String first = in.name();
                String name = in.accept(".") ? first + "." + in.name() : first;
                yield new Value.OfSymbol(resolved(() -> vocabulary.symbol(name, offset)));
            }
            case NUMBER -> new Value.OfNumber(in.integer("a whole number"));
            case TEXT -> new Value.OfText(in.take(Cursor.Kind.STRING, "text in quotation marks"));
            case TACTIC -> new Value.OfCall(tactic());
            default -> throw in.expected("a line number");
        };
    }

    private Value answer() {
        if (in.acceptText("#")) {
            return value(Kind.NUMBER);
        }
        if (prefix("on")) {
            return new Value.OfTerm(term(Sort.EXPRESSION));
        }
        return value(in.kind() == Cursor.Kind.STRING ? Kind.TEXT : Kind.RULE);
    }

    /** Takes a word that marks what follows. Alone, the word is the name of a rule. */
    private boolean prefix(String word) {
        int start = in.taken();
        if (in.acceptLabel(word) && !in.at(",") && !in.at(")")) {
            return true;
        }
        in.moveTo(start);
        return false;
    }

    private <T> List<T> bracketed(String open, Supplier<T> item, String close) {
        in.expectText(open);
        List<T> items = in.atText(close) ? List.of() : in.list(item);
        in.expectText(close);
        return items;
    }

    private Term term(Sort sort) {
        return TermReader.read(in, sort, vocabulary, names);
    }

    private Rule rule() {
        int offset = in.position();
        String name = in.label();
        return resolved(() -> vocabulary.rule(name, offset));
    }

    private static <T> T resolved(Supplier<T> lookup) {
        try {
            return lookup.get();
        } catch (Mistake mistake) {
            throw new Unresolved(mistake);
        }
    }
}
