package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.is;
import static secco.vdm.Logic.isVariable;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/**
 * How the arguments of one call stand to its caller's parameters, as far as their form shows. All the findings agree with
 * one well-founded order: a value weighs more than its parts together, and a natural number more than any integer below it.
 */
final class Descents {
    /** From the weakest finding to the strongest. */
    enum Descent {
        UNKNOWN,
        /** It weighs no more. */
        SAME,
        /** It is cut from the collection, or reckoned downwards from the integer. That it is less must be shown. */
        SHRINKS,
        /** It lies within a field, a component or an element, and so weighs less wherever it is defined. */
        PART
    }

    private final Symbols symbols;
    private final List<Term> hypotheses;

    Descents(Symbols symbols, List<Term> hypotheses) {
        this.symbols = symbols;
        this.hypotheses = hypotheses;
    }

    Descent of(Term argument, Term parameter) {
        Term value = unfolded(argument);
        List<Term> parts = Terms.parts(value);
        boolean reckoned = ((is(value, "minus") || is(value, "div")) && of(parts.get(0), parameter) != Descent.UNKNOWN)
                || ((is(value, "mod") || is(value, "rem"))
                        && parts.stream().anyMatch(part -> unfolded(part).equals(parameter)));
        return reckoned ? Descent.SHRINKS : within(argument, parameter, hypotheses.size());
    }

    /** What a variable has been introduced as a name for, and otherwise the term itself. */
    Term unfolded(Term term) {
        int origin = origin(term, hypotheses.size());
        List<Term> sides =
                origin < 0 || !is(hypotheses.get(origin), "equals") ? List.of() : Terms.parts(hypotheses.get(origin));
        return !sides.isEmpty() && sides.get(0).equals(term) && !Terms.contains(sides.get(1), term)
                ? unfolded(sides.get(1))
                : term;
    }

    /** The place of the first hypothesis with a variable in it, if that comes before a limit; otherwise -1. */
    private int origin(Term term, int limit) {
        return !isVariable(term)
                ? -1
                : IntStream.range(0, limit)
                        .filter(i -> Terms.contains(hypotheses.get(i), term))
                        .findFirst()
                        .orElse(-1);
    }

    private Descent within(Term term, Term whole, int limit) {
        if (term.equals(whole)) {
            return Descent.SAME;
        }
        if (isBuiltFrom(whole, term)) {
            return Descent.PART;
        }
        List<Term> parts = Terms.parts(term);
        if (isVariable(term)) {
            return introduced(term, whole, origin(term, limit));
        } else if (isAny(term, "hd", "apply", "first_component")
                || symbols.selectors().values().stream().anyMatch(selector -> selector == Terms.head(term))) {
            return atLeast(Descent.PART, within(parts.get(0), whole, limit));
        } else if (isAny(term, "elems", "dom", "rng", "reverse", "other_components")) {
            return within(parts.get(0), whole, limit) == Descent.PART ? Descent.PART : Descent.UNKNOWN;
        } else if (isAny(term, "tl", "subsequence", "difference", "inter", "rng_to", "rng_by") || isFilter(term)) {
            return atLeast(Descent.SHRINKS, within(parts.get(0), whole, limit));
        } else if (isAny(term, "dom_to", "dom_by")) {
            return atLeast(Descent.SHRINKS, within(parts.get(1), whole, limit));
        }
        return Descent.UNKNOWN;
    }

    /** A variable is the whole or a part of what its pattern matches. */
    private Descent introduced(Term variable, Term whole, int origin) {
        Term hypothesis = origin < 0 ? TRUE : hypotheses.get(origin);
        List<Term> sides = Terms.parts(hypothesis);
        if (!isAny(hypothesis, "equals", "member")
                || !(sides.get(0).equals(variable) || isBuiltFrom(sides.get(0), variable))) {
            return Descent.UNKNOWN;
        }
        Term source = sides.get(1);
        if (is(hypothesis, "member")) {
            return atLeast(
                    Descent.PART,
                    within(
                            isAny(source, "elems", "dom", "rng")
                                    ? Terms.parts(source).get(0)
                                    : source,
                            whole,
                            origin));
        }
        return atLeast(sides.get(0).equals(variable) ? Descent.SAME : Descent.PART, within(source, whole, origin));
    }

    private static Descent atLeast(Descent least, Descent found) {
        return found == Descent.UNKNOWN || found.compareTo(least) >= 0 ? found : least;
    }

    /** Whether a record or tuple is written out, with a term among its parts. */
    private boolean isBuiltFrom(Term whole, Term part) {
        boolean built = is(whole, "tuple")
                || symbols.types().stream()
                        .anyMatch(type -> type.constructor() != null && type.constructor() == Terms.head(whole));
        return built && Terms.parts(whole).stream().anyMatch(inner -> inner.equals(part) || isBuiltFrom(inner, part));
    }

    /** Whether it is a comprehension that only leaves elements out. */
    private static boolean isFilter(Term term) {
        return isAny(term, "collect", "seq_map")
                && ((Abstraction) ((Application) term).argument(2)).body() instanceof Bound bound
                && bound.reach() == 1;
    }

    private static boolean isAny(Term term, String... symbols) {
        return Stream.of(symbols).anyMatch(symbol -> is(term, symbol));
    }
}
