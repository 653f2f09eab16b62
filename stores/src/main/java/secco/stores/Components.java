package secco.stores;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components<T> {
    private final Function<T, ? extends Collection<T>> successors;
    private final Map<T, Integer> positions = new HashMap<>();
    private final List<T> stack = new ArrayList<>();
    private final List<List<T>> found = new ArrayList<>();

    private Components(Function<T, ? extends Collection<T>> successors) {
        this.successors = successors;
    }

    /** Each component comes after those that it leads to. */
    public static <T> List<List<T>> of(List<T> nodes, Function<T, ? extends Collection<T>> successors) {
        Components<T> components = new Components<>(successors);
        nodes.forEach(components::visit);
        return components.found;
    }

    /** The lowest position on the stack that the node leads to. */
    private int visit(T node) {
        Integer known = positions.putIfAbsent(node, stack.size());
        if (known != null) {
            return known;
        }
        int position = stack.size();
        stack.add(node);
        int lowest = position;
        for (T next : successors.apply(node)) {
            lowest = Math.min(lowest, visit(next));
        }
        if (lowest < position) {
            return lowest;
        }
        List<T> component = stack.subList(position, stack.size());
        component.forEach(member -> positions.put(member, Integer.MAX_VALUE));
        found.add(List.copyOf(component));
        component.clear();
        return Integer.MAX_VALUE;
    }
}
