package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Bound;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/**
 * Reasons with links, which are the lemmas that a call names and the readings of the knowns. They lead backward from a
 * goal, give the type of a call, and in a round say what they can of the calls in play and of the box's own variables.
 */
final class Chaining {
    private final Search search;
    private final Clauses clauses;
    private final Lemmas lemmas;
    private final Map<Step, List<Link>> readings = new HashMap<>();

    /** The functions whose bodies are being typed. A call of one of them is recursive, and needs an induction hypothesis. */
    private final Set<Head> entered = new HashSet<>();

    Chaining(Search search) {
        this.search = search;
        this.clauses = search.clauses;
        this.lemmas = clauses.lemmas();
    }

    @Nullable
    Step prove(Context context, Term goal, Effort effort) {
        List<Link> links = links(context, goal);
        if (links.isEmpty()) {
            return null;
        }
        Change plain = search.rewriter.project(context, goal);
        for (Link link : links) {
            Premises.Prover prover = lemmas.isFact(link) ? this::evident : proving(effort.onTrial(), effort.onTrial());
            Step proof = use(context, link, link.conclusion(), plain.result(), prover);
            if (proof != null && proof.formula().equals(plain.result())) {
                return plain.back(proof);
            }
        }
        return null;
    }

    /** Whether anything says what type a call has. */
    boolean types(Context context, Term call) {
        return !typings(context, call).isEmpty();
    }

    /** A type of a call: by a lemma, by an induction hypothesis, or by the function's body. */
    @Nullable
    Step infer(Context context, Term call, Effort effort) {
        Premises.Prover prover = proving(effort, search.withinTyping(effort));
        for (Link link : typings(context, call)) {
            Step proof = use(context, link, Clauses.subject(link.conclusion()), call, prover);
            Step restated = proof == null ? null : about(context, call, proof);
            if (restated != null) {
                return restated;
            }
        }
        Step definition = effort.patience() > 0 ? unfold(context, call) : null;
        return definition == null ? null : typeOfBody(context, definition);
    }

    /** Puts back the selectors that were cancelled in a call. */
    private @Nullable Step about(Context context, Term call, Step typing) {
        Change plain = search.rewriter.project(context, clauses.typing(call, Clauses.type(typing.formula())));
        return plain.result().equals(typing.formula()) ? plain.back(typing) : null;
    }

    private @Nullable Step typeOfBody(Context context, Step definition) {
        Equation equation = requireNonNull(Equation.of(definition, clauses));
        Link link = requireNonNull(lemmas.definition(Terms.head(equation.from())));
        Term type = Clauses.type(link.hypotheses().get(link.hypotheses().size() - 1));
        Bindings bindings = Matcher.first(Terms.parts(link.conclusion()).get(0), equation.from(), link.unbound());
        if (bindings == null) {
            return null;
        }
        Change change = equation.change(new Abstraction("x", clauses.typing(new Bound(0), bindings.apply(type))));
        return change.back(search.prove(context, change.result(), Effort.thorough(1, 1)));
    }

    /** The equation of a call with its function's body, which holds only if that body has its type. */
    private @Nullable Step unfold(Context context, Term call) {
        Head function = Terms.head(call);
        Link link = lemmas.definition(function);
        if (link == null || !entered.add(function)) {
            return null;
        }
        try {
            Bindings bindings = Matcher.first(Terms.parts(link.conclusion()).get(0), call, link.unbound());
            List<Step> premises = new ArrayList<>();
            for (Term hypothesis : link.hypotheses()) {
                Step proof = bindings == null || !bindings.determines(hypothesis)
                        ? null
                        : search.prove(context, bindings.apply(hypothesis), Effort.thorough(1, 1));
                if (proof == null) {
                    return null;
                }
                premises.add(proof);
            }
            return link.conclude().apply(requireNonNull(bindings), premises);
        } finally {
            entered.remove(function);
        }
    }

