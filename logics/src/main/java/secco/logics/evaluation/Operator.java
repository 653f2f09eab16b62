package secco.logics.evaluation;

import org.jspecify.annotations.Nullable;

/** The meaning of a symbol. */
interface Operator {
    /** Null leaves it to the symbol's definition. */
    @Nullable
    Denotation apply(Operands operands);
}
