package secco.tactics.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Head;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** Finds and ranks the steps for a selection: a goal, some knowns, or both. Only rules that the index gives are tried. */
public final class Offers {
    /** How likely a step is to be the one wanted, likeliest first. */
    private enum Promise {
        CLOSES_THE_GOAL,
        FITS_THE_FORM,
        LEAVES_UNKNOWNS,
        UNFOLDS_THE_OPAQUE,
        FITS_ANYTHING,
        REFUSED
    }

    /** @param fit how many symbols of the rule the selection accounts for */
    private record Ranked(Offer offer, Promise promise, int goals, int fit) {}

    /** A rule that applies in more ways is guessing, even if it leaves no unknown. */
    private static final int FEW_WAYS = 3;

    private final Draft draft;
    private final Rulebook rulebook;
    private final @Nullable Integer goal;
    private final List<Integer> knowns;
    private final int openLines;
    private final List<Variable> unknowns;

    private Offers(Draft draft, Rulebook rulebook, @Nullable Integer goal, List<Integer> knowns) {
        this.draft = draft;
        this.rulebook = rulebook;
        this.goal = goal;
        this.knowns = knowns;
        this.openLines = draft.goals().size();
        this.unknowns = Unknowns.of(draft);
    }

    /**
     * The steps that apply, best first, and then the rules that do not. When its thread is interrupted, it throws {@link
     * CancellationException}.
     */
    public static List<Offer> of(
            Draft draft, List<Rule> rules, Rulebook rulebook, @Nullable Integer goal, List<Integer> knowns) {
        Offers offers = new Offers(draft, rulebook, goal, knowns);
        Set<Rule> candidates = offers.candidates();
        Stream<Offer> tried = Stream.of(
                        offers.closings(),
                        offers.sequents(),
                        offers.unfoldings(),
                        rules.stream().filter(candidates::contains).map(offers::application))
                .flatMap(Function.identity())
                .map(offers::rank)
                .sorted(Comparator.comparing(Ranked::promise)
                        .thenComparingInt(ranked -> -ranked.fit)
                        .thenComparingInt(Ranked::goals))
                .map(Ranked::offer);
        Stream<Offer> ruledOut = rules.stream()
                .filter(rule -> !candidates.contains(rule))
                .map(rule -> Offer.ruledOut(new Offer.Apply(rule), () -> offers.outcome(rule)));
        return Stream.concat(tried, ruledOut).toList();
    }

    private Set<Rule> candidates() {
        return goal == null && knowns.isEmpty()
                ? Set.of()
                : rulebook.candidates(
                        goal == null ? null : formula(goal),
                        knowns.stream().map(this::formula).toList());
    }

    private Term formula(int id) {
        return draft.part(id).claim().conclusion();
    }

