package secco.stores.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.kernel.Box;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.explicit.Encoder;
import secco.stores.explicit.Input;
import secco.stores.explicit.Output;
import secco.stores.format.Lookups;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.tactics.draft.Elaboration;

/** The rule follows, but its saved call cannot find the proof. A sound proof in the cache must not make up for that. */
class ForgeryTest {
    private static final String TEXT = """
            theory T
            constant p constant q
            axiom p-q from p infer q
            rule goal from p infer q
            proof by tactic auto
            """;

    @TempDir
    Path folder;

    private Trial trial;
    private Box sound;

    @BeforeEach
    void aSoundProofOfABrokenRule() throws IOException, BadInput {
        Files.writeString(folder.resolve("T.theory"), TEXT);
        RuleEntry entry = Store.open(folder).rule("T.goal").orElseThrow();
        trial = new Trial(entry, 0, "proof by tactic auto", entry.attempt(0).draft(), false);
        sound = Elaboration.of(entry.attempt("proof by p-q(h1)").draft(), entry.rulebook())
                .proof();
        assertEquals(Status.BROKEN, status());
    }

    private Status status() throws BadInput {
        Store store = Store.open(folder);
        return Ledger.check(store, Settings.DEFAULT)
                .standing(store.rule("T.goal").orElseThrow())
                .status();
    }

    private void plant(Path secret, Box proof) {
        new Cache(folder, secret).keep(new Discovery(trial, proof, new Lookups()));
    }

    @Test
    void onlyTheUsersOwnSecretSealsAnEntry() throws BadInput {
        Path theirs = folder.resolve("theirs");
        plant(theirs, sound);
        assertTrue(new Cache(folder, theirs).proof(trial).isPresent());
        assertEquals(Status.BROKEN, status());
        plant(Secret.usualPlace(), sound);
        assertEquals(Status.PROVED, status());
    }

    @Test
    void aSealDoesNotPassToAnotherProof() throws BadInput {
        plant(
                Secret.usualPlace(),
                new Box(
                        List.of(),
                        List.of(),
                        List.of(),
                        new Line(sound.formula(), new Justification.ByComputation(), List.of())));
        Folder files = new Folder(folder);
        Input in = new Input(files.read(trial.slot()).orElseThrow());
        Output tables = new Output();
        Encoder.write(trial.entry(), sound, tables);
        Output out = new Output();
        out.number(in.number());
        out.list(in.list(in::text), out::text);
        out.flag(in.flag());
        assertNotEquals(0, in.bytes().length);
        out.bytes(tables.bytes());
        out.number(in.wideNumber());
        files.write(trial.slot(), out::bytes);
        assertEquals(Status.BROKEN, status());
    }

    @Test
    void withNowhereToKeepASecretNothingIsCached() {
        plant(folder.resolve("T.theory/secret"), sound);
        plant(Path.of("relative"), sound);
        assertFalse(new Folder(folder).exists());
    }
}
