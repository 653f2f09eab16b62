package secco.stores;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import secco.stores.notation.Words;
import secco.stores.text.BadInput;
import secco.stores.text.Limits;
import secco.stores.text.Source;
import secco.stores.text.Span;

/** Theory files as people's editors save them. */
class EncodingsTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String PROOF = "proof by tactic auto";
    private static final String THEORY = """
            theory T
            -- Größe, “quoted”.
            constant café
            constant not(P)  notation "¬ _" or "é _" precedence 30
            axiom crème [intro]  infer ¬ café
            rule déjà-vu  from 'é'  infer ¬ café  proof by crème
            rule open  infer ¬café
            %s
            rule wrong  infer café  proof by crème
            """;

    @TempDir
    Path folder;

    private static Named<Function<String, byte[]>> way(String name, Function<String, byte[]> saving) {
        return Named.of(name, saving);
    }

    static Stream<Named<Function<String, byte[]>>> ways() {
        Stream<Named<Function<String, byte[]>>> unicode = Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")
                .map(name -> way(name + " with a mark", text -> ("\uFEFF" + text).getBytes(Charset.forName(name))));
        Stream<Named<Function<String, byte[]>>> unmarked = Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")
                .map(name -> way(name, text -> text.getBytes(Charset.forName(name))));
        Stream<Named<Function<String, byte[]>>> typed = Stream.of(
                way("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
                way("CR", text -> text.replace('\n', '\r').getBytes(UTF_8)),
                way("tabs", text -> text.replace("  ", "\t").getBytes(UTF_8)),
                way(
                        "no-break spaces",
                        text -> text.replace(' ', '\u00A0')
                                .replace("by\u00A0tactic\u00A0auto", "by tactic auto")
                                .replace("proof\u00A0by t", "proof by t")
                                .getBytes(UTF_8)),
                way(
                        "zero-width spaces",
                        text -> text.replace("caf", "c\u200Ba\u00ADf")
                                .replace("rule", "\uFEFFrule\u2060")
                                .getBytes(UTF_8)),
                way(
                        "decomposed",
                        text -> Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8)));
        return Stream.of(unicode, unmarked, typed).flatMap(each -> each);
    }

    private Path file() {
        return folder.resolve("T.theory");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aFileReadsAsACleanOneAndASaveChangesNoOtherByte(Function<String, byte[]> saving) throws Exception {
        Files.write(file(), saving.apply(THEORY.formatted("")));
        Ledger ledger = Ledger.check(Store.open(folder), Settings.DEFAULT);
        assertEquals(Map.of("déjà-vu", "proved", "open", "open", "wrong", "broken"), Theories.statuses(ledger));
        assertEquals(
                List.of(9),
                ledger.diagnostics().stream().map(mistake -> mistake.line()).toList());
        assertEquals(List.of(), ledger.store().warnings());
        Automation.run(ledger, Settings.DEFAULT, Duration.ofMinutes(10));
        assertArrayEquals(saving.apply(THEORY.formatted(PROOF + "\n")), Files.readAllBytes(file()));
    }

    @Test
    void aFileThatCannotHoldWhatIsSavedBecomesUtf8WithAMark() throws Exception {
        Files.write(file(), "-- café\r\n".getBytes(WESTERN));
        Source source = Source.read(file());
        Source next = source.edited(List.of(new Source.Edit(new Span(2, 2), " ∧\n--")));
        source.replaceBy(next);
        assertEquals("\uFEFF-- ∧\r\n-- café\r\n", Files.readString(file()));
        next.replaceBy(next.withText("more\n"));
        assertEquals("more\r\n", Source.read(file()).text());
    }

    @Test
    void aWholeNewTextKeepsTheMarkAndTheLineEnds() throws Exception {
        Files.write(file(), "\uFEFFold\r\n".getBytes(UTF_16LE));
        Source.read(file()).withText("new\n").write();
        assertArrayEquals("\uFEFFnew\r\n".getBytes(UTF_16LE), Files.readAllBytes(file()));
    }

    @Test
    void aFileInTwoEncodingsIsRefusedAtThePlace() throws Exception {
        Files.write(file(), "theory T\n-- Ã© café".getBytes(WESTERN));
        assertEquals(
                file() + ":2:9: this character is not in UTF-8, and the file as a whole is not in Windows-1252 either;"
                        + " save the file as UTF-8",
                Store.open(folder).diagnostics().get(0).toString());
    }

    @Test
    void aStringStaysAsItIsWithAWarningAndIsPrintedSoThatItShows() throws Exception {
        String text = "theory T\nconstant c [note \"cafe\u0301\" \"a\u00A0b\"] -- \"\u200B\"\n";
        Files.writeString(file(), text);
        Store store = Store.open(folder);
        assertEquals(text, store.theories().get(0).source().text());
        assertEquals(
                List.of(
                        file() + ":2:23: warning: this literal holds U+0301 (combining acute accent), which counts as a"
                                + " character of its own; retype the literal, or write \\u0301 if that is meant",
                        file() + ":2:28: warning: this literal holds U+00A0 (no-break space), which counts as a"
                                + " character of its own; retype the literal, or write \\u00a0 if that is meant"),
                store.warnings().stream().map(Object::toString).toList());
        assertEquals("\"cafe\\u0301\\u00a0\"", Words.quoted("cafe\u0301\u00A0", '"'));
    }

    @Test
    void aFilesNameMayHaveItsAccentsApart() throws Exception {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
        Files.writeString(folder.resolve("Cafe\u0301.theory"), "theory Café constant c");
        Files.writeString(file(), "theory T extends Café rule r from c infer c proof by h1");
        assertTrue(Ledger.check(Store.open(folder), Settings.DEFAULT).isClean());
        assertThrows(BadInput.class, () -> Authoring.addTheory(folder, "Café", ""));
    }

    @Test
    void anExtensionInCapitalsHidesNoTheory() throws Exception {
        Path capitals = Files.writeString(folder.resolve("T.THEORY"), "theory T rule a for P infer P");
        assertEquals("[T.a]", Store.open(folder).rules().toString());
        assertEquals("[T.a]", Store.open(capitals).rules().toString());
        Files.writeString(file(), "theory T rule b for P infer P");
        assertEquals("[T.b]", Store.open(folder).rules().toString());
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread() throws Exception {
        try (RandomAccessFile sparse = new RandomAccessFile(file().toFile(), "rw")) {
            sparse.setLength(((long) Limits.FILE_MEGABYTES << 20) + 1);
        }
        assertEquals(
                "the file is too large: the limit is 256 MB",
                Store.open(folder).diagnostics().get(0).message());
    }
}
