package secco.tactics.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/** What is known and what has been tried inside one box. It sees what the boxes around it know. */
final class Context {
    /** A clause whose first hypothesis a known has met. */
    static final class Trigger {
        final Role role;
        final Clause clause;
        final Bindings bindings;
        final Step known;
        final int generation;

        Trigger(Role role, Clause clause, Bindings bindings, Step known, int generation) {
            this.role = role;
            this.clause = clause;
            this.bindings = bindings;
            this.known = known;
            this.generation = generation;
        }
    }

    private final @Nullable Context outer;
    private final List<Variable> variables;
    private final Map<Term, Step> knowns = new LinkedHashMap<>();
    private final List<Step> hypotheses = new ArrayList<>();
    private final Map<Term, Step> superseded = new HashMap<>();
    private final Map<Term, Step> proved = new HashMap<>();
    private final Map<Term, List<Step>> typings = new HashMap<>();
    private final Map<Term, List<Step>> inferred = new HashMap<>();
    private final Map<Term, Optional<Equation>> equations = new HashMap<>();
    private final Map<Term, Equation> reductions = new HashMap<>();
    private final List<Trigger> triggers = new ArrayList<>();
    private final List<Step> conditionals = new ArrayList<>();
    private final Set<Trigger> spent = new HashSet<>();

    /** These hold only until something new is known. A goal counts as failed while it is being tried. */
    final Map<Term, Effort> failed = new HashMap<>();

    final Map<Term, Effort> untyped = new HashMap<>();
    final Set<Term> irreducible = new HashSet<>();

    /** Knowns that have been taken apart, and wait to be rewritten until a goal needs more than typing. */
    final Deque<Step> unsimplified = new ArrayDeque<>();

    /** How many rounds of instances lead here. Older knowns are taken apart first, so that new ones cannot starve them. */
    int generation;

    /** How many boxes are around this one. Every lookup passes through them all. */
    final int depth;

    Context(@Nullable Context outer) {
        this(outer, List.of());
    }

    Context(@Nullable Context outer, List<Variable> variables) {
        this.outer = outer;
        this.variables = variables;
        this.depth = outer == null ? 0 : outer.depth + 1;
        this.generation = outer == null ? 0 : outer.generation;
    }

    /** The outermost box in which a term exists. What is shown of it there serves every box within. */
    Context home(Term term) {
        Context context = this;
        while (context.outer != null && !Terms.mentions(term, context.variables)) {
            context = context.outer;
        }
        return context;
    }

    private <T> @Nullable T nearest(Function<Context, Map<Term, T>> table, Term key) {
        for (Context context = this; context != null; context = context.outer) {
            T value = table.apply(context).get(key);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** Innermost first. */
    private <T> List<T> gather(Function<Context, Collection<T>> items) {
        List<T> all = new ArrayList<>();
        for (Context context = this; context != null; context = context.outer) {
            all.addAll(items.apply(context));
        }
        return all;
    }

    /** A variable named like none around it. Terms hash by names, so namesakes would slow every lookup. */
    Variable fresh(String name, List<Variable> beside) {
        Set<String> taken = Stream.concat(beside.stream(), gather(context -> context.variables).stream())
                .map(Variable::name)
                .collect(Collectors.toSet());
        String unused = name;
        for (int i = 1; taken.contains(unused); i++) {
            unused = name + i;
        }
        return new Variable(unused);
    }

    @Nullable
    Context outer() {
        return outer;
    }

    /** This box's own. */
    List<Variable> variables() {
        return variables;
    }

    @Nullable
    Variable variable(String name) {
        return gather(context -> context.variables).stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    List<Step> ownHypotheses() {
        return hypotheses;
    }

    /** The knowns that a forward rule would lead on from, if more were known. */
    List<Step> conditionals() {
        return gather(context -> context.conditionals);
    }

    boolean knows(Term formula) {
        return nearest(context -> context.knowns, formula) != null;
    }

    /** A known, or a goal proved earlier. */
    @Nullable
    Step find(Term formula) {
        Step known = nearest(context -> context.knowns, formula);
        return known != null ? known : nearest(context -> context.proved, formula);
    }

    List<Step> knowns() {
        return gather(context -> context.knowns.values());
    }

    /** Notes that a simpler form of a known is known too. */
    void supersede(Step known) {
        superseded.put(known.formula(), known);
    }

    boolean isSuperseded(Step known) {
        return nearest(context -> context.superseded, known.formula()) != null;
    }

    void suppose(Step hypothesis) {
        hypotheses.add(hypothesis);
    }

    /** What this box and those around it assume, innermost box first. */
    List<Step> hypotheses() {
        return gather(context -> context.hypotheses);
    }

    /** How many knowns this box has of its own. */
    int size() {
        return knowns.size();
    }

    void know(Step known, boolean isTyping) {
        knowns.put(known.formula(), known);
        if (isTyping) {
            typings.computeIfAbsent(Clauses.subject(known.formula()), subject -> new ArrayList<>())
                    .add(known);
        }
        forgetFailures();
    }

    void remember(Step proof) {
        proved.put(proof.formula(), proof);
    }

    List<Step> typings(Term subject) {
        return gather(context -> context.typings.getOrDefault(subject, List.of()));
    }

    @Nullable
    List<Step> inferred(Term subject) {
        return nearest(context -> context.inferred, subject);
    }

    void infer(Term subject, List<Step> found) {
        inferred.put(subject, found);
    }

    @Nullable
    Equation equation(Term from) {
        Optional<Equation> equation = nearest(context -> context.equations, from);
        return equation == null ? null : equation.orElse(null);
    }

    /** What a rule was found to make of a term. */
    @Nullable
    Equation reduction(Term from) {
        return nearest(context -> context.reductions, from);
    }

    void reduce(Equation equation) {
        reductions.put(equation.from(), equation);
    }

    /** Retires the equations that the new one would rewrite, so that they cannot undo each other. */
    void equate(Equation equation) {
        for (Term from : gather(context -> context.equations.keySet())) {
            Equation older = equation(from);
            if (older != null && Terms.contains(older.proof().formula(), equation.from())) {
                equations.put(from, Optional.empty());
            }
        }
        equations.put(equation.from(), Optional.of(equation));
        forgetFailures();
    }

    void add(Trigger trigger) {
        triggers.add(trigger);
        if (trigger.role == Role.FORWARD && Link.yieldsPart(trigger.clause) && !conditionals.contains(trigger.known)) {
            conditionals.add(trigger.known);
        }
    }

    /** Those that have not been spent in this box or one around it. */
    List<Trigger> triggers() {
        Set<Trigger> gone = new HashSet<>(gather(context -> context.spent));
        List<Trigger> live = gather(context -> context.triggers);
        live.removeIf(gone::contains);
        return live;
    }

    void spend(Trigger trigger) {
        spent.add(trigger);
    }

    private void forgetFailures() {
        failed.clear();
        untyped.clear();
        irreducible.clear();
    }
}
