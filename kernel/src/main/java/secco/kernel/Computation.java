package secco.kernel;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides formulas about literals: exact rationals, characters and quotes. A symbol takes part only if a theory has given
 * it a meaning, and the meanings used are among a theorem's assumptions. Every operation is strict, and whatever it
 * cannot evaluate, such as a division by zero, is neither true nor false.
 */
public final class Computation {
    public enum Operation {
        SUM(2),
        PRODUCT(2),
        QUOTIENT(2),
        NEGATION(1),
        FLOOR(1),
        LESS(2),
        EQUALITY(2),
        NOT(1),
        TYPING(Sort.EXPRESSION, List.of(Shape.EXPRESSION, Shape.TYPE)),
        INTEGERS(Sort.TYPE, List.of()),
        CHARACTERS(Sort.TYPE, List.of()),
        QUOTES(Sort.TYPE, List.of()),
        /** A type that holds every rational, and no character or quote. */
        NUMBERS(Sort.TYPE, List.of());

        private final Sort sort;

        @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list of records
        private final List<Shape> parameters;

        Operation(int operands) {
            this(Sort.EXPRESSION, Collections.nCopies(operands, Shape.EXPRESSION));
        }

        Operation(Sort sort, List<Shape> parameters) {
            this.sort = sort;
            this.parameters = parameters;
        }

        public boolean fits(Symbol symbol) {
            return symbol.sort() == sort && symbol.parameters().equals(parameters);
        }
    }

    /** A theory's assumption that a symbol stands for an operation. */
    public record Meaning(Theory theory, Symbol symbol, Operation operation) implements Assumption {
        @Override
        public String name() {
            return symbol.name();
        }
    }

    /** In lowest terms, with a positive denominator. */
    private record Ratio(BigInteger top, BigInteger bottom) {
        Ratio {
            BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
            top = top.divide(common);
            bottom = bottom.divide(common);
        }
    }

    private final Theory theory;
    private final Set<Meaning> used = new LinkedHashSet<>();

    private Computation(Theory theory) {
        this.theory = theory;
    }

    /** The meanings by which the formula evaluates to true, if it does. */
    public static Optional<Set<Meaning>> verify(Theory theory, Term formula) {
        Computation computation = new Computation(theory);
        return computation.value(formula) instanceof Boolean truth && truth
                ? Optional.of(computation.used)
                : Optional.empty();
    }

    /** A ratio, a character, a quote, a truth value, or the operation that names a type; null if there is none. */
    private @Nullable Object value(Term term) {
        if (term instanceof Literal.Numeral numeral) {
            BigDecimal decimal =
                    numeral.value().setScale(Math.max(0, numeral.value().scale()));
            return new Ratio(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
        }
        if (!(term instanceof Application application && application.head() instanceof Symbol symbol)) {
            return term instanceof Literal ? term : null;
        }
        Meaning meaning = theory.meaning(symbol).orElse(null);
        if (meaning == null) {
            return null;
        }
        used.add(meaning);
        List<Object> operands = new ArrayList<>();
        for (Term argument : application.arguments()) {
            Object operand = value(argument);
            if (operand == null) {
                return null;
            }
            operands.add(operand);
        }
        return operands.isEmpty()
                ? meaning.operation()
                : apply(meaning.operation(), operands.get(0), operands.get(operands.size() - 1));
    }

    private static @Nullable Object apply(Operation operation, Object first, Object last) {
        if (first instanceof Boolean || last instanceof Boolean) {
            // Truth values are no literals: whether one is also a number is for the logic to say.
            return operation == Operation.NOT ? !(Boolean) first : null;
        }
        return switch (operation) {
            case EQUALITY -> first.equals(last);
            case TYPING -> belongs(first, (Operation) last);
            default -> first instanceof Ratio a && last instanceof Ratio b ? calculate(operation, a, b) : null;
        };
    }

    private static boolean belongs(Object value, Operation type) {
        return switch (type) {
            case INTEGERS -> value instanceof Ratio ratio && ratio.bottom.equals(BigInteger.ONE);
            case CHARACTERS -> value instanceof Literal.Char;
            case QUOTES -> value instanceof Literal.Quote;
            default -> value instanceof Ratio;
        };
    }

    private static @Nullable Object calculate(Operation operation, Ratio a, Ratio b) {
        BigInteger left = a.top.multiply(b.bottom);
        BigInteger right = b.top.multiply(a.bottom);
        return switch (operation) {
            case SUM -> new Ratio(left.add(right), a.bottom.multiply(b.bottom));
            case PRODUCT -> new Ratio(a.top.multiply(b.top), a.bottom.multiply(b.bottom));
            case QUOTIENT -> right.signum() == 0 ? null : new Ratio(left, right);
            case NEGATION -> new Ratio(a.top.negate(), a.bottom);
            case FLOOR -> new Ratio(a.top.subtract(a.top.mod(a.bottom)), a.bottom);
            case LESS -> left.compareTo(right) < 0;
            default -> null;
        };
    }
}
