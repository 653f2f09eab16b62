package secco.stores;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import secco.kernel.Abstraction;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.format.Citable;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/** Finds the rules that mention a term of some shape. In the pattern, a name that the theory lacks stands for any term. */
public final class RulePattern {
    private RulePattern() {}

    /**
     * The rules of a theory and its ancestors, or a mistake if the pattern cannot be read. Those that conclude the pattern
     * come first, then those that have it within their conclusions, then those that have it in a hypothesis.
     */
    public static List<RuleEntry> search(String typed, TheoryFile theory) {
        Vocabulary vocabulary = theory.vocabulary();
        String text = withNamedBlanks(typed);
        List<String> free = Pattern.compile("\\p{L}[\\p{L}\\p{N}_']*")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(name -> !vocabulary.hasSymbol(name))
                .distinct()
                .toList();
        Term pattern = read(text, vocabulary, free);
        List<Variable> variables = Terms.heads(pattern).stream()
                .filter(Variable.class::isInstance)
                .map(Variable.class::cast)
                .toList();
        Predicate<Term> fits = term -> fits(pattern, variables, term);
        List<Predicate<Sequent>> ranks = List.of(
                statement -> fits.test(statement.conclusion()),
                statement -> within(statement.conclusion(), fits),
                statement -> within(statement, fits));
        return ranks.stream()
                .flatMap(rank -> Citable.in(theory)
                        .filter(entry ->
                                entry.rule().map(Rule::statement).filter(rank).isPresent()))
                .distinct()
                .toList();
    }

    private static String withNamedBlanks(String typed) {
        return Pattern.compile("(?<![\\p{L}\\p{N}_\"'])_(?![\\p{L}\\p{N}_])")
                .matcher(typed)
                .replaceAll(blank -> "blank_" + blank.start());
    }

    private static Term read(String text, Vocabulary vocabulary, List<String> free) {
        try {
            return TermReader.read(
                    text,
                    Sort.EXPRESSION,
                    vocabulary,
                    Names.withUnknowns(List.of()).withMetavariables(free));
        } catch (Mistake asExpression) {
            try {
                return TermReader.read(
                        text,
                        Sort.TYPE,
                        vocabulary,
                        Names.withUnknowns(List.of()).withMetavariables(free));
            } catch (Mistake asType) {
                throw asExpression;
            }
        }
    }

    private static boolean fits(Term pattern, List<Variable> variables, Term term) {
        try {
            return term.shape().equals(pattern.shape()) && Matcher.first(pattern, term, Bindings.of(variables)) != null;
        } catch (Matcher.TooHard undecided) {
            return false;
        }
    }

    private static boolean within(Sequent sequent, Predicate<Term> test) {
        return within(sequent.conclusion(), test)
                || sequent.hypotheses().stream().anyMatch(given -> within(given, test));
    }

    /** A binder is opened with a new variable, so that the pattern's variables can stand for terms that mention it. */
    private static boolean within(Term term, Predicate<Term> test) {
        if (term instanceof Abstraction binder) {
            return within(binder.at(List.of(Terms.value(new Variable(binder.hint())))), test);
        }
        return test.test(term) || Terms.parts(term).stream().anyMatch(part -> within(part, test));
    }
}
