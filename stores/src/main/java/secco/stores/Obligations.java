package secco.stores;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.format.Origin;
import secco.stores.format.RuleEntry;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/** How a store's obligations bear on each other: the order to prove them in, and which may help to prove which. */
final class Obligations {
    private static final String TERMINATION = "recursive function";

    private final Map<RuleEntry, Integer> ranks = new HashMap<>();

    /** The axioms and obligations that say what a function yields. */
    private final Map<Head, List<RuleEntry>> contracts = new HashMap<>();

    private final Map<List<Object>, List<RuleEntry>> byDefinition = new HashMap<>();
    private final Map<Integer, List<RuleEntry>> byConclusion = new HashMap<>();

    /** The rules are those from outside the library that have no role. */
    Obligations(List<RuleEntry> rules) {
        for (RuleEntry entry : rules) {
            if (isObligation(entry)) {
                byDefinition
                        .computeIfAbsent(definition(entry), key -> new ArrayList<>())
                        .add(entry);
                byConclusion
                        .computeIfAbsent(conclusion(entry).hashCode(), key -> new ArrayList<>())
                        .add(entry);
            }
            if (isObligation(entry) || rule(entry).isAxiom()) {
                subjects(entry)
                        .forEach(f -> contracts
                                .computeIfAbsent(f, key -> new ArrayList<>())
                                .add(entry));
            }
        }
        rules.stream().filter(Obligations::isObligation).forEach(entry -> ranks.put(entry, deferred(entry)));
    }

    /** Where a rule stands among those of its file, for being proved. */
    int rank(RuleEntry entry) {
        return ranks.getOrDefault(entry, entry.span().start());
    }

    /** An obligation that speaks of a recursive call waits for the induction that gives the call its type. */
    private int deferred(RuleEntry entry) {
        int start = entry.span().start();
        return isTotality(entry)
                ? start
                : reach(List.of(conclusion(entry)), entry, false).stream()
                        .flatMap(this::contracts)
                        .filter(other -> isTotality(other) && other.file() == entry.file())
                        .mapToInt(other -> other.span().start() + 1)
                        .reduce(start, Math::max);
    }

    /**
     * The contracts of the functions that an obligation mentions, at any remove; the obligations of its own definition that
     * lie on its path or further along it; those that let a recursive call be expanded; and those with its conclusion.
     */
    Set<RuleEntry> bearingOn(RuleEntry entry) {
        Set<RuleEntry> found = new LinkedHashSet<>();
        if (!isObligation(entry)) {
            return found;
        }
        Set<Integer> path = path(entry);
        siblings(entry)
                .filter(other -> path.containsAll(path(other)) || path(other).containsAll(path))
                .forEach(found::add);
        found.addAll(byConclusion.getOrDefault(conclusion(entry).hashCode(), List.of()));
        reach(formulas(entry), entry, true).stream().flatMap(this::contracts).forEach(found::add);
        reach(List.of(conclusion(entry)), entry, false).stream()
                .filter(function ->
                        contracts(function).anyMatch(other -> rule(other).isAxiom()))
                .flatMap(this::contracts)
                .filter(Obligations::isTotality)
                .flatMap(this::siblings)
                .forEach(found::add);
        found.remove(entry);
        return found;
    }

    /** For what a function yields, the terms that its first recursive call must make smaller, most significant first. */
    List<Term> measures(RuleEntry entry) {
        if (!isObligation(entry) || subjects(entry).isEmpty()) {
            return List.of();
        }
        List<Term> measures = new ArrayList<>();
        siblings(entry)
                .filter(other -> other.origin().orElseThrow().kind().equals(TERMINATION))
                .findFirst()
                .ifPresent(descent -> Terms.each(
                        conclusion(descent),
                        part -> larger(part)
                                .flatMap(term -> transferred(term, descent, entry))
                                .ifPresent(measures::add)));
        return measures.stream().distinct().toList();
    }

    private static Optional<Term> larger(Term formula) {
        int side = Terms.head(formula) instanceof Symbol relation && Library.holds(relation.theory())
                ? List.of("greater", "less").indexOf(relation.name())
                : -1;
        return side < 0 ? Optional.empty() : Optional.of(Terms.parts(formula).get(side));
    }

