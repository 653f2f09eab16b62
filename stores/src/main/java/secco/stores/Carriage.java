package secco.stores;

import java.util.ArrayList;
import java.util.List;
import secco.kernel.Box;
import secco.kernel.Checker;
import secco.kernel.Derivation;
import secco.kernel.Refusal;
import secco.kernel.Verdict;
import secco.stores.format.Explanation;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.stores.text.Diagnostic;
import secco.stores.text.Mistake;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Objection;

/**
 * What came of carrying a rule's whole proofs along a morphism, and checking each again in the target.
 *
 * @param problems why the kernel refuses the others
 */
public record Carriage(List<Proof> proofs, List<Diagnostic> problems) {
    public record Proof(Box steps, Derivation derivation) {}

    /** For a {@linkplain RuleEntry#isCarried carried} rule. Without oracles, a line justified by one counts as open. */
    public static Carriage of(RuleEntry entry, boolean oracles) {
        RuleEntry.Preimage preimage = entry.preimage().orElseThrow();
        Carriage carriage = new Carriage(new ArrayList<>(), new ArrayList<>());
        for (Box original : proofsOf(preimage.rule(), oracles)) {
            Box steps = preimage.morphism().morphism().carry(original);
            Verdict verdict = Checker.check(entry.rule().orElseThrow(), steps);
            if (verdict instanceof Derivation derivation) {
                carriage.proofs.add(new Proof(steps, derivation));
            } else {
                carriage.problems.add(explain(entry, preimage, (Refusal) verdict));
            }
        }
        return carriage;
    }

    private static List<Box> proofsOf(RuleEntry entry, boolean oracles) {
        if (entry.isCarried()) {
            return of(entry, oracles).proofs.stream().map(Proof::steps).toList();
        }
        List<Box> proofs = new ArrayList<>();
        for (int i = 0; i < entry.proofs().size(); i++) {
            try {
                Draft draft = entry.attempt(i).draft();
                Box proof = Elaboration.of(oracles ? draft : Replay.withoutOracles(draft), entry.rulebook())
                        .proof();
                if (proof != null) {
                    proofs.add(proof);
                }
            } catch (Mistake unreadable) {
                // It is told where the proof stands.
            }
        }
        return proofs;
    }

    private static Diagnostic explain(RuleEntry entry, RuleEntry.Preimage preimage, Refusal refusal) {
        Printer printer = entry.file().vocabulary().printer();
        return entry.file()
                .source()
                .diagnostic(
                        preimage.morphism().span().start(),
                        "%s: the proof of %s does not carry over, since a step becomes %s: %s"
                                .formatted(
                                        entry.name(),
                                        preimage.rule().qualifiedName(),
                                        printer.print(refusal.step().formula()),
                                        Explanation.of(new Objection.Refused(refusal.cause()), printer)));
    }
}
