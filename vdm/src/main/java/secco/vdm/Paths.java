package secco.vdm;

import static secco.vdm.Logic.UNDEFINED;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.isVariable;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.types.TCRecordType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import secco.kernel.Abstraction;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** What becomes of a path when cells are assigned or forgotten, or when it meets others. */
final class Paths {
    private final Expressions expressions;

    Paths(Expressions expressions) {
        this.expressions = expressions;
    }

    /** The record of a state's fields as they are at a point. */
    Term state(TCRecordType state, Context context) {
        Memory memory = context.memory();
        return expressions
                .symbols()
                .make(
                        state,
                        memory.cells().stream()
                                .filter(cell -> isIn(state, cell))
                                .map(memory::held)
                                .toList());
    }

    private static boolean isIn(TCRecordType state, Cell cell) {
        return cell.state() != null && Name.of(cell.state()).equals(Name.of(state));
    }

    /** That a state's fields have their types, and meet its invariant. */
    Term isWhole(TCRecordType state, Context context) {
        return typing(state(state, context), context.valueOf(state));
    }

    /** Those states of the cells that have an invariant. */
    static List<TCRecordType> constrained(Collection<Cell> cells) {
        Set<Name> seen = new HashSet<>();
        return cells.stream()
                .flatMap(cell -> Stream.ofNullable(cell.state()))
                .filter(state -> state.invdef != null && seen.add(Name.of(state)))
                .toList();
    }

    /** A value that is more than a name or a literal is named by an equation, which keeps later terms small. */
    Context assigning(Cell cell, Supplier<Term> source, Context context) {
        Term value;
        try {
            value = source.get();
        } catch (Unsupported unsupported) {
            return typed(cell, context.with(context.memory().with(cell, cell.fresh())));
        }
        if (Terms.parts(value).isEmpty()
                && !value.equals(UNDEFINED)
                && !context.memory().mayBeUnassigned(value)) {
            return context.with(context.memory().with(cell, value));
        }
        Term name = cell.fresh();
        return context.assuming(scope -> equal(name, value))
                .with(context.memory().with(cell, name));
    }

    /** Knows that what a cell holds has its type. */
    Context typed(Cell cell, Context context) {
        Term value = context.memory().held(cell);
        return isVariable(value) && !context.memory().mayBeUnassigned(value)
                ? context.assuming(scope -> typing(value, context.valueOf(cell.type())))
                : context;
    }

    /** Knows of the cells what holds between any two statements: their types, and the invariants of their states. */
    Context settled(Collection<Cell> cells, Context context) {
        Context known = context;
        for (Cell cell : cells) {
            known = typed(cell, known);
        }
        for (TCRecordType state : constrained(cells)) {
            known = known.assuming(scope -> isWhole(state, context));
        }
        return known;
    }

    /** Knows no more of the cells than what always holds. Those not declared here are passed over. */
    Context forgetting(Set<Cell> cells, Context context) {
        Memory memory = context.memory();
        List<Cell> changed = memory.cells().stream().filter(cells::contains).toList();
        for (Cell cell : changed) {
            memory = memory.mayBeUnassigned(memory.held(cell))
                    ? memory.withUnassigned(cell, cell.fresh())
                    : memory.with(cell, cell.fresh());
        }
        return settled(changed, context.with(memory));
    }

    /**
     * That the cells can hold values which have their types, meet their invariants, and make a claim true. One of which the
     * claim says nothing may as well keep its value, unless an invariant forbids that.
     */
    Term possible(List<Cell> cells, Context before, Context after, Term claim) {
        List<Cell> idle = cells.stream()
                .filter(cell -> cell.state() != null
                        && !Terms.contains(claim, after.memory().held(cell)))
                .toList();
        List<Cell> sought = cells.stream().filter(cell -> !idle.contains(cell)).toList();
        Memory kept = after.memory();
        for (Cell cell : idle) {
            kept = kept.with(cell, before.memory().held(cell));
        }
        List<Term> claims = new ArrayList<>(List.of(claim));
        for (TCRecordType state : constrained(sought)) {
            Term whole = isWhole(state, after.with(kept));
            claims.add(idle.isEmpty() ? whole : term("or", whole, exists(idle, after, isWhole(state, after))));
        }
        return exists(sought, after, all(claims));
    }

