package secco.stores.explicit;

/** What kind of term or step comes next. Each is written as its position here. */
enum Tag {
    SYMBOL,
    VARIABLE,
    ABSTRACTION,
    BOUND,
    NUMERAL,
    CHAR,
    QUOTE,
    HYPOTHESIS,
    BOX,
    RULE,
    SEQUENT,
    REPETITION,
    UNFOLDING,
    FOLDING,
    COMPUTATION,
    ORACLE
}
