package secco.logics.resolution.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A first-order term or atom. */
public final class Tree {
    private static final Tree[] NONE = {};
    private static final Tree[] VARIABLES =
            IntStream.range(0, 256).mapToObj(Tree::new).toArray(Tree[]::new);

    final Functor head;
    final Tree[] arguments;

    /** The head's id or, for a variable, the complement of its number. */
    final int symbol;

    final int size;

    /** One more than the number of its last variable. */
    final int variables;

    private final int hash;

    /** The last state of a {@link Simplifier} in which no equation could rewrite it. */
    @Nullable
    Object normalIn;

    private Tree(int variable) {
        head = Functor.ANYTHING;
        arguments = NONE;
        symbol = ~variable;
        size = 1;
        variables = variable + 1;
        hash = symbol;
    }

    Tree(Functor head, Tree[] arguments) {
        this.head = head;
        this.arguments = arguments;
        symbol = head.id();
        long size = 1;
        int variables = 0;
        int hash = symbol;
        for (Tree argument : arguments) {
            size += argument.size;
            variables = Math.max(variables, argument.variables);
            hash = Integer.rotateLeft(hash * 0x9E3779B1, 13) + argument.hash;
        }
        this.size = (int) Math.min(size, 1 << 20);
        this.variables = variables;
        this.hash = hash;
    }

    public static Tree variable(int number) {
        return number < VARIABLES.length ? VARIABLES[number] : new Tree(number);
    }

    public boolean isVariable() {
        return symbol < 0;
    }

    public boolean isGround() {
        return variables == 0;
    }

    /** The head of a tree that is not a variable. */
    public Functor head() {
        return head;
    }

    public List<Tree> arguments() {
        return List.of(arguments);
    }

    public int size() {
        return size;
    }

    /** Replaces each variable by the value for its number. */
    public Tree substitute(IntFunction<Tree> values) {
        if (isGround()) {
            return this;
        }
        if (isVariable()) {
            return values.apply(~symbol);
        }
        Tree[] changed = new Tree[arguments.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = arguments[i].substitute(values);
        }
        return new Tree(head, changed);
    }

    /** Replaces every occurrence of a part, except in types. */
    Tree replace(Tree part, Tree by) {
        if (size <= part.size || head.kind() == Functor.Kind.TYPE) {
            return equals(part) ? by : this;
        }
        Tree[] changed = arguments;
        for (int i = 0; i < arguments.length; i++) {
            Tree argument = arguments[i].replace(part, by);
            if (!argument.equals(arguments[i])) {
                changed = changed == arguments ? arguments.clone() : changed;
                changed[i] = argument;
            }
        }
        return changed == arguments ? this : new Tree(head, changed);
    }

    boolean contains(Tree part) {
        if (size <= part.size || variables < part.variables) {
            return equals(part);
        }
        for (Tree argument : arguments) {
            if (argument.contains(part)) {
                return true;
            }
        }
        return false;
    }

    /** Visits this tree and its parts at every depth. */
    public void each(Consumer<Tree> visit) {
        visit.accept(this);
        for (Tree argument : arguments) {
            argument.each(visit);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Tree that
                        && hash == that.hash
                        && symbol == that.symbol
                        && Arrays.equals(arguments, that.arguments));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return isVariable() ? "X" + ~symbol : "f" + symbol + (arguments.length == 0 ? "" : Arrays.toString(arguments));
    }
}
