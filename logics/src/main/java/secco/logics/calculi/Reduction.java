package secco.logics.calculi;

import static secco.logics.calculi.Laws.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Definition;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.Goal;
import secco.tactics.draft.Objection;
import secco.tactics.match.Terms;

/**
 * Proves a triple by carrying its postcondition back through the program. What is left are conditions: formulas of VDM,
 * with a quantifier for each program variable.
 */
final class Reduction {
    private static final List<String> SYMBOLS = List.of(
            "triple",
            "valid",
            "declared",
            "skip",
            "assign",
            "assign2",
            "sequence",
            "branch",
            "annotated",
            "implies",
            "and",
            "not",
            "defined",
            "forall");
    private static final List<String> RULES = List.of(
            "valid-I",
            "valid-name-I",
            "strengthen",
            "weaken",
            "skip-I",
            "assign-I",
            "assign2-I",
            "sequence-I",
            "branch-I",
            "annotated-I");

    private static final class Stuck extends RuntimeException {
        final transient Objection obstacle;

        Stuck(Objection obstacle) {
            super(null, null, false, false);
            this.obstacle = obstacle;
        }

        Stuck(String problem) {
            this(new Objection.Other(problem));
        }
    }

    private final Laws laws;
    private final Function<Term, Optional<Step>> prover;
    private final Map<Term, Step> knowns = new LinkedHashMap<>();
    private final Map<Term, Step> declarations = new LinkedHashMap<>();
    private final Map<Symbol, Boolean> hiding = new HashMap<>();

    private Reduction(Laws laws, Goal goal, Function<Term, Optional<Step>> prover) {
        this.laws = laws;
        this.prover = prover;
        Stream.of(goal.knowns(), Laws.facts(goal.lemmas()), Laws.facts(goal.rules("immediate")))
                .flatMap(List::stream)
                .filter(known -> known.claim().isFormula())
                .forEach(known -> knowns.putIfAbsent(known.formula(), known));
        knowns.values().stream()
                .filter(known -> laws.is("declared", known.formula()))
                .forEach(known -> declarations.putIfAbsent(part(known.formula(), 0), known));
    }

    /** A proof of a goal that is a triple or says that a formula is valid, if the prover settles each condition. */
    static Optional<Step> of(Goal goal, Function<Term, Optional<Step>> prover) {
        try {
            return attempt(goal, prover);
        } catch (Stuck stuck) {
            return Optional.empty();
        }
    }

    /** The first thing in the way of such a proof. */
    static @Nullable Objection obstacle(Goal goal, Function<Term, Optional<Step>> prover) {
        try {
            return attempt(goal, prover).isPresent() ? null : new Objection.Other("it is not a triple of Hoare");
        } catch (Stuck stuck) {
            return stuck.obstacle;
        }
    }

    private static Optional<Step> attempt(Goal goal, Function<Term, Optional<Step>> prover) {
        Term formula = goal.formula();
        return Laws.of(goal, "Hoare", SYMBOLS, RULES)
                .filter(laws -> laws.is("triple", formula) || laws.is("valid", formula))
                .map(laws -> new Reduction(laws, goal, prover).prove(formula));
    }

    private Step prove(Term goal) {
        return laws.is("valid", goal) ? valid(part(goal, 0)) : triple(part(goal, 0), part(goal, 1), part(goal, 2));
    }

    private Step triple(Term pre, Term program, Term post) {
        Step weakest = back(program, post);
        return pre(weakest).equals(pre)
                ? weakest
                : laws.apply(
                        "strengthen", List.of(pre, pre(weakest), post, program), entails(pre, pre(weakest)), weakest);
    }

    /** A triple with this program and postcondition. */
    private Step back(Term program, Term post) {
        List<Term> parts = Terms.parts(program);
        if (laws.is("skip", program)) {
            return laws.apply("skip-I", List.of(post));
        }
        if (laws.is("assign", program) || laws.is("assign2", program)) {
            return exposing(post, exposed -> assignment(parts, exposed));
        }
        Optional<Step> specified = specification(program, post);
        if (specified.isPresent()) {
            return specified.get();
        }
        if (laws.is("sequence", program)) {
            Step second = back(parts.get(1), post);
            Step first = back(parts.get(0), pre(second));
            return laws.apply(
                    "sequence-I", List.of(pre(first), pre(second), post, parts.get(0), parts.get(1)), first, second);
        }
        if (laws.is("branch", program)) {
            Step yes = back(parts.get(1), post);
            Step no = back(parts.get(2), post);
            return laws.apply(
                    "branch-I", List.of(parts.get(0), pre(yes), pre(no), post, parts.get(1), parts.get(2)), yes, no);
        }
        if (laws.is("annotated", program)) {
            return loop(parts.get(0), parts.get(1), parts.get(2), post);
        }
        Definition definition = definition(program)
                .orElseThrow(
                        () -> new Stuck("a statement, such as a loop with no invariant, needs a triple of its own"));
        Step expanded = back(definition.expand((Application) program), post);
        return folded(laws.make("triple", pre(expanded), program, post), definition, expanded);
    }

