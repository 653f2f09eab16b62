package secco.stores.notation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Literal;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.draft.Unknowns;
import secco.tactics.match.Terms;

/** Turns one term into a document: chooses its notations, its brackets, its bound names and its places to break. */
final class Typesetter {
    private final Vocabulary vocabulary;
    private final Grammar grammar;
    private final boolean ascii;
    private final boolean plain;
    private final Map<Variable, String> variables;
    private final NamesInUse used = new NamesInUse();
    private BiConsumer<Term, Doc> listener = (term, doc) -> {};

    Typesetter(Vocabulary vocabulary, boolean ascii, boolean plain, Map<Variable, String> variables) {
        this.plain = plain;
        this.vocabulary = vocabulary;
        this.grammar = vocabulary.grammar();
        this.ascii = ascii;
        this.variables = variables;
    }

    /** Has it report the document of each subterm that it writes. */
    Typesetter telling(BiConsumer<Term, Doc> told) {
        listener = told;
        return this;
    }

    Doc term(Term term) {
        for (Head head : Terms.heads(term)) {
            if (head instanceof Variable variable) {
                used.addFree(variables.getOrDefault(variable, variable.name()));
            }
        }
        return term(term, 0, List.of());
    }

    /**
     * @param level the least precedence that needs no brackets here
     * @param following the words printed next, which an open right end must not take for its own
     */
    private Doc term(Term term, int level, List<String> following) {
        Doc doc = typeset(term, level, following);
        listener.accept(term, doc);
        return doc;
    }

    private Doc typeset(Term term, int level, List<String> following) {
        if (term instanceof Bound variable) {
            String name = used.bound(variable.index());
            return name == null ? new Doc.Token(term.toString()) : variable(name, following);
        }
        if (term instanceof Literal literal) {
            return new Doc.Token(literal(literal));
        }
        if (term instanceof Abstraction) {
            return scoped(term);
        }
        Application application = contract((Application) term);
        if (application.head() instanceof Variable variable) {
            Doc name = Unknowns.is(variable)
                    ? new Doc.Token(variable.name())
                    : variable(variables.getOrDefault(variable, variable.name()), following);
            return call(name, "[", application.arguments(), "]");
        }
        Symbol symbol = (Symbol) application.head();
        Notation notation = notation(application);
        if (notation == null) {
            String name = name(symbol);
            return call(
                    vocabulary.isQualifier(name) ? variable(name, following) : new Doc.Token(name),
                    "(",
                    application.arguments(),
                    ")");
        }
        if (notation.pieces().size() == 1 && notation.startsWithOperand()) {
            return term(application.argument(0), 0, following);
        }
        return (notation.startsWithOperand() && notation.precedence() < level) || absorbs(notation, following)
                ? bracketed(written(notation, application, List.of()))
                : written(notation, application, following);
    }

    String name(Symbol symbol) {
        String name = symbol.name();
        boolean hidden = used.contains(name) || variables.containsValue(name);
        return hidden || vocabulary.findSymbol(name) != symbol
                ? vocabulary.qualifierOf(symbol) + "." + grammar.written(name)
                : grammar.written(name);
    }

    private Doc variable(String name, List<String> following) {
        boolean qualifies = vocabulary.isQualifier(name) && following.indexOf(".") == 0;
        return new Doc.Token(qualifies ? Words.QUOTE + name : grammar.written(name));
    }

    private static String literal(Literal literal) {
        if (literal instanceof Literal.Numeral numeral) {
            return numeral.value().toPlainString();
        }
        return literal instanceof Literal.Char character
                ? Words.quoted(Character.toString(character.codePoint()), '\'')
                : "<" + ((Literal.Quote) literal).name() + ">";
    }

    /** The term as a use of the latest abbreviation that has a notation and fits it. */
    private Application contract(Application term) {
        Application result = term;
        for (Definition abbreviation : grammar.abbreviations().values()) {
            if (Terms.head(abbreviation.body()) == term.head()) {
                Map<Variable, Term> values = new HashMap<>();
                if (fits(abbreviation.body(), term, values)
                        && values.size() == abbreviation.parameters().size()
                        && grammar.spelling(abbreviation.symbol(), ascii).isPresent()) {
                    result = new Application(
                            abbreviation.symbol(),
                            abbreviation.parameters().stream().map(values::get).toList());
                }
            }
        }
        return result;
    }

