package secco.tactics.auto;

/** Which definitions rewriting expands. */
enum Reach {
    /** Those of constants. Functions are expanded only where they are needed. */
    CONSTANTS,
    /** All that are not opaque or recursive, wherever they stand. */
    FUNCTIONS
}
