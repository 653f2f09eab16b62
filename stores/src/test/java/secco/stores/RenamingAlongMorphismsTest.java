package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.Renaming.Kind;
import secco.stores.text.BadInput;

/** Source and target spell many things alike here. A tilde marks the source's, and is not written to the files. */
class RenamingAlongMorphismsTest {
    private static final List<String> THEORIES = List.of("""
            theory ~Order
            constant ~x [name]
            constant ~before(a, b)
            constant ~top
            axiom ~swap for a, b from ~before(a, b) infer ~before(b, a)
            axiom ~fresh for P infer ~before(~x, P) where ~x apart from P
            rule ~twice for a, b from ~before(a, b) infer ~before(a, b)
            proof
              1  ~before(b, a)  by ~swap(h1)
            qed by ~swap(1)
            """, """
            theory Pairs
            constant x [name]
            constant before(a, b)
            constant none
            constant entry(k, v, m) notation "{_ ↦ _}" ending none
            constant top
            axiom swap for a, b from before(a, b) infer before(b, a)
            axiom fresh for P infer before(x, P) where x apart from P

            -- Named after its source.
            morphism Order of ~Order
              ~x ↦ x
              ~Order.~before(a, b) |-> before(a, b)
              ~top ↦ {top ↦ top}
              meets ~swap proof by swap(h1)
              meets ~Order.~fresh proof by fresh -- as it is

            rule twice for a, b from before(a, b) infer before(a, b) proof by Order.~twice(h1)
            """, """
            theory Third extends Pairs
            morphism Again of Pairs
              none ↦ top
            rule own for a, b from before(a, b) infer before(b, a) proof by Pairs.Order.~swap(h1)
            rule far for a, b from before(a, b) infer before(a, b) proof by Again.Order.~twice(h1)
            """);

    private static final String MARKED = String.join("", THEORIES);

    @TempDir
    Path store;

    @BeforeEach
    void writeTheStore() throws IOException, BadInput {
        for (String marked : THEORIES) {
            String text = marked.replace("~", "");
            Files.writeString(store.resolve(text.split("\\s", 3)[1] + ".theory"), text);
        }
        Ledger ledger = Ledger.check(Store.open(store), Settings.DEFAULT);
        assertEquals(List.of(), ledger.diagnostics());
        assertTrue(ledger.isClean());
    }

    private String texts() throws IOException {
        StringBuilder texts = new StringBuilder();
        try (Stream<Path> files = Files.list(store)) {
            for (Path file : files.filter(file -> file.toString().endsWith(".theory"))
                    .sorted()
                    .toList()) {
                texts.append(Files.readString(file));
            }
        }
        return texts.toString();
    }

    private void assertTexts(String marked) throws IOException {
        assertEquals(marked.replace("~", ""), texts());
    }

    @Test
    void followsTheSourcesSymbolsIntoImagesAndConditions() throws Exception {
        Renaming.rename(store, "Order", Kind.SYMBOL, "before", "none");
        Renaming.rename(store, "Order", Kind.SYMBOL, "x", "y");
        Renaming.rename(store, "Order", Kind.SYMBOL, "top", "last");
        assertTexts(MARKED.replace("~before", "none").replace("~x", "y").replace("~top", "last"));
    }

    @Test
    void leavesTheSourcesSymbolsWhenTheTargetsAreRenamed() throws Exception {
        Renaming.rename(store, "Pairs", Kind.SYMBOL, "before", "beside");
        Renaming.rename(store, "Pairs", Kind.SYMBOL, "top", "last");
        assertTexts(MARKED.replaceAll("(?<!~)before", "beside").replaceAll("(?<!~)top", "last"));
    }

    @Test
    void followsTheSourcesRulesIntoObligationsAndCitations() throws Exception {
        Renaming.rename(store, "Order", Kind.RULE, "swap", "turn");
        Renaming.rename(store, "Order", Kind.RULE, "fresh", "new-name");
        Renaming.rename(store, "Order", Kind.RULE, "twice", "round-trip");
        assertTexts(
                MARKED.replace("~swap", "turn").replace("~fresh", "new-name").replace("~twice", "round-trip"));
    }

    @Test
    void leavesTheObligationsWhenTheTargetsRulesAreRenamed() throws Exception {
        Renaming.rename(store, "Pairs", Kind.RULE, "swap", "turn");
        assertTexts(MARKED.replaceAll("(?<!~)swap", "turn"));
    }

    @Test
    void tellsATheoryFromAMorphismOfTheSameName() throws Exception {
        TheoryRenaming.rename(store, "Order", "Law");
        assertTexts(MARKED.replace("~Order", "Law"));
        Renaming.rename(store, "Pairs", Kind.MORPHISM, "Order", "Reading");
        assertTexts(MARKED.replace("~Order", "Law").replace("Order", "Reading"));
    }

    @Test
    void followsAMorphismThatHasAMistake() throws Exception {
        Path pairs = store.resolve("Pairs.theory");
        Files.writeString(pairs, Files.readString(pairs).replace("x ↦ x", "x ↦ typo"));
        Renaming.rename(store, "Order", Kind.SYMBOL, "top", "last");
        assertTexts(MARKED.replace("x ↦ x", "x ↦ typo").replace("~top", "last"));
    }

    @Test
    void refusesWhatWouldSpoilAMorphism() throws Exception {
        assertRefused("rename one of those", () -> Renaming.rename(store, "Pairs", Kind.RULE, "Order.swap", "turn"));
        assertRefused("already means", () -> Renaming.rename(store, "Pairs", Kind.MORPHISM, "Order", "Again"));
        assertRefused("already means", () -> Renaming.rename(store, "Pairs", Kind.MORPHISM, "Order", "Third"));
        assertRefused("declares no morphism", () -> Renaming.rename(store, "Third", Kind.MORPHISM, "Order", "Other"));
        assertRefused("Pairs has a morphism of this theory", () -> Removal.ofTheory(store, "Order"));
        assertRefused("comes with its morphism", () -> Removal.ofRule(store, "Pairs", "Order.swap"));
        assertRefused("comes with its morphism", () -> Removal.ofRule(store, "Pairs", "Order.twice"));
        assertRefused("has no morphism", () -> Removal.ofMorphism(store, "Pairs", "Ord"));
        assertTexts(MARKED);
    }

    private static void assertRefused(String cause, Executable change) {
        String message = assertThrows(BadInput.class, change).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void removesAMorphismWithItsCommentAndObligations() throws Exception {
        String morphism = MARKED.substring(MARKED.indexOf("-- Named"), MARKED.indexOf("\n\nrule twice"));
        Path kept = Removal.ofMorphism(store, "Pairs", "Order");
        assertEquals(morphism.replace("~", "") + "\n", Files.readString(kept));
        assertTexts(MARKED.replace("\n\n" + morphism, ""));
    }
}
