package secco.kernel;

/** The two sorts of term. A formula is an expression. */
public enum Sort {
    EXPRESSION,
    TYPE
}
