package secco.tactics.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Head;
import secco.kernel.Shape;
import secco.kernel.Term;
import secco.kernel.Variable;

/**
 * Complete second-order matching. Equations are decomposed as they are added, which settles every first-order variable
 * and every metavariable applied to distinct bound variables without search. What is left is solved by projection and
 * imitation, taking all the uses of one metavariable together, so that each prunes the guesses of the others.
 */
public final class Matcher {
    /** The most guesses that one problem may take. */
    public static final int EFFORT = 2_000_000;

    /** The most parts of terms that one problem may look at, since a guess about a large term is dear. */
    public static final int COMPARISONS = 50_000_000;

    /** A problem has taken more than {@link #EFFORT} guesses or {@link #COMPARISONS} comparisons. */
    public static final class TooHard extends RuntimeException {
        TooHard(int limit, String unit) {
            super("matching needs more than " + limit + " " + unit, null, false, false);
        }
    }

    /** What all the branches of one problem have spent. */
    private static final class Effort {
        private int guesses;
        private int comparisons;

        void guess() {
            if (++guesses > EFFORT) {
                throw new TooHard(EFFORT, "guesses");
            }
        }

        void compare(int count) {
            comparisons += count;
            if (comparisons > COMPARISONS) {
                throw new TooHard(COMPARISONS, "comparisons");
            }
        }
    }

    /** Says which values a variable may take, given those already chosen. */
    public interface Admissible {
        boolean test(Variable variable, Term value, Bindings others);
    }

    private record Equation(Application pattern, Term target) {}

    private record Choice(List<Term> patterns, Term target) {}

    /** The names of the target's binders above some position, innermost first. */
    private record Names(String name, @Nullable Names outer) {}

    private final Admissible admissible;
    private final Effort effort;
    private Bindings bindings;
    private List<Equation> deferred = List.of();
    private List<Choice> choices = List.of();

    public Matcher(Bindings bindings, Admissible admissible) {
        this(bindings, admissible, new Effort());
    }

    public Matcher(Bindings bindings) {
        this(bindings, (variable, value, others) -> true);
    }

    private Matcher(Bindings bindings, Admissible admissible, Effort effort) {
        this.bindings = bindings;
        this.admissible = admissible;
        this.effort = effort;
    }

    /** The first way to extend the bindings so that the pattern becomes the target. */
    public static @Nullable Bindings first(Term pattern, Term target, Bindings bindings) {
        Matcher matcher = new Matcher(bindings);
        return matcher.require(pattern, target) ? matcher.first() : null;
    }

    public @Nullable Bindings first() {
        if (deferred.isEmpty() && choices.isEmpty()) {
            return bindings;
        }
        List<Bindings> found = new ArrayList<>();
        return solve(found::add) ? found.get(0) : null;
    }

    Bindings bindings() {
        return bindings;
    }

    /** Adds an equation. False means that the problem is already known to have no solution. */
    public boolean require(Term pattern, Term target) {
        return decompose(pattern, target, null);
    }

    /** Adds that one of the patterns must become the target; earlier ones are preferred. */
    public void requireAny(List<Term> patterns, Term target) {
        choices = append(choices, new Choice(patterns, target));
    }

    /** Offers solutions, those that abstract most first, until one is accepted. Says whether one was. */
    public boolean solve(Predicate<Bindings> accept) {
        if (!choices.isEmpty()) {
            Choice choice = choices.get(0);
            for (Term pattern : choice.patterns) {
                Matcher branch = branch();
                branch.choices = choices.subList(1, choices.size());
                if (branch.require(pattern, choice.target) && branch.solve(accept)) {
                    return true;
                }
            }
            return false;
        }
        if (deferred.isEmpty()) {
            return accept.test(bindings);
        }
        Variable variable = (Variable) next().pattern.head();
        List<Equation> uses = new ArrayList<>();
        List<Equation> others = new ArrayList<>();
        List<Term> targets = new ArrayList<>();
        for (Equation equation : deferred) {
            if (equation.pattern.head() == variable) {
                uses.add(equation);
                targets.add(equation.target);
            } else {
                others.add(equation);
            }
        }
        Matcher rest = branch();
        rest.deferred = others;
        if (!bindings.isFree(variable)) {
            for (Equation use : uses) {
                if (!rest.require(use.pattern, use.target)) {
                    return false;
                }
            }
            return rest.solve(accept);
        }
        List<String> names = Collections.nCopies(variable.shape().arity(), "x");
        return rest.guess(uses, targets, 0, (body, state) -> {
            Matcher solved = state.branch();
            return solved.assign(variable, Terms.abstracted(body, names)) && solved.solve(accept);
        });
    }

