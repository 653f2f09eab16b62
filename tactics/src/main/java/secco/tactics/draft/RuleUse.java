package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Citation;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;
import secco.tactics.match.Unifier;

/** Finds the ways in which a rule applies at one place of a draft, and makes the draft that each leads to. */
final class RuleUse {
    private final Draft draft;
    /** The draft before any unknown was settled for this use. */
    private final Draft original;

    private final Inference inference;
    private final Sequent statement;
    private final int place;
    private final boolean backward;
    private final Map<Integer, Sequent> claims = new HashMap<>();
    private @Nullable List<Variable> present;
    private @Nullable Map<Sequent, Integer> inSight;

    /** The place is the goal of a backward step, or the part that a forward step goes in front of. */
    RuleUse(Draft draft, Inference inference, int place, boolean backward) {
        this(draft, draft, inference, place, backward);
    }

    private RuleUse(Draft original, Draft draft, Inference inference, int place, boolean backward) {
        this.original = original;
        this.draft = draft;
        this.inference = inference;
        this.statement = inference.statement();
        this.place = place;
        this.backward = backward;
    }

    Steps.Outcome ways(List<Integer> knowns, int limit) {
        List<Map<Integer, Integer>> placings = new ArrayList<>();
        place(knowns, new TreeMap<>(), placings);
        Map<List<Object>, Draft> found = new LinkedHashMap<>();
        try {
            for (Map<Integer, Integer> placing : placings) {
                RuleUse use = citation(placing).first() != null ? this : settled(placing);
                if (use != null) {
                    use.extend(placing, 0, found, limit);
                }
            }
            List<Draft> drafts = new ArrayList<>(found.values());
            if (drafts.removeIf(this::goesRound) && drafts.isEmpty()) {
                return Steps.Outcome.refused("it would only ask for the same goal again");
            }
            if (drafts.size() > 1) {
                IdentityHashMap<Draft, int[]> left = new IdentityHashMap<>();
                drafts.forEach(way ->
                        left.put(way, new int[] {unknownsIn(way), way.goals().size()}));
                drafts.sort(Comparator.comparing(left::get, Arrays::compare));
            }
            return new Steps.Outcome(drafts, drafts.isEmpty() ? Objection.to(citation(likeliest(knowns))) : null);
        } catch (Matcher.TooHard tooHard) {
            return Steps.Outcome.refused(requireNonNull(tooHard.getMessage()));
        }
    }

    private List<Variable> unknowns() {
        if (present == null) {
            present = Unknowns.of(draft);
        }
        return present;
    }

    private int unknownsIn(Draft way) {
        return Unknowns.in(unknowns().isEmpty() ? way.changesSince(draft) : way.parts())
                .size();
    }

    /** The first part that claims something and can be cited from the place. */
    private @Nullable Integer find(Sequent claim) {
        if (inSight == null) {
            inSight = new HashMap<>();
            for (Part part : draft.visible(place)) {
                inSight.putIfAbsent(part.claim(), part.id());
            }
        }
        return inSight.get(claim);
    }

    /** Every way to give each known a hypothesis that it could meet if it were alone. */
    private void place(List<Integer> knowns, Map<Integer, Integer> placed, List<Map<Integer, Integer>> placings) {
        if (placed.size() == knowns.size()) {
            placings.add(new TreeMap<>(placed));
            return;
        }
        int known = knowns.get(placed.size());
        Sequent claim = draft.part(known).claim();
        for (int i = 0; i < statement.hypotheses().size(); i++) {
            if (!placed.containsKey(i)
                    && (Unknowns.occurIn(claim.conclusion())
                            || new Citation(statement, null, Map.of(i, claim)).first() != null)) {
                placed.put(i, known);
                place(knowns, placed, placings);
                placed.remove(i);
            }
        }
    }

    /** The placing to explain a failure by: the knowns in the order given. */
    private static Map<Integer, Integer> likeliest(List<Integer> knowns) {
        Map<Integer, Integer> placing = new TreeMap<>();
        knowns.forEach(known -> placing.put(placing.size(), known));
        return placing;
    }

    private Citation citation(Map<Integer, Integer> placing) {
        Map<Integer, Sequent> premises = new TreeMap<>();
        placing.forEach((position, id) -> premises.put(position, claim(id)));
        return new Citation(statement, backward ? claim(place).conclusion() : null, premises);
    }

    /** Finding a part walks the draft, and the search asks for every visible line. */
    private Sequent claim(int id) {
        return claims.computeIfAbsent(id, absent -> draft.part(id).claim());
    }

    /** The same use, in a draft whose unknowns have the values that the rule demands of them. */
    private @Nullable RuleUse settled(Map<Integer, Integer> placing) {
        List<Variable> unknowns = unknowns();
        Unifier unifier = new Unifier(
                Stream.concat(statement.variables().stream(), unknowns.stream()).toList());
        Citation citation = citation(placing);
        Term goal = citation.conclusion();
        if (unknowns.isEmpty()
                || (goal != null && !unifier.unify(statement.conclusion(), goal))
                || !citation.premises().entrySet().stream()
                        .filter(premise -> premise.getValue().isFormula())
                        .allMatch(premise -> unifier.unify(
                                statement.hypotheses().get(premise.getKey()).conclusion(),
                                premise.getValue().conclusion()))) {
            return null;
        }
        Bindings renaming = withUnknowns(Bindings.of(statement));
        Map<Variable, Term> values = new HashMap<>();
        unknowns.forEach(unknown -> values.put(unknown, renaming.apply(unifier.resolve(Terms.value(unknown)))));
        return Unknowns.fill(draft, new Instantiation(values))
                .map(filled -> new RuleUse(original, filled, inference, place, backward))
                .orElse(null);
    }

