package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Box;
import secco.kernel.Checker;
import secco.kernel.Derivation;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Refusal;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Verdict;

/** Makes a draft explicit, by finding each step's instantiation and running its tactics, and hands it to the kernel. */
final class Elaborator {
    private final Draft draft;
    private final Rulebook rulebook;
    private final Precedents precedents;
    private final Set<Integer> oracular = new HashSet<>();
    private final Visible visible = new Visible();
    private final Map<Step, Integer> ids = new HashMap<>();
    private final IdMap<Mark> marks = new IdMap<>();
    private final Map<Integer, Box> found = new HashMap<>();
    private final IdMap<List<Step>> used = new IdMap<>();
    private Duration searching = Duration.ZERO;

    Elaborator(Draft draft, Rulebook rulebook) {
        this(draft, rulebook, Precedents.NONE);
    }

    Elaborator(Draft draft, Rulebook rulebook, Precedents precedents) {
        this.precedents = precedents;
        this.draft = draft;
        this.rulebook = rulebook;
    }

    Elaboration run() {
        Box proof = box(draft.root());
        Integer culprit = mark(draft.root().id()).culprit();
        if (culprit != null) {
            return new Elaboration(null, marks, culprit, oracular, null, searching);
        }
        Verdict verdict = Checker.check(draft.rule(), proof);
        if (verdict instanceof Refusal refusal) {
            int id = ids.getOrDefault(refusal.step(), draft.root().conclusion().id());
            marks.put(id, new Mark(Mark.State.BROKEN, new Objection.Refused(refusal.cause()), id));
            return new Elaboration(null, marks, id, oracular, null, searching);
        }
        return new Elaboration((Derivation) verdict, marks, null, oracular, proof, searching);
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
        int outside = visible.entries().size();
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
        visible.keep(outside);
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
        visible.add(id, step);
        ids.put(step, id);
    }

