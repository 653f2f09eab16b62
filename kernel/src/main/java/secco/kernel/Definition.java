package secco.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Says that a symbol abbreviates a term over its parameters. An ordinary definition makes its symbol after its body, so
 * it cannot be circular and assumes nothing. A recursive one is given to a symbol that already exists, and is an
 * assumption.
 */
public final class Definition implements Assumption {
    private final Symbol symbol;
    private final List<Variable> parameters;
    private final Term body;
    private final boolean recursive;

    Definition(Symbol symbol, List<Variable> parameters, Term body, boolean recursive) {
        this.symbol = symbol;
        this.parameters = List.copyOf(parameters);
        this.body = body;
        this.recursive = recursive;
        if (body.reach() > 0
                || !body.shape().equals(Shape.of(symbol.sort()))
                || !this.parameters.stream().map(Variable::shape).toList().equals(symbol.parameters())) {
            throw new IllegalArgumentException("the definition does not fit " + symbol);
        }
        Scope scope = new Scope(symbol.theory());
        scope.introduce(this.parameters);
        scope.admit(body);
    }

    public Symbol symbol() {
        return symbol;
    }

    public List<Variable> parameters() {
        return parameters;
    }

    public Term body() {
        return body;
    }

    public boolean isRecursive() {
        return recursive;
    }

    @Override
    public Theory theory() {
        return symbol.theory();
    }

    @Override
    public String name() {
        return symbol.name();
    }

    /** What a use of the symbol abbreviates. The use may stand under binders. */
    public Term expand(Application use) {
        if (use.head() != symbol) {
            throw new IllegalArgumentException(use + " is no use of " + symbol);
        }
        Map<Variable, Term> values = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            values.put(parameters.get(i), use.argument(i));
        }
        return Substitution.instantiate(body, values, 0);
    }

    /** Whether the second term is the first with some uses of the symbol expanded. */
    public boolean unfolds(Term folded, Term unfolded) {
        if (folded.equals(unfolded)) {
            return true;
        }
        if (folded instanceof Abstraction left) {
            return unfolded instanceof Abstraction right && unfolds(left.body(), right.body());
        }
        if (!(folded instanceof Application left)) {
            return false;
        }
        if (unfolded instanceof Application right
                && left.head() == right.head()
                && IntStream.range(0, left.arguments().size())
                        .allMatch(i -> unfolds(left.argument(i), right.argument(i)))) {
            return true;
        }
        return left.head() == symbol && (recursive ? expand(left).equals(unfolded) : unfolds(expand(left), unfolded));
    }
}