    /** Matching that allows loose indices. A parameter fits only as a whole argument, and under no binder that is used. */
    private static boolean fits(Term pattern, Term term, Map<Variable, Term> values) {
        Variable parameter = Terms.heads(pattern).stream()
                .filter(head -> head instanceof Variable variable
                        && Terms.value(variable).equals(pattern))
                .map(Variable.class::cast)
                .findFirst()
                .orElse(null);
        if (parameter != null) {
            return term.equals(values.computeIfAbsent(parameter, p -> term));
        }
        if (pattern instanceof Application left && left.head() instanceof Symbol) {
            return term instanceof Application right
                    && left.head() == right.head()
                    && IntStream.range(0, left.arguments().size())
                            .allMatch(i -> fits(left.argument(i), right.argument(i), values));
        }
        Term left = withoutBinder(pattern);
        Term right = left == null ? null : withoutBinder(term);
        return (left != null && right != null) ? fits(left, right, values) : pattern.equals(term);
    }

    /** The body of an abstraction that does not use its variable. */
    private static @Nullable Term withoutBinder(Term term) {
        if (!(term instanceof Abstraction abstraction)) {
            return null;
        }
        Term body = term.at(List.of(new Literal.Numeral(0)));
        return body.lift(1).equals(abstraction.body()) ? body : null;
    }

    private @Nullable Notation notation(Application term) {
        Symbol symbol = (Symbol) term.head();
        Notation notation = grammar.spelling(symbol, ascii).orElse(null);
        if (notation == null) {
            return Notation.binder(symbol, name(symbol));
        }
        if (notation.end() != null) {
            return elements(notation, term).size() > (notation.startsWithOperand() ? 1 : 0) ? notation : null;
        }
        boolean wordless = notation.pieces().size() == 1 && notation.startsWithOperand();
        return wordless && !(term.argument(0) instanceof Literal) ? null : notation;
    }

    /** The links of an enumeration; none if the term does not end as one. */
    private static List<Application> elements(Notation notation, Application term) {
        List<Application> links = new ArrayList<>();
        Term rest = term;
        while (rest instanceof Application link && link.head() == notation.symbol()) {
            links.add(link);
            rest = link.argument(link.arguments().size() - 1);
        }
        return Terms.head(rest) == notation.end() ? links : List.of();
    }

    private boolean absorbs(Notation notation, List<String> following) {
        if (following.isEmpty() || !notation.endsWithOperand()) {
            return false;
        }
        int last = notation.pieces().size() - 1;
        return startsAnother(notation, following.get(0))
                || grammar.suffixes(notation.sort(last), following.get(0)).stream()
                        .anyMatch(operator -> operator.precedence() >= notation.level(last)
                                && Collections.indexOfSubList(following, operator.opening()) == 0);
    }

    /** Whether a longer notation would win if the word followed, as "if _ then _ else _ fi" does over "if _ then _ else _". */
    private boolean startsAnother(Notation notation, String word) {
        List<String> opening = notation.words(0);
        return !opening.isEmpty()
                && Stream.of(grammar.uses(opening.get(0))
                                .prefixes(notation.symbol().sort()))
                        .anyMatch(other ->
                                other.pieces().size() > notation.pieces().size()
                                        && (other.outline() + " ").startsWith(notation.outline() + " " + word + " "));
    }

    private Doc written(Notation notation, Application term, List<String> following) {
        List<Doc> parts = new ArrayList<>();
        if (notation.end() != null) {
            enumeration(notation, elements(notation, term), following, parts);
        } else if (notation.isBinder()) {
            binder(notation, term, following, parts);
        } else {
            pieces(notation, term, 0, notation.pieces().size(), following, parts);
        }
        return new Doc.Group(parts, 2);
    }