    /** Any steps that the line needs and the draft does not show are added to the box's. */
    private Line line(Part.Assertion line, List<Step> steps) {
        int id = line.id();
        stopIfInterrupted();
        try {
            int before = steps.size();
            Line explicit = line.isOpen() ? null : justify(line, steps);
            if (explicit != null) {
                List<Step> cited = explicit.premises();
                if (Expansion.isCall(line)) {
                    cited = new ArrayList<>();
                    for (Step step : steps.subList(before, steps.size())) {
                        unpack(step, id, cited);
                    }
                    unpack(explicit, id, cited);
                } else if (line.reason() instanceof Reason.ByOracle) {
                    oracular.add(id);
                }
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
            if (line.justification() instanceof Justification.ByOracle) {
                oracular.add(id);
            }
        } else if (step instanceof Box box) {
            box.steps().forEach(inner -> unpack(inner, id, cited));
            unpack(box.conclusion(), id, cited);
        }
    }

    private @Nullable Integer culprit(Part.Assertion line, List<Step> cited) {
        Integer unfinished = null;
        boolean unsettled = Expansion.isCall(line)
                ? line.terms().stream().anyMatch(Unknowns::occurIn)
                : Unknowns.occurIn(line.formula());
        for (Step step : cited) {
            Mark mark = marks.get(ids.get(step));
            Integer culprit = mark == null ? null : mark.culprit();
            if (culprit != null && mark(culprit).state() == Mark.State.BROKEN) {
                return culprit;
            }
            unfinished = unfinished != null ? unfinished : culprit;
            unsettled |= !step.claim().isFormula() && assumesUnknown(step.claim());
        }
        return unfinished == null && unsettled ? Integer.valueOf(line.id()) : unfinished;
    }

    private static boolean assumesUnknown(Sequent claim) {
        return claim.hypotheses().stream().anyMatch(assumed -> Unknowns.occurIn(assumed.conclusion()));
    }

    private Mark mark(int id) {
        return requireNonNull(marks.get(id));
    }

    private static Mark waitingOn(@Nullable Integer culprit) {
        return culprit == null ? Mark.KNOWN : new Mark(Mark.State.WAITING, null, culprit);
    }

    /** Null if the line is left unfinished. */
    private @Nullable Line justify(Part.Assertion line, List<Step> steps) throws Objected {
        List<Integer> cited = line.reason().cited();
        List<Step> premises = new ArrayList<>(cited.size());
        for (int i = 0; i < cited.size(); i++) {
            Step premise = visible.step(cited.get(i));
            if (premise == null) {
                throw new Objected(new Objection.Other("it cites a step that is not visible from here"));
            }
            premises.add(premise);
        }
        if (!Expansion.isCall(line)) {
            Justification why = precedents.justification(draft.rule().theory(), line, premises);
            return new Line(line.formula(), why, premises);
        }
        Precedents.Search search = precedents.search(line);
        if (search == null || !stillHolds(search)) {
            long began = System.nanoTime();
            search = search(line);
            searching = searching.plusNanos(System.nanoTime() - began);
            stopIfInterrupted();
            precedents.add(search);
        }
        if (search.objection() != null) {
            throw new Objected(search.objection());
        }
        if (search.proof() == null) {
            return null;
        }
        Box proof = search.citing(visible);
        found.put(line.id(), proof);
        steps.addAll(proof.steps());
        return proof.conclusion();
    }

    private boolean stillHolds(Precedents.Search search) {
        return search.seen() != null
                ? search.seen().equals(seen(search.line()))
                : search.cited().entrySet().stream().allMatch(cited -> {
                    Step step = visible.step(cited.getValue());
                    return step != null && step.claim().equals(cited.getKey().claim()) && isKnown(cited.getValue());
                });
    }

    /**
     * A tactic may search otherwise once it sees another line, and must be run as a check of the file would run it. But
     * {@code typing} only follows the form of its goal, and justifies too many lines to be run again for each.
     */
    private Precedents.Search search(Part.Assertion line) {
        try {
            Step result = line.reason() instanceof Reason.ByTactic call
                    ? byTactic(line.formula(), call)
                    : byScript(line.id(), (Reason.ByScript) line.reason());
            if (result == null) {
                return new Precedents.Search(line, seen(line), null, Map.of(), null);
            }
            Box proof = Layout.arrange(result, this::isVisible);
            Map<Step, Integer> cited = new HashMap<>();
            lines(proof)
                    .flatMap(inner -> inner.premises().stream())
                    .filter(this::isVisible)
                    .forEach(step -> cited.put(step, ids.get(step)));
            boolean lasting =
                    SideConditions.isDischarged(line) && cited.values().stream().allMatch(this::isKnown);
            return new Precedents.Search(line, lasting ? null : seen(line), proof, cited, null);
        } catch (Objected objected) {
            return new Precedents.Search(line, seen(line), null, Map.of(), objected.objection);
        }
    }

    private List<Precedents.Premise> seen(Part.Assertion line) {
        List<Visible.Entry> seen =
                line.reason() instanceof Reason.ByTactic call ? visible.seenBy(call) : visible.entries();
        return seen.stream()
                .map(entry -> new Precedents.Premise(entry.id(), entry.step().claim(), isKnown(entry.id())))
                .toList();
    }

    private boolean isVisible(Step step) {
        Integer id = ids.get(step);
        return id != null && visible.step(id) == step;
    }

    private boolean isKnown(int id) {
        return mark(id).state() == Mark.State.KNOWN;
    }

    private static Stream<Line> lines(Step step) {
        if (step instanceof Box box) {
            return Stream.concat(box.steps().stream().flatMap(Elaborator::lines), Stream.of(box.conclusion()));
        }
        return step instanceof Line line ? Stream.of(line) : Stream.empty();
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** The tactic first sees only what is known, so that it leans on an unfinished line only if it must. */
    private Step byTactic(Term formula, Reason.ByTactic call) throws Objected {
        List<Step> offered = new ArrayList<>();
        List<Step> known = new ArrayList<>();
        for (Visible.Entry entry : visible.seenBy(call)) {
            offered.add(entry.step());
            if (isKnown(entry.id())) {
                known.add(entry.step());
            }
        }
        Theory theory = draft.rule().theory();
        Optional<Step> proof = call.tactic().prove(new Request(theory, formula, known, call, rulebook));
        if (proof.isEmpty() && known.size() < offered.size()) {
            proof = call.tactic().prove(new Request(theory, formula, offered, call, rulebook));
        }
        if (proof.isEmpty() || !proof.get().claim().equals(Sequent.of(formula))) {
            Objection cause = call.tactic() instanceof Explaining explaining
                    ? explaining.obstacle(new Request(theory, formula, offered, call, rulebook))
                    : null;
            throw new Objected(new Objection.Stuck(call.tactic().name(), formula, cause));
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
        visible.entries().forEach(entry -> inner.reveal(entry.id(), entry.step()));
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
}
