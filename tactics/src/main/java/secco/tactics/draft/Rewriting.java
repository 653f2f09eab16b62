package secco.tactics.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Definition;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Position;
import secco.tactics.match.Terms;

/** The steps that change one subterm of a line and nothing else: backward in a goal, or forward from a known. */
public final class Rewriting {
    /**
     * A {@code substitution} rule, such as {@code from a = b, P[a] infer P[b]}, as it is used on the subterm.
     *
     * @param side which argument of the relation is the subterm
     */
    private record Substitution(Rule rule, Application relation, Variable context, int side) {}

    private final Draft draft;
    private final Rulebook rulebook;
    private final int line;
    private final Position position;
    private final Term formula;
    private final Term subterm;
    private final boolean backward;
    private final List<Substitution> substitutions;

    private Rewriting(Draft draft, int line, Position position, Rulebook rulebook) {
        this.draft = draft;
        this.rulebook = rulebook;
        this.line = line;
        this.position = position;
        this.formula = draft.part(line).claim().conclusion();
        this.subterm = position.in(formula);
        this.backward = draft.part(line) instanceof Part.Assertion goal && goal.isOpen();
        this.substitutions = substitutions();
    }

    /** Those that apply: by a line in sight, by a definition, and then by a rule, the most specific first. */
    public static List<Offer> offers(
            Draft draft,
            int line,
            Position position,
            List<Rule> rules,
            List<Definition> definitions,
            Rulebook rulebook) {
        Rewriting rewriting = new Rewriting(draft, line, position, rulebook);
        Integer place = rewriting.backward ? Integer.valueOf(line) : Steps.placeAfter(draft, List.of(line));
        if (place == null) {
            return List.of();
        }
        return Stream.of(
                        draft.visible(place).stream()
                                .filter(known ->
                                        known.id() != line && known.claim().isFormula())
                                .map(known -> rewriting.offer(
                                        new Offer.Rewrite(known.id()),
                                        rewriting.substitutions.stream()
                                                .flatMap(by -> rewriting.byLine(draft, by, known)))),
                        draft.root().hypotheses().stream()
                                .filter(given -> !given.claim().isFormula())
                                .map(given -> rewriting.offer(
                                        new Offer.ApplySequent(given.id()),
                                        rewriting.ways(Inference.of(given), place))),
                        rewriting.unfolding(),
                        definitions.stream().flatMap(rewriting::folding),
                        rules.stream()
                                .sorted(Comparator.comparingInt(rule -> -rewriting.fit(rule)))
                                .map(rule -> rewriting.offer(
                                        new Offer.Apply(rule), rewriting.ways(Inference.of(rule), place))))
                .flatMap(Function.identity())
                .filter(Offer::applies)
                .toList();
    }

