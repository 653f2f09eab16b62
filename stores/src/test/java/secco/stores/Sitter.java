package secco.stores;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import secco.stores.format.CallReader;
import secco.stores.format.CallWriter;
import secco.stores.format.Explanation;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Vocabulary;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Steps;
import secco.tactics.script.Expression;
import secco.tactics.script.Invocation;
import secco.tactics.script.Onlooker;
import secco.tactics.script.Value;

/** Runs a tactic on the last goal of a rule's proof, as the desktop would, with answers that are ready. */
final class Sitter implements Onlooker {
    final List<String> trace = new ArrayList<>();
    final List<Integer> offsets = new ArrayList<>();
    private final RuleEntry entry;
    private final Vocabulary vocabulary;
    private final Deque<String> answers;

    Sitter(RuleEntry entry, String... answers) {
        this.entry = entry;
        this.vocabulary = entry.file().vocabulary();
        this.answers = new ArrayDeque<>(List.of(answers));
    }

    /** The proof afterwards, on one line; or why the tactic failed. */
    String run(String typed) {
        Draft draft = entry.proofs().isEmpty()
                ? Draft.start(entry.rule().orElseThrow())
                : entry.attempt(0).draft();
        int goal = draft.goals().get(draft.goals().size() - 1).id();
        Reason call = CallReader.read(typed, draft, goal, vocabulary);
        return shown(Invocation.run(draft, goal, call, entry.rulebook(), this), vocabulary);
    }

    static String shown(Steps.Outcome outcome, Vocabulary vocabulary) {
        return outcome.drafts().isEmpty()
                ? Explanation.of(requireNonNull(outcome.objection()), vocabulary.printer())
                : ProofWriter.write(outcome.drafts().get(0), vocabulary).replaceAll("\\s+", " ");
    }

    @Override
    public Optional<Value> answer(Question question) {
        String answer = answers.remove();
        return question.options().isEmpty()
                ? Optional.of(new Value.OfTerm(CallReader.term(answer, question.draft(), question.goal(), vocabulary)))
                : question.options().stream()
                        .filter(option -> CallWriter.show(option, question.draft(), vocabulary)
                                .equals(answer))
                        .findFirst();
    }

    @Override
    public void traced(List<Value> values, Draft draft) {
        trace.add(values.stream()
                .map(value -> CallWriter.show(value, draft, vocabulary))
                .collect(Collectors.joining(" ")));
    }

    @Override
    public void reached(Expression.Place place, Draft draft, int focus) {
        offsets.add(place.offset());
    }
}
