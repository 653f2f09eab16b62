package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.logics.evaluation.Evaluation;
import secco.stores.Ledger;
import secco.stores.Status;
import secco.stores.Workers;
import secco.stores.format.RuleEntry;

/** Models whose {@code good_} definitions cannot go wrong, and whose {@code bad_} ones each can in one way. */
class VerdictsTest {
    /** Evaluation cannot try every value of a number, or make up a function, so these need only be left unproved. */
    private static final Set<String> BEYOND_EVALUATION = Set.of(
            "bad_impossible_specification",
            "bad_frame",
            "bad_partial_argument",
            "bad_argument_of_value",
            "bad_named_value",
            "bad_composed",
            "bad_inadequate");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"assignments", "statements", "calls", "loops", "recursion", "functions", "reification"})
    void theGoodAreProvedAndTheBadRefuted(String name) throws Exception {
        String text = Files.readString(Path.of("src/test/resources/obligations", name + ".vdmsl"));
        Imported model = Imported.of(folder, text);
        Ledger ledger = model.tried(
                rule -> !definition(rule).startsWith("bad_") || BEYOND_EVALUATION.contains(definition(rule)));
        Map<String, List<RuleEntry>> obligations = ledger.store().rules().stream()
                .filter(rule -> rule.origin().isPresent())
                .collect(Collectors.groupingBy(VerdictsTest::definition));
        List<String> wrong = new ArrayList<>();
        for (String definition : Pattern.compile("(?m)^  ((good|bad)_\\w+)")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList()) {
            List<RuleEntry> rules = obligations.getOrDefault(definition, List.of());
            boolean proved =
                    rules.stream().allMatch(rule -> ledger.standing(rule).status() == Status.PROVED);
            boolean right = definition.startsWith("good_")
                    ? proved
                    : BEYOND_EVALUATION.contains(definition)
                            ? !proved
                            : rules.stream().anyMatch(VerdictsTest::isRefuted);
            if (!right
                    || rules.isEmpty()
                    || rules.stream().anyMatch(rule -> rule.unsupported().isPresent())) {
                wrong.add(definition);
            }
        }
        assertEquals(List.of(), wrong);
    }

    private static String definition(RuleEntry rule) {
        return rule.origin().orElseThrow().definition();
    }

    private static boolean isRefuted(RuleEntry rule) {
        return new Evaluation()
                .inquire(rule)
                .flatMap(inquiry -> Workers.within(Duration.ofMinutes(5), () -> inquiry.search(100_000)))
                .isPresent();
    }
}