    /** A term of one rule as a term of another, if that has variables of the same names. */
    private static Optional<Term> transferred(Term term, RuleEntry from, RuleEntry to) {
        Bindings bindings = Bindings.of(rule(from).statement().variables());
        for (Variable variable : rule(from).statement().variables()) {
            for (Variable other : rule(to).statement().variables()) {
                if (other.name().equals(variable.name()) && other.shape().equals(variable.shape())) {
                    bindings = bindings.with(variable, Terms.value(other));
                }
            }
        }
        return Optional.of(term)
                .filter(Terms::isClosedExpression)
                .filter(bindings::determines)
                .map(bindings::apply);
    }

    /** The model's symbols in some terms and in their definitions, and if asked for, in the axioms about them too. */
    private Set<Head> reach(List<Term> terms, RuleEntry entry, boolean throughAxioms) {
        Set<Head> reached = new LinkedHashSet<>();
        Deque<Term> unread = new ArrayDeque<>(terms);
        while (!unread.isEmpty()) {
            for (Head head : Terms.heads(unread.remove())) {
                if (head instanceof Symbol symbol && !Library.holds(symbol.theory()) && reached.add(symbol)) {
                    rule(entry).theory().definition(symbol).ifPresent(definition -> unread.add(definition.body()));
                    contracts(symbol)
                            .filter(other -> throughAxioms && rule(other).isAxiom())
                            .forEach(axiom -> unread.addAll(formulas(axiom)));
                }
            }
        }
        return reached;
    }

    /** The function whose call is typed, equated with its body or promised something; or the promise that can be kept. */
    private static List<Head> subjects(RuleEntry entry) {
        Term conclusion = conclusion(entry);
        String kind = entry.origin().map(Origin::kind).orElse("");
        Stream<Term> calls = kind.equals("function satisfiability")
                ? Terms.parts(conclusion).stream().flatMap(part -> Terms.parts(part).stream())
                : rule(entry).isAxiom() || kind.equals("postcondition") || isTyping(conclusion)
                        ? Terms.parts(conclusion).stream().filter(part -> isGeneral(part, entry))
                        : Stream.empty();
        return calls.map(Terms::head)
                .filter(head -> head instanceof Symbol symbol
                        && symbol.sort() == Sort.EXPRESSION
                        && !Library.holds(symbol.theory()))
                .limit(1)
                .toList();
    }

    /** Whether a term has all the rule's variables, and calls nothing but at its head. */
    private static boolean isGeneral(Term call, RuleEntry entry) {
        return Terms.heads(call).containsAll(rule(entry).statement().variables());
    }

    private static boolean isTotality(RuleEntry entry) {
        return isObligation(entry)
                && isTyping(conclusion(entry))
                && !subjects(entry).isEmpty();
    }

    private static boolean isTyping(Term formula) {
        return formula instanceof Application use
                && use.head().parameters().equals(List.of(Shape.EXPRESSION, Shape.TYPE));
    }

    private Stream<RuleEntry> contracts(Head function) {
        return contracts.getOrDefault(function, List.of()).stream();
    }

    private Stream<RuleEntry> siblings(RuleEntry entry) {
        return byDefinition.getOrDefault(definition(entry), List.of()).stream();
    }

    /** Terms hash by names, so the hypotheses of two rules can be compared although their variables are distinct. */
    private static Set<Integer> path(RuleEntry entry) {
        return rule(entry).statement().hypotheses().stream()
                .map(hypothesis -> hypothesis.conclusion().hashCode())
                .collect(Collectors.toSet());
    }

    private static List<Object> definition(RuleEntry entry) {
        Origin origin = entry.origin().orElseThrow();
        return List.of(entry.file(), origin.file(), origin.definition());
    }

    private static List<Term> formulas(RuleEntry entry) {
        return Stream.concat(
                        Stream.of(conclusion(entry)),
                        rule(entry).statement().hypotheses().stream().map(Sequent::conclusion))
                .toList();
    }

    private static boolean isObligation(RuleEntry entry) {
        return entry.origin().isPresent();
    }

    private static Term conclusion(RuleEntry entry) {
        return rule(entry).statement().conclusion();
    }

    private static Rule rule(RuleEntry entry) {
        return entry.rule().orElseThrow();
    }
}
