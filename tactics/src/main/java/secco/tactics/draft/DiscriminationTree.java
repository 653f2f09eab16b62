package secco.tactics.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * Numbered patterns, filed under their symbols in prefix order. A lookup gives every pattern that could match, and few
 * others: it does not see that a variable is repeated, or what lies below {@link #DEPTH}.
 */
final class DiscriminationTree {
    private static final int DEPTH = 6;

    private enum Key {
        ANYTHING,
        ABSTRACTION
    }

    private static final class Node {
        /** How many parts follow the key that leads here. */
        final int arity;

        final Map<Object, Node> children = new HashMap<>(2);
        final List<Integer> entries = new ArrayList<>();

        Node(int arity) {
            this.arity = arity;
        }
    }

    /** The parts of a query that are still to be read. */
    private record Rest(Term first, @Nullable Rest others) {}

    private final Node root = new Node(1);

    void add(Term pattern, int entry) {
        descend(root, pattern, 0).entries.add(entry);
    }

    /** The entries whose patterns might match a term, for some values of its unknowns. */
    BitSet lookUp(Term term) {
        BitSet found = new BitSet();
        collect(root, new Rest(term, null), found);
        return found;
    }

    private static Node descend(Node from, Term pattern, int depth) {
        if (depth == DEPTH || Terms.head(pattern) instanceof Variable) {
            return from.children.computeIfAbsent(Key.ANYTHING, key -> new Node(0));
        }
        List<Term> parts = Terms.parts(pattern);
        Node node = from.children.computeIfAbsent(key(pattern), key -> new Node(parts.size()));
        for (Term part : parts) {
            node = descend(node, part, depth + 1);
        }
        return node;
    }

    private static void collect(@Nullable Node node, @Nullable Rest rest, BitSet found) {
        if (node == null) {
            return;
        }
        if (rest == null) {
            node.entries.forEach(found::set);
        } else if (Unknowns.is(Terms.head(rest.first))) {
            skip(node, 1, rest.others, found);
        } else {
            collect(node.children.get(Key.ANYTHING), rest.others, found);
            List<Term> parts = Terms.parts(rest.first);
            Rest inside = rest.others;
            for (int i = parts.size() - 1; i >= 0; i--) {
                inside = new Rest(parts.get(i), inside);
            }
            collect(node.children.get(key(rest.first)), inside, found);
        }
    }

    /** Passes over so many whole parts of every pattern below a node. */
    private static void skip(Node node, int parts, @Nullable Rest rest, BitSet found) {
        if (parts == 0) {
            collect(node, rest, found);
        } else {
            node.children.values().forEach(child -> skip(child, parts - 1 + child.arity, rest, found));
        }
    }

    private static Object key(Term term) {
        return term instanceof Application use ? use.head() : term instanceof Abstraction ? Key.ABSTRACTION : term;
    }
}
