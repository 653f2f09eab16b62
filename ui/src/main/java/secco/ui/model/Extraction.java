package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import secco.kernel.Condition;
import secco.kernel.Head;
import secco.kernel.Variable;
import secco.stores.Authoring;
import secco.stores.Revision;
import secco.stores.Store;
import secco.stores.format.Conditions;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;
import secco.stores.text.Mistake;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Lemma;
import secco.tactics.draft.Reason;

/** Adds a goal to its theory as a conjecture, and saves the proof with the goal justified by it. */
final class Extraction {
    private Extraction() {}

    /** Or throws a mistake, and changes nothing. */
    static void start(String name, int goal, Editor editor, Workspace workspace) {
        RuleEntry entry = editor.entry();
        Vocabulary vocabulary = entry.file().vocabulary();
        Draft draft = editor.draft();
        Selection selection = editor.selection();
        Lemma lemma = Lemma.of(draft, goal, selection.parts().contains(goal) ? selection.knowns() : List.of());
        if (!lemma.isSettled()) {
            throw new Mistake(0, "a lemma cannot hold an unknown; fill it in first");
        }
        if (vocabulary.hasRule(name)) {
            throw new Mistake(0, "there is a rule " + name + " already");
        }
        if (name.isEmpty()
                || !Words.startsName(name.codePointAt(0))
                || name.contains(".")
                || Words.endOfLabel(name, 0) < name.length()) {
            throw new Mistake(0, "a rule's name is a letter and then letters, digits or hyphens");
        }
        if (Words.KEYWORDS.contains(name) || Words.isHypothesis(name)) {
            throw new Mistake(0, "'" + name + "' is reserved");
        }
        Map<Integer, String> labels = draft.labels();
        String cited = lemma.cited().stream().map(labels::get).collect(Collectors.joining(", ", "(", ")"));
        // The rule exists only once the file has been read again, and until then its citation is mere text.
        Reason use = new Reason.Faulty(name + (lemma.cited().isEmpty() ? "" : cited), "the lemma is being added", null);
        Printer inside = vocabulary.printer().with(lemma.statement().variables());
        String statement = vocabulary.printer().statement(lemma.statement(), 100)
                + draft.rule().conditions().stream()
                        .flatMap(condition -> inherited(condition, lemma, draft).stream())
                        .map(condition -> "\nwhere " + Conditions.written(condition, inside))
                        .collect(Collectors.joining());
        Path store = requireNonNull(workspace.path());
        editor.scrutiny().stopDischarging();
        editor.onceSaved(() -> {
            Revision revision = new Revision(entry, editor.revision().original(), draft.justify(goal, use));
            workspace.change(
                    "Adding " + name,
                    () -> {
                        Authoring.addConjecture(entry.file().source().path(), name, statement);
                        return revision.saveInto(Store.open(store));
                    },
                    beside -> {
                        editor.saved(revision);
                        if (editor.draft().equals(draft)) {
                            editor.take(revision.draft());
                            editor.scrutiny().stopDischarging();
                        }
                    },
                    workspace::tell);
        });
    }

    /** As much of a side condition as is about the lemma, whose proof may need it as the rule's would have. */
    private static Optional<Condition> inherited(Condition condition, Lemma lemma, Draft draft) {
        if (condition instanceof Condition.Rests rests) {
            int position = lemma.cited()
                    .indexOf(draft.root().hypotheses().get(rests.hypothesis()).id());
            return position < 0 ? Optional.empty() : Optional.of(new Condition.Rests(position, rests.heads()));
        }
        Condition.Apart apart = (Condition.Apart) condition;
        Predicate<Head> kept = head -> !(head instanceof Variable variable)
                || lemma.statement().variables().contains(variable);
        List<Head> others = apart.others().stream().filter(kept).toList();
        return kept.test(apart.name()) && (apart.name() instanceof Variable || !others.isEmpty())
                ? Optional.of(new Condition.Apart(apart.name(), others))
                : Optional.empty();
    }
}
