package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Literal;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/**
 * Congruence closure. Two terms are in one class if known equations, applied to them or to their parts, turn one into the
 * other. That needs no reflexivity, so it holds of terms that do not denote. Each class is a tree of such replacements.
 */
final class Closure {
    /** The most pairs of terms that the deciders are asked to show equal. */
    private static final int QUESTIONS = 24;

    /** A step towards a class's root: by an equation or, if that is null, by replacing arguments. */
    private record Edge(Term to, @Nullable Equation equation) {}

    private final Search search;
    private final Context context;
    private final Set<Term> terms = new LinkedHashSet<>();
    private final Map<Term, Edge> edges = new HashMap<>();
    private final List<Term> conjectures = new ArrayList<>();

    private Closure(Search search, Context context) {
        this.search = search;
        this.context = context;
    }

    /** What the known equations show about the goal, the knowns and their parts, and is not known yet. */
    static List<Step> consequences(Search search, Context context, Term goal) {
        Closure closure = new Closure(search, context);
        List<Step> knowns = context.knowns();
        closure.add(goal);
        knowns.forEach(known -> closure.add(known.formula()));
        knowns.forEach(closure::assume);
        closure.close();
        if (closure.consult()) {
            closure.close();
        }
        return closure.harvest(knowns);
    }

    private void add(Term term) {
        if (Terms.isClosedExpression(term) && !terms.contains(term)) {
            Terms.parts(term).forEach(this::add);
            terms.add(term);
        }
    }

    private void assume(Step known) {
        Equation equation = Equation.of(known, search.clauses);
        if (equation != null) {
            merge(equation.from(), new Edge(equation.to(), equation));
        }
    }

    private void close() {
        for (boolean changed = !edges.isEmpty(); changed; ) {
            changed = false;
            search.spend(terms.size() / 10);
            Map<Term, Term> signatures = new HashMap<>();
            for (Term term : terms) {
                Term twin = signatures.putIfAbsent(term.map(this::root), term);
                if (twin != null && merge(term, new Edge(twin, null))) {
                    changed = true;
                    conjecture(term, twin);
                }
            }
        }
    }

    private void conjecture(Term left, Term right) {
        Symbol equality = search.clauses.equality();
        if (equality != null && !search.clauses.isFormula(left)) {
            conjectures.add(equality.of(left, right));
        }
    }

    /** Asks the deciders about arguments that alone keep two terms apart. Says whether it learnt anything. */
    private boolean consult() {
        Symbol equality = search.clauses.equality();
        if (equality == null || search.deciders.isEmpty()) {
            return false;
        }
        Map<List<Object>, List<Term>> rivals = new HashMap<>();
        Set<Term> questions = new LinkedHashSet<>();
        for (Term term : terms) {
            if (term instanceof Application use && !search.isComputed(use.head()) && !search.clauses.isTyping(use)) {
                for (int i = 0; i < use.arguments().size(); i++) {
                    Term argument = use.argument(i);
                    if (Terms.isClosedExpression(argument) && !search.clauses.isFormula(argument)) {
                        List<Term> others = new ArrayList<>(use.map(this::root).arguments());
                        others.remove(i);
                        List<Term> earlier =
                                rivals.computeIfAbsent(List.of(use.head(), i, others), key -> new ArrayList<>());
                        earlier.stream()
                                .filter(rival -> !same(rival, argument))
                                .filter(rival -> !(rival instanceof Literal && argument instanceof Literal))
                                .forEach(rival -> questions.add(equality.of(argument, rival)));
                        earlier.add(argument);
                    }
                }
            }
        }
        int before = edges.size();
        questions.stream()
                .limit(QUESTIONS)
                .map(question -> search.decide(context, question))
                .filter(Objects::nonNull)
                .forEach(this::assume);
        return edges.size() > before;
    }

