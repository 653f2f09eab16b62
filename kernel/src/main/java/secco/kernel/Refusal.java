package secco.kernel;

/** The first step, among those the conclusion needs, that does not hold. */
public record Refusal(Step step, Cause cause) implements Verdict {
    public sealed interface Cause {}

    /** The line has no justification yet. */
    public record Unjustified() implements Cause {}

    /** It cites a step that does not come before it, or that is inside a box which has ended. */
    public record Invisible(Step cited) implements Cause {}

    /** It mentions a symbol or variable that does not exist there, or introduces a variable that is not new. */
    public record OutOfScope(Head head) implements Cause {}

    /** It uses a rule or definition of a theory that is not inherited. */
    public record Foreign(Theory theory) implements Cause {}

    public record WrongCount(int expected, int found) implements Cause {}

    public record Mismatch(Sequent expected, Sequent found) implements Cause {}

    /** The variable of a sequent hypothesis is not paired with a variable of the box that is its alone. */
    public record NotArbitrary(Variable variable) implements Cause {}

    /** A side condition needs a name where this term stands. */
    public record NotAName(Term term) implements Cause {}

    /** A side condition forbids the name in a term that holds the other: the name itself, or what might stand for it. */
    public record NotApart(Head name, Head other) implements Cause {}

    /** A side condition forbids a metavariable to put its argument, which may be the name, inside a type. */
    public record InAType(Head name) implements Cause {}

    /** A premise depends on an assumption that the side condition does not allow. */
    public record RestsOn(Condition.Rests condition, Sequent assumption) implements Cause {}

    /** The definition, computation, oracle or sequent does not yield the line. */
    public record Unconfirmed() implements Cause {}
}