    private static Term exists(List<Cell> cells, Context context, Term claim) {
        Term formula = claim;
        for (int i = cells.size() - 1; i >= 0; i--) {
            Cell cell = cells.get(i);
            formula = term(
                    "exists",
                    context.valueOf(cell.type()),
                    Abstraction.over(Name.legal(cell.name()), context.memory().held(cell), formula));
        }
        return formula;
    }

    /** Makes one of the paths from a common start that end in one way, and all with a value or all without. */
    List<Outcome> joined(Outcome.Kind kind, List<Outcome> outcomes, Context start) {
        List<Outcome> found = new ArrayList<>();
        for (boolean valued : List.of(false, true)) {
            List<Outcome> alike = outcomes.stream()
                    .filter(outcome -> outcome.kind() == kind && (outcome.value() != null) == valued)
                    .toList();
            found.addAll(alike.size() < 2 ? alike : List.of(joined(alike, start)));
        }
        outcomes.stream().filter(outcome -> outcome.kind() != kind).forEach(found::add);
        return found;
    }

    /** The cells on which the paths differ get new variables, and one hypothesis says that some path was taken. */
    private Outcome joined(List<Outcome> outcomes, Context start) {
        Outcome first = outcomes.get(0);
        List<Memory> ends =
                outcomes.stream().map(outcome -> outcome.context().memory()).toList();
        List<Cell> changed = start.memory().cells().stream()
                .filter(cell -> ends.stream()
                        .anyMatch(end -> !end.held(cell).equals(start.memory().held(cell))))
                .toList();
        Memory memory = start.memory();
        for (Cell cell : changed) {
            memory = ends.stream().anyMatch(end -> end.mayBeUnassigned(end.held(cell)))
                    ? memory.withUnassigned(cell, cell.fresh())
                    : memory.with(cell, cell.fresh());
        }
        Context after = start.with(memory);
        Term value = new Variable("v").of();
        Context joined = after.assuming(scope -> Logic.joined(
                "or",
                outcomes.stream()
                        .map(outcome -> {
                            Map<Term, Term> values = new LinkedHashMap<>();
                            changed.forEach(cell -> values.put(
                                    after.memory().held(cell),
                                    outcome.context().memory().held(cell)));
                            if (outcome.value() != null) {
                                values.put(value, outcome.term());
                            }
                            return taken(start, outcome.context(), values);
                        })
                        .toList()));
        return new Outcome(first.kind(), settled(changed, joined), first.value() == null ? null : () -> value);
    }

    /** That a path was taken, and left the given values. A variable of its own gives way to the name for its value. */
    private static Term taken(Context start, Context end, Map<Term, Term> values) {
        List<Term> before = start.hypotheses();
        List<Term> steps = new ArrayList<>(
                end.hypotheses().subList(before.size(), end.hypotheses().size()));
        Map<Term, Term> renamed = new HashMap<>();
        values.forEach((name, value) -> {
            boolean own = isVariable(value)
                    && !end.memory().mayBeUnassigned(value)
                    && before.stream().noneMatch(hypothesis -> Terms.contains(hypothesis, value));
            if (!own || renamed.putIfAbsent(value, name) != null) {
                steps.add(equal(name, value));
            }
        });
        return replaced(all(steps), renamed);
    }

    private static Term replaced(Term term, Map<Term, Term> variables) {
        return isVariable(term) ? variables.getOrDefault(term, term) : term.map(part -> replaced(part, variables));
    }
}
