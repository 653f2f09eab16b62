package secco.tactics.draft;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.tactics.match.Bindings;

/**
 * What a step applies: a rule, or a sequent hypothesis of the rule being proved.
 *
 * @param statement its own, or an instance of it
 * @param hypothesis the id of the sequent hypothesis, if there is no rule
 */
public record Inference(Sequent statement, @Nullable Rule rule, int hypothesis) {
    public static Inference of(Rule rule) {
        return new Inference(rule.statement(), rule, -1);
    }

    public static Inference of(Part hypothesis) {
        return new Inference(hypothesis.claim(), null, hypothesis.id());
    }

    /** The same, with values for some of its variables. */
    public Inference with(Bindings values) {
        return new Inference(values.apply(statement), rule, hypothesis);
    }

    /** Its use as a justification, given the parts that meet its hypotheses. */
    Reason citing(List<Integer> parts) {
        return rule != null
                ? new Reason.ByRule(rule, List.copyOf(parts))
                : new Reason.BySequent(
                        Stream.concat(Stream.of(hypothesis), parts.stream()).toList());
    }
}