    /** The parts are the variables, and then as many values. */
    private Step assignment(List<Term> parts, Term post) {
        List<Term> variables = parts.subList(0, parts.size() / 2);
        List<Step> declared = variables.stream().map(this::declaration).toList();
        Term context = post;
        for (int i = variables.size() - 1; i >= 0; i--) {
            context = over(variables.get(i), context);
        }
        List<Term> values = new ArrayList<>(parts);
        values.add(context);
        declared.forEach(declaration -> values.add(part(declaration.formula(), 1)));
        return laws.apply(variables.size() == 1 ? "assign-I" : "assign2-I", values, declared.toArray(Step[]::new));
    }

    private Step declaration(Term variable) {
        Step declaration = declarations.get(variable);
        if (declaration == null) {
            throw new Stuck("an assignment needs the type of its variable, as in " + name(variable) + " :: ℕ");
        }
        return declaration;
    }

    private Step loop(Term guard, Term invariant, Term body, Term post) {
        return laws.apply(
                "annotated-I",
                List.of(guard, invariant, post, body),
                entails(invariant, laws.make("defined", guard)),
                triple(laws.make("and", invariant, guard), body, invariant),
                entails(laws.make("and", invariant, laws.make("not", guard)), post));
    }

    /** From a known triple about the program: one with this postcondition, or else the last. */
    private Optional<Step> specification(Term program, Term post) {
        List<Step> triples = knowns.values().stream()
                .filter(known -> laws.is("triple", known.formula())
                        && part(known.formula(), 1).equals(program))
                .toList();
        return triples.stream()
                .filter(known -> part(known.formula(), 2).equals(post))
                .findFirst()
                .or(() -> triples.stream().reduce((earlier, later) -> later).map(known -> {
                    Term given = part(known.formula(), 2);
                    return laws.apply("weaken", List.of(pre(known), given, post, program), known, entails(given, post));
                }));
    }

    private Step entails(Term premise, Term conclusion) {
        return valid(laws.make("implies", premise, conclusion));
    }

    private Step valid(Term formula) {
        Step known = knowns.get(laws.make("valid", formula));
        return known != null
                ? known
                : exposing(formula, exposed -> generalised(exposed, List.copyOf(declarations.values())));
    }

    /** The variable that was declared first is quantified outermost. */
    private Step generalised(Term formula, List<Step> declared) {
        if (declared.isEmpty()) {
            Step proof = Optional.ofNullable(knowns.get(formula))
                    .or(() -> prover.apply(formula))
                    .orElseThrow(() -> new Stuck(new Objection.Stuck("auto", formula, null)));
            return laws.apply("valid-I", List.of(formula), proof);
        }
        Step last = declared.get(declared.size() - 1);
        List<Step> others = declared.subList(0, declared.size() - 1);
        Term variable = part(last.formula(), 0);
        if (!Terms.contains(formula, variable)) {
            return generalised(formula, others);
        }
        Term type = part(last.formula(), 1);
        Term body = over(variable, formula);
        Step general = generalised(laws.make("forall", type, body), others);
        return laws.apply("valid-name-I", List.of(variable, body, type), last, general);
    }

    /** Expands the definitions that hide a program variable in an assertion, which is the last part of what is proved. */
    private Step exposing(Term assertion, Function<Term, Step> prove) {
        Optional<Definition> hider = Terms.heads(assertion).stream()
                .flatMap(head ->
                        head instanceof Symbol symbol && hides(symbol) ? definition(symbol).stream() : Stream.empty())
                .findFirst();
        if (hider.isEmpty()) {
            return prove.apply(assertion);
        }
        Step proof = exposing(Terms.unfold(assertion, hider.get()), prove);
        Application exposed = (Application) proof.formula();
        List<Term> parts = new ArrayList<>(exposed.arguments());
        parts.set(parts.size() - 1, assertion);
        return folded(new Application(exposed.head(), parts), hider.get(), proof);
    }

    private boolean hides(Symbol symbol) {
        Boolean hides = hiding.get(symbol);
        if (hides == null) {
            hides = definition(symbol).stream()
                    .flatMap(definition -> Terms.heads(definition.body()).stream())
                    .anyMatch(head -> head instanceof Symbol inner && (inner.isName() || hides(inner)));
            hiding.put(symbol, hides);
        }
        return hides;
    }

    private static Optional<Definition> definition(Term term) {
        return Terms.head(term) instanceof Symbol symbol ? definition(symbol) : Optional.empty();
    }

    private static Optional<Definition> definition(Symbol symbol) {
        return symbol.theory().definition(symbol).filter(definition -> !definition.isRecursive());
    }

    private static Step folded(Term formula, Definition definition, Step unfolded) {
        return new Line(formula, new Justification.ByFolding(definition), List.of(unfolded));
    }

    private static Term over(Term variable, Term term) {
        return Abstraction.over(name(variable), variable, term);
    }

    private static String name(Term variable) {
        return variable instanceof Application use ? use.head().name() : "x";
    }

    private static Term pre(Step triple) {
        return part(triple.formula(), 0);
    }
}
