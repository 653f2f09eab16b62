package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models in which what VDMJ infers, or what the translation drops, must not hide an obligation. */
class InferenceTest {
    private static final String CALLEES = """
            types Few = set of nat inv s == card s < 2;
            functions
              first : set1 of nat -> nat  first(-) == 1;
              count : nat -> nat          count(-) == 1;
              few : Few -> nat            few(-) == 1;
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if s subset t then first(s) else 0               | s : set1 of ℕ
            if s subset t then let u = s in first(u) else 0  | u : set1 of ℕ
            count(2 ** (0 - 1))                              | 2 ** (0 - 1) : ℕ
            few(dunion {a, a})                               | ⋃{a, a} : Few
            """)
    void aTypeThatVdmjGetsWrongMustBeProved(String body, String goal) throws Exception {
        Imported model =
                Imported.of(folder, CALLEES + "f : set of nat * set1 of nat * Few -> nat  f(s, t, a) == " + body);
        List<String> statements =
                model.obligations().stream().map(model::statement).toList();
        assertTrue(statements.stream().anyMatch(statement -> statement.endsWith("⊢ " + goal)), statements::toString);
    }

    @Test
    void aComparisonDoesNotTrustATypeThatVdmjGetsWrong() throws Exception {
        Imported model = Imported.of(folder, """
                types Rank = nat ord a < b == a > b;
                functions f : Rank -> bool  f(a) == a < 2 ** (0 - 1);
                """);
        String statement = model.statement("f-ordered");
        assertTrue(statement.endsWith("⊢ 2 ** (0 - 1) : Rank"), statement);
    }

    @Test
    void aTestDoesNotTakeAwayAnOrder() throws Exception {
        Imported model = Imported.of(folder, """
                types Rank = nat ord a < b == a > b;
                functions
                  f : Rank * Rank -> bool  f(a, b) == a = 1 and b = 2 and a < b;
                  g : Rank * Rank -> bool  g(a, b) == a = 1 and b = 2 and let c = a, d = b in c < d;
                """);
        assertEquals("a = 1 ∧ b = 2 ∧ ord_Rank(a, b)", model.definition("f"));
        assertTrue(model.rule("g-total-function").unsupported().isPresent());
    }

    @Test
    void aNameInALocalFunctionsPatternIsNotTakenForAValueOfTheModel() throws Exception {
        Imported model = Imported.of(folder, """
            values n = 7;
            functions f : nat -> nat  f(n) == let k : nat * nat -> nat  k(n, (n)) == 1 in k(1, 2);
            """);
        assertEquals("if v = n then 1 else undefined", model.definition("k"));
    }

    @Test
    void aRecursiveCallIsMeasuredEvenIfItsResultIsNotUsed() throws Exception {
        Imported model = Imported.of(folder, """
                functions
                  f : nat -> nat  f(n) == if n = 0 then 0 else let - = g(n) in 1  measure n;
                  g : nat -> nat  g(n) == let k = f(n) in 1  measure n;
                """);
        assertTrue(model.statement("f-recursive-function").endsWith("⊢ measure_g(n) < measure_f(n)"));
    }
}
