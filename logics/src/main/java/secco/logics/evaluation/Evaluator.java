package secco.logics.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Definition;
import secco.kernel.Literal;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.evaluation.Value.Bool;
import secco.tactics.match.Terms;

/**
 * Evaluates terms in the intended model of a logic. Whatever it says other than a doubtful {@link Gap} holds under every
 * loose choice, and whatever the symbols that it leaves unknown may mean.
 */
final class Evaluator {
    private static final int STEPS_FOR_A_CONSTANT = 200_000;

    /** How many samples an unbounded quantifier tries, by how many such quantifiers are around it. */
    private static final List<Integer> SAMPLES = List.of(64, 12, 4, 2);

    private final Signature signature;
    private final Interpretation interpretation;
    private final Fuel fuel;
    private final Extents extents;
    private final Generator generator;
    private final Map<Term, Optional<Type.Fixed>> types = new HashMap<>();

    /** Empty for one that depends on loose choices. */
    private final Map<Symbol, Optional<Denotation>> constants = new HashMap<>();

    private final Calls calls = new Calls();
    private final Looseness looseness;
    private int quantifiers;

    /** It remembers what it learns of symbols, so the interpretation may later change for variables only. */
    Evaluator(Signature signature, Interpretation interpretation, Scalars scalars, Fuel fuel) {
        this.signature = signature;
        this.interpretation = interpretation;
        this.fuel = fuel;
        this.looseness = new Looseness(this, interpretation);
        this.extents = new Extents(fuel, looseness::uses);
        this.generator = new Generator(extents, scalars, fuel);
    }

    Fuel fuel() {
        return fuel;
    }

    Extents extents() {
        return extents;
    }

    Generator generator() {
        return generator;
    }

    Signature signature() {
        return signature;
    }

    Calls calls() {
        return calls;
    }

    Looseness looseness() {
        return looseness;
    }

    /** Whether the conclusion is true wherever the hypotheses are. A variable may be any value or, in LPF, undefined. */
    Outcome holds(Sequent sequent) {
        return holds(sequent, 0, Scope.EMPTY);
    }

    private Outcome holds(Sequent sequent, int assigned, Scope scope) {
        if (assigned == sequent.variables().size()) {
            return Outcome.<Sequent>all(sequent.hypotheses(), hypothesis -> holds(hypothesis, 0, scope))
                    .not()
                    .or(() -> outcome(sequent.conclusion(), scope).isTrue());
        }
        Variable variable = sequent.variables().get(assigned);
        if (!variable.shape().equals(Shape.EXPRESSION)) {
            return Gap.UNKNOWN;
        }
        UnaryOperator<Outcome> fails =
                x -> holds(sequent, assigned + 1, scope.with(variable, x)).not();
        return extents.exists(Type.Basic.ANY, fails, () -> Gap.UNKNOWN)
                .or(() -> signature.logic().isPartial() ? fails.apply(Gap.UNDEFINED) : Bool.FALSE)
                .not();
    }

    Outcome exists(Type type, UnaryOperator<Outcome> formula) {
        int count = SAMPLES.get(Math.min(quantifiers++, SAMPLES.size() - 1));
        try {
            return extents.exists(type, formula, () -> {
                List<Value> samples = generator.samples(type);
                return Outcome.<Value>some(
                        samples.subList(0, Math.min(count, samples.size())), x -> extents.fits(type, formula, x));
            });
        } finally {
            quantifiers--;
        }
    }

    Outcome outcome(Term expression, Scope scope) {
        return (Outcome) denote(expression, scope);
    }

    Type type(Term type, Scope scope) {
        return (Type) denote(type, scope);
    }

    Denotation denote(Term term, Scope scope) {
        if (term instanceof Bound bound) {
            return scope.bound(bound.index()).apply(List.of());
        }
        if (!(term instanceof Application use)) {
            return Value.of((Literal) term);
        }
        if (use.head().sort() == Sort.TYPE) {
            Optional<Type.Fixed> fixed = types.computeIfAbsent(use, t -> fixed(use));
            if (fixed.isPresent()) {
                return fixed.get();
            }
        }
        return fuel.spend(1) ? apply(use, scope) : Denotation.unknown(use.head().sort());
    }

    private Optional<Type.Fixed> fixed(Application type) {
        return type.reach() > 0 || Terms.any(type, part -> Terms.head(part) instanceof Variable)
                ? Optional.empty()
                : Optional.of(new Type.Fixed(type, () -> (Type) constant(() -> apply(type, Scope.EMPTY))));
    }

    private <T> T constant(Supplier<T> meaning) {
        return fuel.allow(STEPS_FOR_A_CONSTANT, () -> calls.apart(meaning));
    }

    private Denotation apply(Application use, Scope scope) {
        Operands operands = new Operands(this, use, scope);
        if (use.head() instanceof Symbol symbol) {
            return apply(symbol, operands);
        }
        Scope found = scope.find(use.head());
        return found != null
                ? found.meaning().apply(operands.outcomes())
                : interpretation.at(use.head(), operands.outcomes());
    }

    /** What a defined symbol means by its definition. */
    Denotation unfolded(Operands operands) {
        Symbol symbol = (Symbol) operands.use().head();
        Definition definition = symbol.theory().definition(symbol).orElseThrow();
        return denote(definition.body(), operands.passedAs(definition.parameters()));
    }

    private Denotation apply(Symbol symbol, Operands operands) {
        Operator operator = signature.operator(symbol);
        Denotation result = operator == null ? null : operator.apply(operands);
        if (result != null) {
            return result;
        }
        Definition definition = symbol.theory().definition(symbol).orElse(null);
        if (definition == null) {
            return signature.isFree(symbol)
                    ? interpretation.at(symbol, operands.outcomes())
                    : Denotation.unknown(symbol.sort());
        }
        if (!definition.parameters().isEmpty()) {
            return unfolded(operands);
        }
        Supplier<Denotation> meaning = () -> denote(definition.body(), Scope.EMPTY);
        Optional<Denotation> known = constants.get(symbol);
        if (known == null) {
            known = constant(() -> looseness.regardless(meaning));
            constants.put(symbol, known);
        }
        return known.orElseGet(meaning);
    }
}
