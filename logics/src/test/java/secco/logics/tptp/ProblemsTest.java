package secco.logics.tptp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.logics.tptp.Answer.Szs;
import secco.stores.text.BadInput;

class ProblemsTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    }

    private Answer answer(String logic, String text) throws IOException, BadInput {
        return new Problems(Logic.named(logic), folder.resolve("library"), AMPLE).answer(write("a+1.p", text));
    }

    private String complaint(String text) throws IOException, BadInput {
        Answer answer = answer("Classical", text);
        assertEquals(Szs.INPUT_ERROR, answer.szs());
        return answer.diagnostics()
                .get(0)
                .toString()
                .replace(folder + folder.getFileSystem().getSeparator(), "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            THEOREM;              (p <= q) <=> (q => p)
            THEOREM;              (p <~> q) <=> ~(p <=> q)
            THEOREM;              (p ~| q) <=> (~p & ~q)
            THEOREM;              (p ~& q) <=> (~p | ~q)
            THEOREM;              $true & ~$false
            THEOREM;              [p, q] --> [r, q]
            THEOREM;              'p'('a b') => p('a b')
            THEOREM;              (! [X] : p(X)) => ? [X] : p(f(X))
            THEOREM;              "a" != "b" & 1 != 2 & 2/4 = 0.5 & -2/6 = -1/3 & 1e2 = +100
            THEOREM;              (! [X] : ! [X] : p(X, X)) => p(a, a)
            THEOREM;              ~ a = b | f(a) = f(b)
            COUNTER_SATISFIABLE;  (p <= q) => (p => q)
            COUNTER_SATISFIABLE;  "a" != a
            COUNTER_SATISFIABLE;  p(a) => p(a, a)
            COUNTER_SATISFIABLE;  '$true'
            COUNTER_SATISFIABLE;  (? [X] : p(X)) => p(a)
            """)
    void formulasMeanWhatTptpSays(Szs expected, String formula) throws IOException, BadInput {
        String text = "fof(c, conjecture, " + formula + ").";
        assertEquals(expected, answer("Classical", text).szs());
        assertEquals(expected, answer("LPF", text).szs());
    }

    @Test
    void theLogicDecides() throws IOException, BadInput {
        String middle = "fof(c, conjecture, p | ~p).";
        assertEquals("% SZS status Theorem for a+1", answer("Classical", middle).toString());
        assertEquals(Szs.COUNTER_SATISFIABLE, answer("Intuitionistic", middle).szs());
        assertEquals(
                Szs.THEOREM,
                answer("Intuitionistic", "fof(c, conjecture, ~~(p | ~p)).").szs());
        assertThrows(BadInput.class, () -> Logic.named("Nowhere"));
        assertThrows(BadInput.class, () -> Logic.named("Tactics"));
    }

    @Test
    void aLogicWithRulesOfItsOwnIsNeverSaidToHaveACountermodel() throws IOException, BadInput {
        Path logic = write("Odd.theory", "theory Odd extends Classical axiom all for P infer P");
        assertEquals(
                Szs.GAVE_UP, answer(logic.toString(), "fof(c, conjecture, p).").szs());
    }

    @Test
    void clausesAreRefutedOrSatisfied() throws IOException, BadInput {
        String axioms =
                "% Müller\ncnf(1, axiom, ~p(X) | q(X, Y), file('x', [a, b]), [c:d]). /* . */ cnf(b, hypothesis, (p(a))).";
        assertEquals(Szs.SATISFIABLE, answer("Classical", axioms).szs());
        assertEquals(
                Szs.UNSATISFIABLE,
                answer("Classical", axioms + "cnf(c, negated_conjecture, ~q(X, b)).")
                        .szs());
    }

    @Test
    void everyConjectureMustFollow() throws IOException, BadInput {
        String text = "fof(a, axiom, p). fof(b, conjecture, p). fof(c, conjecture, q).";
        assertEquals(Szs.COUNTER_SATISFIABLE, answer("Classical", text).szs());
    }

    @Test
    void includesAreFoundAndSelectedFrom() throws IOException, BadInput {
        write("library/Axioms/both.ax", "fof(one, axiom, p). include('near.ax').");
        write("library/Axioms/near.ax", "fof(2, axiom, q).");
        String goal = " fof(c, conjecture, q).";
        assertEquals(
                Szs.THEOREM,
                answer("Classical", "include('Axioms/both.ax')." + goal).szs());
        assertEquals(
                Szs.THEOREM,
                answer("Classical", "include('Axioms/both.ax', [2])." + goal).szs());
        assertEquals(
                Szs.COUNTER_SATISFIABLE,
                answer("Classical", "include('Axioms/both.ax', [one])." + goal).szs());
        assertEquals(
                "a+1.p:1:28: Axioms/both.ax has no formula named two", complaint("include('Axioms/both.ax', [two])."));
        assertTrue(complaint("include('none.ax').").startsWith("a+1.p:1:9: cannot find none.ax"));
        write("loop.ax", "\ninclude('a+1.p').");
        assertEquals(
                "loop.ax:2:9: files include each other in a cycle, through a+1.p", complaint("include('loop.ax')."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            fof(a, axiom, p & q | r).;    1:21: '|' cannot follow '&' without brackets
            fof(a, axiom, p(X)).;         1:17: no quantifier binds the variable X
            fof(a, axiom, p(a).;          1:19: expected ')', but found '.'
            fof(a, axiom, p);             1:17: expected '.', but found the end of the file
            fof(a, conjectur, p).;        1:8: a formula of a problem cannot have the role 'conjectur'
            tff(a, axiom, p).;            1:1: expected fof, cnf or include, but found 'tff'
            fof(a, axiom, $less(1, 2)).;  1:15: $less is not supported here: only FOF and CNF are read
            fof(a, axiom, 'p).;           1:15: this quotation is not closed on its line
            fof(a, axiom, p(1/0)).;       1:17: a denominator cannot be 0
            /* open;                      1:1: this comment is never closed
            % nothing;                    1:1: this file holds no formula
            """)
    void aMistakeIsPlaced(String text, String expected) throws IOException, BadInput {
        assertEquals("a+1.p:" + expected, complaint(text));
    }

    @Test
    void aSearchWithoutEndIsStopped() throws IOException, BadInput {
        Path file = write("a.p", """
                fof(a, axiom, ! [X, Y, Z] : ((less(X, Y) & less(Y, Z)) => less(X, Z))).
                fof(b, axiom, ! [X] : (~less(X, X) & less(X, s(X)))).
                fof(c, axiom, ! [X, Y] : (less(X, Y) => (less(X, m(X, Y)) & less(m(X, Y), Y)))).
                """);
        Answer answer = new Problems(Logic.named("Classical"), null, Duration.ofMillis(1)).answer(file);
        assertEquals(Szs.TIMEOUT, answer.szs());
        assertEquals(List.of(), answer.diagnostics());
    }
}
