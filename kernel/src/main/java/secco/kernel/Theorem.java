package secco.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A rule that the kernel has checked, with all that it rests on. A theorem is built from theorems that already exist, so
 * no circle of citations can close: a rule in one ends up waiting on a rule of the circle.
 */
public final class Theorem {
    public enum Grade {
        /** Checked down to assumptions. */
        PROVED,
        /** The same, but some step rests on an oracle. */
        RIGOROUS,
        /** It leans on rules that have no theorem. */
        CONDITIONAL
    }

    private static final int FEW = 16;

    private final Derivation derivation;
    private final List<Theorem> supports = new ArrayList<>();
    private final Set<String> oracles = new TreeSet<>();

    /** Rules that it waits on, and theorems that stand for all that they wait on, which would be too much to copy. */
    private final Set<Object> awaited = new LinkedHashSet<>();

    /** Discharges each lemma of the derivation that has a theorem among those given. It waits on the others. */
    public Theorem(Derivation derivation, Map<Rule, Theorem> theorems) {
        this.derivation = derivation;
        oracles.addAll(derivation.oracles());
        for (Rule lemma : derivation.lemmas()) {
            Theorem support = theorems.get(lemma);
            if (support == null || support.rule() != lemma) {
                awaited.add(lemma);
            } else {
                supports.add(support);
                oracles.addAll(support.oracles);
                awaited.addAll(support.awaited.size() <= FEW ? support.awaited : Set.of(support));
            }
        }
    }

    public Rule rule() {
        return derivation.rule();
    }

    public Derivation derivation() {
        return derivation;
    }

    public Grade grade() {
        return !awaited.isEmpty() ? Grade.CONDITIONAL : !oracles.isEmpty() ? Grade.RIGOROUS : Grade.PROVED;
    }

    public List<String> oracles() {
        return List.copyOf(oracles);
    }

    /** The rules without a theorem that it rests on, at any remove. */
    public List<Rule> waitingOn() {
        List<Rule> found = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        Deque<Iterator<Object>> pending = new ArrayDeque<>(List.of(awaited.iterator()));
        while (!pending.isEmpty()) {
            Object next = pending.element().hasNext() ? pending.element().next() : pending.pop();
            if (next instanceof Rule rule && seen.add(rule)) {
                found.add(rule);
            } else if (next instanceof Theorem theorem && seen.add(theorem)) {
                pending.push(theorem.awaited.iterator());
            }
        }
        return List.copyOf(found);
    }

    /** The axioms, recursive definitions and meanings that it rests on, at any remove. */
    public Set<Assumption> assumptions() {
        Set<Assumption> found = new LinkedHashSet<>();
        Set<Theorem> seen = new HashSet<>();
        Deque<Theorem> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Theorem theorem = pending.remove();
            if (seen.add(theorem)) {
                found.addAll(theorem.derivation.assumptions());
                pending.addAll(theorem.supports);
            }
        }
        return found;
    }
}