    private Offer application(Rule rule) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Steps.Outcome outcome = outcome(rule);
        return Offer.of(new Offer.Apply(rule), goal == null ? towardsGoal(rule, outcome) : outcome);
    }

    /** Where a forward step must guess, the likeliest guess is the one that proves the next goal. That way comes first. */
    private Steps.Outcome towardsGoal(Rule rule, Steps.Outcome forward) {
        boolean fitsAnything =
                knowns.size() < 2 && Terms.specificity(rule.statement().conclusion()) == 0;
        if (fitsAnything
                || forward.drafts().isEmpty()
                || !guesses(forward.drafts().get(0))) {
            return forward;
        }
        Stream<Draft> proving = draft.goals().stream()
                .filter(next -> Steps.sees(draft, next.id(), knowns))
                .limit(1)
                .flatMap(next -> Steps.apply(draft, rule, next.id(), knowns).drafts().stream())
                .filter(way -> way.nextId() == draft.nextId())
                .limit(1);
        return new Steps.Outcome(
                Stream.concat(proving, forward.drafts().stream()).toList(), null);
    }

    private boolean guesses(Draft result) {
        return !unknowns.containsAll(Unknowns.in(result.changesSince(draft)));
    }

    private Steps.Outcome outcome(Rule rule) {
        return goal == null && knowns.isEmpty()
                ? Steps.Outcome.refused("no line is selected")
                : Steps.apply(draft, rule, goal, knowns);
    }

    /** A sequent hypothesis that is itself selected is the thing to apply, and not one of its premises. */
    private Stream<Offer> sequents() {
        return draft.root().hypotheses().stream()
                .filter(given -> !given.claim().isFormula() && (goal != null || !knowns.isEmpty()))
                .map(given -> Offer.of(
                        new Offer.ApplySequent(given.id()),
                        Steps.applySequent(
                                draft,
                                given.id(),
                                goal,
                                knowns.stream()
                                        .filter(known -> known != given.id())
                                        .toList())));
    }

    private Stream<Offer> closings() {
        if (goal == null || knowns.size() > 1) {
            return Stream.empty();
        }
        int line = goal;
        if (knowns.size() == 1) {
            return Stream.of(closing(line, knowns.get(0)));
        }
        Term wanted = formula(line);
        Stream<Offer> computed = Stream.of(Offer.of(new Offer.Compute(), Steps.compute(draft, line)))
                .filter(Offer::applies);
        return Stream.concat(
                draft.visible(line).stream()
                        .filter(known -> Steps.mayClose(wanted, known))
                        .map(known -> closing(line, known.id()))
                        .filter(Offer::applies),
                computed);
    }

    private Offer closing(int line, int known) {
        return Offer.of(new Offer.Close(known), Steps.close(draft, line, known));
    }

    private Stream<Offer> unfoldings() {
        if (knowns.size() != (goal == null ? 1 : 0)) {
            return Stream.empty();
        }
        int line = goal != null ? goal : knowns.get(0);
        List<Offer> offers = new ArrayList<>();
        for (Head head : Terms.heads(formula(line))) {
            if (head instanceof Symbol symbol) {
                // The outermost symbol comes last among the heads, and is the likeliest to be wanted.
                draft.rule()
                        .theory()
                        .definition(symbol)
                        .ifPresent(found ->
                                offers.add(0, Offer.of(new Offer.Unfold(found), Steps.unfold(draft, found, line))));
            }
        }
        return offers.stream();
    }

    private Ranked rank(Offer offer) {
        if (!offer.applies()) {
            return new Ranked(offer, Promise.REFUSED, 0, 0);
        }
        Draft result = offer.outcome().drafts().get(0);
        int goals = result.goals().size() - openLines;
        if (offer.move() instanceof Offer.Unfold unfold) {
            Symbol symbol = unfold.definition().symbol();
            // Deep in a formula, an inherited symbol is usually notation, and not what the proof is about.
            boolean opaque = rulebook.symbols("opaque").contains(symbol)
                    || (symbol.theory() != draft.rule().theory()
                            && symbol != Terms.head(formula(goal != null ? goal : knowns.get(0))));
            return new Ranked(offer, opaque ? Promise.UNFOLDS_THE_OPAQUE : Promise.FITS_THE_FORM, goals, 1);
        }
        int fit = offer.move() instanceof Offer.Apply apply ? fit(apply.rule(), result) : Integer.MAX_VALUE;
        boolean guesses = guesses(result);
        Promise promise;
        if (goals < 0 && !guesses) {
            promise = Promise.CLOSES_THE_GOAL;
        } else if (fit == 0) {
            promise = Promise.FITS_ANYTHING;
        } else {
            promise = guesses || offer.outcome().drafts().size() > FEW_WAYS
                    ? Promise.LEAVES_UNKNOWNS
                    : Promise.FITS_THE_FORM;
        }
        return new Ranked(offer, promise, goals, fit);
    }

    private int fit(Rule rule, Draft result) {
        Sequent statement = rule.statement();
        List<Integer> cited = result.parts().stream()
                .flatMap(part -> part instanceof Part.Assertion line ? Stream.of(line.reason()) : Stream.empty())
                .filter(reason -> reason instanceof Reason.ByRule by
                        && by.rule() == rule
                        && by.cited().size() == statement.hypotheses().size()
                        && by.cited().containsAll(knowns))
                .findFirst()
                .map(Reason::cited)
                .orElse(List.of());
        int fit = goal == null ? 0 : Terms.specificity(statement.conclusion());
        for (int i = 0; i < cited.size(); i++) {
            if (knowns.contains(cited.get(i))) {
                fit += Terms.specificity(statement.hypotheses().get(i).conclusion());
            }
        }
        return fit;
    }
}
