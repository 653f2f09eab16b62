package secco.tactics.auto;

/** Which definitions rewriting expands. */
enum Reach {
    /** The short ones, other than predicates. */
    SHORT,
    /** Those of constants. Functions are expanded only where they are needed. */
    CONSTANTS,
    /** All that are not opaque or recursive, wherever they stand. */
    FUNCTIONS
}
