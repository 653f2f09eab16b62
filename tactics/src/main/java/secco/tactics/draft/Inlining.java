package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Citation;
import secco.tactics.match.Terms;

/** Puts the steps of a lemma's proof in place of a line's citation of it. */
public final class Inlining {
    private final Draft draft;
    /** The lemma's sequent hypotheses that a box or a line meets, by their ids. */
    private final Map<Integer, Met> sequents = new HashMap<>();

    private int unused;

    /** @param instance pairs the variables of the hypothesis with those of the box */
    private record Met(Sequent hypothesis, Part premise, Bindings instance) {}

    private Inlining(Draft draft) {
        this.draft = draft;
        this.unused = draft.nextId();
    }

    /**
     * The draft with those steps before the line, which the last of them justifies. Where the lemma uses a sequent
     * hypothesis, the steps of the box that meets it are written out.
     *
     * @param lemma an attempt at the rule that justifies the line
     * @param rulebook the lemma's, by which its tactics are written out: elsewhere they might search otherwise
     */
    public static Steps.Outcome of(Draft draft, int line, Draft lemma, Rulebook rulebook) {
        Part.Assertion use = (Part.Assertion) draft.part(line);
        Bindings instance =
                match(lemma.rule().statement(), use.formula(), use.reason().cited(), draft);
        if (instance == null) {
            return Steps.Outcome.refused("the line does not follow by that rule");
        }
        if (Elaboration.of(lemma, rulebook).derivation() == null) {
            return Steps.Outcome.refused(lemma.rule().name() + " has no complete proof");
        }
        Draft tidy = Tidying.of(lemma, rulebook).drafts().stream().findFirst().orElse(lemma);
        List<Integer> calls =
                tidy.parts().stream().filter(Expansion::isCall).map(Part::id).toList();
        return Expansion.of(tidy, calls, rulebook).then(written -> new Inlining(draft).splice(use, written, instance));
    }

    private static @Nullable Bindings match(Sequent statement, Term formula, List<Integer> cited, Draft draft) {
        return cited.size() != statement.hypotheses().size()
                ? null
                : Citation.of(
                                statement,
                                formula,
                                cited.stream().map(id -> draft.part(id).claim()).toList())
                        .first();
    }

    private Steps.Outcome splice(Part.Assertion use, Draft lemma, Bindings instance) {
        List<Integer> cited = use.reason().cited();
        Copy copy = new Copy(lemma, instance.instantiation().values());
        for (int i = 0; i < cited.size(); i++) {
            Part.Given hypothesis = lemma.root().hypotheses().get(i);
            Part premise = draft.part(cited.get(i));
            copy.ids.put(hypothesis.id(), premise.id());
            if (premise instanceof Part.Subproof || premise.claim().isFormula()) {
                sequents.put(hypothesis.id(), new Met(hypothesis.claim(), premise, instance));
            }
        }
        List<Part> steps = new ArrayList<>();
        Reason reason = copy.contents(lemma.root(), steps);
        Draft result = draft.insert(use.id(), steps, unused).justify(use.id(), reason);
        for (int id : Set.copyOf(cited)) {
            if (draft.part(id) instanceof Part.Subproof) {
                result = Steps.remove(result, id).orElse(result);
            }
        }
        return Unknowns.isScoped(result)
                ? Steps.Outcome.of(result)
                : Steps.Outcome.refused("the line does not determine every metavariable of the proof");
    }

    /** One instance of the lemma's steps, or of a box's, with ids and box variables of its own. */
    private final class Copy {
        private final Draft source;
        private final Map<Variable, Term> values;
        private final Map<Integer, Integer> ids = new HashMap<>();

        Copy(Draft source, Map<Variable, Term> values) {
            this.source = source;
            this.values = new HashMap<>(values);
        }

        /** Adds a box's steps to a list, and gives the justification of its conclusion. */
        Reason contents(Part.Subproof box, List<Part> steps) {
            for (Part step : box.steps()) {
                Part copy = step instanceof Part.Subproof inner ? box(inner) : line((Part.Assertion) step, steps);
                steps.add(copy);
                ids.put(step.id(), copy.id());
            }
            return reason(box.conclusion(), steps);
        }

        private Part box(Part.Subproof box) {
            List<Variable> variables = new ArrayList<>();
            for (Variable old : box.variables()) {
                Variable fresh = new Variable(old.name());
                variables.add(fresh);
                values.put(old, fresh.of());
            }
            List<Part.Given> hypotheses = new ArrayList<>();
            for (Part.Given given : box.hypotheses()) {
                ids.put(given.id(), unused);
                hypotheses.add(new Part.Given(unused++, Sequent.of(formula(given))));
            }
            List<Part> steps = new ArrayList<>();
            Reason reason = contents(box, steps);
            Part.Assertion conclusion = new Part.Assertion(unused++, formula(box), reason);
            return new Part.Subproof(unused++, variables, hypotheses, steps, conclusion);
        }

        private Part line(Part.Assertion line, List<Part> steps) {
            Reason reason = reason(line, steps);
            return new Part.Assertion(unused++, formula(line), reason);
        }

        private Reason reason(Part.Assertion line, List<Part> steps) {
            List<Integer> cited = line.reason().cited();
            Met met = line.reason() instanceof Reason.BySequent && source.rule() != draft.rule()
                    ? sequents.get(cited.get(0))
                    : null;
            if (met == null) {
                return line.reason().renumbered(this::id).map(this::instance);
            }
            return met.premise instanceof Part.Subproof box
                    ? through(box, met, line.formula(), cited.subList(1, cited.size()), steps)
                    : new Reason.Repeat(met.premise.id());
        }

        /** Writes out a box's steps for the terms and premises that the lemma gives to its hypothesis. */
        private Reason through(Part.Subproof box, Met met, Term formula, List<Integer> premises, List<Part> steps) {
            Bindings arguments = requireNonNull(match(met.hypothesis, formula, premises, source));
            Copy inner = new Copy(draft, Map.of());
            for (Variable variable : met.hypothesis.variables()) {
                Term paired = met.instance.get(variable);
                Term argument = arguments.get(variable);
                if (paired != null && argument != null && Terms.head(paired) instanceof Variable own) {
                    inner.values.put(own, instance(argument));
                }
            }
            for (Part.Given assumed : box.hypotheses()) {
                premises.stream()
                        .filter(id -> formula(source.part(id)).equals(inner.formula(assumed)))
                        .findFirst()
                        .ifPresent(id -> inner.ids.put(assumed.id(), id(id)));
            }
            return inner.contents(box, steps);
        }

        private Term formula(Part part) {
            return instance(part.claim().conclusion());
        }

        private Term instance(Term term) {
            return new Instantiation(values).apply(term);
        }

        private int id(int old) {
            return ids.getOrDefault(old, old);
        }
    }
}
