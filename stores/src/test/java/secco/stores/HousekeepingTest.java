package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.stores.format.Completions;
import secco.stores.text.BadInput;
import secco.stores.text.Difference;

/** Changes to a store that must lose nothing: renaming a theory, removing, merging, and proving beside edits. */
class HousekeepingTest {
    private static final String BASE = """
            -- The theory Base.
            theory Base
            constant p constant q
            axiom given [immediate] infer p

            -- Two lines -- of
            -- comment.
            rule one infer p  -- to do

            rule two infer p
            rule three infer p
            """;
    private static final String USER = "theory User extends Base rule Base infer Base.p proof by Base.given\n";

    @TempDir
    private Path folder;

    @BeforeEach
    void write() throws Exception {
        Files.writeString(file("Base"), BASE);
        Files.writeString(file("User"), USER);
    }

    private Path file(String theory) {
        return folder.resolve(theory + ".theory");
    }

    @Test
    void aTheoryIsRenamedWithItsUses() throws Exception {
        assertThrows(BadInput.class, () -> TheoryRenaming.rename(folder, "Base", "User"));
        TheoryRenaming.rename(folder, "Base", "Root");
        assertFalse(Files.exists(file("Base")));
        assertEquals(BASE.replace("theory Base\n", "theory Root\n"), Files.readString(file("Root")));
        assertEquals(
                "theory User extends Root rule Base infer Root.p proof by Root.given\n",
                Files.readString(file("User")));
    }

    @Test
    void whatIsRemovedIsKeptBeside() throws Exception {
        String rule = "-- Two lines -- of\n-- comment.\nrule one infer p  -- to do\n";
        assertEquals(rule, Files.readString(Removal.ofRule(folder, "Base", "one")));
        assertEquals(BASE.replace("\n" + rule, ""), Files.readString(file("Base")));

        assertTrue(assertThrows(BadInput.class, () -> Removal.ofTheory(folder, "Base"))
                .getMessage()
                .contains("User extends"));
        assertEquals(USER, Files.readString(Removal.ofTheory(folder, "User")));
        assertEquals(1, Store.open(folder).theories().size());
    }

    @Test
    void aSweepLeavesAloneWhatWasEditedMeanwhile() throws Exception {
        Sweep sweep = swept();
        String edited = BASE.replace("two infer p", "two infer p proof by ?") + "rule four infer q\n";
        Files.writeString(file("Base"), edited);
        sweep.deliver();
        assertEquals(
                edited.replace("to do\n", "to do\nproof by tactic auto\n")
                        .replace("three infer p\n", "three infer p\nproof by tactic auto\n"),
                Files.readString(file("Base")));
        assertFalse(sweep.hasNews());
    }

    @Test
    void aSweepSavesNoProofThatAnEditHasBroken() throws Exception {
        Sweep sweep = swept();
        Files.writeString(file("Base"), BASE.replace("[immediate] infer p", "infer q"));
        sweep.deliver();
        assertEquals(
                Map.of("one", "open", "two", "open", "three", "open", "Base", "broken"),
                Theories.statuses(Ledger.check(Store.open(folder), Settings.DEFAULT)));
    }

    private Sweep swept() throws Exception {
        Sweep sweep = new Sweep(Ledger.check(Store.open(folder), Settings.DEFAULT), folder);
        assertEquals(3, sweep.run(Settings.DEFAULT, Duration.ofMinutes(5)).total());
        assertEquals(BASE, Files.readString(file("Base")));
        return sweep;
    }

    /** A slash ends a line. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            a/b/c/d/e/,     a/b/c/d/E/,     A/b/c/d/e/,       A/b/c/d/E/
            a/b/c/d/e/,     A/b/c/d/e/,     a/b/c/d/e/f/,     A/b/c/d/e/f/
            a/b/c/d/e/,     a/b/C/d/e/,     a/b/K/d/e/,
            a/b/c/d/e/,     a/b/C/d/e/,     a/B/c/d/e/,
            a/b/,           a/b/mine,       a/b/theirs,
            a/x/x/x/b/x/x/x/c/d/, a/x/x/x/b/x/Y/x/c/d/, A/A/x/x/x/b/x/x/x/c/d/, A/A/x/x/x/b/x/Y/x/c/d/
            """)
    void changesToDifferentLinesAreMerged(String base, String mine, String theirs, String both) {
        assertEquals(
                Optional.ofNullable(both),
                Difference.between(base.replace('/', '\n'), mine.replace('/', '\n'))
                        .applyTo(theirs.replace('/', '\n'))
                        .map(text -> text.replace('\n', '/')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            rule r infer p and                      ; true
            rule r [intro] infer p =>               ; true
            rule r infer p proof 1 not              ; true
            define d ==                             ; true
            tactic t { match goal { $?P and         ; true
            rule r infer p -- this and              ; false
            rule not                                ; false
            rule r [rewrite, not                    ; false
            rule r infer p proof by unfold not      ; false
            constant c notation "a" or              ; false
            tactic t { $p$ or                       ; false
            """)
    void onlyFormulasTakeSymbols(String text, boolean formula) {
        assertEquals(formula, Completions.endsInFormula("theory T " + text));
    }
}
