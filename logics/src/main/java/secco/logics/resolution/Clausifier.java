package secco.logics.resolution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.resolution.search.Budget;
import secco.logics.resolution.search.Clause;
import secco.logics.resolution.search.Functor;
import secco.logics.resolution.search.Literal;
import secco.logics.resolution.search.Origin;
import secco.tactics.match.Terms;

/** Turns premises into clauses, and keeps the route to each. A subformula gets a name where that saves clauses. */
final class Clausifier {
    /** @param variables for each variable of the clause, its number in the route */
    record Input(
            List<Literal> literals,
            List<Integer> variables,
            Route.Start start,
            boolean ofGoal,
            @Nullable Functor defines) {}

    private record Piece(List<Literal> literals, Route route) {}

    private record Signed(Term formula, boolean holds) {}

    private record Name(Functor functor, boolean positive) {}

    /** The most clauses that the hypotheses of one premise may multiply into. */
    private static final int COMBINATIONS = 1000;

    /** How many clauses a name must usually save. */
    private static final int TOLERANCE = 12;

    private static final List<Piece> ROUTINE = List.of(new Piece(List.of(), new Route.Side()));

    private final Calculus logic;
    private final Views views;
    private final Dictionary dictionary;
    private final Budget budget;
    private final boolean guarded;
    private final int tolerance;
    private final Map<Signed, List<Piece>> pieces = new HashMap<>();
    private final Set<Name> names = new HashSet<>();
    private final Set<Term> types = new LinkedHashSet<>();
    private final List<Input> inputs = new ArrayList<>();
    private final Set<Functor> defined = new HashSet<>();
    private boolean ofGoal;
    private @Nullable Functor defines;

    /**
     * @param guarded whether the typings of bound variables become literals; if not, they are proved afterwards
     * @param thrifty whether a subformula is named wherever that saves a clause
     */
    Clausifier(Calculus logic, Views views, boolean guarded, boolean thrifty, Budget budget) {
        this.logic = logic;
        this.views = views;
        this.dictionary = new Dictionary(logic);
        this.guarded = guarded;
        this.tolerance = thrifty ? 0 : TOLERANCE;
        this.budget = budget;
    }

    Dictionary dictionary() {
        return dictionary;
    }

    List<Input> inputs() {
        return inputs;
    }

    /** The types without placeholders that variables range over. */
    List<Term> types() {
        return List.copyOf(types);
    }

    /** Whether some clause is of use only once a typing has been derived. */
    boolean asksForTypings() {
        return inputs.stream()
                .flatMap(input -> input.literals.stream())
                .anyMatch(literal -> !literal.positive()
                        && logic.is("typing", dictionary.meaning(literal.atom()).template()));
    }

    /** New clauses for a search, which knows each by its place among the inputs. */
    List<Clause> clauses() {
        return IntStream.range(0, inputs.size())
                .mapToObj(i -> Clause.input(
                        inputs.get(i).literals, new Origin.Input(i, inputs.get(i).defines), inputs.get(i).ofGoal))
                .toList();
    }

    void deny(Term goal) {
        ofGoal = true;
        defines = null;
        piecesOf(goal, false).forEach(piece -> emit(piece.literals, new Route.Denial(goal, piece.route)));
    }

