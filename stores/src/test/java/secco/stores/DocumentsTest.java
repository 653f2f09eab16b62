package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import secco.stores.export.Export;
import secco.stores.text.BadInput;

class DocumentsTest {
    private static final String MODAL = """
            theory Modal
            constant box(P)
            axiom box-E  for P  from box(P)  infer P
            axiom box-I  for P  from P       infer box(P)  where h1 rests on box
            axiom spare  for P  infer box(box(P))
            rule twice   for P  from box(box(P))  infer P
            proof 1 box(P) by box-E(h1) qed by box-E(1)
            """;
    private static final String SAME = """
            theory Same
            constant it(P)
            axiom it-E  for P  from it(P)  infer P
            morphism M of Modal
              box(P) ↦ it(P)
              meets box-E  proof by it-E(h1)
            rule used  for Q  from it(it(Q))  infer Q  proof by M.twice(h1)
            """;

    private static String document(Export format, String title, String... theories) throws BadInput {
        Ledger ledger = Theories.check(theories);
        return format.of(title, ledger.store().theories(), ledger);
    }

    private static void assertInOrder(String document, String... parts) {
        int at = 0;
        for (String part : parts) {
            at = document.indexOf(part, at);
            assertTrue(at >= 0, () -> part + " is missing from\n" + document);
        }
    }

    @Test
    void conditionsMorphismsTheirObligationsAndTheRulesTheyCarryAreShown() throws BadInput {
        assertInOrder(
                document(Export.HTML, "Both", MODAL, SAME),
                "infer box(P)\nwhere h1 rests on box</pre>",
                "M <small>morphism of Modal",
                "box(P) ↦ it(P)",
                "M.box-E <small>proved",
                "M.box-I <small>open",
                "The axiom Modal.box-I as M translates it.",
                "where h1 rests on it",
                "M.spare <small>open",
                "used <small>proved",
                "<a href=\"#Modal.twice\">M.twice(h1)</a>",
                "M.twice is Modal.twice as M translates it:",
                "from it(it(P))");
        assertInOrder(
                document(Export.LATEX, "Both", MODAL, SAME),
                "where h1 rests on box",
                "M\\quad\\textmd{(morphism of Modal)}",
                "box(P) \\(\\mapsto\\) it(P)",
                "M.box{-}I\\quad\\textmd{(open)}",
                "where h1 rests on it",
                "M.spare",
                "M.twice is Modal.twice as M translates it:");
    }

    /** In a title, a comment, a notation, a literal, an origin, a message and text that cannot be read. */
    @Test
    void theUsersTextBringsNoTagOrCommandOfItsOwn() throws BadInput {
        String text = "</pre><script> \\\\input{x}\\\\evil ^^5cevil $ % # }} \u0007\u202E";
        String theory = """
                theory T
                -- @
                constant tag(a)  notation "<script> \\\\ _ }}"
                rule r [origin "@" 1 1, definition "@", kind "@"]  from tag('<')  infer tag('<')
                proof
                  -- @
                  1 tag('<') by h1
                qed by 1
                rule broken infer @
                rule unread infer tag('}') proof by @
                """.replace("@", text);
        String html = document(Export.HTML, text, theory);
        assertEquals(
                Set.of(
                        "html", "head", "meta", "title", "style", "body", "h1", "h2", "h3", "small", "p", "pre", "div",
                        "span"),
                found("<([a-z0-9]+)", html));
        assertEquals(html.split("<pre>", -1).length, html.split("</pre>", -1).length);
        assertInOrder(html, "&lt;/pre&gt;&lt;script&gt;", "[U+0007][U+202E]");

        String latex = document(Export.LATEX, text, theory);
        String body = latex.substring(latex.indexOf("\\begin{document}"));
        for (String command : List.of("\\input", "\\evil", "^^")) {
            assertFalse(body.contains(command), command);
        }
        String unescaped = body.replaceAll("\\\\.", "");
        assertEquals(Set.of(), found("([$%#&_^~]|[^\\n -~])", unescaped));
        assertEquals(
                unescaped.replace("{", "").length(), unescaped.replace("}", "").length());
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }
}
