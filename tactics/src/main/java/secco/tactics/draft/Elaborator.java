package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import secco.kernel.Box;
import secco.kernel.Checker;
import secco.kernel.Computation;
import secco.kernel.Definition;
import secco.kernel.Derivation;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Refusal;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Verdict;
import secco.tactics.match.Bindings;
import secco.tactics.match.Citation;
import secco.tactics.match.Terms;

/** Makes a draft explicit, by finding each step's instantiation and running its tactics, and hands it to the kernel. */
final class Elaborator {
    private final Draft draft;
    private final Rulebook rulebook;
    private final Map<Integer, Step> visible = new LinkedHashMap<>();
    private final Map<Step, Integer> ids = new HashMap<>();
    private final Map<Integer, Mark> marks = new HashMap<>();
    private final Map<Integer, Box> found = new HashMap<>();
    private final Map<Integer, List<Step>> used = new HashMap<>();

    private static final class Objected extends Exception {
        final transient Objection objection;

        Objected(Objection objection) {
            super(null, null, false, false);
            this.objection = objection;
        }

        Objected(Refusal.Cause cause) {
            this(new Objection.Refused(cause));
        }
    }

    Elaborator(Draft draft, Rulebook rulebook) {
        this.draft = draft;
        this.rulebook = rulebook;
    }

    Elaboration run() {
        Box proof = box(draft.root());
        Integer culprit = mark(draft.root().id()).culprit();
        if (culprit != null) {
            return new Elaboration(null, marks, culprit);
        }
        Verdict verdict = Checker.check(draft.rule(), proof);
        if (verdict instanceof Refusal refusal) {
            int id = ids.getOrDefault(refusal.step(), draft.root().conclusion().id());
            marks.put(id, new Mark(Mark.State.BROKEN, new Objection.Refused(refusal.cause()), id));
            return new Elaboration(null, marks, id);
        }
        return new Elaboration((Derivation) verdict, marks, null);
    }

    /** After a run, the steps that a line's tactic found, if it found a proof. */
    @Nullable
    Box foundFor(int line) {
        return found.get(line);
    }