    /** Two ways that end in the same line, as those of a symmetric rule do, are one. */
    private Offer offer(Offer.Move move, Stream<Draft> ways) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Map<List<Sequent>, Draft> distinct = new LinkedHashMap<>();
        ways.forEach(way -> distinct.putIfAbsent(
                way.changesSince(draft).stream()
                        .filter(part -> part.id() == way.nextId() - 1)
                        .map(Part::claim)
                        .toList(),
                way));
        return Offer.of(move, new Steps.Outcome(List.copyOf(distinct.values()), null));
    }

    private Stream<Offer> unfolding() {
        return Stream.ofNullable(Terms.head(subterm) instanceof Symbol symbol ? symbol : null)
                .flatMap(symbol -> draft.rule().theory().definition(symbol).stream())
                .map(definition -> Offer.of(
                        new Offer.Unfold(definition),
                        Steps.byDefinition(
                                draft,
                                definition,
                                false,
                                line,
                                position.change(formula, use -> definition.expand((Application) use)))));
    }

    private Stream<Offer> folding(Definition definition) {
        if (!(Terms.head(definition.body()) instanceof Symbol head) || head != Terms.head(subterm)) {
            return Stream.empty();
        }
        Term use = definition
                .symbol()
                .of(definition.parameters().stream().map(Terms::value).toArray(Term[]::new));
        Term folded = position.change(formula, body -> {
            Bindings values = match(definition.body(), body, Bindings.of(definition.parameters()));
            return values != null && values.determines(use) ? values.apply(use) : body;
        });
        return folded.equals(formula)
                ? Stream.empty()
                : Stream.of(Offer.of(
                        new Offer.Fold(definition), Steps.byDefinition(draft, definition, true, line, folded)));
    }

    /** None, if the subterm is a type. Left to right comes first. */
    private List<Substitution> substitutions() {
        List<Substitution> found = new ArrayList<>();
        for (Rule rule : rulebook.rules("substitution", List.of())) {
            Sequent statement = rule.statement();
            List<Sequent> hypotheses = statement.hypotheses();
            if (subterm.shape().equals(Shape.EXPRESSION)
                    && hypotheses.size() == 2
                    && hypotheses.get(0).conclusion() instanceof Application relation
                    && relation.arguments().size() == 2
                    && (backward ? statement.conclusion() : hypotheses.get(1).conclusion()) instanceof Application use
                    && use.head() instanceof Variable context
                    && use.arguments().size() == 1
                    && relation.arguments().contains(use.argument(0))) {
                found.add(new Substitution(
                        rule, relation, context, relation.arguments().indexOf(use.argument(0))));
            }
        }
        found.sort(Comparator.comparingInt(Substitution::side));
        return found;
    }

    private Stream<Draft> byLine(Draft before, Substitution by, Part known) {
        Term equation = known.claim().conclusion();
        if (Terms.head(equation) != by.relation.head()
                || !Terms.parts(equation).get(by.side).equals(subterm)
                || Terms.parts(equation).get(1 - by.side).equals(subterm)) {
            return Stream.empty();
        }
        Bindings values = match(by.relation, equation, Bindings.of(by.rule.statement()));
        if (values == null) {
            return Stream.empty();
        }
        Term hole = new Variable("x").of();
        Inference inference = Inference.of(by.rule)
                .with(values.with(by.context, Abstraction.over("x", hole, position.change(formula, old -> hole))));
        Steps.Outcome outcome = backward
                ? Steps.apply(before, inference, line, List.of(known.id()))
                : Steps.apply(before, inference, null, List.of(known.id(), line));
        return outcome.drafts().stream().limit(1);
    }

    private Stream<Draft> ways(Inference equation, int place) {
        return substitutions.stream().flatMap(by -> by(by, equation, place));
    }

    private Stream<Draft> by(Substitution by, Inference equation, int place) {
        return subterm.reach() == 0 ? byInstance(by, equation, place) : underBinder(by, equation, place);
    }

    /** The values at which an equation has a term on one side. A side that fits anything is not rewritten. */
    private static @Nullable Bindings instance(Substitution by, Inference equation, Term term) {
        Term conclusion = equation.statement().conclusion();
        if (Terms.head(conclusion) != by.relation.head()) {
            return null;
        }
        Bindings none = Bindings.of(equation.statement());
        Term side = Terms.parts(conclusion).get(by.side);
        return none.isFree(Terms.head(side)) ? null : match(side, term, none);
    }

    /** The equation's instance becomes a line, and its hypotheses goals. That line may be the very goal. */
    private Stream<Draft> byInstance(Substitution by, Inference equation, int place) {
        Bindings values = instance(by, equation, subterm);
        if (values == null) {
            return Stream.empty();
        }
        return Steps.derive(draft, equation.with(values), place, List.of()).drafts().stream()
                .limit(1)
                .flatMap(derived -> {
                    if (backward && !((Part.Assertion) derived.part(line)).isOpen()) {
                        return Stream.of(derived);
                    }
                    return derived.nextId() > draft.nextId()
                            ? byLine(derived, by, derived.part(derived.nextId() - 1))
                            : Stream.empty();
                });
    }

    /**
     * The subterm holds a variable that is bound around it. So a new line relates the whole binder to its changed self, by
     * a {@code congruence} rule, and the subterm is rewritten in that rule's box, where the variable has a name.
     */
    private Stream<Draft> underBinder(Substitution by, Inference equation, int place) {
        if (Terms.head(equation.statement().conclusion()) != by.relation.head()) {
            return Stream.empty();
        }
        Term changed = position.change(formula, old -> {
            Term other = Terms.parts(equation.statement().conclusion()).get(1 - by.side);
            Bindings values = instance(by, equation, old);
            return values != null && values.determines(other) ? values.apply(other) : old;
        });
        if (changed.equals(formula)) {
            return Stream.empty();
        }
        List<Integer> path = position.path();
        int depth = path.size();
        while (!Terms.isClosedExpression(new Position(path.subList(0, depth)).in(formula))) {
            depth--;
        }
        Position binder = new Position(path.subList(0, depth));
        // Past the binder's argument and its abstraction, and into the left side of the box's conclusion.
        Position within = new Position(
                Stream.concat(Stream.of(0), path.stream().skip(depth + 2L)).toList());
        Rewriting outer = new Rewriting(draft, line, binder, rulebook);
        int related = draft.nextId();
        return outer.substitutions.stream()
                .filter(whole -> whole.side == 0)
                .flatMap(whole -> {
                    Term claim = new Application(whole.relation.head(), List.of(outer.subterm, binder.in(changed)));
                    return backward(
                                    Steps.addGoal(draft, place, claim),
                                    related,
                                    rulebook.rules("congruence", List.of()))
                            .flatMap(opened -> inBox(opened, within, by, equation))
                            .flatMap(proved -> outer.byLine(proved, whole, proved.part(related)));
                })
                .limit(1);
    }

    /** Rewrites the conclusion of the box that a congruence rule has opened, which leaves it with two equal sides. */
    private Stream<Draft> inBox(Draft opened, Position within, Substitution by, Inference equation) {
        return opened.changesSince(draft).stream()
                .flatMap(part -> part instanceof Part.Subproof box
                                && !box.variables().isEmpty()
                                && box.conclusion().isOpen()
                        ? Stream.of(box.conclusion())
                        : Stream.empty())
                .filter(goal -> holds(goal.formula(), within))
                .flatMap(goal -> {
                    Rewriting inner = new Rewriting(opened, goal.id(), within, rulebook);
                    return inner.substitutions.stream()
                            .filter(same -> same.side == by.side)
                            .flatMap(same -> inner.by(same, equation, goal.id()));
                })
                .map(this::withReflexivity);
    }

    private Draft withReflexivity(Draft rewritten) {
        if (!(rewritten.part(rewritten.nextId() - 1) instanceof Part.Assertion last && last.isOpen())) {
            return rewritten;
        }
        List<Rule> reflexive = rulebook.rules("intro", List.of()).stream()
                .filter(rule -> {
                    List<Term> sides = Terms.parts(rule.statement().conclusion());
                    return sides.size() == 2 && sides.get(0).equals(sides.get(1));
                })
                .toList();
        return backward(rewritten, last.id(), reflexive).findFirst().orElse(rewritten);
    }

    private static Stream<Draft> backward(Draft draft, int goal, List<Rule> rules) {
        return rules.stream()
                .flatMap(rule -> Steps.apply(draft, rule, goal, List.of()).drafts().stream()
                        .limit(1));
    }

    private static boolean holds(Term term, Position position) {
        Term found = term;
        for (int part : position.path()) {
            if (part >= Terms.parts(found).size()) {
                return false;
            }
            found = Terms.parts(found).get(part);
        }
        return true;
    }

    private int fit(Rule rule) {
        List<Term> sides = Terms.parts(rule.statement().conclusion());
        return sides.isEmpty() || Terms.head(sides.get(0)) != Terms.head(subterm) ? 0 : Terms.specificity(sides.get(0));
    }

    private static @Nullable Bindings match(Term pattern, Term target, Bindings bindings) {
        try {
            return Matcher.first(pattern, target, bindings);
        } catch (Matcher.TooHard tooHard) {
            return null;
        }
    }
}