    /** What lemmas and induction hypotheses say of some calls, and what lemmas say and of the variables that have the same names as theirs. */
    List<Step> consequences(Context context, Collection<Term> terms) {
        List<Step> found = new ArrayList<>();
        for (Link link : lemmas.facts()) {
            Bindings bindings = link.unbound();
            for (Variable variable : link.variables()) {
                Variable namesake = context.variable(variable.name());
                if (namesake != null && namesake.shape().equals(variable.shape())) {
                    bindings = bindings.with(variable, Terms.value(namesake));
                }
            }
            found.add(new Completion(search, context, link, this::evident).from(Fit.of(bindings)));
        }
        for (Term term : terms) {
            for (Lemmas.Contract contract : lemmas.contracts(Terms.head(term))) {
                found.add(
                        use(context, contract.link(), contract.call(), term, proving(Effort.SHALLOW, Effort.SHALLOW)));
            }
        }
        for (Link link : readings(context)) {
            for (Term operand : Terms.parts(link.conclusion())) {
                for (Term term : lemmas.definition(Terms.head(operand)) == null ? List.<Term>of() : terms) {
                    if (Terms.head(term) == Terms.head(operand)) {
                        found.add(use(context, link, operand, term, proving(Effort.SHALLOW, Effort.SHALLOW)));
                    }
                }
            }
        }
        found.removeIf(Objects::isNull);
        return found;
    }

    /** The calls among some terms, each with its body. */
    List<Step> unfoldings(Context context, Collection<Term> terms) {
        return terms.stream()
                .filter(term -> context.equation(term) == null)
                .map(term -> unfold(context, term))
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable Step use(Context context, Link link, Term pattern, Term term, Premises.Prover prover) {
        Fit fit = Fit.of(link.unbound()).and(pattern, term, clauses);
        return fit == null ? null : new Completion(search, context, link, prover).from(fit);
    }

    private Premises.Prover proving(Effort side, Effort main) {
        return (context, goal) ->
                search.prove(context, goal, clauses.isSideCondition(goal) ? side.forSideCondition() : main);
    }

    /** Proves what is known but for its form, and typings. */
    private @Nullable Step evident(Context context, Term goal) {
        if (clauses.isSideCondition(goal)) {
            return search.prove(context, goal, Effort.SHALLOW);
        }
        Step proof = search.lookUp(context, goal);
        proof = proof != null ? proof : search.backward(context, goal, Role.IMMEDIATE, Effort.LOOKUP);
        for (Map.Entry<Clause, Bindings> way : search.matching(Role.INTRO, goal)) {
            Clause clause = way.getKey();
            if (proof == null && clause.hypotheses().stream().allMatch(Sequent::isFormula)) {
                proof = clause.hypotheses().stream().allMatch(h -> clauses.isTyping(h.conclusion()))
                        ? search.premises.first(context, clause, way.getValue(), List.of(), Effort.SHALLOW)
                        : search.premises.rest(context, clause, way.getValue(), List.of(), this::evident);
            }
        }
        return proof;
    }

    private List<Link> typings(Context context, Term call) {
        return Terms.head(call) instanceof Symbol && clauses.hasTyping()
                ? links(context, clauses.typing(call, new Variable("A", Shape.TYPE).of())).stream()
                        .filter(link -> Terms.head(Clauses.subject(link.conclusion())) == Terms.head(call))
                        .toList()
                : List.of();
    }

    private List<Link> readings(Context context) {
        List<Link> links = new ArrayList<>();
        for (Step known : context.conditionals()) {
            links.addAll(readings.computeIfAbsent(known, k -> Link.readings(k, clauses, search.definitions)));
        }
        return links;
    }

    /** Those whose conclusion has the goal's head. */
    private List<Link> links(Context context, Term goal) {
        List<Link> links = readings(context);
        links.removeIf(link -> Terms.head(link.conclusion()) != Terms.head(goal));
        links.addAll(lemmas.concluding(Terms.head(goal)));
        search.spend(links.size() / 20);
        return links;
    }
}
