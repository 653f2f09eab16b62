package secco.logics;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import secco.kernel.Abstraction;
import secco.kernel.Bound;
import secco.kernel.Box;
import secco.kernel.Checker;
import secco.kernel.Derivation;
import secco.kernel.Head;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.stores.Library;
import secco.stores.notation.Vocabulary;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/**
 * A careless prover applies LPF's axioms at random. It cites lines of boxes that have ended, lets variables escape, assumes too much
 * and takes old variables for new. Whatever the kernel lets through must hold in every three-valued model.
 */
class RandomProofsTest {
    private static final Vocabulary LPF = Library.theory("LPF").vocabulary();
    private static final List<Rule> AXIOMS = Library.theory("LPF").rules().stream()
            .map(entry -> entry.rule().orElseThrow())
            .filter(Rule::isAxiom)
            .toList();
    private static final List<Rule> WITH_BOXES = AXIOMS.stream()
            .filter(rule -> !rule.statement().hypotheses().stream().allMatch(Sequent::isFormula))
            .toList();

    private final Theory theory = new Theory("Careless", List.of(LPF.theory()));
    private final Random random = new Random(7);
    private final Variable type = new Variable("A", Shape.TYPE);
    private final Variable predicate = new Variable("F", new Shape(Sort.EXPRESSION, 1));

    /** What the boxes around the next line hold. */
    private final List<Variable> variables = new ArrayList<>();

    private final List<Step> visible = new ArrayList<>();
    private final List<Step> ended = new ArrayList<>();
    private final Map<String, Integer> accepted = new TreeMap<>();
    private int refused;

    @Test
    void noSequentThatTheKernelAcceptsIsFalse() {
        for (int proof = 0; proof < 150; proof++) {
            variables.clear();
            visible.clear();
            ended.clear();
            variables.addAll(List.of(type, predicate, new Variable("P"), new Variable("Q")));
            visible.add(assume(symbol("or").of(formula(1, 0), formula(1, 0))));
            visible.add(assume(symbol("exists").of(type.of(), new Abstraction("x", formula(1, 1)))));
            visible.add(assume(
                    random.nextBoolean() ? formula(1, 0) : symbol("typing").of(formula(0, 0), type.of())));
            for (int i = 0; i < 10; i++) {
                step(0);
            }
        }
        assertTrue(refused > 500, refused + " refusals");
        assertTrue(accepted.size() >= 20, accepted.toString());
        List.of("or-E", "exists-E", "not-exists-I").forEach(rule -> assertTrue(accepted.containsKey(rule), rule));
    }

    private static Symbol symbol(String name) {
        return LPF.symbol(name, 0);
    }