    /** A line may break before a word that follows an operand. Operators of one precedence break together. */
    private void pieces(
            Notation notation, Application term, int from, int to, List<String> following, List<Doc> parts) {
        Map<String, String> names = new HashMap<>();
        for (int i = 0; i < notation.parameters().size(); i++) {
            Term argument = term.argument(i);
            for (String variable : notation.parameters().get(i).bound()) {
                Abstraction abstraction = (Abstraction) argument;
                names.remove(variable);
                names.put(variable, used.unused(abstraction.hint(), names.values()));
                argument = abstraction.body();
            }
        }
        List<Notation.Piece> pieces = notation.pieces();
        for (int i = from; i < to; i++) {
            Notation.Piece piece = pieces.get(i);
            if (piece.spaced() && i > from) {
                boolean breaks = piece instanceof Notation.Word word
                        && (notation.startsWithOperand() || !word.text().equals(":"))
                        && pieces.get(i - 1) instanceof Notation.Hole;
                parts.add(breaks ? Doc.Gap.BREAK : Doc.Gap.BLANK);
            }
            if (piece instanceof Notation.Word word) {
                parts.add(word(word.text()));
            } else if (piece instanceof Notation.Binding binding) {
                parts.add(new Doc.Token(grammar.written(requireNonNull(names.get(binding.variable())))));
            } else {
                int parameter = ((Notation.Hole) piece).parameter();
                List<String> chosen = notation.parameters().get(parameter).bound().stream()
                        .map(names::get)
                        .toList();
                Term argument = term.argument(parameter);
                int level = plain && misleads(notation, argument) ? Integer.MAX_VALUE : notation.level(i);
                Doc operand = under(chosen, argument, level, i + 1 < to ? notation.words(i + 1) : following);
                boolean continues = notation.startsWithOperand()
                        && notation.grouping() != Notation.Grouping.NONE
                        && notation.level(i) == notation.precedence()
                        && Terms.head(argument) == term.head();
                parts.add(
                        continues && operand instanceof Doc.Group same && same.indent() > 0
                                ? new Doc.Merged(same)
                                : operand);
            }
        }
    }

    /** Whether readers who do not know the precedences by heart would want an infix operand in brackets. */
    private boolean misleads(Notation outer, Term operand) {
        Notation inner =
                operand instanceof Application use && use.head() instanceof Symbol ? notation(contract(use)) : null;
        return inner != null
                && inner.startsWithOperand()
                && inner.endsWithOperand()
                && (outer.opening().equals(List.of("¬"))
                        || (outer.opening().equals(List.of("∨"))
                                && inner.opening().equals(List.of("∧"))));
    }

    /** Writes nested binders as one, as in {@code ∀x, y : A, z ∈ s · body}. */
    private void binder(Notation first, Application term, List<String> following, List<Doc> parts) {
        int count = 0;
        words(first, 0, parts);
        gap(first.pieces().get(first.opening().size()), parts);
        Notation notation = first;
        Application link = term;
        int sharing = 0;
        while (true) {
            Abstraction scope = (Abstraction) link.argument(1);
            String name = used.unused(scope.hint(), List.of());
            parts.add(new Doc.Token(grammar.written(name)));
            Application inner =
                    scope.body() instanceof Application body && body.head() instanceof Symbol ? contract(body) : null;
            Notation next = inner == null ? null : notation(inner);
            boolean joined = next != null && first.joins(next);
            if (joined
                    && inner != null
                    && inner.head() == link.head()
                    && inner.argument(0).equals(link.argument(0).lift(1))) {
                sharing++;
            } else {
                words(notation, notation.opening().size() + 1, parts);
                gap(notation.pieces().get(notation.domain()), parts);
                parts.add(term(link.argument(0), 0, joined ? List.of(",") : notation.words(notation.domain() + 1)));
                sharing = 0;
            }
            used.bind(name);
            count++;
            if (!joined || inner == null || next == null) {
                int body = notation.pieces().size() - 1;
                words(notation, notation.domain() + 1, parts);
                Doc head = new Doc.Group(List.copyOf(parts), 4);
                parts.clear();
                parts.add(head);
                parts.add(notation.pieces().get(body).spaced() ? Doc.Gap.BREAK : Doc.Gap.CUT);
                parts.add(term(scope.body(), notation.level(body), following));
                used.unbind(count);
                return;
            }
            parts.addAll(List.of(new Doc.Token(","), sharing > 0 ? Doc.Gap.BLANK : Doc.Gap.FILL));
            notation = next;
            link = inner;
        }
    }

