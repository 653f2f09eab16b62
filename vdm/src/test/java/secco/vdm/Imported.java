package secco.vdm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import secco.kernel.Sequent;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.stores.notation.Vocabulary;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.stores.text.Span;

/** A small model, imported into a folder and read back as any other store is. */
record Imported(Path folder, Import result, Store store) {
    static Imported of(Path folder, String model) throws IOException, BadInput {
        return of(folder, model, null);
    }

    static Imported of(Path folder, String model, String listing) throws IOException, BadInput {
        Path file = Files.writeString(folder.resolve("shop.vdmsl"), model);
        Path listed = listing == null ? null : Files.writeString(folder.resolve("listing.txt"), listing);
        Import result = Import.prepare(new Model(List.of(file), Model.Release.VDM10, listed), folder.resolve("store"));
        result.write();
        return new Imported(folder, result, Store.open(folder.resolve("store")));
    }

    Path obligationsFile() {
        return folder.resolve("store/ShopObligations.theory");
    }

    List<String> obligations() {
        return store.rules().stream()
                .filter(rule -> rule.origin().isPresent())
                .map(RuleEntry::name)
                .toList();
    }

    /** The store as it would be if some obligations had {@code auto} for their proof. */
    Ledger tried(Predicate<RuleEntry> chosen) throws BadInput {
        Source source = Source.read(obligationsFile());
        List<Source.Edit> proofs = store.rules().stream()
                .filter(rule -> rule.origin().isPresent() && rule.unsupported().isEmpty() && chosen.test(rule))
                .map(rule ->
                        new Source.Edit(new Span(rule.span().end(), rule.span().end()), "\nproof by tactic auto"))
                .toList();
        return Ledger.check(Store.open(folder.resolve("store"), List.of(source.edited(proofs))), Settings.DEFAULT);
    }

    List<String> axioms() {
        return store.theories().get(0).rules().stream().map(RuleEntry::name).toList();
    }

    RuleEntry rule(String name) {
        return store.rules().stream()
                .filter(rule -> rule.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not among " + store.rules()));
    }

    /** As {@code hypotheses ⊢ conclusion}, or the reason why it is unsupported. */
    String statement(String name) {
        RuleEntry entry = rule(name);
        if (entry.unsupported().isPresent()) {
            return entry.unsupported().get();
        }
        Sequent statement = entry.rule().orElseThrow().statement();
        Printer printer = entry.file().vocabulary().printer().with(statement.variables());
        String hypotheses = statement.hypotheses().stream().map(printer::print).collect(Collectors.joining(", "));
        return (hypotheses + " ⊢ " + printer.print(statement.conclusion())).strip();
    }

    /** The body of a symbol's definition, or "primitive". */
    String definition(String name) {
        Vocabulary vocabulary = store.theories().get(0).vocabulary();
        return vocabulary
                .theory()
                .definition(vocabulary.symbol(name, 0))
                .map(found -> vocabulary.printer().with(found.parameters()).print(found.body()))
                .orElse("primitive");
    }
}
