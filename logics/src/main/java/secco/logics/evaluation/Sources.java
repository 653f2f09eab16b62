package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/** Where a claim's hypotheses say that its unknowns' values must come from. */
final class Sources {
    private static final int DEEPEST = 4;

    /** Narrowest first. */
    enum Kind {
        EQUAL,
        ELEMENT,
        SUBSET,
        TYPED
    }

    /**
     * @param pattern an unknown, or a record or tuple with unknowns in it
     * @param inputs what the origin mentions
     */
    record Source(Kind kind, Term pattern, Term origin, Set<Head> inputs) {}

    private final Claim claim;
    private final Logic logic;
    private final Map<Head, List<Source>> sources = new HashMap<>();
    private final List<Source> equations = new ArrayList<>();
    private final Set<@Nullable Head> formulas = new HashSet<>();

    Sources(Claim claim) {
        this.claim = claim;
        this.logic = claim.signature().logic();
        claim.hypotheses().stream().filter(Sequent::isFormula).forEach(known -> gather(known.conclusion(), 0));
        orient();
        sources.values().forEach(list -> list.sort(Comparator.comparing(Source::kind)));
        for (Term formula : claim.formulas()) {
            formulas.add(Terms.head(formula));
            Terms.each(formula, part -> formulasIn(part).forEach(inner -> formulas.add(Terms.head(inner))));
        }
    }

    List<Source> of(Head unknown) {
        return sources.getOrDefault(unknown, List.of());
    }

    /** Whether the unknown stands where a formula does. */
    boolean isFormula(Head unknown) {
        return formulas.contains(unknown);
    }

    private void gather(Term formula, int depth) {
        if (!(formula instanceof Application use && use.head() instanceof Symbol symbol)) {
            return;
        }
        if (logic.is(use, "and")) {
            use.arguments().forEach(conjunct -> gather(conjunct, depth));
        } else if (logic.is(use, "equals")) {
            add(Kind.EQUAL, use.argument(0), use.argument(1));
            add(Kind.EQUAL, use.argument(1), use.argument(0));
        } else if (logic.is(use, "member")) {
            add(Kind.ELEMENT, use.argument(0), use.argument(1));
        } else if (logic.is(use, "subset") || logic.is(use, "psubset")) {
            add(Kind.SUBSET, use.argument(0), use.argument(1));
        } else if (logic.is(use, "typing")) {
            add(Kind.TYPED, use.argument(0), use.argument(1));
        } else if (logic.is(use, "let")) {
            gather(use.argument(1).at(List.of(use.argument(0))), depth);
        } else if (depth < DEEPEST && !logic.includes(symbol.theory())) {
            symbol.theory().definition(symbol).ifPresent(definition -> gather(definition.expand(use), depth + 1));
        }
    }

    private void add(Kind kind, Term pattern, Term origin) {
        if (unknownsIn(pattern).findAny().isPresent()) {
            Source source = new Source(kind, pattern, origin, Terms.heads(origin));
            if (kind == Kind.EQUAL) {
                equations.add(source);
            } else {
                adopt(source, unknown -> !source.inputs.contains(unknown));
            }
        }
    }

    private void adopt(Source source, Predicate<Head> wanted) {
        unknownsIn(source.pattern)
                .filter(wanted)
                .toList()
                .forEach(unknown ->
                        sources.computeIfAbsent(unknown, u -> new ArrayList<>()).add(source));
    }

    /** An equation can be read either way. The first reading counts, unless it would define an unknown by itself. */
    private void orient() {
        equations.forEach(equation -> {
            Set<Head> needed = new HashSet<>();
            equation.inputs.forEach(input -> needs(input, needed));
            adopt(equation, unknown -> !needed.contains(unknown));
        });
    }

    private void needs(Head unknown, Set<Head> needed) {
        if (needed.add(unknown)) {
            of(unknown).stream()
                    .filter(source -> source.kind != Kind.TYPED)
                    .forEach(source -> source.inputs.forEach(input -> needs(input, needed)));
        }
    }

    private Stream<Head> unknownsIn(Term pattern) {
        if (!(pattern instanceof Application use)) {
            return Stream.empty();
        }
        return claim.signature().isConstructor(use.head())
                ? use.arguments().stream().flatMap(this::unknownsIn)
                : Stream.of(use.head())
                        .filter(head ->
                                head.parameters().isEmpty() && claim.unknowns().contains(head));
    }

    /** The operands of a connective, the test of a conditional, or the first body of a binder. */
    private Stream<Term> formulasIn(Term term) {
        List<Term> parts = Terms.parts(term);
        if (Stream.of("not", "and", "or", "implies", "iff", "defined").anyMatch(name -> logic.is(term, name))) {
            return parts.stream();
        }
        if (logic.is(term, "if")) {
            return Stream.of(parts.get(0));
        }
        return logic.is(term, "let")
                ? Stream.empty()
                : parts.stream()
                        .filter(Abstraction.class::isInstance)
                        .limit(1)
                        .flatMap(body -> Terms.parts(body).stream());
    }
}
