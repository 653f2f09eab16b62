package secco.tactics.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.Goal;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/**
 * One line of a draft, set apart as a draft of its own for a tactic to work in. What the line can cite is given there,
 * under the same ids, so the tactic cannot disturb the rest of the proof.
 */
public final class Excerpt {
    private final Draft whole;
    private final int line;
    private final Rulebook rulebook;
    private final Map<Integer, Part> surroundings = new HashMap<>();
    private final Draft start;

    /** Every line in sight is given, but only those boxes that are cited. */
    public Excerpt(Draft whole, int line, List<Integer> cited, Rulebook rulebook) {
        this.whole = whole;
        this.line = line;
        this.rulebook = rulebook;
        List<Part.Given> given = new ArrayList<>();
        for (Part part : whole.visible(line)) {
            if (!(part instanceof Part.Subproof) || cited.contains(part.id())) {
                surroundings.put(part.id(), part);
                given.add(new Part.Given(part.id(), part.claim()));
            }
        }
        Part.Assertion goal = ((Part.Assertion) whole.part(line)).by(new Reason.Open());
        Part.Subproof root = new Part.Subproof(whole.root().id(), whole.variables(line), given, List.of(), goal);
        this.start = new Draft(whole.rule(), root, Map.of(), whole.nextId());
    }

    /** The draft in which the line is the only goal. */
    public Draft start() {
        return start;
    }

    public Rulebook rulebook() {
        return rulebook;
    }

    /** Whether a part is a hypothesis in the whole proof, and not merely given here. */
    public boolean isHypothesis(Part part) {
        return surroundings.getOrDefault(part.id(), part) instanceof Part.Given;
    }

    /** A goal of a draft that grew from the start, as a built-in tactic sees it. */
    public Goal goal(Draft draft, int goal, Reason.ByTactic call) {
        return request(draft, goal, call, new HashMap<>());
    }

    /** Runs a built-in tactic. If it proves the goal, the call is the justification; if it only advances, its steps are. */
    public Optional<Draft> advance(Draft draft, int goal, Reason.ByTactic call) {
        Map<Step, Integer> ids = new HashMap<>();
        Goal request = request(draft, goal, call, ids);
        Predicate<Step> concludes = found -> found.claim().equals(Sequent.of(request.formula()));
        if (call.tactic().prove(request).filter(concludes).isPresent()) {
            return Optional.of(draft.justify(goal, call));
        }
        return call.tactic()
                .advance(request)
                .filter(concludes)
                .map(found -> Transcript.write(draft, goal, Layout.arrange(found, ids::containsKey), ids))
                .filter(result -> isProgress(draft, goal, result));
    }

    private static boolean isProgress(Draft before, int goal, Draft after) {
        return !((Part.Assertion) after.part(goal)).isOpen()
                || after.visible(goal).size() > before.visible(goal).size();
    }

    private Request request(Draft draft, int goal, Reason.ByTactic call, Map<Step, Integer> ids) {
        List<Step> knowns = new ArrayList<>();
        for (Part part : draft.visible(goal)) {
            Step known = standIn(part);
            if (call.sees(part.id(), known)) {
                knowns.add(known);
                ids.put(known, part.id());
            }
        }
        return new Request(draft.rule().theory(), draft.part(goal).claim().conclusion(), knowns, call, rulebook);
    }

    /** A step that claims what a part does. It is cited and never checked, so its justification means nothing. */
    private Step standIn(Part part) {
        Sequent claim = part.claim();
        if (isHypothesis(part)) {
            return new Hypothesis(claim);
        }
        Line conclusion = new Line(claim.conclusion(), new Justification.ByComputation(), List.of());
        return surroundings.getOrDefault(part.id(), part) instanceof Part.Subproof
                ? new Box(
                        claim.variables(),
                        claim.hypotheses().stream().map(Hypothesis::new).toList(),
                        List.of(),
                        conclusion)
                : conclusion;
    }

    /** Whether a draft that grew from the start proves the line as it stands, with no goal and no new unknown. */
    public boolean isFinished(Draft result) {
        Draft needed = pruned(result);
        return needed.goals().isEmpty()
                && needed.root().claim().equals(start.root().claim())
                && Unknowns.of(start).containsAll(Unknowns.of(needed));
    }

    /** The whole proof, with what the line needs of such a draft written out before it. */
    public Steps.Outcome splice(Draft result) {
        Draft needed = withOwnUnknowns(pruned(result));
        Bindings settled = settled(needed);
        Draft spliced = whole.insert(line, needed.root().steps(), needed.nextId())
                .justify(line, needed.root().conclusion().reason());
        return Optional.ofNullable(settled)
                .flatMap(values -> Unknowns.fill(spliced, values.instantiation()))
                .map(Steps.Outcome::of)
                .orElseGet(() -> Steps.Outcome.refused("it would carry a variable out of its box"));
    }

    static Draft pruned(Draft draft) {
        return new Draft(draft.rule(), Pruning.of(draft.root()), draft.comments(), draft.nextId());
    }

    /** Renames the new unknowns whose names are in use elsewhere in the whole proof. */
    private Draft withOwnUnknowns(Draft result) {
        List<Variable> old = Unknowns.of(whole);
        Set<String> elsewhere = old.stream().map(Variable::name).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>(elsewhere);
        Unknowns.of(result).forEach(unknown -> taken.add(unknown.name()));
        Map<Variable, Term> renaming = new HashMap<>();
        for (Variable unknown : Unknowns.of(result)) {
            if (!old.contains(unknown) && elsewhere.contains(unknown.name())) {
                renaming.put(unknown, Terms.value(Unknowns.like(unknown, taken)));
            }
        }
        return Unknowns.fill(result, new Instantiation(renaming)).orElse(result);
    }

    /** The values that the tactic gave to unknowns of the whole proof. */
    private @Nullable Bindings settled(Draft result) {
        Sequent before = start.root().claim();
        Sequent after = result.root().claim();
        Matcher matcher = new Matcher(Bindings.of(Unknowns.of(start)));
        boolean fits = matcher.require(before.conclusion(), after.conclusion());
        for (int i = 0; i < before.hypotheses().size(); i++) {
            Sequent given = before.hypotheses().get(i);
            fits &= !given.isFormula()
                    || matcher.require(
                            given.conclusion(), after.hypotheses().get(i).conclusion());
        }
        return fits ? matcher.first() : null;
    }
}
