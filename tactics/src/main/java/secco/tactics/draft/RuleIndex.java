package secco.tactics.draft;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Term;

/** Finds the rules that are worth trying on a goal or on some knowns, without looking at the others. Immutable. */
public final class RuleIndex {
    private final List<Rule> rules;
    private final DiscriminationTree conclusions = new DiscriminationTree();
    private final DiscriminationTree hypotheses = new DiscriminationTree();

    public RuleIndex(List<Rule> rules) {
        this.rules = List.copyOf(rules);
        for (int i = 0; i < rules.size(); i++) {
            Sequent statement = rules.get(i).statement();
            conclusions.add(statement.conclusion(), i);
            for (Sequent hypothesis : statement.hypotheses()) {
                hypotheses.add(hypothesis.conclusion(), i);
            }
        }
    }

    /** Those that might conclude the goal, and that have a hypothesis which each known might meet. */
    public Stream<Rule> candidates(@Nullable Term goal, List<Term> knowns) {
        BitSet found = new BitSet();
        found.set(0, rules.size());
        if (goal != null) {
            found.and(conclusions.lookUp(goal));
        }
        knowns.forEach(known -> found.and(hypotheses.lookUp(known)));
        return found.stream().mapToObj(rules::get);
    }
}
