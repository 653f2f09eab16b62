package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import secco.stores.Ledger;
import secco.stores.Progress;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.vdm.Import;
import secco.vdm.Model;

/**
 * Every store under examples/ replays from its files alone, with no cache and no oracle.
 *
 * <p>A store lists the rules that are not meant to be proved in {@code unproved.txt}, one to a line: {@code refuted
 * Theory.rule}, or {@code open Theory.*} for all the rules of a theory. A line that starts with {@code --} is a comment.
 */
class ExampleStoresTest {
    private static final Path EXAMPLES = Path.of("../examples");
    private static final Settings UNAIDED = new Settings(Settings.DEFAULT.jobs(), false, Progress.NONE).uncached();

    static List<Path> stores() throws IOException {
        try (Stream<Path> paths = Files.walk(EXAMPLES)) {
            return paths.filter(path -> path.toString().endsWith(Outline.EXTENSION))
                    .map(Path::getParent)
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("stores")
    void everyRuleIsProvedUnlessTheStoreSaysOtherwise(Path folder) throws IOException, BadInput {
        Ledger ledger = Ledger.check(Store.open(folder), UNAIDED);
        assertEquals(List.of(), ledger.diagnostics(), folder.toString());

        Map<String, String> exceptions = exceptions(folder);
        Set<String> unused = new HashSet<>(exceptions.keySet());
        Map<String, String> surprises = new TreeMap<>();
        for (RuleEntry rule : ledger.store().rules()) {
            Status status = ledger.standing(rule).status();
            if (status != Status.AXIOM) {
                String line = exceptions.containsKey(rule.qualifiedName())
                        ? rule.qualifiedName()
                        : rule.file().name() + ".*";
                unused.remove(line);
                if (!status.word().equals(exceptions.getOrDefault(line, Status.PROVED.word()))) {
                    surprises.put(rule.qualifiedName(), status.word());
                }
            }
        }
        assertEquals(Map.of(), surprises, folder.toString());
        assertEquals(Set.of(), unused, folder + ": unproved.txt names no such rule");
    }

    /** The models that stand in a store. */
    static List<Path> models() throws IOException {
        List<Path> stores = stores();
        try (Stream<Path> paths = Files.walk(EXAMPLES)) {
            return paths.filter(path -> path.toString().endsWith(".vdmsl") && stores.contains(path.getParent()))
                    .sorted()
                    .toList();
        }
    }

    /** Otherwise the proofs would be about some other model than the one that the reader sees. */
    @ParameterizedTest
    @MethodSource("models")
    void aStoreIsWhatImportingItsModelMakesOfIt(Path model) throws BadInput {
        Path folder = model.getParent();
        assertFalse(
                Import.prepare(new Model(List.of(model), Model.Release.VDM10, null), folder)
                        .changesFiles(),
                folder + " is out of date: import its model again");
    }

    private static Map<String, String> exceptions(Path folder) throws IOException {
        Path file = folder.resolve("unproved.txt");
        return (Files.exists(file) ? Files.readAllLines(file) : List.<String>of())
                .stream()
                        .filter(line -> !line.isBlank() && !line.startsWith("--"))
                        .map(line -> line.strip().split("\\s+", 2))
                        .collect(Collectors.toMap(words -> words[1], words -> words[0]));
    }
}
