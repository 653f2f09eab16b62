package secco.tactics.script;

import static java.util.Objects.requireNonNull;
import static secco.tactics.script.Value.Many.NOTHING;

import org.jspecify.annotations.Nullable;

/** The values of a tactic's variables, the latest first. Immutable, so that backtracking need undo nothing. */
public final class Environment {
    static final Environment EMPTY = new Environment("", NOTHING, null);

    private final String name;
    private final Value value;
    private final @Nullable Environment outer;

    private Environment(String name, Value value, @Nullable Environment outer) {
        this.name = name;
        this.value = value;
        this.outer = outer;
    }

    Environment with(String variable, Value bound) {
        return new Environment(variable, bound, this);
    }

    Value get(String variable) {
        return name.equals(variable) ? value : requireNonNull(outer, variable).get(variable);
    }
}
