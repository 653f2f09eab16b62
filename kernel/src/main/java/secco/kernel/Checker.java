package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks an explicit proof. Steps that the conclusion does not depend on are ignored. */
public final class Checker {
    private final Theory theory;
    private final Scope scope;
    private final Provisos provisos;
    private final Set<Step> needed = new HashSet<>();
    private final Set<Step> visible = new HashSet<>();
    private final Set<Rule> lemmas = new LinkedHashSet<>();
    private final Set<Assumption> assumptions = new LinkedHashSet<>();
    private final Set<String> oracles = new LinkedHashSet<>();
    private Step current;

    private static final class Refused extends RuntimeException {
        final transient Refusal.Cause cause;

        Refused(Refusal.Cause cause) {
            super(null, null, false, false);
            this.cause = cause;
        }
    }

    private Checker(Rule rule, Box proof) {
        this.theory = rule.theory();
        this.provisos = new Provisos(rule, proof);
        this.scope = new Scope(theory);
        this.current = proof;
    }

    public static Verdict check(Rule rule, Box proof) {
        Checker checker = new Checker(rule, proof);
        try {
            same(rule.statement(), proof.claim());
            checker.markNeeds(proof);
            checker.box(proof);
            return new Derivation(rule, checker.lemmas, checker.assumptions, checker.oracles);
        } catch (Refused refused) {
            return new Refusal(checker.current, refused.cause);
        } catch (Scope.Violation violation) {
            return new Refusal(checker.current, new Refusal.OutOfScope(violation.head));
        }
    }

    /** Soundness does not rest on this: a step that is skipped never becomes visible. */
    private void markNeeds(Step step) {
        if (step instanceof Line line) {
            needed.addAll(line.premises());
        } else if (step instanceof Box box) {
            markNeeds(box.conclusion());
            for (int i = box.steps().size() - 1; i >= 0; i--) {
                if (needed.contains(box.steps().get(i))) {
                    markNeeds(box.steps().get(i));
                }
            }
        }
    }

    private void box(Box box) {
        current = box;
        List<Step> local = new ArrayList<>();
        scope.introduce(box.variables());
        for (Hypothesis hypothesis : box.hypotheses()) {
            scope.admit(hypothesis.claim());
            reveal(hypothesis, local);
        }
        for (Step step : box.steps()) {
            if (needed.contains(step)) {
                step(step);
                reveal(step, local);
            }
        }
        step(box.conclusion());
        local.forEach(visible::remove);
        scope.withdraw(box.variables());
    }

    private void reveal(Step step, List<Step> local) {
        if (visible.add(step)) {
            local.add(step);
        }
    }

    private void step(Step step) {
        current = step;
        if (step instanceof Box box) {
            box(box);
        } else if (step instanceof Line line) {
            line(line);
        } else {
            throw new Refused(new Refusal.Unjustified());
        }
    }

    private void line(Line line) {
        Justification why = line.justification();
        require(!(why instanceof Justification.Open), new Refusal.Unjustified());
        scope.admit(line.formula());
        for (Step premise : line.premises()) {
            require(visible.contains(premise), new Refusal.Invisible(premise));
        }
        if (why instanceof Justification.ByRule by) {
            byRule(line, by.rule(), by.instantiation());
        } else if (why instanceof Justification.BySequent by) {
            bySequent(line, by.instantiation());
        } else if (why instanceof Justification.ByUnfolding by) {
            byDefinition(by.definition(), onlyPremise(line), line.formula());
        } else if (why instanceof Justification.ByFolding by) {
            byDefinition(by.definition(), line.formula(), onlyPremise(line));
        } else if (why instanceof Justification.ByComputation) {
            byComputation(line);
        } else if (why instanceof Justification.ByOracle by) {
            byOracle(line, by.oracle());
        } else {
            same(line.claim(), Sequent.of(onlyPremise(line)));
        }
    }

    private void byRule(Line line, Rule rule, Instantiation instantiation) {
        require(theory.inherits(rule.theory()), new Refusal.Foreign(rule.theory()));
        Map<Variable, Term> values = instance(rule.statement(), instantiation, line.premises(), line);
        for (Condition condition : rule.conditions()) {
            Refusal.Cause breach = condition instanceof Condition.Rests rests
                    ? provisos.breach(rests, line.premises().get(rests.hypothesis()), visible)
                    : provisos.breach((Condition.Apart) condition, values);
            if (breach != null) {
                throw new Refused(breach);
            }
        }
        if (rule.isAxiom()) {
            assumptions.add(rule);
        } else {
            lemmas.add(rule);
        }
    }

