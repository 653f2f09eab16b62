package secco.logics.evaluation;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.logics.evaluation.Value.Bool;

/**
 * Runs evaluation backwards. To give a term a value, it follows the term down to a part of a variable that is to blame, and
 * changes that. One change is only a step in the right direction, and may undo another. Nothing here is trusted.
 */
final class Repair {
    /** A part of some value, and the way to put another in its place. */
    record Part(Value value, Predicate<Value> replace) implements Function<List<Outcome>, Denotation> {
        @Override
        public Denotation apply(List<Outcome> arguments) {
            return value;
        }
    }

    private final Evaluator evaluator;
    private final Builder builder;
    private final Random random;
    private final BiPredicate<Head, Value> assignment;

    /** @param assignment changes an unknown, if it can */
    Repair(Evaluator evaluator, Builder builder, Random random, BiPredicate<Head, Value> assignment) {
        this.evaluator = evaluator;
        this.builder = builder;
        this.random = random;
        this.assignment = assignment;
    }

    Builder builder() {
        return builder;
    }

    Random random() {
        return random;
    }

    /**
     * Says whether it has changed anything.
     *
     * @param wanted a hole asks for any value but the present one
     */
    boolean put(Argument place, Value wanted) {
        return evaluator.fuel().deeper(() -> follow(place, wanted), false);
    }

    private boolean follow(Argument place, Value wanted) {
        if (place.term() instanceof Bound bound) {
            return put(place.scope().bound(bound.index()), wanted);
        }
        if (!(place.term() instanceof Application use)) {
            return false;
        }
        Operands operands = new Operands(evaluator, use, place.scope());
        if (use.head() instanceof Symbol symbol) {
            return !use.arguments().isEmpty() && put(symbol, new Wish(this, operands, place, wanted));
        }
        Scope found = place.scope().find(use.head());
        if (found == null) {
            return use.arguments().isEmpty()
                    && put(
                            new Part(
                                    place.outcome() instanceof Value now ? now : Edits.HOLE,
                                    x -> assignment.test(use.head(), x)),
                            wanted);
        }
        Function<List<Outcome>, Denotation> meaning = found.meaning();
        for (int i = 0; i < use.arguments().size() && meaning instanceof Argument abstraction; i++) {
            meaning = abstraction.at(operands.argument(i));
        }
        return put(meaning, wanted);
    }

    private boolean put(Function<List<Outcome>, Denotation> meaning, Value wanted) {
        if (meaning instanceof Part part) {
            Value next = Edits.isHole(wanted) ? Edits.varied(part.value, random) : wanted;
            return !next.equals(part.value) && part.replace.test(next);
        }
        return meaning instanceof Argument argument && put(argument, wanted);
    }

    private boolean put(Symbol symbol, Wish wish) {
        Signature signature = evaluator.signature();
        Predicate<Wish> inverse = signature.logic().inverse(symbol);
        if (inverse != null) {
            return inverse.test(wish);
        }
        Operator operator = signature.operator(symbol);
        if (operator instanceof DataOperators.Selector selector) {
            return DataInverses.select(wish, selector.positions());
        }
        if (signature.isConstructor(symbol) || operator instanceof FunctionValue) {
            return DataInverses.construct(wish);
        }
        if (operator instanceof Guarded function) {
            return call(function, wish);
        }
        Definition definition = symbol.theory().definition(symbol).orElse(null);
        return definition == null
                ? wish.vary()
                : put(
                        new Argument(
                                evaluator, definition.body(), wish.operands().passedAs(definition.parameters())),
                        wish.wanted());
    }

    private boolean call(Guarded function, Wish wish) {
        Scope scope = wish.operands().passedAs(function.parameters());
        for (Term guard : function.guards()) {
            Argument condition = new Argument(evaluator, guard, scope);
            if (condition.outcome() != Bool.TRUE) {
                return put(condition, Bool.TRUE);
            }
        }
        return (!function.implicit()
                        && random.nextInt(8) > 0
                        && put(new Argument(evaluator, function.body(), scope), wish.wanted()))
                || wish.vary();
    }
}
