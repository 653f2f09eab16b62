package secco.stores;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import secco.stores.text.BadInput;
import secco.stores.text.Source;

/** Theories from text, for tests. */
final class Theories {
    private Theories() {}

    /** A store of the given files, each named by its heading. Nothing is on disk. */
    static Store store(String... texts) throws BadInput {
        List<Source> sources = Stream.of(texts)
                .map(text -> new Source(
                        Path.of("nowhere", text.replaceFirst("(?s).*?theory (\\w+).*", "$1") + ".theory"), text))
                .toList();
        return Store.open(Path.of("nowhere"), sources);
    }

    static Ledger check(String... texts) throws BadInput {
        return Ledger.check(store(texts), Settings.DEFAULT);
    }

    /** The statuses of the rules, by name; axioms are left out. */
    static Map<String, String> statuses(Ledger ledger) {
        Map<String, String> statuses = new TreeMap<>();
        ledger.store()
                .rules()
                .forEach(entry -> statuses.put(
                        entry.name(), ledger.standing(entry).status().word()));
        statuses.values().removeIf("axiom"::equals);
        return statuses;
    }

    static List<String> diagnostics(Ledger ledger) {
        return ledger.diagnostics().stream()
                .map(d -> d.toString().substring("nowhere/".length()))
                .toList();
    }
}
