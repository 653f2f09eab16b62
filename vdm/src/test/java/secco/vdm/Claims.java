package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import secco.logics.evaluation.Evaluation;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.Origin;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

/** Formulas in VDM-SL about a model, imported as a listing of them would be. */
record Claims(Imported model, List<String> formulas) {
    static Claims about(Path folder, String model, String... formulas) throws IOException, BadInput {
        StringBuilder listing = new StringBuilder();
        for (int i = 0; i < formulas.length; i++) {
            listing.append("Proof Obligation %d: (Unproved)\n".formatted(i + 1))
                    .append("claim: subtype obligation in 'DEFAULT' (shop.vdmsl) at line 1:1\n")
                    .append(formulas[i])
                    .append("\n\n");
        }
        return new Claims(Imported.of(folder, model, listing.toString()), List.of(formulas));
    }

    /** The formulas that evaluation does not find true. */
    static List<String> notEvaluatedTrue(Path folder, String model, String... formulas) throws IOException, BadInput {
        String[] denials = Stream.of(formulas).map("(%s) => false"::formatted).toArray(String[]::new);
        return entries(about(folder, model, denials).model.store()).stream()
                .filter(entry -> new Evaluation()
                        .inquire(entry)
                        .flatMap(inquiry -> inquiry.search(100_000))
                        .isEmpty())
                .map(entry -> formulas[number(entry) - 1]
                        + entry.unsupported().map(": "::concat).orElse(""))
                .toList();
    }

    /** The formulas that a tactic does not prove. All must have been translated. */
    List<String> unprovedBy(String tactic) throws IOException, BadInput {
        List<RuleEntry> entries = entries(model.store());
        entries.forEach(entry -> assertEquals("", entry.unsupported().orElse(""), formula(entry)));
        String text = Files.readString(model.obligationsFile());
        Files.writeString(
                model.obligationsFile(),
                text.replaceAll("(?ms)^rule .*?(?=\\n\\n|\\z)", "$0\nproof by tactic " + tactic));
        Ledger ledger = Ledger.check(Store.open(model.folder().resolve("store")), Settings.DEFAULT);
        Files.writeString(model.obligationsFile(), text);
        ledger.diagnostics()
                .forEach(mistake -> assertTrue(mistake.message().contains("cannot prove"), mistake.message()));
        return entries(ledger.store()).stream()
                .filter(entry -> !List.of(Status.PROVED, Status.RIGOROUS)
                        .contains(ledger.standing(entry).status()))
                .map(this::formula)
                .toList();
    }

    private String formula(RuleEntry entry) {
        return formulas.get(number(entry) - 1);
    }

    private static List<RuleEntry> entries(Store store) {
        return store.rules().stream()
                .filter(entry -> entry.origin().map(Origin::number).isPresent())
                .sorted(Comparator.comparingInt(Claims::number))
                .toList();
    }

    private static int number(RuleEntry entry) {
        return entry.origin().orElseThrow().number();
    }
}