    /** After a run, the parts that a line's explicit steps cite. */
    List<Integer> usedBy(int line) {
        return used.getOrDefault(line, List.of()).stream()
                .map(ids::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** After a run, the part that each step stands for, or was found for. */
    Map<Step, Integer> ids() {
        return ids;
    }

    private Box box(Part.Subproof box) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (Part.Given given : box.hypotheses()) {
            Hypothesis hypothesis = new Hypothesis(given.claim());
            hypotheses.add(hypothesis);
            reveal(given.id(), hypothesis);
            marks.put(given.id(), Mark.KNOWN);
        }
        List<Step> steps = new ArrayList<>();
        Line conclusion = contents(box, steps);
        ids.put(conclusion, box.conclusion().id());
        box.parts().forEach(part -> visible.remove(part.id()));
        marks.put(box.id(), waitingOn(mark(box.conclusion().id()).culprit()));
        return new Box(box.variables(), hypotheses, steps, conclusion);
    }

    /** Adds a box's steps to a list, and gives its conclusion. */
    private Line contents(Part.Subproof box, List<Step> steps) {
        for (Part part : box.steps()) {
            Step step = part instanceof Part.Subproof inner ? box(inner) : line((Part.Assertion) part, steps);
            steps.add(step);
            reveal(part.id(), step);
        }
        return line(box.conclusion(), steps);
    }

    private void reveal(int id, Step step) {
        visible.put(id, step);
        ids.put(step, id);
    }

    /** Any steps that the line needs and the draft does not show are added to the box's. */
    private Line line(Part.Assertion line, List<Step> steps) {
        int id = line.id();
        try {
            int before = steps.size();
            Line explicit = line.isOpen() ? null : justify(line, steps);
            if (explicit != null) {
                List<Step> cited = new ArrayList<>();
                steps.subList(before, steps.size()).forEach(step -> unpack(step, id, cited));
                unpack(explicit, id, cited);
                used.put(id, cited);
                marks.put(id, waitingOn(culprit(line, cited)));
                return explicit;
            }
            marks.put(id, new Mark(line.isOpen() ? Mark.State.GOAL : Mark.State.WAITING, null, id));
        } catch (Objected objected) {
            marks.put(id, new Mark(Mark.State.BROKEN, objected.objection, id));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException failure) {
            marks.put(id, new Mark(Mark.State.BROKEN, Objection.to(failure), id));
        }
        return new Line(line.formula(), new Justification.Open(), List.of());
    }

    /** Attributes a step and its contents to a line of the draft, and gathers what they cite. */
    private void unpack(Step step, int id, List<Step> cited) {
        ids.put(step, id);
        if (step instanceof Line line) {
            cited.addAll(line.premises());
        } else if (step instanceof Box box) {
            box.steps().forEach(inner -> unpack(inner, id, cited));
            unpack(box.conclusion(), id, cited);
        }
    }

    private @Nullable Integer culprit(Part.Assertion line, List<Step> cited) {
        Integer unfinished = null;
        for (Step step : cited) {
            Mark mark = marks.get(ids.get(step));
            Integer culprit = mark == null ? null : mark.culprit();
            if (culprit != null && mark(culprit).state() == Mark.State.BROKEN) {
                return culprit;
            }
            unfinished = unfinished != null ? unfinished : culprit;
        }
        boolean unsettled = line.terms().stream().anyMatch(Unknowns::occurIn)
                || cited.stream()
                        .flatMap(step -> step.claim().hypotheses().stream())
                        .anyMatch(assumed -> Unknowns.occurIn(assumed.conclusion()));
        return unfinished == null && unsettled ? Integer.valueOf(line.id()) : unfinished;
    }

    private Mark mark(int id) {
        return requireNonNull(marks.get(id));
    }

    private static Mark waitingOn(@Nullable Integer culprit) {
        return culprit == null ? Mark.KNOWN : new Mark(Mark.State.WAITING, null, culprit);
    }

    /** Null if the line is left unfinished. */
    private @Nullable Line justify(Part.Assertion line, List<Step> steps) throws Objected {
        Term formula = line.formula();
        Reason reason = line.reason();
        List<Step> premises = new ArrayList<>();
        for (int id : reason.cited()) {
            Step premise = visible.get(id);
            if (premise == null) {
                throw new Objected(new Objection.Other("it cites a step that is not visible from here"));
            }
            premises.add(premise);
        }
        if (!Expansion.isCall(line)) {
            return new Line(formula, justification(formula, reason, premises), premises);
        }
        Step result = reason instanceof Reason.ByTactic call
                ? byTactic(formula, call)
                : byScript(line.id(), (Reason.ByScript) reason);
        if (result == null) {
            return null;
        }
        Box proof = Layout.arrange(result, new HashSet<>(visible.values()));
        found.put(line.id(), proof);
        steps.addAll(proof.steps());
        return proof.conclusion();
    }

    private Justification justification(Term formula, Reason reason, List<Step> premises) throws Objected {
        Theory theory = draft.rule().theory();
        if (reason instanceof Reason.ByRule by) {
            return new Justification.ByRule(by.rule(), instantiate(by.rule().statement(), formula, premises));
        }
        if (reason instanceof Reason.BySequent) {
            if (!(premises.get(0) instanceof Hypothesis sequent)) {
                throw new Objected(new Objection.Other("only a hypothesis of the rule can be used as a sequent"));
            }
            return new Justification.BySequent(
                    instantiate(sequent.claim(), formula, premises.subList(1, premises.size())));
        }
        if (reason instanceof Reason.ByDefinition by) {
            return byDefinition(formula, by, formulaOf(premises.get(0)));
        }
        if (reason instanceof Reason.ByComputation) {
            confirm(Computation.verify(theory, formula).isPresent(), "computation does not show that it is true");
            return new Justification.ByComputation();
        }
        if (reason instanceof Reason.ByOracle by) {
            Sequent claim =
                    new Sequent(List.of(), premises.stream().map(Step::claim).toList(), formula);
            confirm(by.oracle().accepts(theory, claim), "the oracle does not accept it");
            return new Justification.ByOracle(by.oracle());
        }
        if (reason instanceof Reason.Faulty faulty) {
            throw new Objected(new Objection.Other(faulty.problem()));
        }
        if (!formulaOf(premises.get(0)).equals(formula)) {
            throw new Objected(
                    new Refusal.Mismatch(Sequent.of(formula), premises.get(0).claim()));
        }
        return new Justification.ByRepetition();
    }

    private static Instantiation instantiate(Sequent statement, Term formula, List<Step> premises) throws Objected {
        if (statement.hypotheses().size() != premises.size()) {
            throw new Objected(new Refusal.WrongCount(statement.hypotheses().size(), premises.size()));
        }
        Citation citation = Citation.of(
                statement, formula, premises.stream().map(Step::claim).toList());
        Bindings bindings = citation.first();
        if (bindings == null) {
            throw new Objected(Objection.to(citation));
        }
        return bindings.instantiation();
    }

    private static Justification byDefinition(Term formula, Reason.ByDefinition by, Term cited) throws Objected {
        Definition definition = by.definition();
        Term folded = by.folds() ? formula : cited;
        Term unfolded = by.folds() ? cited : formula;
        if (!definition.unfolds(folded, unfolded)) {
            throw new Objected(
                    new Refusal.Mismatch(Sequent.of(Terms.unfoldOutermost(folded, definition)), Sequent.of(unfolded)));
        }
        return by.folds() ? new Justification.ByFolding(definition) : new Justification.ByUnfolding(definition);
    }

    /** The tactic first sees only what is known, so that it leans on an unfinished line only if it must. */
    private Step byTactic(Term formula, Reason.ByTactic call) throws Objected {
        List<Step> offered = new ArrayList<>();
        List<Step> known = new ArrayList<>();
        visible.forEach((id, step) -> {
            if (call.sees(id, step)) {
                offered.add(step);
                if (mark(id).state() == Mark.State.KNOWN) {
                    known.add(step);
                }
            }
        });
        Theory theory = draft.rule().theory();
        Optional<Step> proof = call.tactic().prove(new Request(theory, formula, known, call, rulebook));
        if (proof.isEmpty() && known.size() < offered.size()) {
            proof = call.tactic().prove(new Request(theory, formula, offered, call, rulebook));
        }
        if (proof.isEmpty() || !proof.get().claim().equals(Sequent.of(formula))) {
            throw new Objected(new Objection.Stuck(call.tactic().name(), formula, null));
        }
        return proof.get();
    }

    /** Null if the tactic stops short of a proof. Its steps are made explicit as if they were written before the line. */
    private @Nullable Step byScript(int line, Reason.ByScript call) throws Objected {
        Excerpt excerpt = new Excerpt(draft, line, call.cited(), rulebook);
        Steps.Outcome outcome = call.run(excerpt);
        if (outcome.objection() != null) {
            throw new Objected(outcome.objection());
        }
        if (!excerpt.isFinished(outcome.drafts().get(0))) {
            return null;
        }
        Draft result = Excerpt.pruned(outcome.drafts().get(0));
        Elaborator inner = new Elaborator(result, rulebook);
        visible.forEach(inner::reveal);
        inner.marks.putAll(marks);
        Line conclusion = inner.contents(result.root(), new ArrayList<>());
        Integer culprit = inner.mark(line).culprit();
        Objection objection = culprit == null || marks.containsKey(culprit)
                ? null
                : inner.mark(culprit).objection();
        if (objection != null) {
            throw new Objected(objection);
        }
        return conclusion;
    }

    private static Term formulaOf(Step step) throws Objected {
        confirm(step.claim().isFormula(), "a box or sequent is cited where a line is needed");
        return step.formula();
    }

    private static void confirm(boolean holds, String otherwise) throws Objected {
        if (!holds) {
            throw new Objected(new Objection.Other(otherwise));
        }
    }
}
