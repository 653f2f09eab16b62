package secco.logics.constructive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Term;
import secco.logics.constructive.Calculus.Law;
import secco.logics.constructive.Calculus.Sign;
import secco.tactics.match.Terms;

/** The congruence closure of a world's true equations, as a forest whose edges say why two terms are equal. */
final class Congruence {
    /** With no equation, the two have one head and equal arguments. */
    private record Edge(Term from, Term to, @Nullable Formula equation) {}

    private final Clauses clauses;
    private final Budget budget;
    private final Map<Term, Edge> edges = new HashMap<>();

    private Congruence(Clauses clauses, Budget budget) {
        this.clauses = clauses;
        this.budget = budget;
    }

    /** Says whether equality makes one of the world's falsehoods true. If so, the solver is told how. */
    static boolean contradicts(World world, Clauses clauses, Budget budget) {
        Congruence closure = new Congruence(clauses, budget);
        for (Formula truth : world.truths) {
            if (clauses.calculus.is(Sign.EQUALS, truth.term())) {
                closure.merge(new Edge(truth.argument(0), truth.argument(1), truth));
            }
        }
        Map<Term, Term> truths = new HashMap<>();
        if (!closure.edges.isEmpty()) {
            closure.close(world);
            world.truths.forEach(truth -> truths.putIfAbsent(closure.root(truth.term()), truth.term()));
        }
        return world.falsehoods.stream().anyMatch(falsehood -> closure.derives(falsehood, truths));
    }

    private boolean derives(Formula falsehood, Map<Term, Term> truths) {
        int generation = clauses.generation(falsehood.term());
        Calculus calculus = clauses.calculus;
        if (calculus.is(Sign.EQUALS, falsehood.term())
                && root(falsehood.argument(0)).equals(root(falsehood.argument(1)))) {
            Term left = falsehood.argument(0);
            clauses.instance(calculus.rule(Law.EQUALS_I), List.of(left), generation);
            rewrite(left, falsehood.argument(1), right -> calculus.make(Sign.EQUALS, left, right), generation);
            return true;
        }
        Term truth = truths.get(root(falsehood.term()));
        if (truth != null) {
            rewrite(truth, falsehood.term(), UnaryOperator.identity(), generation);
        }
        return truth != null;
    }

    private void close(World world) {
        Set<Term> terms = new LinkedHashSet<>();
        Stream.concat(world.truths.stream(), world.falsehoods.stream()).forEach(f -> gather(f.term(), terms));
        int before;
        do {
            before = edges.size();
            budget.spend(Budget.TERM * 2L * terms.size());
            Map<Term, Term> signatures = new HashMap<>();
            for (Term term : terms) {
                Term twin = signatures.putIfAbsent(term.map(this::root), term);
                if (twin != null) {
                    merge(new Edge(term, twin, null));
                }
            }
        } while (edges.size() > before);
    }

    private static void gather(Term term, Set<Term> terms) {
        if (term instanceof Application && !terms.contains(term)) {
            Terms.parts(term).forEach(part -> gather(part, terms));
            terms.add(term);
        }
    }

    private Term root(Term term) {
        Edge edge = edges.get(term);
        if (edge == null) {
            return term;
        }
        budget.spend(2);
        return root(edge.to);
    }

    private void merge(Edge edge) {
        if (!root(edge.from).equals(root(edge.to))) {
            makeRoot(edge.from);
            edges.put(edge.from, edge);
        }
    }

    private void makeRoot(Term term) {
        Edge edge = edges.remove(term);
        while (edge != null) {
            edge = edges.put(edge.to, new Edge(edge.to, edge.from, edge.equation));
        }
    }

    /** Adds the clauses that lead from a formula with one term in some place to the same with an equal term there. */
    private void rewrite(Term from, Term to, UnaryOperator<Term> context, int generation) {
        makeRoot(to);
        List<Edge> path = new ArrayList<>();
        for (Edge edge = edges.get(from); edge != null; edge = edges.get(edge.to)) {
            path.add(edge);
        }
        for (Edge edge : path) {
            Formula equation = edge.equation;
            if (equation != null) {
                Term left = equation.argument(0);
                clauses.instance(
                        clauses.calculus.rule(left.equals(edge.from) ? Law.EQUALS_E : Law.EQUALS_E_BACK),
                        List.of(new Abstraction("x", context.apply(new Bound(0))), left, equation.argument(1)),
                        generation);
            } else {
                rewriteArguments((Application) edge.from, (Application) edge.to, context, generation);
            }
        }
    }

    private void rewriteArguments(Application from, Application to, UnaryOperator<Term> context, int generation) {
        int arity = from.arguments().size();
        for (int i = 0; i < arity; i++) {
            List<Term> before = to.arguments().subList(0, i);
            List<Term> after = from.arguments().subList(i + 1, arity);
            UnaryOperator<Term> inner = argument -> context.apply(new Application(
                    from.head(),
                    Stream.of(before, List.of(argument), after)
                            .flatMap(List::stream)
                            .toList()));
            rewrite(from.argument(i), to.argument(i), inner, generation);
        }
    }
}
