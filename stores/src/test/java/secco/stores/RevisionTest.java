package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Reason;

class RevisionTest {
    private static final String THEORY =
            "theory T\r\nrule same for P from P infer P\r\nproof\r\n  1  P  by ?\r\nqed by 1\r\n-- End.\r\n";

    @TempDir
    private Path folder;

    private Revision finished() throws Exception {
        write(THEORY);
        RuleEntry entry = Store.open(folder).rules().get(0);
        Draft draft = entry.attempt(0).draft();
        Reason repeat = new Reason.Repeat(draft.root().hypotheses().get(0).id());
        return new Revision(
                entry,
                Revision.attempts(entry).get(0),
                draft.justify(draft.goals().get(0).id(), repeat));
    }

    private void write(String text) throws IOException {
        Files.writeString(folder.resolve("T.theory"), text);
    }

    private String read() throws IOException {
        return Files.readString(folder.resolve("T.theory"));
    }

    @Test
    void replacesItsOriginalWhereverThatHasMoved() throws Exception {
        Revision revision = finished();
        String moved = THEORY.replace("rule", "constant c\r\nrule");
        write(moved);
        assertFalse(revision.saveInto(Store.open(folder)));
        assertEquals(moved.replace("by ?", "by h1"), read());
        assertEquals(
                List.of(revision.text()),
                Revision.attempts(Store.open(folder).rules().get(0)));
    }

    @Test
    void standsBesideAnOriginalThatHasChanged() throws Exception {
        Revision revision = finished();
        write(THEORY.replace("qed by 1", "qed by ?"));
        assertTrue(revision.saveInto(Store.open(folder)));
        assertEquals(
                List.of("proof\n  1  P  by ?\nqed by ?", revision.text()),
                Revision.attempts(Store.open(folder).rules().get(0)));
    }

    @Test
    void isRefusedWhenItsRuleHasGone() throws Exception {
        Revision revision = finished();
        write("theory T\naxiom same for P from P infer P\n");
        assertThrows(BadInput.class, () -> revision.saveInto(Store.open(folder)));
        assertEquals("theory T\naxiom same for P from P infer P\n", read());
    }
}
