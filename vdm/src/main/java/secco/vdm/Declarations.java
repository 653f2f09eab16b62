package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.provided;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import secco.kernel.Symbol;
import secco.kernel.Term;

/** Translates each definition of a model on its own, into a declaration or the reason why there is none. */
final class Declarations {
    private final Expressions expressions;
    private final Symbols symbols;
    private final Map<Symbol, Declaration> translated = new LinkedHashMap<>();
    private final Map<Symbol, String> failed = new LinkedHashMap<>();

    Declarations(Expressions expressions) {
        this.expressions = expressions;
        this.symbols = expressions.symbols();
        Glossary glossary = expressions.glossary();
        glossary.values()
                .forEach((name, value) -> attempt(symbols.constant(name), () -> value(name, LocalValue.of(value))));
        glossary.functions().forEach(function -> attempt(symbols.constant(function.name()), () -> function(function)));
        for (int i = 0; i < symbols.lifted().size(); i++) {
            ModelFunction local = symbols.lifted().get(i);
            attempt(symbols.constant(local.name()), () -> function(local));
        }
        symbols.complete();
        TypeDeclarations types = new TypeDeclarations(expressions);
        for (int i = 0; i < symbols.types().size(); i++) {
            Symbols.TypeSymbols type = symbols.types().get(i);
            attempt(type.bare(), () -> types.bare(type));
            Symbol constructor = type.constructor();
            if (constructor != null) {
                attempt(constructor, () -> types.constructor(type, constructor));
            }
            if (type.whole() != type.bare()) {
                attempt(type.whole(), () -> types.constrained(type));
            }
        }
        symbols.selectors()
                .forEach((field, symbol) -> translated.put(symbol, TypeDeclarations.selector(field, symbol)));
    }

    Map<Symbol, Declaration> translated() {
        return translated;
    }

    Map<Symbol, String> failed() {
        return failed;
    }

    private void attempt(Symbol symbol, Supplier<Declaration> translation) {
        try {
            translated.put(symbol, translation.get());
        } catch (Unsupported unsupported) {
            failed.put(symbol, unsupported.reason());
        }
    }

    private Declaration value(Name name, LocalValue definition) {
        Symbol symbol = symbols.constant(name);
        Scope scope = new Scope(symbol.name());
        Patterns.Match match = expressions
                .patterns()
                .match(definition.pattern(), expressions.of(definition.value(), scope), definition.type(), scope);
        Term value = provided(match.test(), requireNonNull(match.bindings().get(name.simple())));
        TCType declared = definition.declared();
        Declaration.Axiom ifRecursive = new Declaration.Axiom(
                symbol.name() + "-definition", List.of(typing(value, ANY)), equal(symbol.of(), value));
        List<Term> signature =
                declared == null ? List.of() : List.of(expressions.types().of(declared, scope));
        return new Declaration(symbol, List.of(), value, List.of(ifRecursive), List.of(value), signature, null);
    }

    private Declaration function(ModelFunction function) {
        Symbol symbol = symbols.constant(function.name());
        Signature signature = Signature.of(function, expressions);
        List<Term> needs = signature.guardsAnd(signature.result());
        TCExpression written = function.body();
        ModelFunction post = function.post();
        if (written != null) {
            Patterns.Match match = signature.match(function, expressions);
            Term body =
                    provided(match.test(), match.within(signature.scope(), inner -> expressions.of(written, inner)));
            Declaration.Axiom ifRecursive = new Declaration.Axiom(
                    symbol.name() + "-definition",
                    signature.guardsAnd(typing(body, signature.result())),
                    equal(signature.call(), body));
            return new Declaration(
                    symbol, signature.parameters(), body, List.of(ifRecursive), List.of(body), needs, null);
        }
        if (post == null || function.explicit()) {
            return new Declaration(symbol, signature.parameters(), null, List.of(), List.of(), needs, null);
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
        return new Declaration(symbol, signature.parameters(), null, axioms, List.of(satisfiable), needs, null);
    }
}
