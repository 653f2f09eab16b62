package secco.logics.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.stores.Library;
import secco.stores.format.TheoryFile;

/** A shipped logic with the meanings of its symbols, which it knows by identity. Every axiom holds of those meanings. */
final class Logic {
    private static final class Partial {
        static final Logic LOGIC = new Logic("VDMFunctions", true)
                .with(Connectives::partial)
                .with(DataOperators::values)
                .with(DataOperators::numbers)
                .with(Kinds::give)
                .with(FunctionOperators::functions)
                .with(CollectionOperators::sets)
                .with(CollectionOperators::sequences)
                .with(CollectionOperators::maps)
                .with(FormulaInverses::formulas)
                .with(DataInverses::numbers)
                .with(DataInverses::collections)
                .with(ComprehensionInverses::comprehensions);
    }

    private static final class TwoValued {
        static final Logic LOGIC = new Logic("Classical", false).with(Connectives::twoValued);
    }

    private final TheoryFile home;
    private final boolean partial;
    private final Map<Symbol, Operator> operators = new HashMap<>();
    private final Map<Symbol, Predicate<Wish>> inverses = new HashMap<>();

    private Logic(String theory, boolean partial) {
        this.home = Library.theory(theory);
        this.partial = partial;
    }

    private Logic with(Consumer<Logic> meanings) {
        meanings.accept(this);
        return this;
    }

    /** The logic that a theory extends. A classical model is an intuitionistic one too. */
    static Optional<Logic> of(TheoryFile file) {
        Set<String> shipped = file.lineage().stream()
                .filter(Library::holds)
                .map(TheoryFile::name)
                .collect(Collectors.toSet());
        if (shipped.contains("LPF")) {
            return Optional.of(Partial.LOGIC);
        }
        return shipped.contains("IntuitionisticPropositional") ? Optional.of(TwoValued.LOGIC) : Optional.empty();
    }

    /** Whether a term may be undefined. */
    boolean isPartial() {
        return partial;
    }

    boolean includes(Theory theory) {
        return home.vocabulary().theory().inherits(theory);
    }

    /** Whether the theory has every kind of value that can be written down. */
    boolean isWhollyIn(Theory theory) {
        return theory.inherits(Library.theory("VDM").vocabulary().theory());
    }

    Symbol symbol(String name) {
        return home.vocabulary().symbol(name, 0);
    }

    boolean is(Term term, String name) {
        return term instanceof Application use
                && use.head() == home.vocabulary().findSymbol(name);
    }

    @Nullable
    Operator operator(Symbol symbol) {
        return operators.get(symbol);
    }

    void give(String name, Operator operator) {
        operators.put(symbol(name), operator);
    }

    @Nullable
    Predicate<Wish> inverse(Symbol symbol) {
        return inverses.get(symbol);
    }

    void invert(String name, Predicate<Wish> inverse) {
        inverses.put(symbol(name), inverse);
    }

    void constant(String name, Denotation meaning) {
        give(name, operands -> meaning);
    }

    /** An operator that is undefined unless its operand is a value of that kind. */
    <A> void strict(String name, Class<A> kind, Function<A, Outcome> operator) {
        strict(name, List.of(kind), values -> operator.apply(kind.cast(values.get(0))));
    }

    <A, B> void strict(String name, Class<A> first, Class<B> second, BiFunction<A, B, Outcome> operator) {
        strict(
                name,
                List.of(first, second),
                values -> operator.apply(first.cast(values.get(0)), second.cast(values.get(1))));
    }

    void strict(String name, List<Class<?>> kinds, Function<List<Value>, Outcome> operator) {
        Function<List<Value>, Outcome> checked = values -> {
            for (int i = 0; i < kinds.size(); i++) {
                if (!kinds.get(i).isInstance(values.get(i))) {
                    return Gap.UNDEFINED;
                }
            }
            return operator.apply(values);
        };
        give(name, operands -> operands.strictly(checked));
    }
}