    void add(Schema premise, boolean partOfGoal) {
        ofGoal = partOfGoal;
        Sequent statement = premise.statement();
        defines = statement.isFormula() ? definiendum(statement.conclusion()) : null;
        List<Variable> placeholders = statement.variables().stream()
                .map(x -> dictionary.universal(x.shape()))
                .toList();
        Instantiation opening = new Instantiation(Calculus.pair(
                statement.variables(), placeholders.stream().map(Terms::value).toList()));
        List<List<Piece>> parts = new ArrayList<>();
        statement.hypotheses().forEach(hypothesis -> parts.add(condition(opening.apply(hypothesis.conclusion()))));
        if (parts.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) <= COMBINATIONS) {
            parts.add(piecesOf(opening.apply(statement.conclusion()), true));
            combine(premise, placeholders, parts, List.of());
        }
    }

    /** The predicate p, if the formula is the first of the form ∀x, y · p(x, y) ⇔ …, with no p on the right. */
    private @Nullable Functor definiendum(Term formula) {
        Set<Term> bound = new HashSet<>();
        Term matrix = formula;
        while (logic.is("forall", matrix)) {
            Term x = dictionary.universal(Shape.EXPRESSION).of();
            bound.add(x);
            matrix = Calculus.body(matrix, x);
        }
        if (!logic.is("iff", matrix)
                || !(Calculus.part(matrix, 0) instanceof Application atom)
                || atom.arguments().size() != bound.size()
                || !atom.arguments().containsAll(bound)
                || Terms.mentions(Calculus.part(matrix, 1), Set.of(atom.head()))) {
            return null;
        }
        Functor predicate = dictionary.atom(atom).head();
        return defined.add(predicate) ? predicate : null;
    }

    private void combine(Schema premise, List<Variable> placeholders, List<List<Piece>> parts, List<Piece> chosen) {
        if (chosen.size() < parts.size()) {
            parts.get(chosen.size())
                    .forEach(piece -> combine(premise, placeholders, parts, join(chosen, List.of(piece))));
            return;
        }
        List<Route> routes = chosen.stream().map(Piece::route).toList();
        int last = routes.size() - 1;
        emit(
                chosen.stream().flatMap(piece -> piece.literals.stream()).toList(),
                new Route.Cite(premise, placeholders, routes.subList(0, last), routes.get(last)));
    }

    private void emit(List<Literal> literals, Route.Start start) {
        budget.spend(50 + 20L * literals.size());
        Dictionary.Numbering numbering = new Dictionary.Numbering();
        List<Literal> numbered =
                literals.stream().map(literal -> literal.substitute(numbering)).toList();
        inputs.add(new Input(numbered, numbering.originals, start, ofGoal, defines));
    }

    /** Denies what must be shown before a premise can be used. That a term denotes is never left to the search. */
    private List<Piece> condition(Term formula) {
        if (!logic.is("typing", formula)) {
            return logic.is("defined", formula) ? ROUTINE : piecesOf(formula, false);
        }
        Term type = Calculus.part(formula, 1);
        if (dictionary.placeholdersIn(type).isEmpty()) {
            types.add(type);
        }
        return guarded && !logic.is("any", type) ? piecesOf(formula, false) : ROUTINE;
    }

    private List<Piece> piecesOf(Term formula, boolean holds) {
        Signed key = new Signed(formula, holds);
        List<Piece> found = pieces.get(key);
        if (found == null) {
            found = analyse(formula, holds);
            budget.spend(100 + 5L * found.size());
            pieces.put(key, found);
        }
        return found;
    }

    private List<Piece> analyse(Term formula, boolean holds) {
        if (logic.is("true", formula) || logic.is("false", formula)) {
            return logic.is("true", formula) == holds
                    ? List.of()
                    : holds ? List.of(new Piece(List.of(), new Route.Absurd())) : ROUTINE;
        }
        Views.View view = views.of(formula);
        boolean junction = logic.is("and", formula) || logic.is("or", formula);
        boolean quantified = logic.is("forall", formula) || logic.is("exists", formula);
        if (view == null && !junction && !quantified) {
            budget.spend(50L * Terms.size(formula));
            boolean negated = logic.is("not", formula);
            return leaf(new Literal(negated != holds, dictionary.atom(negated ? Calculus.part(formula, 0) : formula)));
        }
        if (!holds && (!logic.isPartial() || logic.is("forall", formula))) {
            return decided(formula);
        }
        if (view != null) {
            nameOperands(logic.is("not", formula) ? Calculus.part(formula, 0) : formula, holds);
            return via(piecesOf(view.to(), holds), route -> new Route.Turn(view, route));
        }
        if (junction) {
            return logic.is("and", formula) == holds ? sum(formula, holds) : product(formula, holds);
        }
        budget.spend(5L * Terms.size(formula));
        return logic.is("forall", formula) == holds ? universal(formula, holds) : existential(formula);
    }

    /** An equivalence has each operand with both signs, so nested ones would double their clauses at each level. */
    private void nameOperands(Term formula, boolean holds) {
        for (Term operand : (holds && logic.is("iff", formula)) ? Terms.parts(formula) : List.<Term>of()) {
            List<Term> signed = List.of(operand, logic.not(operand));
            if (Terms.any(operand, part -> logic.is("iff", part))
                    && signed.stream().mapToInt(f -> piecesOf(f, true).size()).sum() > 4 + tolerance) {
                signed.forEach(f -> pieces.put(new Signed(f, true), named(f, piecesOf(f, true))));
            }
        }
    }

    private static List<Piece> leaf(Literal literal) {
        return List.of(new Piece(List.of(literal), new Route.Leaf(literal)));
    }

    private List<Piece> decided(Term formula) {
        return via(piecesOf(logic.not(formula), true), Route.Decide::new);
    }

    private List<Piece> sum(Term formula, boolean holds) {
        return join(
                via(piecesOf(Calculus.part(formula, 0), holds), route -> new Route.Pick(0, route)),
                via(piecesOf(Calculus.part(formula, 1), holds), route -> new Route.Pick(1, route)));
    }

    private List<Piece> product(Term formula, boolean holds) {
        List<Piece> left = piecesOf(Calculus.part(formula, 0), holds);
        List<Piece> right = piecesOf(Calculus.part(formula, 1), holds);
        boolean wasteful = (long) left.size() * right.size() > left.size() + right.size() + tolerance;
        if (!holds) {
            return wasteful && left.size() + right.size() > 10
                    ? decided(formula)
                    : product(left, right, Route.Both::new);
        }
        if ((wasteful && left.size() >= right.size()) || isSeparable(Calculus.part(formula, 0), left, right)) {
            left = named(Calculus.part(formula, 0), left);
        } else if (wasteful || isSeparable(Calculus.part(formula, 1), right, left)) {
            right = named(Calculus.part(formula, 1), right);
        }
        return product(left, right, Route.Both::new);
    }

    /** Whether a closed disjunct would share its clauses with other variables. Its name is a case to split on. */
    private boolean isSeparable(Term disjunct, List<Piece> own, List<Piece> others) {
        return hasVariables(own)
                && hasVariables(others)
                && dictionary.placeholdersIn(disjunct).stream()
                        .allMatch(x -> dictionary.standsFor(x).isGround());
    }

    private static boolean hasVariables(List<Piece> pieces) {
        return pieces.stream()
                .flatMap(piece -> piece.literals.stream())
                .anyMatch(literal -> !literal.atom().isGround());
    }

    private List<Piece> product(List<Piece> left, List<Piece> right, BiFunction<Route, Route, Route> route) {
        List<Piece> all = new ArrayList<>();
        for (Piece first : left) {
            for (Piece second : right) {
                budget.spend(10 + first.literals.size() + second.literals.size());
                all.add(new Piece(join(first.literals, second.literals), route.apply(first.route, second.route)));
            }
        }
        return all;
    }

    private List<Piece> named(Term formula, List<Piece> own) {
        budget.spend(5L * Terms.size(formula));
        boolean negated = logic.is("not", formula);
        Literal name = new Literal(
                !negated, dictionary.standIn(Functor.Kind.NAME, negated ? Calculus.part(formula, 0) : formula));
        if (names.add(new Name(name.atom().head(), name.positive()))) {
            List<Variable> placeholders = dictionary.placeholdersIn(formula);
            own.forEach(piece -> emit(
                    join(List.of(name.complement()), piece.literals),
                    new Route.Named(name, placeholders, piece.route)));
        }
        return leaf(name);
    }

    private List<Piece> universal(Term formula, boolean holds) {
        Variable x = dictionary.universal(Shape.EXPRESSION);
        return product(
                condition(logic.guard(formula, x.of())),
                piecesOf(Calculus.body(formula, x.of()), holds),
                (guard, body) -> new Route.Instance(x, guard, body));
    }

    private List<Piece> existential(Term formula) {
        Variable x = dictionary.witness(formula);
        List<Piece> body = via(piecesOf(Calculus.body(formula, x.of()), true), route -> new Route.Pick(1, route));
        List<Piece> typing = via(piecesOf(logic.guard(formula, x.of()), true), route -> new Route.Pick(0, route));
        return via(guarded ? join(typing, body) : body, route -> new Route.Witness(x, route));
    }

    private static List<Piece> via(List<Piece> pieces, UnaryOperator<Route> step) {
        return pieces.stream()
                .map(piece -> new Piece(piece.literals, step.apply(piece.route)))
                .toList();
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
