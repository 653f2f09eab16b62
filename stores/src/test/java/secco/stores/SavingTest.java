package secco.stores;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Rule;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.stores.text.Span;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Steps;

class SavingTest {
    private static final String BEFORE = """
            theory T   -- a heading\t
            constant both(a, b)  notation "_ ∧ _" precedence 25 right
            axiom both-I for P, Q from P, Q infer P ∧ Q
            axiom cut for P, Q from P, (for x from P infer Q) infer Q

            -- Documentation,
            -- in two lines.
            rule twice for P from P infer P ∧ P  -- stays here
            """;
    private static final String AFTER = "\n\n\n  rule   other for P from P infer P proof  by h1 -- no line end";

    @TempDir
    Path folder;

    private RuleEntry twice() throws BadInput {
        return Store.open(folder).rule("T.twice").orElseThrow();
    }

    private static Draft finished(RuleEntry entry) {
        Draft start = Draft.start(entry.rule().orElseThrow());
        Rule rule = entry.file().vocabulary().rule("both-I", 0);
        return Steps.apply(start, rule, start.root().conclusion().id(), List.of())
                .drafts()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '', LF", "UTF-8, \uFEFF, CRLF", "UTF-16LE, \uFEFF, CRLF", "UTF-16BE, \uFEFF, LF"})
    void savingAProofChangesNoOtherByte(Charset charset, String mark, String lineEnd) throws IOException, BadInput {
        Function<String, byte[]> encoded =
                text -> (mark + text.replace("\n", lineEnd.equals("LF") ? "\n" : "\r\n")).getBytes(charset);
        Path file = Files.write(folder.resolve("T.theory"), encoded.apply(BEFORE + AFTER));

        RuleEntry entry = twice();
        assertEquals("Documentation,\nin two lines.", entry.documentation());
        entry.file()
                .source()
                .save(List.of(entry.saving(0, Draft.start(entry.rule().orElseThrow()))));
        assertArrayEquals(encoded.apply(BEFORE + "proof by ?\n" + AFTER), Files.readAllBytes(file));

        entry = twice();
        entry.file().source().save(List.of(entry.saving(0, finished(entry))));
        assertArrayEquals(encoded.apply(BEFORE + "proof by both-I(h1, h1)\n" + AFTER), Files.readAllBytes(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void anUnfinishedProofIsWrittenBackWithAllThatItHolds() throws IOException, BadInput {
        Files.writeString(folder.resolve("T.theory"), BEFORE + """
                proof
                  -- the idea
                  10 ?a by ?
                  20 for P from ?a  21 P by misspelt(h1) -- to do
                     infer ?a by 20.h1
                qed by cut(10, 20)
                """);
        RuleEntry entry = twice();
        assertEquals("""
                proof
                  -- the idea
                  1  ?a        by ?
                  2  for P1 from ?a
                  -- to do
                  2.1  P1      by misspelt(h1)
                     infer ?a  by 2.h1
                qed by cut(1, 2)""", entry.saving(0, entry.attempt(0).draft()).text());
    }

    @Test
    void anEditNeverRunsTwoWordsTogether() {
        Source source = new Source(Path.of("T.theory"), "by?rule");
        assertEquals(
                "by tactic auto rule",
                source.edited(List.of(new Source.Edit(new Span(2, 3), "tactic auto")))
                        .text());
    }

    @Test
    void aFileThatChangedMeanwhileIsNotOverwritten() throws IOException, BadInput {
        Path file = Files.writeString(folder.resolve("T.theory"), BEFORE);
        RuleEntry entry = twice();
        Files.writeString(file, BEFORE + AFTER);
        assertThrows(BadInput.class, () -> entry.file().source().save(List.of(entry.saving(0, finished(entry)))));
        assertEquals(BEFORE + AFTER, Files.readString(file));
    }
}
