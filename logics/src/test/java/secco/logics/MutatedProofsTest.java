package secco.logics;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import secco.kernel.Abstraction;
import secco.kernel.Box;
import secco.kernel.Checker;
import secco.kernel.Derivation;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.stores.Library;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.tactics.draft.Elaboration;
import secco.tactics.match.Terms;

/** One step of a proof from LPF's library is altered. The kernel refuses it, unless each line still holds in the models. */
class MutatedProofsTest {
    private static final TheoryFile LPF = Library.theory("LPF");

    private final Theory theory = new Theory("Mutants", List.of(LPF.vocabulary().theory()));
    private final Random random = new Random(11);
    private final List<Step> steps = new ArrayList<>();

    @Test
    void aMutantIsRefusedUnlessItIsValid() {
        int refused = 0;
        int valid = 0;
        for (RuleEntry entry :
                LPF.rules().stream().filter(any -> !any.proofs().isEmpty()).toList()) {
            Box proof =
                    Elaboration.of(entry.attempt(0).draft(), entry.rulebook()).proof();
            steps.clear();
            list(proof);
            for (int i = 0; i < 25; i++) {
                Box mutant = (Box) rebuild(proof, pick(steps), new HashMap<>());
                if (Checker.check(theory.conjecture("mutant", mutant.claim()), mutant) instanceof Derivation) {
                    assertValid(entry, mutant, Sequent.of(proof.formula()), new HashSet<>());
                    valid++;
                } else {
                    refused++;
                }
            }
        }
        assertTrue(refused > 2 * valid && valid > 0, refused + " refused and " + valid + " valid");
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void list(Step step) {
        if (step instanceof Box box) {
            box.steps().forEach(this::list);
            list(box.conclusion());
        }
        steps.add(step);
    }

    private Step rebuild(Step step, Step victim, Map<Step, Step> done) {
        Step copy;
        if (step instanceof Box box) {
            List<Hypothesis> hypotheses = new ArrayList<>(box.hypotheses());
            if (step == victim && !hypotheses.isEmpty()) {
                Hypothesis old = hypotheses.remove(random.nextInt(hypotheses.size()));
                if (random.nextBoolean()) {
                    Sequent claim = old.claim();
                    hypotheses.add(new Hypothesis(
                            new Sequent(claim.variables(), claim.hypotheses(), altered(claim.conclusion()))));
                    done.put(old, hypotheses.get(hypotheses.size() - 1));
                }
            }
            List<Step> inner =
                    box.steps().stream().map(one -> rebuild(one, victim, done)).toList();
            copy = new Box(box.variables(), hypotheses, inner, (Line) rebuild(box.conclusion(), victim, done));
        } else {
            Line line = step == victim ? altered((Line) step) : (Line) step;
            copy = new Line(
                    line.formula(),
                    line.justification(),
                    line.premises().stream()
                            .map(premise -> done.getOrDefault(premise, premise))
                            .toList());
        }
        done.put(step, copy);
        return copy;
    }

    private Line altered(Line line) {
        List<Step> premises = new ArrayList<>(line.premises());
        int way = random.nextInt(4);
        if (way == 0 && !premises.isEmpty()) {
            premises.set(random.nextInt(premises.size()), pick(steps));
            return new Line(line.formula(), line.justification(), premises);
        }
        if (way == 1 && pick(steps) instanceof Line other) {
            return new Line(line.formula(), other.justification(), random.nextBoolean() ? other.premises() : premises);
        }
        if (way == 2
                && line.justification() instanceof Justification.ByRule by
                && !by.rule().statement().variables().isEmpty()) {
            // The formula is altered to fit, so that only the premises can give the change away.
            Map<Variable, Term> values = new HashMap<>(by.instantiation().values());
            Variable variable = pick(by.rule().statement().variables());
            if (values.keySet().containsAll(by.rule().statement().variables())) {
                values.put(variable, altered(values.get(variable)));
                Instantiation changed = new Instantiation(values);
                return new Line(
                        changed.apply(by.rule().statement().conclusion()),
                        new Justification.ByRule(by.rule(), changed),
                        premises);
            }
        }
        return new Line(altered(line.formula()), line.justification(), premises);
    }

    /** Some part is negated, or gives way to one of its own. */
    private Term altered(Term term) {
        List<Term> parts = Terms.parts(term);
        if (!parts.isEmpty() && (term instanceof Abstraction || random.nextBoolean())) {
            Term chosen = pick(parts);
            return term.map(part -> part == chosen ? altered(part) : part);
        }
        List<Term> alike =
                parts.stream().filter(part -> part.shape().equals(term.shape())).toList();
        if (!alike.isEmpty() && random.nextBoolean()) {
            return pick(alike);
        }
        return term.shape().equals(Shape.TYPE)
                ? LPF.vocabulary().symbol("bool", 0).of()
                : LPF.vocabulary().symbol("not", 0).of(term);
    }

    /** Each line that the conclusion needs must follow from what the boxes around it assume. */
    private void assertValid(RuleEntry entry, Box box, Sequent around, Set<Step> needed) {
        List<Variable> variables = Stream.concat(around.variables().stream(), box.variables().stream())
                .toList();
        List<Sequent> hypotheses = Stream.concat(around.hypotheses().stream(), box.claim().hypotheses().stream())
                .toList();
        List<Step> all = new ArrayList<>(box.steps());
        all.add(box.conclusion());
        needed.add(box.conclusion());
        Collections.reverse(all);
        for (Step step : all) {
            Sequent claim = new Sequent(variables, hypotheses, step.formula());
            if (needed.contains(step) && step instanceof Line line) {
                needed.addAll(line.premises());
                assertFalse(Models.falsify(theory, claim, 10), () -> "a mutant of " + entry + " claims " + claim);
            } else if (needed.contains(step)) {
                assertValid(entry, (Box) step, claim, needed);
            }
        }
    }
}
