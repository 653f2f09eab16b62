package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Bound;
import secco.kernel.Definition;
import secco.kernel.Literal;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/** Proves side conditions, by finding the types of a term from its parts and by checking a term against a type. */
final class Typing {
    /** The most values that are invented for one type. */
    private static final int WITNESSES = 16;

    private final Search search;
    private final Clauses clauses;
    private final Set<Term> checking = new HashSet<>();
    private final Set<Term> inventing = new HashSet<>();

    Typing(Search search) {
        this.search = search;
        this.clauses = search.clauses;
    }

    /** Forgets the questions that were under way when a search was abandoned. */
    void reset() {
        checking.clear();
        inventing.clear();
    }

    @Nullable
    Step check(Context context, Term goal, Effort effort) {
        if (!clauses.isTyping(goal)) {
            return byRule(context, goal, clauses.find(Role.TYPING, goal), effort);
        }
        Context home = context.home(goal);
        Step proof = home == context ? null : search.prove(home, goal, Effort.SHALLOW);
        // A rule that opens a box can lead back to the same typing, in ever deeper boxes.
        if (proof == null && checking.add(goal)) {
            proof = checkTyping(context, goal, effort);
            checking.remove(goal);
        }
        return proof;
    }

    /**
     * Follows the structure of a formula, a conditional or a definition, where nothing else could give its type. Each part
     * then has the whole effort, and so may be typed by cases, or because its box is absurd.
     */
    @Nullable
    Step byStructure(Context context, Term goal, Effort effort, Supplier<@Nullable Step> otherwise) {
        Term subject = Clauses.subject(goal);
        List<Clause> rules = clauses.specific(Role.TYPING, goal);
        Clause only = rules.size() == 1 ? rules.get(0) : null;
        Bindings bindings = only == null ? null : only.match(only.conclusion(), goal);
        if (only != null && bindings != null && isInvertible(only)) {
            Premises.Prover parts = (inner, part) -> search.prove(inner, part, effort);
            return only.hypotheses().stream().allMatch(h -> bindings.determines(h.conclusion()) || !h.isFormula())
                    ? search.premises.rest(context, only, bindings, List.of(), parts)
                    : search.premises.commit(context, List.of(Map.entry(only, bindings)), parts, otherwise);
        }
        boolean unfolds =
                rules.isEmpty() && context.typings(subject).isEmpty() && !search.chaining.types(context, subject);
        Change change = unfolds ? search.definitions.unfold(goal, subject) : null;
        return change != null ? search.prove(context, change, effort) : otherwise.get();
    }

    private boolean isInvertible(Clause clause) {
        return clauses.isFormula(Clauses.subject(clause.conclusion()))
                || !clause.hypotheses().stream().allMatch(Sequent::isFormula);
    }

    private @Nullable Step checkTyping(Context context, Term goal, Effort effort) {
        Term subject = Clauses.subject(goal);
        for (Step typing : infer(context, subject, effort)) {
            if (typing.formula().equals(goal)) {
                return typing;
            }
        }
        if (search.chains
                && Clauses.type(goal).equals(clauses.top())
                && clauses.find(Role.SPLIT, subject).isEmpty()) {
            return null;
        }
        Step proof = byRule(context, goal, clauses.specific(Role.TYPING, goal), effort);
        for (Term part : List.of(subject, Clauses.type(goal))) {
            Change change = proof == null ? search.definitions.unfold(goal, part) : null;
            proof = change == null ? proof : search.prove(context, change, effort);
        }
        return proof != null ? proof : byRule(context, goal, clauses.general(Role.TYPING, goal), effort);
    }

    private @Nullable Step byRule(Context context, Term goal, List<Clause> candidates, Effort effort) {
        return first(context, candidates, clause -> clause.match(clause.conclusion(), goal), effort);
    }

    private @Nullable Step first(
            Context context, List<Clause> candidates, Function<Clause, @Nullable Bindings> match, Effort effort) {
        for (Clause clause : candidates) {
            Bindings bindings = match.apply(clause);
            Step proof = bindings == null
                    ? null
                    : search.premises.first(context, clause, bindings, List.of(), effort, search.withinTyping(effort));
            if (proof != null) {
                return proof;
            }
        }
        return null;
    }

    /** Proofs of the types of a term, narrow ones first. */
    List<Step> infer(Context context, Term subject, Effort effort) {
        List<Step> found = context.inferred(subject);
        found = found != null ? found : deriveOnce(context.home(subject), subject, Effort.SHALLOW);
        found = found != null ? found : deriveOnce(context, subject, effort);
        List<Step> all = context.typings(subject);
        all.addAll(found == null ? List.of() : found);
        all.sort(Comparator.comparing(step -> Clauses.type(step.formula()).equals(clauses.top())));
        return all;
    }

    private @Nullable List<Step> deriveOnce(Context context, Term subject, Effort effort) {
        Effort tried = context.untyped.get(subject);
        if (tried != null && tried.covers(effort)) {
            return null;
        }
        search.spend(1);
        context.untyped.put(subject, effort);
        Map<Term, Step> types = new LinkedHashMap<>();
        derive(context, subject, effort, types);
        if (types.isEmpty()) {
            return null;
        }
        context.infer(subject, List.copyOf(types.values()));
        return context.inferred(subject);
    }

