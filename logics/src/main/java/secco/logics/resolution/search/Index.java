package secco.logics.resolution.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Trees of active clauses, filed by their fingerprints: what they have at a few fixed positions. A query gives every tree
 * that may fit, and some that do not.
 */
final class Index {
    /**
     * A tree in a literal of a clause.
     *
     * @param side the side of the equation that holds it, if the literal is one
     * @param maximal whether the literal takes part in inferences only where its instance is maximal
     */
    record Entry(Clause clause, int literal, int side, Tree tree, boolean maximal) {}

    private static final int[][] POSITIONS = {
        {}, {0}, {1}, {2}, {0, 0}, {1, 0}, {0, 1}, {1, 1}, {3}, {2, 0}, {0, 0, 0},
    };

    private static final int VARIABLE = -1;
    private static final int BELOW_VARIABLE = -2;
    private static final int ABSENT = -3;

    /** Its features are in rising order, so the three above come first. */
    private static final class Node {
        int[] features = {};
        final List<Node> children = new ArrayList<>(1);
        final List<Entry> entries = new ArrayList<>(0);
    }

    private final Budget budget;
    private final Node root = new Node();
    private final int[] query = new int[POSITIONS.length];

    Index(Budget budget) {
        this.budget = budget;
    }

    private static int feature(Tree tree, int[] position) {
        Tree part = tree;
        for (int index : position) {
            if (index >= part.arguments.length) {
                return part.isVariable() ? BELOW_VARIABLE : ABSENT;
            }
            part = part.arguments[index];
        }
        return Math.max(part.symbol, VARIABLE);
    }

    void add(Entry entry) {
        budget.count(3 * POSITIONS.length);
        Node node = root;
        for (int[] position : POSITIONS) {
            int feature = feature(entry.tree, position);
            int at = Arrays.binarySearch(node.features, feature);
            if (at < 0) {
                at = ~at;
                node.features = Arrays.copyOf(node.features, node.features.length + 1);
                System.arraycopy(node.features, at, node.features, at + 1, node.features.length - 1 - at);
                node.features[at] = feature;
                node.children.add(at, new Node());
            }
            node = node.children.get(at);
        }
        node.entries.add(entry);
    }

    List<Entry> unifiable(Tree tree) {
        return find(tree, true);
    }

    List<Entry> generalisations(Tree tree) {
        return find(tree, false);
    }

    private List<Entry> find(Tree tree, boolean unifying) {
        if (root.features.length == 0
                || (!tree.isVariable()
                        && root.features[0] >= 0
                        && Arrays.binarySearch(root.features, tree.symbol) < 0)) {
            return List.of();
        }
        budget.count(POSITIONS.length);
        for (int i = 0; i < query.length; i++) {
            query[i] = feature(tree, POSITIONS[i]);
        }
        List<Entry> found = collect(root, 0, unifying, null);
        return found == null ? List.of() : found;
    }

    private @Nullable List<Entry> collect(Node node, int depth, boolean unifying, @Nullable List<Entry> earlier) {
        budget.count(2 + node.entries.size());
        List<Entry> found = earlier;
        if (depth == query.length) {
            node.entries.removeIf(entry -> entry.clause.retired);
            found = found == null ? new ArrayList<>() : found;
            found.addAll(node.entries);
            return found;
        }
        int wanted = query[depth];
        boolean open = unifying && (wanted == VARIABLE || wanted == BELOW_VARIABLE);
        int[] features = node.features;
        for (int i = 0; i < features.length && (open || features[i] < 0); i++) {
            if (fits(features[i], wanted, open)) {
                found = collect(node.children.get(i), depth + 1, unifying, found);
            }
        }
        int same = wanted < 0 ? -1 : Arrays.binarySearch(features, wanted);
        return same < 0 ? found : collect(node.children.get(same), depth + 1, unifying, found);
    }

    private static boolean fits(int feature, int wanted, boolean open) {
        return switch (feature) {
            case BELOW_VARIABLE -> true;
            case ABSENT -> wanted == ABSENT || (open && wanted == BELOW_VARIABLE);
            default -> open || wanted >= VARIABLE;
        };
    }
}