    /** The first equation that needs the least guessing. */
    private Equation next() {
        Equation determined = null;
        for (Equation equation : deferred) {
            if (!bindings.isFree(equation.pattern.head())) {
                return equation;
            }
            if (determined == null && determinesArguments(equation.pattern)) {
                determined = equation;
            }
        }
        return determined != null ? determined : deferred.get(0);
    }

    private boolean determinesArguments(Application pattern) {
        for (int i = 0; i < pattern.argumentCount(); i++) {
            if (!bindings.determines(pattern.argument(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean decompose(Term pattern, Term target, @Nullable Names names) {
        if (pattern instanceof Abstraction left) {
            return target instanceof Abstraction right
                    && decompose(left.body(), right.body(), new Names(right.hint(), names));
        }
        if (!(pattern instanceof Application left)) {
            return pattern.equals(target);
        }
        if (bindings.slot(left.head()) >= 0) {
            return flexible(left, target, names);
        }
        if (!(target instanceof Application right) || left.head() != right.head()) {
            return false;
        }
        for (int i = 0; i < left.argumentCount(); i++) {
            if (!decompose(left.argument(i), right.argument(i), names)) {
                return false;
            }
        }
        return true;
    }

    private boolean flexible(Application pattern, Term target, @Nullable Names names) {
        Variable variable = (Variable) pattern.head();
        Term value = bindings.get(variable);
        if (pattern.argumentCount() == 0 && (value == null || value.reach() == 0)) {
            return value == null
                    ? target.shape().equals(variable.shape()) && assign(variable, target)
                    : value.equals(target);
        }
        List<Term> arguments = pattern.arguments();
        if (value != null) {
            Term body = value;
            for (int i = 0; i < arguments.size(); i++) {
                body = ((Abstraction) body).body();
            }
            return follow(body, arguments, 0, target);
        }
        if (!target.shape().equals(pattern.shape())) {
            return false;
        }
        if (arguments.stream().allMatch(Bound.class::isInstance)
                && Set.copyOf(arguments).size() == arguments.size()) {
            List<String> hints = arguments.stream()
                    .map(a -> name(names, ((Bound) a).index()))
                    .toList();
            return assign(variable, Terms.abstracted(reindex(target, arguments, 0), hints));
        }
        deferred = append(deferred, new Equation(pattern, target));
        return true;
    }

    /** Matches a value's body, which is rigid except where it uses its arguments. */
    private boolean follow(Term body, List<Term> arguments, int depth, Term target) {
        effort.compare(1);
        if (body.reach() <= depth) {
            return body.equals(target);
        }
        if (body instanceof Bound bound) {
            return require(
                    arguments
                            .get(arguments.size() - 1 - (bound.index() - depth))
                            .lift(depth),
                    target);
        }
        if (body instanceof Abstraction left) {
            return target instanceof Abstraction right && follow(left.body(), arguments, depth + 1, right.body());
        }
        if (!(body instanceof Application left && target instanceof Application right) || left.head() != right.head()) {
            return false;
        }
        for (int i = 0; i < left.argumentCount(); i++) {
            if (!follow(left.argument(i), arguments, depth, right.argument(i))) {
                return false;
            }
        }
        return true;
    }

    /** Turns the given bound variables into parameters. Any other loose index stays loose, and so is refused. */
    private static Term reindex(Term term, List<Term> variables, int depth) {
        if (term.reach() <= depth) {
            return term;
        }
        if (term instanceof Bound bound) {
            int position = variables.indexOf(new Bound(bound.index() - depth));
            return new Bound(depth + variables.size() - 1 - position);
        }
        return term.map(part -> reindex(part, variables, term instanceof Abstraction ? depth + 1 : depth));
    }

    private boolean assign(Variable variable, Term value) {
        Term present = bindings.get(variable);
        if (present != null) {
            return present.equals(value);
        }
        if (value.reach() > 0 || !admissible.test(variable, value, bindings)) {
            return false;
        }
        bindings = bindings.with(variable, value);
        return true;
    }

    /** Offers each body that becomes, in every use of a metavariable, the part of its target at one position. */
    private boolean guess(List<Equation> uses, List<Term> targets, int depth, BiPredicate<Term, Matcher> next) {
        Term first = targets.get(0);
        if (first.reach() <= depth && isForced(uses, targets)) {
            return next.test(first, this);
        }
        if (first instanceof Abstraction abstraction) {
            List<Term> bodies =
                    targets.stream().map(t -> ((Abstraction) t).body()).toList();
            return guess(
                    uses,
                    bodies,
                    depth + 1,
                    (body, state) -> next.test(new Abstraction(abstraction.hint(), body), state));
        }
        int arity = uses.get(0).pattern.arguments().size();
        for (int i = 0; i < arity && first.shape().equals(Shape.EXPRESSION); i++) {
            Matcher branch = branch();
            boolean fits = true;
            for (int use = 0; use < uses.size() && fits; use++) {
                fits = branch.require(uses.get(use).pattern.argument(i).lift(depth), targets.get(use));
            }
            if (fits && next.test(new Bound(depth + arity - 1 - i), branch)) {
                return true;
            }
        }
        if (first instanceof Application application) {
            for (Term target : targets) {
                if (Terms.head(target) != application.head()) {
                    return false;
                }
            }
            return imitate(application.head(), List.of(), uses, targets, depth, next);
        }
        return first.reach() <= depth && agree(targets) && next.test(first, this);
    }

    private boolean imitate(
            Head head,
            List<Term> done,
            List<Equation> uses,
            List<Term> targets,
            int depth,
            BiPredicate<Term, Matcher> next) {
        // Building a part of a guess takes about as long as looking at five.
        effort.compare(5);
        if (done.size() == head.parameters().size()) {
            return next.test(new Application(head, done), this);
        }
        List<Term> parts = new ArrayList<>(targets.size());
        for (Term target : targets) {
            parts.add(((Application) target).argument(done.size()));
        }
        return guess(
                uses,
                parts,
                depth,
                (part, state) -> state.imitate(head, append(done, part), uses, targets, depth, next));
    }

    /** Whether the targets agree and hold no argument, so that the only body is the target itself. */
    private boolean isForced(List<Equation> uses, List<Term> targets) {
        Application pattern = uses.get(0).pattern;
        if (!agree(targets) || !determinesArguments(pattern)) {
            return false;
        }
        for (int i = 0; i < pattern.argumentCount(); i++) {
            Term argument = pattern.argument(i);
            if (argument.reach() > 0 || holds(targets.get(0), bindings.apply(argument))) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(Term term, Term closed) {
        return Terms.any(term, part -> {
            effort.compare(1);
            return part.equals(closed);
        });
    }

    private static boolean agree(List<Term> targets) {
        for (int i = 1; i < targets.size(); i++) {
            if (!targets.get(0).equals(targets.get(i))) {
                return false;
            }
        }
        return true;
    }

    private Matcher branch() {
        effort.guess();
        Matcher branch = new Matcher(bindings, admissible, effort);
        branch.deferred = deferred;
        branch.choices = choices;
        return branch;
    }

    private static String name(@Nullable Names names, int index) {
        return names == null ? "x" : index == 0 ? names.name : name(names.outer, index - 1);
    }

    private static <T> List<T> append(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list.size() + 1);
        for (int i = 0; i < list.size(); i++) {
            longer.add(list.get(i));
        }
        longer.add(last);
        return longer;
    }
}
