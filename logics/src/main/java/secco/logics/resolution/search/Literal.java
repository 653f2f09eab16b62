package secco.logics.resolution.search;

import java.util.Arrays;
import java.util.function.IntFunction;

/** An atom or its negation. */
public record Literal(boolean positive, Tree atom) {
    public Literal complement() {
        return new Literal(!positive, atom);
    }

    public Literal substitute(IntFunction<Tree> values) {
        return atom.isGround() ? this : new Literal(positive, atom.substitute(values));
    }

    public boolean isEquation() {
        return atom.symbol == Functor.EQUALITY.id();
    }

    /** Whether it is an equation with the same term on both sides, or the negation of one. */
    public boolean isReflexive() {
        return isEquation() && side(0).equals(side(1));
    }

    public Tree side(int which) {
        return atom.arguments[which];
    }

    /** An equation with its sides exchanged. */
    public Literal flipped() {
        return new Literal(positive, Functor.EQUALITY.of(side(1), side(0)));
    }

    boolean hasAtomOf(Literal other) {
        return atom.equals(other.atom)
                || (isEquation()
                        && other.isEquation()
                        && side(0).equals(other.side(1))
                        && side(1).equals(other.side(0)));
    }

    Literal replace(Tree part, Tree by) {
        Tree changed = atom.replace(part, by);
        return changed.equals(atom) ? this : new Literal(positive, changed);
    }

    static Literal[] without(Literal[] literals, int index) {
        Literal[] rest = Arrays.copyOf(literals, literals.length - 1);
        System.arraycopy(literals, index + 1, rest, index, rest.length - index);
        return rest;
    }
}
