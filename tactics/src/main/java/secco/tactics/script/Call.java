package secco.tactics.script;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import secco.kernel.Term;
import secco.tactics.draft.Excerpt;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Steps;

/**
 * A script as the justification of a line.
 *
 * @param answers to its questions, in the order asked; a number is the position of an option, or 0 to decline
 */
public record Call(Script script, List<Value> arguments, List<Value> answers) implements Reason.ByScript {
    @Override
    public Steps.Outcome run(Excerpt excerpt) {
        return Interpreter.run(new Run(script.name(), excerpt, new Dialogue(excerpt.start(), answers, null)), this);
    }

    @Override
    public List<Integer> cited() {
        return values().flatMap(Value::lines).toList();
    }

    @Override
    public List<Term> terms() {
        return values().flatMap(Value::terms).toList();
    }

    @Override
    public Reason map(UnaryOperator<Term> change) {
        return new Call(
                script,
                arguments.stream().map(value -> value.map(change)).toList(),
                answers.stream().map(value -> value.map(change)).toList());
    }

    @Override
    public Reason renumbered(UnaryOperator<Integer> change) {
        return new Call(
                script,
                arguments.stream().map(value -> value.renumbered(change)).toList(),
                answers.stream().map(value -> value.renumbered(change)).toList());
    }

    private Stream<Value> values() {
        return Stream.concat(arguments.stream(), answers.stream());
    }
}
