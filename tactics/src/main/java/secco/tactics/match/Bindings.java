package secco.tactics.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Head;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;

/** The variables of a pattern, and the values that some of them have so far. Immutable. */
public final class Bindings {
    private final Variable[] variables;
    private final @Nullable Term[] values;

    private Bindings(Variable[] variables, @Nullable Term[] values) {
        this.variables = variables;
        this.values = values;
    }

    public static Bindings of(List<Variable> variables) {
        Variable[] listed = new Variable[variables.size()];
        for (int i = 0; i < listed.length; i++) {
            listed[i] = variables.get(i);
        }
        return new Bindings(listed, new Term[listed.length]);
    }

    /** For a rule's metavariables, and the variables of its sequent hypotheses. */
    public static Bindings of(Sequent statement) {
        List<Variable> variables = statement.variables();
        for (int i = 0; i < statement.hypotheses().size(); i++) {
            Sequent hypothesis = statement.hypotheses().get(i);
            if (!hypothesis.variables().isEmpty()) {
                variables = new ArrayList<>(variables);
                variables.addAll(hypothesis.variables());
            }
        }
        return of(variables);
    }

    int slot(Head head) {
        for (int i = 0; i < variables.length && head instanceof Variable; i++) {
            if (variables[i] == head) {
                return i;
            }
        }
        return -1;
    }

    public @Nullable Term get(Head head) {
        int slot = slot(head);
        return slot < 0 ? null : values[slot];
    }

    public Bindings with(Variable variable, Term value) {
        @Nullable Term[] changed = new Term[values.length];
        System.arraycopy(values, 0, changed, 0, changed.length);
        changed[slot(variable)] = value;
        return new Bindings(variables, changed);
    }

    /** Whether the head is a variable of the pattern that has no value yet. */
    public boolean isFree(@Nullable Head head) {
        int slot = head == null ? -1 : slot(head);
        return slot >= 0 && values[slot] == null;
    }

    /** Whether every variable in a pattern has its value. */
    public boolean determines(Term pattern) {
        if (!(pattern instanceof Application use)) {
            return !(pattern instanceof Abstraction binder) || determines(binder.body());
        }
        for (int i = 0; i < use.argumentCount(); i++) {
            if (!determines(use.argument(i))) {
                return false;
            }
        }
        return !isFree(use.head());
    }

    /** The pattern with values in place of the variables that have one. */
    public Term apply(Term pattern) {
        boolean isLeaf = pattern instanceof Application leaf && leaf.argumentCount() == 0;
        Term result = isLeaf ? pattern : pattern.map(this::apply);
        if (result instanceof Application use) {
            Term value = get(use.head());
            return value == null ? result : value.at(use.arguments());
        }
        // A binder around P[x] takes the name that the value of P has for x.
        if (pattern instanceof Abstraction binder && result instanceof Abstraction filled) {
            String hint = hint(binder.body(), new Bound(0));
            return hint == null ? result : new Abstraction(hint, filled.body());
        }
        return result;
    }

    /** The same for a sequent, which keeps those of its variables that have no value. */
    public Sequent apply(Sequent pattern) {
        return new Sequent(
                pattern.variables().stream().filter(v -> get(v) == null).toList(),
                pattern.hypotheses().stream().map(this::apply).toList(),
                apply(pattern.conclusion()));
    }

    /** A name for a variable of a sequent hypothesis: that of the bound variable which it stands for, if any. */
    public String name(Variable variable, Sequent hypothesis) {
        List<Term> parts = new ArrayList<>();
        Terms.each(hypothesis.conclusion(), parts::add);
        hypothesis.hypotheses().forEach(premise -> Terms.each(premise.conclusion(), parts::add));
        for (Term part : parts) {
            String hint = hint(part, variable.of());
            if (hint != null) {
                return hint;
            }
        }
        return variable.name();
    }

    private @Nullable String hint(Term pattern, Term argument) {
        if (pattern instanceof Application use) {
            Term value = get(use.head());
            for (Term given : use.arguments()) {
                if (value instanceof Abstraction abstraction) {
                    if (given.equals(argument)) {
                        return abstraction.hint();
                    }
                    value = abstraction.body();
                }
            }
        }
        return null;
    }

    public Instantiation instantiation() {
        int count = 0;
        for (Term value : values) {
            count += value == null ? 0 : 1;
        }
        // Made in the immutable form that an instantiation keeps, so that it is not copied.
        @SuppressWarnings({"unchecked", "rawtypes"})
        Map.Entry<Variable, Term>[] entries = new Map.Entry[count];
        for (int i = 0; i < values.length; i++) {
            Term value = values[i];
            if (value != null) {
                entries[--count] = Map.entry(variables[i], value);
            }
        }
        return new Instantiation(Map.ofEntries(entries));
    }
}
