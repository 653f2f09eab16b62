package secco.logics.resolution;

import static secco.logics.resolution.Calculus.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import secco.kernel.Head;
import secco.kernel.Hypothesis;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.resolution.search.Budget;
import secco.tactics.auto.Routine;
import secco.tactics.match.Bindings;
import secco.tactics.match.Citation;
import secco.tactics.match.Terms;

/**
 * Proves side conditions inside one box. It knows the connectives, and quantified knowns such as {@code ∀x : A · f(x) : A};
 * the rest it asks of {@link Routine}.
 */
final class Sides {
    /** What a question to {@link Routine}, or a new box for it, is taken to cost. */
    private static final int ROUTINE_STEPS = 100_000;

    private final Calculus logic;
    private final Views views;
    private final Budget budget;
    private final @Nullable Sides outer;
    private final List<Variable> variables;
    private final List<Step> knowns;
    private final Map<Term, Step> proved = new HashMap<>();
    private final Set<Term> tried = new HashSet<>();
    private final Map<Term, Step> bySubject = new HashMap<>();
    private final Map<Term, Step> byType = new HashMap<>();
    private final Map<@Nullable Head, List<Schema>> schemas = new HashMap<>();
    private @Nullable Routine routine;

    /** For the box where the tactic was called. */
    Sides(Calculus logic, Views views, Budget budget) {
        this(logic, views, budget, null, List.of(), logic.goal().knowns());
    }

    private Sides(
            Calculus logic,
            Views views,
            Budget budget,
            @Nullable Sides outer,
            List<Variable> variables,
            List<Step> knowns) {
        this.logic = logic;
        this.views = views;
        this.budget = budget;
        this.outer = outer;
        this.variables = variables;
        this.knowns = knowns;
        knowns.forEach(this::learn);
    }

    Sides within(List<Variable> local, List<Step> assumed) {
        return new Sides(logic, views, budget, this, local, assumed);
    }

    /** The same, but with the knowns unfolded, which shows LPF the existentials that are true and so defined. */
    Sides unfolding(List<Variable> local, List<Step> assumed) {
        List<Step> all = new ArrayList<>();
        assumed.stream().filter(known -> known.claim().isFormula()).forEach(known -> unfold(known, all));
        return within(local, all);
    }

    private void unfold(Step known, List<Step> all) {
        budget.spend(200);
        Views.View view = logic.isPartial() ? views.of(known.formula()) : null;
        if (view != null) {
            unfold(logic.shared(view.forth(known)), all);
        } else if (logic.is("and", known.formula())) {
            unfold(logic.conjunct(known, 0), all);
            unfold(logic.conjunct(known, 1), all);
        } else {
            all.add(known);
        }
    }

    private void learn(Step known) {
        Term formula = known.formula();
        if (!known.claim().isFormula()) {
            if (known instanceof Hypothesis) {
                learn(Schema.of(known));
            }
        } else if (proved.putIfAbsent(formula, known) == null) {
            if (logic.is("and", formula)) {
                learn(logic.conjunct(known, 0));
                learn(logic.conjunct(known, 1));
            } else if (logic.is("forall", formula)) {
                Schema schema = Schema.of(known).opened(logic);
                Schema unfolded = (logic.isPartial() && outer != null) ? schema.unfolded(logic, views) : schema;
                learn(logic.is("exists", unfolded.statement().conclusion()) ? unfolded : schema);
            } else if (logic.is("typing", formula)) {
                bySubject.putIfAbsent(part(formula, 0), known);
                byType.putIfAbsent(part(formula, 1), known);
            }
        }
    }

    /** So that using schemas ends, one may ask only for the types of its variables, unless it leads from other formulas to an ∃. */
    private void learn(Schema schema) {
        Sequent statement = schema.statement();
        Predicate<Term> allowed = logic.is("exists", statement.conclusion())
                ? h -> !logic.is("exists", h) && !logic.is("defined", h)
                : h -> logic.is("typing", h) && isVariable(part(h, 0), statement);
        if (statement.hypotheses().stream().map(Sequent::conclusion).allMatch(allowed)) {
            Term subject = subject(statement.conclusion());
            schemas.computeIfAbsent(
                            isVariable(subject, statement) ? null : Terms.head(subject), head -> new ArrayList<>())
                    .add(schema);
        }
    }

