package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.stores.Components;
import secco.stores.format.Recursions;
import secco.stores.format.TheoryFile;
import secco.tactics.match.Terms;

/**
 * What the symbols of a theory mean. A shipped one has its logic's meaning. One of the user's has a meaning if it is
 * defined, or if its axioms are those of a record, a {@link Description} or a {@link FunctionValue}. Any other is free, and
 * any other axiom but an {@link Induction} rule is left over: nothing is refuted until it has been seen to hold.
 */
final class Signature {
    private final Logic logic;
    private final Theory theory;
    private final Records records;
    private final Map<Symbol, Operator> operators = new HashMap<>();
    private final Map<Symbol, List<Term>> meanings = new LinkedHashMap<>();
    private final List<FunctionValue> functionValues = new ArrayList<>();
    private final Set<Symbol> invoking;
    private final List<Sequent> axioms = new ArrayList<>();
    private final Set<Symbol> delimited = new LinkedHashSet<>();
    private final boolean solvable;

    Signature(Logic logic, TheoryFile file) {
        this.logic = logic;
        this.theory = file.vocabulary().theory();
        this.records = new Records(logic);
        this.invoking = Stream.of("invoke", "admits", "partial_function", "total_function", "implementing")
                .filter(name -> logic.isPartial())
                .map(logic::symbol)
                .collect(Collectors.toSet());
        for (TheoryFile ancestor : file.lineage()) {
            if (!logic.includes(ancestor.vocabulary().theory())) {
                Recursions.in(ancestor).stream().map(Description::of).forEach(this::adopt);
                ancestor.rules().stream()
                        .flatMap(entry -> entry.rule().filter(Rule::isAxiom).stream())
                        .forEach(axiom -> axioms.add(axiom.statement()));
            }
        }
        if (logic.isPartial()) {
            recognise();
        }
        this.solvable = logic.isPartial() ? isMonotone() : meanings.isEmpty();
    }

    private void recognise() {
        List<Sequent> all = List.copyOf(axioms);
        for (Sequent axiom : all) {
            records.declare(axiom, all, this::isOpen).ifPresent(this::adopt);
            Description.find(axiom, all, logic, this::isOpen).ifPresent(this::adopt);
        }
        axioms.removeIf(records::entail);
        recogniseFunctionValues();
        axioms.removeIf(axiom -> Induction.isStructural(axiom, this));
        delimit();
    }

    private void recogniseFunctionValues() {
        axioms.removeIf(axiom ->
                FunctionValue.find(axiom, logic, this::isOpen).map(this::adopt).isPresent());
        meanings.put(
                logic.symbol("invoke"),
                functionValues.stream()
                        .flatMap(value -> value.bodies().stream())
                        .toList());
        functionValues.stream()
                .filter(value -> !leadsToInvoke(value.types()))
                .forEach(value -> operators.put(value.symbol(), value));
        operators.replaceAll((symbol, operator) ->
                operator instanceof Guarded function ? function.without(this::testsFunctions) : operator);
    }

    private void delimit() {
        Function<Symbol, List<Symbol>> needed =
                symbol -> Stream.concat(meaning(symbol).stream(), conditions(symbol).stream())
                        .flatMap(this::symbolsIn)
                        .toList();
        for (List<Symbol> cycle : Components.of(List.copyOf(meanings.keySet()), needed)) {
            cycle.stream()
                    .filter(symbol -> symbol.sort() == Sort.EXPRESSION && operators.containsKey(symbol))
                    .filter(symbol -> conditions(symbol).stream().noneMatch(term -> mentions(term, cycle)))
                    .forEach(delimited::add);
        }
    }

    private List<Term> conditions(Symbol symbol) {
        return operators.get(symbol) instanceof Guarded function ? function.conditions() : List.of();
    }

    /** Whether it is a function whose conditions do not lead back to it, so that it may be undefined where they fail. */
    boolean hasDomain(Symbol symbol) {
        return delimited.contains(symbol);
    }

    /** The symbols for which a counterexample may state choices. */
    List<Symbol> loose() {
        Stream<Symbol> implicit = delimited.stream()
                .filter(symbol -> operators.get(symbol) instanceof Guarded function && function.implicit());
        return logic.isPartial()
                ? Stream.concat(Stream.of(logic.symbol("choose")), implicit).toList()
                : List.of();
    }

    /** It is unknown until its types are seen not to depend on what functions do. */
    private FunctionValue adopt(FunctionValue value) {
        operators.put(value.symbol(), operands -> Gap.UNKNOWN);
        functionValues.add(value);
        return value;
    }

    private boolean leadsToInvoke(List<Term> terms) {
        return inSight(terms).stream().anyMatch(term -> mentions(term, List.of(logic.symbol("invoke"))));
    }