    private static Hypothesis assume(Term formula) {
        return new Hypothesis(Sequent.of(formula));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean slips() {
        return random.nextInt(8) == 0;
    }

    private Term formula(int depth, int bound) {
        Term atom = bound > 0 && random.nextBoolean()
                ? new Bound(random.nextInt(bound))
                : pick(variables.subList(2, variables.size())).of();
        return switch (random.nextInt(depth == 0 ? 2 : 5)) {
            case 0 -> atom;
            case 1 -> predicate.of(atom);
            case 2, 3 -> symbol("not").of(formula(depth - 1, bound));
            default -> symbol("or").of(formula(depth - 1, bound), formula(depth - 1, bound));
        };
    }

    private Bindings completed(Bindings bindings, List<Variable> open) {
        Bindings result = bindings;
        for (Variable variable : open) {
            if (result.isFree(variable)) {
                Term value = variable.shape().arity() == 0 ? formula(1, 0) : new Abstraction("x", formula(1, 1));
                result = result.with(variable, variable.sort() == Sort.TYPE ? type.of() : value);
            }
        }
        return result;
    }

    private void step(int depth) {
        Rule rule = pick(depth < 2 && random.nextInt(3) == 0 ? WITH_BOXES : AXIOMS);
        Sequent statement = rule.statement();
        Bindings bindings = Bindings.of(statement);
        List<Step> premises = new ArrayList<>();
        for (Sequent hypothesis : statement.hypotheses()) {
            List<Step> candidates = new ArrayList<>(slips() && !ended.isEmpty() ? ended : visible);
            if (!hypothesis.isFormula() && depth < 2) {
                bindings = assumable(hypothesis, bindings, statement.variables());
                candidates = boxes(hypothesis, bindings, depth);
            }
            Collections.shuffle(candidates, random);
            Step premise = candidates.get(0);
            for (Step candidate : candidates) {
                Bindings extended = Matcher.first(hypothesis.conclusion(), candidate.formula(), bindings);
                if (extended != null) {
                    bindings = extended;
                    premise = candidate;
                    break;
                }
            }
            premises.add(premise);
            if (!hypothesis.isFormula() && depth < 2) {
                visible.add(premise);
            }
        }
        bindings = completed(bindings, statement.variables());
        submit(
                rule,
                new Line(
                        bindings.apply(statement.conclusion()),
                        new Justification.ByRule(rule, bindings.instantiation()),
                        premises));
    }

    /** Gives values to all that a sequent hypothesis assumes, and pairs its variables with those that its box will have. */
    private Bindings assumable(Sequent hypothesis, Bindings bindings, List<Variable> metavariables) {
        Bindings result = bindings;
        for (Variable variable : hypothesis.variables()) {
            result = result.with(variable, slips() ? variables.get(2).of() : new Variable("v").of());
        }
        return completed(
                result,
                metavariables.stream()
                        .filter(v -> hypothesis.hypotheses().stream()
                                .anyMatch(h -> Terms.mentions(h.conclusion(), List.of(v))))
                        .toList());
    }

    /** One box for each formula that is known after some steps under the hypothesis's assumptions. */
    private List<Step> boxes(Sequent hypothesis, Bindings bindings, int depth) {
        List<Variable> own = hypothesis.variables().stream()
                .map(variable -> (Variable) Terms.head(bindings.get(variable)))
                .toList();
        List<Hypothesis> assumed = new ArrayList<>();
        hypothesis.hypotheses().forEach(given -> assumed.add(assume(bindings.apply(given.conclusion()))));
        int outerVariables = variables.size();
        own.stream().filter(variable -> !variables.contains(variable)).forEach(variables::add);
        if (slips()) {
            assumed.add(assume(formula(1, 0)));
        }
        int outerSteps = visible.size();
        visible.addAll(assumed);
        for (int i = 0; i < 3; i++) {
            step(depth + 1);
        }
        List<Step> steps = visible.subList(outerSteps + assumed.size(), visible.size());
        List<Step> boxes = new ArrayList<>();
        visible.stream()
                .filter(known -> known.claim().isFormula())
                .forEach(known -> boxes.add(new Box(
                        own,
                        assumed,
                        steps,
                        new Line(known.formula(), new Justification.ByRepetition(), List.of(known)))));
        ended.addAll(visible.subList(outerSteps, visible.size()));
        visible.subList(outerSteps, visible.size()).clear();
        variables.subList(outerVariables, variables.size()).clear();
        return boxes;
    }

    /** The line is put to the kernel as a proof from all that the boxes around it assume. */
    private void submit(Rule rule, Line line) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        visible.forEach(step -> {
            if (step instanceof Hypothesis hypothesis) {
                hypotheses.add(hypothesis);
            } else {
                steps.add(step);
            }
        });
        // A variable that has escaped from its box is stated as any other, which the kernel must see through.
        Set<Variable> stated = new LinkedHashSet<>(variables);
        visible.forEach(step -> addVariables(step, stated));
        addVariables(line, stated);
        Box proof = new Box(List.copyOf(stated), hypotheses, steps, line);
        if (Checker.check(theory.conjecture("claim", proof.claim()), proof) instanceof Derivation) {
            assertFalse(Models.falsify(theory, proof.claim(), 40), () -> rule + " gives " + proof.claim());
            accepted.merge(rule.name(), 1, Integer::sum);
            visible.add(line);
        } else {
            refused++;
        }
    }

    private static void addVariables(Step step, Set<Variable> stated) {
        for (Head head : Terms.heads(step.formula())) {
            if (head instanceof Variable variable && !(step instanceof Box)) {
                stated.add(variable);
            }
        }
    }
}
