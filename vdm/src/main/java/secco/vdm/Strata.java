package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.VDM;
import static secco.vdm.Logic.is;
import static secco.vdm.Logic.uses;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import secco.kernel.Application;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.Components;
import secco.tactics.match.Terms;

/**
 * Keeps the meanings of a model's symbols from depending on their own negation. Functions grow more defined and types grow
 * larger together, so they have a least solution, unless something on a cycle asks what a type does not hold. A test of
 * a type does, and so do a quantifier, a type argument and the domain of a function type. A function type also asks where
 * {@code invoke} has no result. Each such use on a cycle is replaced by a type about which nothing is assumed.
 */
final class Strata {
    /** Stands for {@code admits} too. It means what all the function values mean. */
    private static final Symbol INVOKE = VDM.symbol("invoke", 0);

    private final Symbols symbols;
    private final Declarations declarations;
    private final Map<Symbol, Declaration> translated;
    private final Map<Term, Term> standIns = new HashMap<>();
    private final Set<Symbol> unknownTypes = new HashSet<>();

    Strata(Symbols symbols, Declarations declarations) {
        this.symbols = symbols;
        this.declarations = declarations;
        this.translated = declarations.translated();
    }

    /**
     * Functions are cut before types, which far more depends on. A new cycle may also lead through a use in a symbol that
     * is written already, and then the new function values on it are refused.
     */
    void untie(Set<Symbol> fresh) {
        forTied(fresh, Sort.EXPRESSION, declarations::testByKind);
        forTied(fresh, Sort.EXPRESSION, this::cut);
        forTied(fresh, Sort.TYPE, this::cut);
        cycles(fresh).stream()
                .filter(cycle -> cycle.stream().anyMatch(symbol -> isTied(symbol, cycle)))
                .flatMap(Set::stream)
                .filter(symbol -> fresh.contains(symbol) && isClosure(symbol))
                .forEach(symbol -> refuse(symbol, "function values that test a type whose meaning depends on them"));
        fresh.stream()
                .filter(symbol -> isClosure(symbol) && inspectsItsTypes(symbol, new HashSet<>()))
                .forEach(symbol -> refuse(symbol, "function values that test or quantify over a type parameter"));
    }

    private void forTied(Set<Symbol> fresh, Sort sort, BiConsumer<Symbol, Set<Symbol>> action) {
        for (Set<Symbol> cycle : cycles(fresh)) {
            cycle.stream()
                    .filter(symbol -> symbol.sort() == sort && fresh.contains(symbol) && isTied(symbol, cycle))
                    .forEach(symbol -> action.accept(symbol, cycle));
        }
    }

    /** Whether the symbol stands in for a type on a cycle. */
    boolean isStandIn(Symbol symbol) {
        return unknownTypes.contains(symbol);
    }

    private void refuse(Symbol symbol, String constructs) {
        translated.remove(symbol);
        declarations.failed().put(symbol, Unsupported.constructs(constructs).reason());
    }

    private boolean isClosure(Symbol symbol) {
        Declaration declaration = translated.get(symbol);
        return declaration != null && Closures.declares(declaration);
    }

    private List<Term> meaning(Symbol symbol) {
        Declaration declaration = translated.get(symbol);
        return declaration == null ? List.of() : declaration.meaning();
    }

    private List<Set<Symbol>> cycles(Set<Symbol> from) {
        return Components.of(List.copyOf(from), this::used).stream()
                .<Set<Symbol>>map(LinkedHashSet::new)
                .toList();
    }

    private List<Symbol> used(Symbol symbol) {
        if (symbol == INVOKE) {
            return translated.keySet().stream().filter(this::isClosure).toList();
        }
        Set<Symbol> found = new LinkedHashSet<>();
        for (Term term : meaning(symbol)) {
            Terms.each(term, part -> {
                if (is(part, "invoke") || is(part, "admits") || isFunctionType(part)) {
                    found.add(INVOKE);
                } else if (Terms.head(part) instanceof Symbol head && symbols.owns(head)) {
                    found.add(head);
                }
            });
        }
        return List.copyOf(found);
    }

    private static boolean isFunctionType(Term term) {
        return is(term, "partial_function") || is(term, "total_function");
    }

    private boolean isTied(Symbol symbol, Set<Symbol> cycle) {
        return meaning(symbol).stream()
                .anyMatch(term -> !replaced(term, true, cycle, type -> ANY).equals(term));
    }

    /** @param growing whether a larger type here only makes the whole larger, or more defined */
    private static Term replaced(Term term, boolean growing, Set<Symbol> cycle, UnaryOperator<Term> standIn) {
        boolean type = term.shape().sort() == Sort.TYPE;
        if (type && (isFunctionType(term) ? cycle.contains(INVOKE) : !growing && cycle.contains(Terms.head(term)))) {
            return standIn.apply(term);
        }
        if (isFunctionType(term) && term instanceof Application arrow) {
            return arrow.head()
                    .of(
                            replaced(arrow.argument(0), false, cycle, standIn),
                            replaced(arrow.argument(1), growing, cycle, standIn));
        }
        return term.map(part -> replaced(part, growing && type, cycle, standIn));
    }

    private void cut(Symbol symbol, Set<Symbol> cycle) {
        Declaration declaration = requireNonNull(translated.get(symbol));
        Map<Term, Term> changes = new HashMap<>();
        declaration.meaning().forEach(term -> changes.put(term, replaced(term, true, cycle, this::standIn)));
        changes.entrySet().removeIf(change -> change.getKey().equals(change.getValue()));
        translated.put(symbol, declaration.map(term -> changed(term, changes)));
    }

    private static Term changed(Term term, Map<Term, Term> changes) {
        Term change = changes.get(term);
        return change != null ? change : term.map(part -> changed(part, changes));
    }

    private Term standIn(Term type) {
        return standIns.computeIfAbsent(type, t -> {
            List<Variable> parameters = Terms.heads(type).stream()
                    .filter(Variable.class::isInstance)
                    .map(Variable.class::cast)
                    .toList();
            Symbol symbol = symbols.declare(
                    requireNonNull(Terms.head(type)).name() + "_within",
                    Sort.TYPE,
                    parameters.stream().map(Variable::shape).toList());
            unknownTypes.add(symbol);
            translated.put(symbol, new Declaration(symbol, parameters, null, List.of(), List.of(), List.of(), null));
            return new Application(symbol, uses(parameters));
        });
    }

    /** A proof can give a type parameter any type at all, even one that asks what this very function value does. */
    private boolean inspectsItsTypes(Symbol symbol, Set<Symbol> seen) {
        return seen.add(symbol) && meaning(symbol).stream().anyMatch(term -> inspectsAType(term, seen));
    }

    private boolean inspectsAType(Term term, Set<Symbol> seen) {
        if (term.shape().sort() == Sort.TYPE) {
            return holdsParameter(term);
        }
        boolean passesOn = Terms.head(term) instanceof Symbol callee && symbols.owns(callee);
        return Terms.parts(term).stream()
                .anyMatch(part -> (passesOn && part.shape().sort() == Sort.TYPE)
                        ? holdsParameter(part) && inspectsItsTypes((Symbol) ((Application) term).head(), seen)
                        : inspectsAType(part, seen));
    }

    private static boolean holdsParameter(Term type) {
        return Terms.any(type, part -> Terms.head(part) instanceof Variable);
    }
}
