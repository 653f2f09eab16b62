package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Source;

/** What automation finds goes into a file that someone else has saved since it was read. */
class SharingTest {
    private static final String FILE = """
            theory T
            constant yes
            axiom yes-I [intro] infer yes
            rule a infer yes
            %srule b %s infer yes
            %s""";
    private static final String AUTO = "proof by tactic auto\n";
    private static final String MANUAL = "proof by yes-I\n";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("T.theory");
    }

    private String proved(String read, String meanwhile) throws Exception {
        Files.writeString(file(), read);
        Ledger ledger = Ledger.check(Store.open(folder), Settings.DEFAULT);
        Files.writeString(file(), meanwhile);
        Automation.run(ledger, Settings.DEFAULT, Duration.ofMinutes(10));
        return Files.readString(file());
    }

    @Test
    void theSameProofIsNotSavedTwiceAndAnotherIsKept() throws Exception {
        assertEquals(
                FILE.formatted(AUTO, "", MANUAL + AUTO),
                proved(FILE.formatted("proof by ?\n", "", "proof by ?\n"), FILE.formatted(AUTO, "", MANUAL)));
    }

    @Test
    void aRuleIsFollowedWhereverItMovesAndWhateverItsAttributes() throws Exception {
        String moved = "rule c infer yes\n" + MANUAL;
        assertEquals(
                FILE.formatted(AUTO + moved, "[note]", AUTO).replace("\n", "\r\n"),
                proved(
                        FILE.formatted("", "", "proof by ?\n"),
                        FILE.formatted(moved, "[note]", "proof by ?\n").replace("\n", "\r\n")));
    }

    @Test
    void onlyTheRuleThatNowStatesSomethingElseIsLeftOut() throws Exception {
        BadInput left = assertThrows(
                BadInput.class, () -> proved(FILE.formatted("", "", ""), FILE.formatted("", "for P from P", "")));
        assertEquals(
                "b has been changed since it was read, so what was found for it is not saved",
                left.getMessage().replaceFirst(".*: b ", "b "));
        assertEquals(FILE.formatted(AUTO, "for P from P", ""), Files.readString(file()));
    }

    @Test
    void aLaterFindingTakesThePlaceOfTheEarlierAndLeavesOthersAlone() throws Exception {
        Files.writeString(file(), FILE.formatted(AUTO + MANUAL + "proof by ?\n", "", ""));
        RuleEntry entry = Store.open(folder).rule("T.a").orElseThrow();
        List<Source.Edit> edits = Amendment.edits(
                List.of(new Amendment(AUTO.strip(), "proof by b"), new Amendment("proof by ?", "")), entry);
        assertEquals(
                FILE.formatted("proof by b\n" + MANUAL, "", ""),
                entry.file().source().edited(edits).text());
    }
}
