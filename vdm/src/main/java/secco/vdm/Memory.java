package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.isVariable;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import secco.kernel.Term;

/** What the cells of an operation hold at one point of one path. Immutable. */
final class Memory {
    static final Memory EMPTY = new Memory(List.of(), Map.of(), Set.of());

    private final List<Cell> cells;
    private final Map<Term, Term> byPlace;
    private final Set<Term> unassigned;

    private Memory(List<Cell> cells, Map<Term, Term> byPlace, Set<Term> unassigned) {
        this.cells = cells;
        this.byPlace = byPlace;
        this.unassigned = unassigned;
    }

    /** In the order of their declaration. */
    List<Cell> cells() {
        return cells;
    }

    Term held(Cell cell) {
        return requireNonNull(byPlace.get(cell.place()));
    }

    /** The term with what each cell holds in its place. */
    Term read(Term term) {
        return cells.isEmpty() ? term : isVariable(term) ? byPlace.getOrDefault(term, term) : term.map(this::read);
    }

    Memory with(Cell cell, Term value) {
        Map<Term, Term> changed = new HashMap<>(byPlace);
        boolean declared = changed.put(cell.place(), value) != null;
        return new Memory(
                declared
                        ? cells
                        : Stream.concat(cells.stream(), Stream.of(cell)).toList(),
                changed,
                unassigned);
    }

    /** The variable stands for whatever the cell holds, which may be nothing yet. */
    Memory withUnassigned(Cell cell, Term variable) {
        Set<Term> more = new HashSet<>(unassigned);
        more.add(variable);
        return new Memory(cells, byPlace, more).with(cell, variable);
    }

    boolean mayBeUnassigned(Term value) {
        return unassigned.contains(value);
    }

    /** Less the cells that have been declared since. */
    Memory within(Memory outer) {
        Map<Term, Term> kept = new HashMap<>(byPlace);
        kept.keySet().retainAll(outer.byPlace.keySet());
        return new Memory(outer.cells, kept, unassigned);
    }
}
