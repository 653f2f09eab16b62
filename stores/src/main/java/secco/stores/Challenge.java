package secco.stores;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import secco.kernel.Sequent;
import secco.stores.format.Counterexample;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Source;

/** Looks for a counterexample to one rule, or to one goal of its proof. It stops when its thread is interrupted. */
public final class Challenge {
    private static final long STEPS = 3_000_000;

    private Challenge() {}

    /** Whether counterexamples can be looked for in the rule's logic. */
    public static boolean isPossible(RuleEntry entry) {
        return Refutation.inquire(entry).isPresent();
    }

    public static Optional<Counterexample> to(RuleEntry entry) {
        return Refutation.search(entry, STEPS);
    }

    /** The goal is stated as the one rule of a theory that extends the entry's, and is never written. */
    public static Optional<Counterexample> to(Sequent goal, RuleEntry entry) {
        TheoryFile parent = entry.file();
        String name = parent.name() + "Goal";
        String text = "theory %s extends %s\nrule goal\n%s"
                .formatted(
                        name,
                        parent.name(),
                        parent.vocabulary().printer().statement(goal, 100).indent(2));
        Source source = new Source(Path.of(name + Outline.EXTENSION), text);
        return TheoryFile.read(new Outline(source), List.of(parent)).rules().stream()
                .filter(stated -> stated.rule().isPresent())
                .findFirst()
                .flatMap(Challenge::to);
    }

    /** Adds a rule's counterexample to a store that has just been opened. The next check confirms it again. */
    public static void save(Counterexample found, RuleEntry entry, Store store) throws BadInput {
        Optional<RuleEntry> current = store.rule(entry.qualifiedName());
        if (current.isPresent()) {
            RuleEntry rule = current.get();
            String clause = found.written(entry.file().vocabulary());
            Source source = rule.file().source();
            if (rule.counterexamples().stream()
                    .noneMatch(saved -> saved.of(source.text()).equals(clause))) {
                source.save(List.of(rule.saving(rule.proofs().size(), clause)));
            }
        }
    }
}
