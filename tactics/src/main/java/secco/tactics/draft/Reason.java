package secco.tactics.draft;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Hypothesis;
import secco.kernel.Line;
import secco.kernel.Oracle;
import secco.kernel.Rule;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.Tactic;

/** A justification as people write it: it cites parts by id, and leaves the instantiation to be found. */
public sealed interface Reason {
    default List<Integer> cited() {
        return List.of();
    }

    /** The terms that it is given as arguments. */
    default List<Term> terms() {
        return List.of();
    }

    /** The same, with each of its terms changed. */
    default Reason map(UnaryOperator<Term> change) {
        return this;
    }

    /** The same, with each id that it cites changed. */
    default Reason renumbered(UnaryOperator<Integer> change) {
        return this;
    }

    record Open() implements Reason {}

    record ByRule(Rule rule, List<Integer> cited) implements Reason {
        @Override
        public Reason renumbered(UnaryOperator<Integer> change) {
            return new ByRule(rule, cited.stream().map(change).toList());
        }
    }

    record Repeat(int line) implements Reason {
        @Override
        public Reason renumbered(UnaryOperator<Integer> change) {
            return new Repeat(change.apply(line));
        }

        @Override
        public List<Integer> cited() {
            return List.of(line);
        }
    }

    /** The first part cited is a sequent hypothesis of the rule being proved. */
    record BySequent(List<Integer> cited) implements Reason {
        @Override
        public Reason renumbered(UnaryOperator<Integer> change) {
            return new BySequent(cited.stream().map(change).toList());
        }
    }

    record ByDefinition(Definition definition, boolean folds, int line) implements Reason {
        @Override
        public Reason renumbered(UnaryOperator<Integer> change) {
            return new ByDefinition(definition, folds, change.apply(line));
        }

        @Override
        public List<Integer> cited() {
            return List.of(line);
        }
    }

    record ByComputation() implements Reason {}

    record ByOracle(Oracle oracle, List<Integer> cited) implements Reason {
        @Override
        public Reason renumbered(UnaryOperator<Integer> change) {
            return new ByOracle(oracle, cited.stream().map(change).toList());
        }
    }

    /**
     * A call of a built-in tactic.
     *
     * @param cited the lines that the tactic is limited to, besides hypotheses; if none, it sees every visible line
     * @param using rules that it may use besides those with attributes
     * @param without rules with attributes that it must not use
     */
    record ByTactic(Tactic tactic, List<Integer> cited, List<Rule> using, List<Rule> without, List<Term> terms)
            implements Reason {
        public ByTactic(Tactic tactic, List<Integer> cited, List<Rule> using, List<Rule> without) {
            this(tactic, cited, using, without, List.of());
        }

        public ByTactic(Tactic tactic) {
            this(tactic, List.of(), List.of(), List.of());
        }

        @Override
        public Reason renumbered(UnaryOperator<Integer> change) {
            return new ByTactic(tactic, cited.stream().map(change).toList(), using, without, terms);
        }

        /** Whether the tactic is given a visible step, which has that id. */
        boolean sees(int id, Step step) {
            return step instanceof Hypothesis || (cited.isEmpty() ? step instanceof Line : cited.contains(id));
        }

        @Override
        public Reason map(UnaryOperator<Term> change) {
            return new ByTactic(
                    tactic, cited, using, without, terms.stream().map(change).toList());
        }
    }

    /** A call of a tactic that is written in the tactic language. */
    non-sealed interface ByScript extends Reason {
        /** Replays it on the excerpt of its line. The draft that it leads to may still have goals. */
        Steps.Outcome run(Excerpt excerpt);
    }

    /**
     * One that names something that does not exist there, or whose line cannot be read. It keeps the text, so that saving
     * loses nothing.
     *
     * @param formula the line's formula as written, if that is what cannot be read
     */
    record Faulty(String text, String problem, @Nullable String formula) implements Reason {}
}
