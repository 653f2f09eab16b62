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
    private final int line;
    private final Position position;
    private final Term formula;
    private final Term subterm;
    private final boolean backward;

    private Rewriting(Draft draft, int line, Position position) {
        this.draft = draft;
        this.line = line;
        this.position = position;
        this.formula = draft.part(line).claim().conclusion();
        this.subterm = position.in(formula);
        this.backward = draft.part(line) instanceof Part.Assertion goal && goal.isOpen();
    }

    /** Those that apply: by a line in sight, by a definition, and then by a rule, the most specific first. */
    public static List<Offer> offers(
            Draft draft,
            int line,
            Position position,
            List<Rule> rules,
            List<Definition> definitions,
            Rulebook rulebook) {
        Rewriting rewriting = new Rewriting(draft, line, position);
        Integer place = rewriting.backward ? Integer.valueOf(line) : Steps.placeAfter(draft, List.of(line));
        if (place == null) {
            return List.of();
        }
        List<Substitution> substitutions = rewriting.substitutions(rulebook);
        return Stream.of(
                        draft.visible(place).stream()
                                .filter(known ->
                                        known.id() != line && known.claim().isFormula())
                                .map(known -> rewriting.offer(
                                        new Offer.Rewrite(known.id()),
                                        substitutions.stream().flatMap(by -> rewriting.byLine(draft, by, known)))),
                        rewriting.unfolding(),
                        definitions.stream().flatMap(rewriting::folding),
                        rules.stream()
                                .sorted(Comparator.comparingInt(rule -> -rewriting.fit(rule)))
                                .map(rule -> rewriting.offer(
                                        new Offer.Apply(rule),
                                        substitutions.stream().flatMap(by -> rewriting.byRule(by, rule, place)))))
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

    /** None, if the subterm is a type or holds a variable that is bound around it. Left to right comes first. */
    private List<Substitution> substitutions(Rulebook rulebook) {
        List<Substitution> found = new ArrayList<>();
        for (Rule rule : rulebook.rules("substitution", List.of())) {
            Sequent statement = rule.statement();
            List<Sequent> hypotheses = statement.hypotheses();
            if (Terms.isClosedExpression(subterm)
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

    /** The rule's instance becomes a line, and its hypotheses goals. A side that fits anything is not rewritten. */
    private Stream<Draft> byRule(Substitution by, Rule rule, int place) {
        Term conclusion = rule.statement().conclusion();
        if (Terms.head(conclusion) != by.relation.head()) {
            return Stream.empty();
        }
        Term side = Terms.parts(conclusion).get(by.side);
        Bindings values =
                Terms.head(side) instanceof Variable ? null : match(side, subterm, Bindings.of(rule.statement()));
        if (values == null) {
            return Stream.empty();
        }
        return Steps.derive(draft, Inference.of(rule).with(values), place, List.of()).drafts().stream()
                .limit(1)
                .filter(derived -> derived.nextId() > draft.nextId())
                .flatMap(derived -> byLine(derived, by, derived.part(derived.nextId() - 1)));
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