    private List<Step> harvest(List<Step> knowns) {
        Map<Term, Step> truths = new HashMap<>();
        knowns.forEach(known -> truths.putIfAbsent(root(known.formula()), known));
        Set<Term> candidates = new LinkedHashSet<>(terms);
        candidates.addAll(conjectures);
        List<Step> found = new ArrayList<>();
        for (Term term : edges.isEmpty() ? Set.<Term>of() : candidates) {
            Step truth = truths.get(root(term));
            Step proof = context.knows(term)
                    ? null
                    : truth == null
                            ? byReflexivity(term)
                            : replace(truth.formula(), term, new Abstraction("x", new Bound(0)))
                                    .forward()
                                    .apply(truth);
            if (proof != null) {
                found.add(proof);
            }
        }
        return found;
    }

    private @Nullable Step byReflexivity(Term term) {
        if (!(term instanceof Application relation
                && !search.clauses.find(Role.SUBSTITUTION, term).isEmpty()
                && relation.arguments().size() == 2
                && !relation.argument(0).equals(relation.argument(1))
                && same(relation.argument(0), relation.argument(1)))) {
            return null;
        }
        for (int side = 0; side < 2; side++) {
            Change change = replace(relation.argument(side), relation.argument(1 - side), hole(relation, side));
            Step proof = search.reflexive(context, change.result());
            if (proof != null) {
                return change.backward().apply(proof);
            }
        }
        return null;
    }

    private boolean same(Term left, Term right) {
        return root(left).equals(root(right));
    }

    private Term root(Term term) {
        Term root = term;
        for (Edge edge = edges.get(root); edge != null; edge = edges.get(root)) {
            root = edge.to;
        }
        return root;
    }

    /** Makes the term the root of its tree, by turning the edges above it round, and hangs it from another tree. */
    private boolean merge(Term term, Edge edge) {
        if (same(term, edge.to)) {
            return false;
        }
        Term from = term;
        for (Edge next = edge; next != null; ) {
            Edge old = edges.put(from, next);
            next = old == null ? null : reversed(old, from);
            from = old == null ? from : old.to;
        }
        return true;
    }

    private static Edge reversed(Edge edge, Term from) {
        return new Edge(from, edge.equation == null ? null : edge.equation.reversed());
    }

    /** Turns one term into another of its class, at the place that an abstraction marks. */
    private Change replace(Term from, Term to, Abstraction place) {
        List<Term> down = path(to);
        Change change = Change.none(place.at(List.of(from)));
        Term at = from;
        while (!down.contains(at)) {
            Edge edge = requireNonNull(edges.get(at));
            change = change.then(follow(at, edge, place));
            at = edge.to;
        }
        for (int i = down.indexOf(at); i > 0; i--) {
            Term below = down.get(i - 1);
            change = change.then(follow(down.get(i), reversed(requireNonNull(edges.get(below)), below), place));
        }
        return change;
    }

    private List<Term> path(Term term) {
        List<Term> path = new ArrayList<>(List.of(term));
        for (Edge edge = edges.get(term); edge != null; edge = edges.get(edge.to)) {
            path.add(edge.to);
        }
        return path;
    }

    private Change follow(Term from, Edge edge, Abstraction place) {
        search.spend(1);
        if (edge.equation != null) {
            return edge.equation.change(place);
        }
        Change change = Change.none(place.at(List.of(from)));
        Application at = (Application) from;
        for (int i = 0; i < at.arguments().size(); i++) {
            Term wanted = ((Application) edge.to).argument(i);
            if (!wanted.equals(at.argument(i))) {
                change = change.then(inside(at, i, wanted, place));
                at = with(at, i, wanted);
            }
        }
        return change;
    }

    private Change inside(Application term, int position, Term wanted, Abstraction place) {
        return replace(
                term.argument(position),
                wanted,
                new Abstraction("x", place.at(List.of(hole(term, position).body()))));
    }

    private static Abstraction hole(Application term, int position) {
        return new Abstraction("x", with(term, position, new Bound(0)));
    }

    private static Application with(Application term, int position, Term argument) {
        List<Term> arguments = new ArrayList<>(term.arguments());
        arguments.set(position, argument);
        return new Application(term.head(), arguments);
    }
}
