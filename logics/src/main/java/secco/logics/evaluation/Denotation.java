package secco.logics.evaluation;

import secco.kernel.Sort;

/** What a term stands for, as far as evaluation can tell. */
sealed interface Denotation permits Outcome, Type {
    static Denotation unknown(Sort sort) {
        return sort == Sort.TYPE ? Type.Basic.UNKNOWN : Gap.UNKNOWN;
    }
}
