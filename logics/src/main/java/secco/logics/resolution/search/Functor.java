package secco.logics.resolution.search;

/** A symbol of the search. Those of one problem are numbered from {@link #FIRST} up. */
public record Functor(int id, Kind kind) {
    public enum Kind {
        FUNCTION,
        SKOLEM,
        /** Equations do not reach a type or its arguments. */
        TYPE,
        PREDICATE,
        /** A predicate that stands for a subformula. */
        NAME
    }

    public static final Functor EQUALITY = new Functor(0, Kind.PREDICATE);

    /** The value of a variable on which a refutation does not depend. */
    public static final Functor ANYTHING = new Functor(1, Kind.FUNCTION);

    public static final int FIRST = 2;

    boolean isPredicate() {
        return kind == Kind.PREDICATE || kind == Kind.NAME;
    }

    public Tree of(Tree... arguments) {
        return new Tree(this, arguments);
    }
}