    private void bySequent(Line line, Instantiation instantiation) {
        List<Step> premises = line.premises();
        require(!premises.isEmpty() && premises.get(0) instanceof Hypothesis, new Refusal.Unconfirmed());
        instance(premises.get(0).claim(), instantiation, premises.subList(1, premises.size()), line);
    }

    private void byDefinition(Definition definition, Term folded, Term unfolded) {
        require(theory.inherits(definition.theory()), new Refusal.Foreign(definition.theory()));
        require(definition.unfolds(folded, unfolded), new Refusal.Unconfirmed());
        if (definition.isRecursive()) {
            assumptions.add(definition);
        }
    }

    private void byComputation(Line line) {
        count(0, line.premises());
        assumptions.addAll(
                Computation.verify(theory, line.formula()).orElseThrow(() -> new Refused(new Refusal.Unconfirmed())));
    }

    private void byOracle(Line line, Oracle oracle) {
        List<Sequent> premises = line.premises().stream().map(Step::claim).toList();
        require(oracle.accepts(theory, new Sequent(List.of(), premises, line.formula())), new Refusal.Unconfirmed());
        oracles.add(requireNonNull(oracle.name()));
    }

    /**
     * Only the sequent's own variables are replaced, and only by terms in scope at the line. So no value mentions a
     * variable of a premise's box.
     */
    private Map<Variable, Term> instance(Sequent sequent, Instantiation given, List<Step> premises, Line line) {
        count(sequent.hypotheses().size(), premises);
        Map<Variable, Term> values = new HashMap<>();
        for (Variable variable : sequent.variables()) {
            Term value = given.values().get(variable);
            if (value != null) {
                scope.admit(value);
            }
            values.put(variable, value != null ? value : fresh(variable));
        }
        Term conclusion = Substitution.instantiate(sequent.conclusion(), values, 0);
        if (!conclusion.equals(line.formula())) {
            throw new Refused(new Refusal.Mismatch(Sequent.of(conclusion), line.claim()));
        }
        for (int i = 0; i < premises.size(); i++) {
            meet(sequent.hypotheses().get(i), premises.get(i).claim(), given, values);
        }
        return values;
    }

    /** The premise must reach the hypothesis's conclusion for arbitrary variables, assuming no more than it allows. */
    private static void meet(Sequent hypothesis, Sequent premise, Instantiation given, Map<Variable, Term> values) {
        List<Head> unpaired = new ArrayList<>(premise.variables());
        for (Variable variable : hypothesis.variables()) {
            Term value = given.values().get(variable);
            require(
                    value == null
                            || (value instanceof Application use
                                    && unpaired.remove(use.head())
                                    && use.arguments().isEmpty()),
                    new Refusal.NotArbitrary(variable));
            values.put(variable, value != null ? value : fresh(variable));
        }
        List<Sequent> allowed = new ArrayList<>();
        for (Sequent assumed : hypothesis.hypotheses()) {
            require(assumed.isFormula(), new Refusal.Unconfirmed());
            allowed.add(Sequent.of(Substitution.instantiate(assumed.conclusion(), values, 0)));
        }
        Term conclusion = Substitution.instantiate(hypothesis.conclusion(), values, 0);
        if (!conclusion.equals(premise.conclusion()) || !allowed.containsAll(premise.hypotheses())) {
            throw new Refused(new Refusal.Mismatch(new Sequent(List.of(), allowed, conclusion), premise));
        }
    }

    /** A value about which nothing is known. */
    private static Term fresh(Variable variable) {
        int arity = variable.shape().arity();
        Term value = new Variable(variable.name(), Shape.of(variable.sort())).of();
        for (int i = 0; i < arity; i++) {
            value = new Abstraction("x", value);
        }
        return value;
    }

    private static Term onlyPremise(Line line) {
        count(1, line.premises());
        Step premise = line.premises().get(0);
        same(Sequent.of(premise.formula()), premise.claim());
        return premise.formula();
    }

    private static void count(int expected, List<Step> premises) {
        require(expected == premises.size(), new Refusal.WrongCount(expected, premises.size()));
    }

    private static void same(Sequent expected, Sequent found) {
        require(expected.equals(found), new Refusal.Mismatch(expected, found));
    }

    private static void require(boolean holds, Refusal.Cause otherwise) {
        if (!holds) {
            throw new Refused(otherwise);
        }
    }
}
