package secco.tactics.auto;

import java.util.Locale;

/** How a rule is used. Each but the last is asked for by the attribute of the same name. */
enum Role {
    /** Backward, to show a side condition; or from the parts of a term, to find its type. */
    TYPING,
    /** From a typing to a wider typing of the same term. */
    WIDENING,
    /** To invent a value of a type. */
    WITNESS,
    /** Backward, when its hypotheses are known outright. */
    IMMEDIATE,
    /** Backward, for good: once its side conditions hold, no other way is tried. */
    INTRO,
    /** Backward, on trial and to a small depth. */
    BACKWARD,
    /** Backward, on a goal that holds a part of some form, such as a conditional. */
    SPLIT,
    /** Backward, when stuck, to gain the negation of the goal as a hypothesis. */
    REFUTATION,
    /** Forward, from a known that matches its first hypothesis. */
    FORWARD,
    /** Forward, when all its hypotheses are known outright. */
    UNIT,
    /** From a known that matches its first hypothesis, to prove the goal in one box or several. */
    ELIM,
    /** To replace the left side of its conclusion by the right. */
    REWRITE,
    /** Says that a relation lets one term replace another. */
    SUBSTITUTION,
    /** To rewrite inside a binder or under a condition, by rewriting the left side of what its box concludes. */
    CONGRUENCE,
    /** As a rewrite, on a term that has no variables. */
    EVALUATION,
    /** To prove a goal about the subject of its first hypothesis. */
    INDUCTION,
    /** To prove a goal by the cases of its first metavariable. */
    CASES,
    /** From the type of a term, to its size. */
    MEASURE,
    /** To prove a goal in a box whose variable names its first metavariable. */
    NAMING,
    /** To prove a universal goal for each value from its holding for smaller ones. */
    DESCENT,
    /** Named in the call, or a sequent hypothesis: backward, before any other rule. */
    LEMMA;

    /** The first that has it. */
    Edition edition() {
        return compareTo(CASES) > 0 ? Edition.THIRD : compareTo(SUBSTITUTION) > 0 ? Edition.SECOND : Edition.FIRST;
    }

    String attribute() {
        return name().toLowerCase(Locale.ROOT);
    }
}
