package secco.tactics.auto;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Rule;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.Goal;
import secco.tactics.match.Terms;

/** Puts formulas in normal form, by expanding the definitions that are marked {@code unfold}; and rules, as clauses. */
final class Normaliser {
    /** The most parts of an expanded formula, and the most clauses that are remembered. */
    private static final int LARGEST = 100_000;

    private static final int REMEMBERED = 10_000;

    /** One call after another uses the same rules, and making their clauses can cost more than its search. */
    private static volatile Normaliser latest = new Normaliser(List.of());

    private final List<Definition> eager;
    private final Map<Head, Definition> bySymbol = new HashMap<>();
    private final Map<Rule, Clause> clauses = new ConcurrentHashMap<>();

    private Normaliser(List<Definition> eager) {
        this.eager = eager;
        eager.forEach(definition -> bySymbol.put(definition.symbol(), definition));
    }

    static Normaliser of(Goal goal) {
        List<Definition> eager = goal.symbols("unfold").stream()
                .distinct()
                .flatMap(symbol -> goal.theory().definition(symbol).stream())
                .filter(definition -> !definition.isRecursive())
                .toList();
        Normaliser normaliser = latest;
        if (!normaliser.eager.equals(eager) || normaliser.clauses.size() > REMEMBERED) {
            normaliser = new Normaliser(eager);
            latest = normaliser;
        }
        return normaliser;
    }

    List<Definition> eager() {
        return eager;
    }

    Clause clause(Rule rule) {
        return clauses.computeIfAbsent(rule, r -> Clause.of(rule, this));
    }

    Change normalise(Term formula) {
        Change change = Change.none(formula);
        for (Definition next = firstEager(formula); next != null; next = firstEager(change.result())) {
            change = change.then(Change.unfolding(next, change.result(), expandAll(change.result(), next)));
        }
        return change;
    }

    Step normalise(Step known) {
        return normalise(known.formula()).forward().apply(known);
    }

    /** Names that are each defined by the last can stand for more than any search could read. */
    private static Term expandAll(Term term, Definition definition) {
        Term result = term.map(part -> expandAll(part, definition));
        if (!(result instanceof Application use && use.head() == definition.symbol())) {
            return result;
        }
        Term expansion = definition.expand(use);
        int[] size = {0};
        if (definition.parameters().stream()
                        .anyMatch(parameter -> parameter.shape().arity() > 0)
                && Terms.any(expansion, part -> ++size[0] > LARGEST)) {
            throw new Search.Exhausted();
        }
        return expansion;
    }

    private @Nullable Definition firstEager(Term term) {
        Definition definition = bySymbol.get(Terms.head(term));
        for (Term part : Terms.parts(term)) {
            if (definition != null) {
                break;
            }
            definition = firstEager(part);
        }
        return definition;
    }
}
