package secco.vdm;

import static secco.vdm.Logic.EMPTY_SET;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.UNDEFINED;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.argument;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.over;
import static secco.vdm.Logic.set;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.uses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import secco.kernel.Instantiation;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * The ways in which a value matches a pattern. A set, sequence or map may be taken apart in several.
 *
 * @param steps each is defined where those before it have succeeded
 * @param bindings what the pattern's variables stand for, in terms of the choices
 */
record Ways(List<Step> steps, Map<String, Term> bindings) {
    sealed interface Step {}

    record Test(Term formula) implements Step {}

    /** The variable stands for any one of the candidates, of which there is at least one. */
    record Choice(Variable variable, Term site, Term candidates) implements Step {}

    private List<Choice> choices() {
        return steps.stream()
                .filter(Choice.class::isInstance)
                .map(Choice.class::cast)
                .toList();
    }

    boolean areSeveral() {
        return !choices().isEmpty();
    }

    /** Those that pass one more test. */
    Ways passing(Term formula) {
        return new Ways(
                Stream.concat(steps.stream(), Stream.of(new Test(formula))).toList(), bindings);
    }

    /** One way, unknown but fixed. If a choice can make a test fail, it is picked from those that succeed. */
    Patterns.Match one() {
        List<Variable> chosen = choices().stream().map(Choice::variable).toList();
        List<Term> tests = steps.stream()
                .flatMap(step -> step instanceof Test test ? Stream.of(test.formula) : Stream.of())
                .toList();
        boolean searches = tests.stream().anyMatch(test -> Terms.mentions(test, chosen));
        Map<Variable, Term> picks = new HashMap<>();
        Term found =
                searches ? term("pick", choices().get(0).site, collected(TRUE, argument(uses(chosen)))) : UNDEFINED;
        for (Choice choice : choices()) {
            Term picked = !searches
                    ? term("pick", choice.site, new Instantiation(picks).apply(choice.candidates))
                    : chosen.size() == 1 ? found : component(found, picks.size());
            picks.put(choice.variable, picked);
        }
        Map<String, Term> values = new LinkedHashMap<>(bindings);
        if (!picks.isEmpty()) {
            values.replaceAll((name, value) -> new Instantiation(picks).apply(value));
        }
        return new Patterns.Match(searches ? List.of(some(TRUE)) : tests, values);
    }

    /** A term made with the pattern's variables in scope, for use in one of the three forms below. */
    Term within(Scope scope, Function<Scope, Term> body) {
        return new Patterns.Match(List.of(), bindings).within(scope, body);
    }

    Term some(Term formula) {
        return folded(
                0,
                formula,
                (tests, rest) -> all(List.of(tests, rest)),
                (choice, rest) -> term("exists_in", choice.candidates, over(choice.variable, rest)));
    }

    Term every(Term formula) {
        return folded(
                0,
                formula,
                Logic::implies,
                (choice, rest) -> term("forall_in", choice.candidates, over(choice.variable, rest)));
    }

    /** The set of the elements that the ways give, where they pass a filter. */
    Term collected(Term filter, Term element) {
        BinaryOperator<Term> where = (test, set) -> test.equals(TRUE) ? set : term("if", test, set, EMPTY_SET);
        return folded(
                0,
                where.apply(filter, set(List.of(element))),
                where,
                (choice, rest) -> term(
                        "dunion",
                        term("collect", choice.candidates, over(choice.variable, TRUE), over(choice.variable, rest))));
    }

    private Term folded(int from, Term last, BinaryOperator<Term> tested, BiFunction<Choice, Term, Term> chosen) {
        List<Term> tests = new ArrayList<>();
        int next = from;
        while (next < steps.size() && steps.get(next) instanceof Test test) {
            tests.add(test.formula);
            next++;
        }
        Term rest = next == steps.size()
                ? last
                : chosen.apply((Choice) steps.get(next), folded(next + 1, last, tested, chosen));
        return tested.apply(all(tests), rest);
    }
}
