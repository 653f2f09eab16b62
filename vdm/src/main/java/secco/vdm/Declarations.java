package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.provided;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** Translates each definition of a model on its own, into a declaration or the reason why there is none. */
final class Declarations {
    private final Expressions expressions;
    private final Symbols symbols;
    private final TypeDeclarations typeDeclarations;
    private final Map<Symbol, Supplier<Declaration>> translations = new HashMap<>();
    private final Map<Symbol, Set<Symbol>> cycles = new HashMap<>();
    private final Map<Symbol, Declaration> translated = new LinkedHashMap<>();
    private final Map<Symbol, String> failed = new LinkedHashMap<>();
    private int copies;
    private int auxiliaries;
    private int types;

    Declarations(Expressions expressions) {
        this.expressions = expressions;
        this.symbols = expressions.symbols();
        this.typeDeclarations = new TypeDeclarations(expressions);
        Glossary glossary = expressions.glossary();
        glossary.values()
                .forEach((name, value) -> attempt(symbols.constant(name), () -> value(name, LocalValue.of(value))));
        glossary.functions().forEach(this::attempt);
        catchUp();
    }

    /** Translates whatever has got a symbol since the last time. An obligation may be the first to need one. */
    void catchUp() {
        int before;
        do {
            before = translations.size();
            while (copies < symbols.copies().all().size()) {
                attempt(symbols.copies().all().get(copies++));
            }
            while (auxiliaries < symbols.auxiliaries().size()) {
                Symbols.Auxiliary auxiliary = symbols.auxiliaries().get(auxiliaries++);
                attempt(auxiliary.symbol(), () -> auxiliary.explanation().apply(auxiliary.symbol()));
            }
            while (types < symbols.types().size()) {
                attempt(symbols.types().get(types++));
            }
        } while (translations.size() > before);
        symbols.selectors()
                .forEach((field, symbol) ->
                        translated.computeIfAbsent(symbol, s -> TypeDeclarations.selector(field, symbol)));
    }

    Map<Symbol, Declaration> translated() {
        return translated;
    }

    Map<Symbol, String> failed() {
        return failed;
    }

    /** The induction rule of each recursive type that passes a test. */
    List<Declaration.Axiom> inductions(Predicate<Symbol> kept) {
        return List.copyOf(symbols.types()).stream()
                .filter(type -> kept.test(type.whole()))
                .flatMap(type -> Inductions.over(type, expressions).stream())
                .toList();
    }

    /** Translates a function or value again, telling the records on a cycle by their kinds wherever that means the same. */
    void testByKind(Symbol symbol, Set<Symbol> cycle) {
        cycles.put(symbol, cycle);
        translated.put(symbol, requireNonNull(translations.get(symbol)).get());
    }

    private void attempt(ModelFunction function) {
        attempt(symbols.constant(function.name()), () -> function(function));
    }

    private void attempt(Symbols.TypeSymbols type) {
        attempt(type.bare(), () -> typeDeclarations.bare(type));
        Symbol constructor = type.constructor();
        if (constructor != null) {
            attempt(constructor, () -> typeDeclarations.constructor(type, constructor));
        }
        if (type.whole() != type.bare()) {
            attempt(type.whole(), () -> typeDeclarations.constrained(type));
        }
    }

    private void attempt(Symbol symbol, Supplier<Declaration> translation) {
        translations.put(symbol, translation);
        try {
            translated.put(symbol, translation.get());
        } catch (Unsupported unsupported) {
            failed.put(symbol, unsupported.reason());
        }
    }

    private Declaration value(Name name, LocalValue definition) {
        Symbol symbol = symbols.constant(name);
        Scope scope = new Scope(symbol.name()).on(cycles.getOrDefault(symbol, Set.of()));
        Patterns.Match match = expressions
                .patterns()
                .match(definition.pattern(), expressions.of(definition.value(), scope), definition.type(), scope);
        Term value = provided(match.test(), requireNonNull(match.bindings().get(name.simple())));
        TCType declared = definition.declared();
        List<Term> signature =
                declared == null ? List.of() : List.of(expressions.types().of(declared, scope));
        return Declaration.equation(symbol, List.of(), List.of(), value, ANY, signature);
    }

    private Declaration function(ModelFunction function) {
        Symbol symbol = symbols.constant(function.name());
        Signature signature = Signature.of(function, expressions).on(cycles.getOrDefault(symbol, Set.of()));
        List<Term> needs = signature.guardsAnd(signature.result());
        TCExpression written = function.body();
        ModelFunction post = function.post();
        if (written != null) {
            Patterns.Match match = signature.match(function, expressions);
            Term body =
                    provided(match.test(), match.within(signature.scope(), inner -> expressions.of(written, inner)));
            return Declaration.equation(
                    symbol, signature.parameters(), signature.guards(), body, signature.result(), needs);
        }
        if (post == null || function.explicit()) {
            Term results = post == null ? signature.result() : signature.results("subtype", post, expressions);
            Declaration.Axiom typed = new Declaration.Axiom(
                    symbol.name() + "-form",
                    signature.guardsAnd(binder("exists", "r", results, r -> TRUE)),
                    typing(signature.call(), results),
                    "typing",
                    "late");
            return new Declaration(symbol, signature.parameters(), null, List.of(typed), List.of(results), needs, null);
        }
        Term satisfiable = signature.satisfiable(post, expressions);
        List<Term> guards = signature.guardsAnd(satisfiable);
        List<Declaration.Axiom> axioms = List.of(
                new Declaration.Axiom(
                        symbol.name() + "-form", guards, typing(signature.call(), signature.result()), "typing"),
                new Declaration.Axiom(
                        symbol.name() + "-specification",
                        guards,
                        expressions.call(post, signature.argumentsAnd(signature.call()))));
        // A result can be chosen as soon as there is one, so the result type is only ever needed to grow.
        List<Term> meaning =
                List.of(signature.result(), Terms.parts(satisfiable).get(1).at(List.of(new Variable("r").of())));
        return new Declaration(symbol, signature.parameters(), null, axioms, meaning, needs, null);
    }
}