    private static boolean isVariable(Term term, Sequent statement) {
        return Terms.head(term) instanceof Variable variable
                && statement.variables().contains(variable);
    }

    private Term subject(Term formula) {
        return logic.is("typing", formula) || logic.is("defined", formula) ? part(formula, 0) : formula;
    }

    private @Nullable Step nearest(Function<Sides, @Nullable Step> source) {
        Step found = null;
        for (Sides box = this; box != null && found == null; box = box.outer) {
            budget.spend(2);
            found = source.apply(box);
        }
        return found;
    }

    /** A known typing of some member of a type. */
    @Nullable
    Step member(Term type) {
        return nearest(box -> box.byType.get(type));
    }

    /** A formula that is known, or is an instance of a known. */
    @Nullable
    Step known(Term formula) {
        Step found = nearest(box -> box.proved.get(formula));
        return found != null ? found : instance(subject(formula), formula, UnaryOperator.identity());
    }

    /** An instance of a schema, of whose conclusion the given part is the one wanted. */
    private @Nullable Step instance(Term subject, Term wanted, Function<Term, @Nullable Term> part) {
        return nearest(box -> {
            for (Head head : Arrays.asList(Terms.head(subject), null)) {
                for (Schema schema : box.schemas.getOrDefault(head, List.of())) {
                    Term pattern = part.apply(schema.statement().conclusion());
                    Step found = pattern == null ? null : instance(schema, pattern, wanted);
                    if (found != null) {
                        return found;
                    }
                }
            }
            return null;
        });
    }

    private @Nullable Step instance(Schema schema, Term pattern, Term wanted) {
        budget.spend(100);
        List<Variable> open = schema.statement().variables();
        Bindings bindings = Citation.of(new Sequent(open, List.of(), pattern), wanted, List.of())
                .first();
        if (bindings == null || open.stream().anyMatch(variable -> bindings.get(variable) == null)) {
            return null;
        }
        List<Step> premises = new ArrayList<>();
        for (Sequent hypothesis : schema.statement().hypotheses()) {
            Step premise = prove(bindings.apply(hypothesis.conclusion()));
            if (premise == null) {
                return null;
            }
            premises.add(premise);
        }
        return schema.citation().apply(bindings.instantiation(), premises);
    }

    /** A proof that a formula is true or false, as {@link Calculus#cases} wants it. */
    @Nullable
    Step defined(Term formula) {
        return logic.isPartial()
                ? prove(logic.make("defined", formula))
                : logic.by("excluded-middle", List.of(formula));
    }

    @Nullable
    Step reflexive(Term term) {
        if (!logic.isPartial()) {
            return logic.by("equals-I", List.of(term));
        }
        Step value = value(term);
        return value == null ? null : logic.by("equals-I", Terms.parts(value.formula()), value);
    }

    private @Nullable Step value(Term term) {
        return prove(logic.make("typing", term, logic.make("any")));
    }

    @Nullable
    Step prove(Term formula) {
        Step proof = nearest(box -> box.proved.get(formula));
        if (proof == null && tried.add(formula)) {
            proof = known(formula);
            proof = proof != null ? proof : derive(formula);
            if (proof != null) {
                proved.put(formula, proof);
            }
        }
        return proof;
    }

    private @Nullable Step derive(Term formula) {
        if (logic.is("true", formula)) {
            return logic.by("true-I", List.of());
        }
        if (logic.is("defined", formula)) {
            return logic.isPartial() ? new Definedness(logic, this).prove(part(formula, 0)) : routinely(formula);
        }
        if (logic.is("typing", formula) && logic.is("any", part(formula, 1))) {
            Term subject = part(formula, 0);
            Step typing = nearest(box -> box.bySubject.get(subject));
            typing = typing != null
                    ? typing
                    : instance(subject, subject, f -> logic.is("typing", f) ? part(f, 0) : null);
            if (typing != null) {
                return logic.by("any-I", Terms.parts(typing.formula()), typing);
            }
        }
        return routinely(formula);
    }

    @Nullable
    Step routinely(Term formula) {
        budget.spend(ROUTINE_STEPS);
        return routine().prove(formula);
    }

    private Routine routine() {
        if (routine == null) {
            budget.spend(ROUTINE_STEPS);
            routine = outer == null ? Routine.of(logic.goal()) : outer.routine().within(variables, knowns);
        }
        return routine;
    }
}
