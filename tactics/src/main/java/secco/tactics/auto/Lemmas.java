package secco.tactics.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Head;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/** The lemmas that a call names, as links, sorted by what their shapes make them good for. */
final class Lemmas {
    /** A lemma about a call, which holds all of its variables. */
    record Contract(Term call, Link link) {}

    private static final int CONDITIONS = 1;

    private final Clauses clauses;
    private final Map<Head, List<Link>> byConclusion = new HashMap<>();
    private final Map<Head, Link> definitions = new HashMap<>();
    private final Map<Head, List<Contract>> contracts = new HashMap<>();
    private final List<Link> facts = new ArrayList<>();

    Lemmas(Clauses clauses) {
        this.clauses = clauses;
    }

    void add(Link link) {
        Term conclusion = link.conclusion();
        if (isDefinition(link)) {
            definitions.put(Terms.head(Terms.parts(conclusion).get(0)), link);
            return;
        }
        byConclusion
                .computeIfAbsent(Terms.head(conclusion), head -> new ArrayList<>())
                .add(link);
        Term call = call(link);
        if (call == null) {
            facts.add(link);
        } else if (!clauses.isTyping(conclusion)) {
            contracts
                    .computeIfAbsent(Terms.head(call), head -> new ArrayList<>())
                    .add(new Contract(call, link));
        }
    }

    /** Whether it says that {@code f(x) = body}, provided last of all that the body has some type. */
    private boolean isDefinition(Link link) {
        Term guard = link.hypotheses().isEmpty()
                ? null
                : link.hypotheses().get(link.hypotheses().size() - 1);
        List<Term> sides = Terms.parts(link.conclusion());
        return guard != null
                && Terms.head(link.conclusion()) == clauses.equality()
                && Terms.head(sides.get(0)) instanceof Symbol
                && Terms.parts(sides.get(0)).stream()
                        .allMatch(part -> link.unbound().isFree(Terms.head(part)))
                && Terms.head(sides.get(1)) instanceof Symbol
                && clauses.isTyping(guard)
                && Clauses.subject(guard).equals(sides.get(1));
    }

    /** The last operand of the conclusion, if it has all the variables and is not the library's, as in {@code post(x, f(x))}. */
    private @Nullable Term call(Link link) {
        List<Term> operands = Terms.parts(link.conclusion());
        for (Term operand : operands) {
            if (Terms.head(operand) instanceof Symbol function
                    && !clauses.hasRulesFor(function)
                    && Terms.isClosedExpression(operand)
                    && Terms.parts(operand).stream().allMatch(part -> isPattern(part, link))
                    && Terms.heads(operand).containsAll(link.variables())) {
                return operand;
            }
        }
        return null;
    }

    private boolean isPattern(Term term, Link link) {
        return link.unbound().isFree(Terms.head(term))
                || Terms.parts(term).isEmpty()
                || (!clauses.expansions(Terms.head(term)).isEmpty()
                        && Terms.parts(term).stream().allMatch(part -> isPattern(part, link)));
    }

    List<Link> concluding(@Nullable Head head) {
        return byConclusion.getOrDefault(head, List.of());
    }

    @Nullable
    Link definition(@Nullable Head function) {
        return definitions.get(function);
    }

    List<Contract> contracts(@Nullable Head function) {
        return contracts.getOrDefault(function, List.of());
    }

    /** An obligation is stated under the conditions that lead to it, so it applies only where they are at hand. */
    boolean isFact(Link link) {
        return link.hypotheses().size() > CONDITIONS && facts.contains(link);
    }

    /** Those that are about no call. */
    List<Link> facts() {
        return facts;
    }
}
