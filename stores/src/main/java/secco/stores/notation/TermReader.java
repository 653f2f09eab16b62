package secco.stores.notation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Definition;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.text.Limits;
import secco.stores.text.Mistake;
import secco.stores.text.Plural;
import secco.stores.text.Span;
import secco.tactics.match.Terms;

/** Reads a term: parses it, resolves its names, and checks its sorts and arities. */
public final class TermReader {
    private final Vocabulary vocabulary;
    private final Names names;
    private final List<String> bound = new ArrayList<>();
    private int depth;
    private @Nullable IdentityHashMap<Term, Long> sizes;

    private TermReader(Vocabulary vocabulary, Names names) {
        this.vocabulary = vocabulary;
        this.names = names;
    }

    /** Reads the term that comes next, or throws a mistake. */
    public static Term read(Cursor in, Sort sort, Vocabulary vocabulary, Names names) {
        int offset = in.position();
        try {
            return new TermReader(vocabulary, names).resolve(new TermParser(in, vocabulary).term(sort, 0), sort);
        } catch (TermParser.PastLimit past) {
            throw past.mistake;
        } catch (StackOverflowError tooDeep) {
            throw new Mistake(offset, "the term is nested too deeply");
        }
    }

    /** Reads a text that is one term, or throws a mistake. */
    public static Term read(String text, Sort sort, Vocabulary vocabulary, Names names) {
        Cursor in = new Cursor(text, new Span(0, text.length()), vocabulary.grammar());
        Term term = read(in, sort, vocabulary, names);
        in.expectEnd();
        return term;
    }

    private Term resolve(Syntax syntax, Sort sort) {
        if (depth++ > Limits.DEPTH) {
            throw new Mistake(
                    syntax.offset(),
                    Limits.exceeded("the enumeration or chain of operators is too long", Limits.DEPTH, "elements"));
        }
        Term term = syntax instanceof Syntax.Named named
                ? named(named, sort)
                : syntax instanceof Syntax.Node node
                        ? call(node.offset(), node.symbol(), node.arguments(), sort)
                        : other(syntax, sort);
        depth--;
        return term;
    }

    private Term other(Syntax syntax, Sort sort) {
        if (syntax instanceof Syntax.Scoped scoped) {
            bound.addAll(scoped.variables());
            Term body = resolve(scoped.body(), sort);
            bound.subList(bound.size() - scoped.variables().size(), bound.size())
                    .clear();
            return Terms.abstracted(body, scoped.variables());
        }
        if (syntax instanceof Syntax.Outside outside) {
            List<String> innermost = bound.subList(bound.size() - outside.count(), bound.size());
            List<String> hidden = List.copyOf(innermost);
            innermost.clear();
            Term term = resolve(outside.inner(), sort).lift(outside.count());
            bound.addAll(hidden);
            return term;
        }
        expect(syntax.offset(), "a literal", Sort.EXPRESSION, sort);
        return ((Syntax.Value) syntax).literal();
    }

    private Term named(Syntax.Named use, Sort sort) {
        Name name = use.name();
        Shape shape = use.square() ? new Shape(sort, use.arguments().length) : Shape.of(sort);
        int index = bound.isEmpty() ? -1 : bound.lastIndexOf(name.text);
        Variable variable = index >= 0 ? null : name.variable(names, shape);
        if (index < 0 && variable == null) {
            Symbol symbol = name.symbol;
            if (symbol == null || use.square()) {
                throw notASymbol(use);
            }
            return call(use.offset(), symbol, use.arguments(), sort);
        }
        Shape actual = variable == null ? Shape.EXPRESSION : variable.shape();
        if (actual.sort() != sort || actual.arity() != shape.arity()) {
            expect(use.offset(), "'" + name + "'", actual.sort(), sort);
            throw new Mistake(
                    use.offset(), "'" + name + "' takes " + arguments(actual.arity()) + " in square brackets");
        }
        if (variable != null && use.square()) {
            return new Application(variable, expressions(use.arguments()));
        }
        Term term = variable == null ? new Bound(bound.size() - 1 - index) : name.alone(variable);
        return use.arguments().length == 0 ? term : applied(term, use, sort);
    }

    private Mistake notASymbol(Syntax.Named use) {
        String name = use.name().text;
        if (name.startsWith("?")) {
            return new Mistake(use.offset(), "an unknown such as " + name + " can stand only in a proof");
        }
        vocabulary.symbol(name, use.offset(), () -> Stream.concat(bound.stream(), names.all()));
        return new Mistake(use.offset(), "'" + name + "' is no metavariable, so its arguments go in round brackets");
    }

    private List<Term> expressions(Syntax[] given) {
        List<Term> arguments = new ArrayList<>(given.length);
        for (Syntax argument : given) {
            arguments.add(resolve(argument, Sort.EXPRESSION));
        }
        return arguments;
    }

    private Term applied(Term term, Syntax.Named use, Sort sort) {
        List<Term> arguments = expressions(use.arguments());
        // The variable hides a symbol with parameters, so what looked like a call is an application.
        return vocabulary
                .grammar()
                .application()
                .filter(notation -> arguments.size() == 1
                        && sort == Sort.EXPRESSION
                        && arguments.get(0).shape().arity() == 0)
                .map(notation -> notation.symbol().of(term, arguments.get(0)))
                .orElseThrow(() -> new Mistake(
                        use.offset(),
                        "'" + use.name() + "' is a variable; a metavariable's arguments go in square brackets"));
    }

    private Term call(int offset, Symbol symbol, Syntax[] given, Sort sort) {
        if (symbol.sort() != sort) {
            expect(offset, "'" + symbol + "'", symbol.sort(), sort);
        }
        List<Shape> parameters = symbol.parameters();
        if (parameters.size() != given.length) {
            throw new Mistake(
                    offset, "'" + symbol + "' takes " + arguments(parameters.size()) + ", not " + given.length);
        }
        Term[] arguments = new Term[given.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = resolve(given[i], parameters.get(i).sort());
        }
        Application term = symbol.of(arguments);
        Definition abbreviation = vocabulary.grammar().abbreviations().get(symbol);
        return abbreviation == null ? term : counted(offset, abbreviation.expand(term));
    }

    private Term counted(int offset, Term expansion) {
        if (size(expansion) > Limits.EXPANDED_SYMBOLS) {
            throw new Mistake(
                    offset,
                    Limits.exceeded(
                            "the term is too large once its abbreviations are expanded",
                            Limits.EXPANDED_SYMBOLS,
                            "symbols"));
        }
        return expansion;
    }

    /** An expansion shares the parts that it repeats, so each is measured once. */
    private long size(Term term) {
        if (sizes == null) {
            sizes = new IdentityHashMap<>();
        }
        Long size = sizes.get(term);
        if (size == null) {
            size = 1L;
            for (Term part : Terms.parts(term)) {
                size += size(part);
            }
            sizes.put(term, size);
        }
        return size;
    }

    private static void expect(int offset, String what, Sort found, Sort wanted) {
        if (found != wanted) {
            throw new Mistake(
                    offset, what + " is " + describe(found) + ", but " + describe(wanted) + " is needed here");
        }
    }

    private static String describe(Sort sort) {
        return sort == Sort.TYPE ? "a type" : "an expression";
    }

    private static String arguments(int count) {
        return count == 0 ? "no arguments" : Plural.of(count, "argument");
    }
}