    /** Tries visible lines for each hypothesis that says something about an undetermined metavariable. */
    private void extend(Map<Integer, Integer> placing, int position, Map<List<Object>, Draft> found, int limit) {
        Citation citation = citation(placing);
        Bindings first = found.size() < limit ? citation.first() : null;
        if (first == null) {
            return;
        }
        if (position == statement.hypotheses().size()) {
            citation.solve(bindings -> {
                Draft result = build(placing, bindings);
                found.putIfAbsent(outline(result), result);
                return found.size() >= limit;
            });
            return;
        }
        Sequent hypothesis = statement.hypotheses().get(position);
        Term pattern = first.apply(hypothesis.conclusion());
        if (!placing.containsKey(position)
                && hypothesis.isFormula()
                && !first.determines(hypothesis.conclusion())
                && !first.isFree(Terms.head(pattern))) {
            for (Part part : draft.visible(place)) {
                if (part.claim().isFormula() && !placing.containsValue(part.id())) {
                    Map<Integer, Integer> longer = new TreeMap<>(placing);
                    longer.put(position, part.id());
                    claims.put(part.id(), part.claim());
                    extend(longer, position + 1, found, limit - 1);
                }
            }
        }
        extend(placing, position + 1, found, limit);
    }

    /** Whether a backward step has only asked for its own goal again, in the same box. */
    private boolean goesRound(Draft result) {
        return backward
                && result.part(place) instanceof Part.Assertion goal
                && goal.reason().cited().stream()
                        .anyMatch(id ->
                                id >= draft.nextId() && result.part(id).claim().equals(goal.claim()));
    }

    /** What a draft shows anew. Two ways that show the same are one; but each has unknowns and variables of its own. */
    private List<Object> outline(Draft result) {
        List<Object> outline = new ArrayList<>();
        for (Part part : result.changesSince(original)) {
            Term formula = part.claim().conclusion();
            outline.add(part.id());
            outline.add(part.id() >= draft.nextId() || Unknowns.occurIn(formula) ? formula.toString() : formula);
            outline.add(
                    part instanceof Part.Assertion line
                            ? Set.copyOf(line.reason().cited())
                            : Set.of());
        }
        return outline;
    }

    private Draft build(Map<Integer, Integer> placing, Bindings matched) {
        Bindings bindings = withUnknowns(matched);
        List<Integer> cited = new ArrayList<>();
        Map<Sequent, Integer> added = new HashMap<>();
        Draft result = draft;
        for (int i = 0; i < statement.hypotheses().size(); i++) {
            Integer id = placing.get(i);
            if (id == null) {
                Sequent wanted = instance(statement.hypotheses().get(i), bindings);
                id = added.getOrDefault(wanted, find(wanted));
                if (id == null) {
                    id = result.nextId();
                    added.put(wanted, id);
                    result = withGoal(result, wanted);
                }
            }
            cited.add(id);
        }
        Reason reason = inference.citing(cited);
        return backward
                ? result.justify(place, reason)
                : Steps.conclude(result, place, bindings.apply(statement.conclusion()), reason);
    }

    private Bindings withUnknowns(Bindings matched) {
        if (statement.variables().stream().noneMatch(matched::isFree)) {
            return matched;
        }
        Set<String> taken = unknowns().stream().map(Variable::name).collect(Collectors.toCollection(HashSet::new));
        Bindings bindings = matched;
        for (Variable variable : statement.variables()) {
            if (bindings.isFree(variable)) {
                bindings = bindings.with(variable, Terms.value(Unknowns.like(variable, taken)));
            }
        }
        return bindings;
    }

    /** A hypothesis with new variables, named so that they hide nothing. */
    private Sequent instance(Sequent hypothesis, Bindings bindings) {
        Set<String> taken =
                draft.variables(place).stream().map(Variable::name).collect(Collectors.toCollection(HashSet::new));
        List<Variable> variables = new ArrayList<>();
        Bindings local = bindings;
        for (Variable variable : hypothesis.variables()) {
            Variable fresh = new Variable(Unknowns.unused(bindings.name(variable, hypothesis), taken));
            variables.add(fresh);
            local = local.with(variable, fresh.of());
        }
        Sequent instance = local.apply(hypothesis);
        return new Sequent(variables, instance.hypotheses(), instance.conclusion());
    }

    /** Adds an open line, or a box with an open conclusion. It takes the draft's next id. */
    private Draft withGoal(Draft before, Sequent wanted) {
        Draft result = HandEdits.insert(before, place, wanted);
        if (wanted.isFormula()) {
            return result;
        }
        Part.Subproof box = (Part.Subproof) result.part(before.nextId());
        return Stream.<Part>concat(box.hypotheses().stream(), before.visible(place).stream())
                .filter(part -> part.claim().equals(Sequent.of(wanted.conclusion())))
                .findFirst()
                .map(part -> result.justify(box.conclusion().id(), new Reason.Repeat(part.id())))
                .orElse(result);
    }
}