    private void enumeration(Notation notation, List<Application> links, List<String> following, List<Doc> parts) {
        if (notation.startsWithOperand()) {
            for (int i = 0; i < links.size(); i++) {
                if (i > 0) {
                    words(notation, 1, parts);
                    gap(notation.pieces().get(notation.pieces().size() - 1), parts);
                }
                parts.add(term(
                        links.get(i).argument(0),
                        notation.level(0),
                        i + 1 < links.size() ? notation.opening() : following));
            }
        } else if (grammar.strings()
                        .filter(strings -> strings.symbol() == notation.symbol())
                        .isPresent()
                && links.stream().allMatch(link -> link.argument(0) instanceof Literal.Char)) {
            StringBuilder text = new StringBuilder();
            links.forEach(link -> text.appendCodePoint(((Literal.Char) link.argument(0)).codePoint()));
            parts.add(new Doc.Token(Words.quoted(text.toString(), '"')));
        } else {
            int open = notation.opening().size();
            int close = notation.closing();
            List<Doc> elements = new ArrayList<>();
            for (Application link : links) {
                List<Doc> element = new ArrayList<>();
                pieces(notation, link, open, close, notation.words(close), element);
                elements.add(new Doc.Group(element, 2));
            }
            words(notation, 0, parts);
            gap(notation.pieces().get(open), parts);
            separate(elements, Doc.Gap.FILL, parts);
            words(notation, close, parts);
        }
    }

    private Doc call(Doc name, String open, List<Term> arguments, String close) {
        if (arguments.isEmpty()) {
            return name;
        }
        List<Doc> parts = new ArrayList<>(List.of(name, new Doc.Token(open)));
        if (arguments.size() > 1) {
            parts.add(Doc.Gap.CUT);
        }
        separate(
                arguments.stream().map(argument -> term(argument, 0, List.of())).toList(), Doc.Gap.BREAK, parts);
        parts.add(new Doc.Token(close));
        return new Doc.Group(parts, 2);
    }

    /** An argument that binds variables, as {@code x y · body}. */
    private Doc scoped(Term term) {
        List<String> names = new ArrayList<>();
        List<Doc> parts = new ArrayList<>();
        for (Term rest = term; rest instanceof Abstraction abstraction; rest = abstraction.body()) {
            names.add(used.unused(abstraction.hint(), names));
            parts.addAll(List.of(new Doc.Token(grammar.written(names.get(names.size() - 1))), Doc.Gap.BLANK));
        }
        parts.addAll(List.of(word("·"), Doc.Gap.BREAK, under(names, term, 0, List.of())));
        return new Doc.Group(parts, 2);
    }

    private Doc under(List<String> names, Term abstraction, int level, List<String> following) {
        Term body = abstraction;
        for (String name : names) {
            used.bind(name);
            body = ((Abstraction) body).body();
        }
        Doc doc = term(body, level, following);
        used.unbind(names.size());
        return doc;
    }

    private void words(Notation notation, int from, List<Doc> parts) {
        for (Notation.Piece piece :
                notation.pieces().subList(from, from + notation.words(from).size())) {
            gap(piece, parts);
            parts.add(word(((Notation.Word) piece).text()));
        }
    }

    private static void gap(Notation.Piece piece, List<Doc> parts) {
        if (piece.spaced()) {
            parts.add(Doc.Gap.BLANK);
        }
    }

    private Doc word(String text) {
        return new Doc.Token(ascii ? Words.ASCII.getOrDefault(text, text) : text);
    }

    static Doc bracketed(Doc inner) {
        return new Doc.Group(List.of(new Doc.Token("("), inner, new Doc.Token(")")), 0);
    }

    static void separate(List<Doc> items, Doc.Gap gap, List<Doc> parts) {
        for (int i = 0; i < items.size(); i++) {
            parts.addAll(i == 0 ? List.of(items.get(i)) : List.of(new Doc.Token(","), gap, items.get(i)));
        }
    }
}