    private void derive(Context context, Term subject, Effort effort, Map<Term, Step> types) {
        Step direct = search.chains && effort.patience() > 0 ? afterParts(context, subject, effort) : null;
        if (direct == null) {
            direct = subject instanceof Literal
                    ? ofLiteral(context, subject, effort)
                    : fromParts(context, subject, effort);
        }
        direct = direct == null && search.chains ? search.chaining.infer(context, subject, effort) : direct;
        if (direct != null) {
            widen(context, direct, types);
            return;
        }
        Definition definition = search.definitions.of(subject);
        Equation equation = context.equation(subject);
        Term other = definition != null
                ? search.definitions.expand(definition, subject)
                : equation != null ? equation.to() : null;
        for (Step typing : other == null ? List.<Step>of() : infer(context, other, effort)) {
            Term type = Clauses.type(typing.formula());
            Term wanted = clauses.typing(subject, type);
            Change change = definition != null
                    ? requireNonNull(search.definitions.unfold(wanted, subject))
                    : requireNonNull(equation).change(new Abstraction("x", clauses.typing(new Bound(0), type)));
            if (!types.containsKey(wanted) && change.result().equals(typing.formula())) {
                widen(context, change.backward().apply(typing), types);
            }
        }
    }

    /** Patience goes first to a part that has no type yet, since on the whole it would go to showing narrow types. */
    private @Nullable Step afterParts(Context context, Term subject, Effort effort) {
        List<Term> untyped = Terms.parts(subject).stream()
                .filter(part -> Terms.isClosedExpression(part) && !clauses.isFormula(part))
                .filter(part -> clauses.find(Role.SPLIT, subject).isEmpty()
                        && infer(context, part, Effort.SHALLOW).isEmpty())
                .toList();
        if (untyped.isEmpty()
                || untyped.stream()
                        .anyMatch(part -> infer(context, part, effort).isEmpty())) {
            return null;
        }
        context.failed
                .keySet()
                .removeIf(goal ->
                        untyped.stream().anyMatch(part -> Terms.parts(goal).contains(part)));
        return fromParts(context, subject, Effort.SHALLOW);
    }

    private @Nullable Step ofLiteral(Context context, Term literal, Effort effort) {
        for (Term type : clauses.literalTypes()) {
            Term goal = clauses.typing(literal, type);
            Step proof = search.lookUp(context, goal);
            if (proof == null && search.isDefined(type)) {
                proof = byRule(context, goal, clauses.general(Role.TYPING, goal), effort);
            }
            if (proof != null) {
                return proof;
            }
        }
        return null;
    }

    private @Nullable Step fromParts(Context context, Term subject, Effort effort) {
        Term question = clauses.typing(subject, new Variable("A", Shape.TYPE).of());
        return first(
                context,
                clauses.specific(Role.TYPING, question),
                clause -> clause.match(Clauses.subject(clause.conclusion()), subject),
                effort);
    }

    private void widen(Context context, Step typing, Map<Term, Step> types) {
        if (types.putIfAbsent(typing.formula(), typing) == null) {
            wider(context, typing).forEach(next -> widen(context, next, types));
        }
    }

    /** The typings that follow from one by a widening rule, or by expanding its type. */
    List<Step> wider(Context context, Step typing) {
        search.spend(1);
        List<Step> wider = new ArrayList<>();
        Change unfolded = search.definitions.unfold(typing.formula(), Clauses.type(typing.formula()));
        if (unfolded != null) {
            wider.add(unfolded.forward().apply(typing));
        }
        for (Clause clause : clauses.find(Role.WIDENING, typing.formula())) {
            Bindings bindings = clause.match(clause.hypothesis(0), typing.formula());
            Step proof = bindings == null
                    ? null
                    : search.premises.first(context, clause, bindings, List.of(typing), Effort.LOOKUP);
            if (proof != null && clauses.isTyping(proof.formula())) {
                wider.add(proof);
            }
        }
        return wider;
    }

    /** Proofs that some values have a type: values already known, and then invented ones. */
    List<Step> witnesses(Context context, Term type, Effort effort) {
        Map<Term, Step> found = new LinkedHashMap<>();
        for (Step known : context.knowns()) {
            if (clauses.isTyping(known.formula())
                    && Clauses.type(known.formula()).equals(type)) {
                found.put(known.formula(), known);
            }
        }
        if (effort.searches() && inventing.add(type)) {
            int limit = found.size() + WITNESSES;
            invent(context, type, effort, proof -> {
                found.putIfAbsent(proof.formula(), proof);
                return found.size() >= limit;
            });
            inventing.remove(type);
        }
        return List.copyOf(found.values());
    }

    private void invent(Context context, Term type, Effort effort, Predicate<Step> enough) {
        for (Clause clause : clauses.all(Role.WITNESS)) {
            Bindings bindings = clauses.isTyping(clause.conclusion())
                    ? clause.match(Clauses.type(clause.conclusion()), type)
                    : null;
            if (bindings != null
                    && search.premises.each(context, clause, bindings, List.of(), Effort.SHALLOW, enough)) {
                return;
            }
        }
        Definition definition = search.definitions.of(type);
        for (Step proof : definition == null
                ? List.<Step>of()
                : witnesses(context, search.definitions.expand(definition, type), effort)) {
            Change change = requireNonNull(
                    search.definitions.unfold(clauses.typing(Clauses.subject(proof.formula()), type), type));
            if (change.result().equals(proof.formula())
                    && enough.test(change.backward().apply(proof))) {
                return;
            }
        }
    }
}