    private boolean testsFunctions(Term guard) {
        return logic.is(guard, "typing") && holdsFunctions(Terms.parts(guard).get(1), new HashSet<>());
    }

    private boolean holdsFunctions(Term type, Set<Symbol> seen) {
        return Terms.head(type) instanceof Symbol symbol
                && symbol.sort() == Sort.TYPE
                && (invoking.contains(symbol)
                        || Stream.concat(
                                        Terms.parts(type).stream(),
                                        !logic.includes(symbol.theory()) && seen.add(symbol)
                                                ? meaning(symbol).stream()
                                                : Stream.empty())
                                .anyMatch(part -> holdsFunctions(part, seen)));
    }

    Optional<FunctionValue> functionValue(Symbol symbol) {
        return operators.get(symbol) instanceof FunctionValue value ? Optional.of(value) : Optional.empty();
    }

    private void adopt(Description description) {
        operators.put(description.symbol(), description.operator());
        meanings.put(description.symbol(), description.terms());
        axioms.removeAll(description.axioms());
    }

    /** Recursion has a least solution unless a type is defined through a test of itself, or a function through a type. */
    private boolean isMonotone() {
        for (List<Symbol> cycle : Components.of(List.copyOf(meanings.keySet()), this::mentioned)) {
            for (Symbol symbol : cycle) {
                Predicate<Term> crosses = part -> part.shape().sort() != symbol.sort() && mentions(part, cycle);
                if (meaning(symbol).stream().anyMatch(term -> Terms.any(term, crosses))) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<Symbol> mentioned(Symbol symbol) {
        return meaning(symbol).stream().flatMap(this::symbolsIn).toList();
    }

    private boolean mentions(Term term, List<Symbol> symbols) {
        return symbolsIn(term).anyMatch(symbols::contains);
    }

    /** The user's symbols. All that asks what a function does counts as {@code invoke}, which has a case for each of theirs. */
    private Stream<Symbol> symbolsIn(Term term) {
        return Terms.heads(term).stream()
                .filter(Symbol.class::isInstance)
                .map(Symbol.class::cast)
                .filter(symbol -> invoking.contains(symbol) || !logic.includes(symbol.theory()))
                .map(symbol -> invoking.contains(symbol) ? logic.symbol("invoke") : symbol);
    }

    List<Term> meaning(Symbol symbol) {
        return theory.definition(symbol)
                .map(definition -> List.of(definition.body()))
                .orElseGet(() -> meanings.getOrDefault(symbol, List.of()));
    }

    /** The terms, and then those that give the user's symbols in them their meaning, nearest first. */
    List<Term> inSight(List<Term> terms) {
        List<Term> found = new ArrayList<>(terms);
        Set<Symbol> seen = new HashSet<>();
        for (int i = 0; i < found.size(); i++) {
            symbolsIn(found.get(i)).filter(seen::add).forEach(symbol -> found.addAll(meaning(symbol)));
        }
        return found;
    }

    Logic logic() {
        return logic;
    }

    Theory theory() {
        return theory;
    }

    /** The user's axioms that need not hold just because the symbols mean what they do. */
    List<Sequent> axioms() {
        return Collections.unmodifiableList(axioms);
    }

    /** Whether the recursive definitions are known to have a solution. */
    boolean isSolvable() {
        return solvable;
    }

    @Nullable
    Operator operator(Symbol symbol) {
        Operator operator = logic.operator(symbol);
        operator = operator != null ? operator : operators.get(symbol);
        return operator != null ? operator : records.operator(symbol);
    }

    /** Those of a defined or guarded function. */
    List<Variable> parameters(Symbol function) {
        return theory.definition(function)
                .map(Definition::parameters)
                .orElseGet(() -> operators.get(function) instanceof Guarded guarded ? guarded.parameters() : List.of());
    }

    /** Whether it is a type of the user's that stands for another. */
    boolean isAlias(Symbol type) {
        return !logic.includes(type.theory())
                && (theory.definition(type).isPresent() || operators.get(type) instanceof Guarded);
    }

    boolean isConstructor(Head head) {
        return records.isConstructor(head) || (logic.isPartial() && head == logic.symbol("tuple"));
    }

    private boolean isOpen(Symbol symbol) {
        return !logic.includes(symbol.theory())
                && operator(symbol) == null
                && theory.definition(symbol).isEmpty()
                && theory.meaning(symbol).isEmpty();
    }

    /** Whether the symbol has no meaning, and a table could give it one. */
    boolean isFree(Symbol symbol) {
        return isOpen(symbol) && symbol.parameters().stream().allMatch(Shape.EXPRESSION::equals);
    }
}
