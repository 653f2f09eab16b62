package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.text.BadInput;

class RenamingTest {
    private static final String BASE = """
            theory Base
            constant a -- a is first
            constant f(x)
            axiom a infer f(a)
            axiom lift for x from x infer f(x)
            tactic raise { apply(lift) }
            """;
    private static final String USE = """
            theory Use extends Base
            rule twice infer f(f(Base.a))
            proof
              1  f(a)  by a
            qed by Base.lift(1)
            rule other for b from b infer f(b) proof by tactic raise
            """;

    @TempDir
    Path store;

    @BeforeEach
    void writeTheStore() throws IOException, BadInput {
        Files.writeString(store.resolve("Base.theory"), BASE);
        Files.writeString(store.resolve("Use.theory"), USE);
        assertEquals(
                List.of(), Ledger.check(Store.open(store), Settings.DEFAULT).diagnostics());
    }

    private String texts() throws IOException {
        return Files.readString(store.resolve("Base.theory")) + Files.readString(store.resolve("Use.theory"));
    }

    @Test
    void renamesARuleInProofsAndTactics() throws Exception {
        Renaming.rename(store, "Base", Renaming.Kind.RULE, "lift", "f-I");
        assertEquals((BASE + USE).replace("lift", "f-I"), texts());
    }

    @Test
    void tellsASymbolFromARuleAndACommentThatAreSpeltAlike() throws Exception {
        Renaming.rename(store, "Base", Renaming.Kind.SYMBOL, "a", "c");
        assertEquals((BASE + USE).replace("constant a", "constant c").replace("a)", "c)"), texts());
    }

    @Test
    void leavesAnAttributeThatIsSpeltLikeTheSymbol() throws Exception {
        Files.writeString(store.resolve("Odd.theory"), "theory Odd constant intro axiom given [intro] infer intro");
        assertThrows(BadInput.class, () -> Renaming.rename(store, "Odd", Renaming.Kind.SYMBOL, "intro", "opening"));
    }

    @Test
    void refusesANameThatIsTakenCapturedOrReserved() throws Exception {
        for (String name : List.of("f", "b", "infer", "no name")) {
            assertThrows(BadInput.class, () -> Renaming.rename(store, "Base", Renaming.Kind.SYMBOL, "a", name), name);
        }
        for (String name : List.of("twice", "h1", "")) {
            assertThrows(BadInput.class, () -> Renaming.rename(store, "Base", Renaming.Kind.RULE, "lift", name), name);
        }
        assertEquals(BASE + USE, texts());
    }
}
