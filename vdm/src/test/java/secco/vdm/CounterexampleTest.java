package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.logics.evaluation.Evaluation;
import secco.stores.Ledger;
import secco.stores.Reproduction;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.Workers;
import secco.stores.format.RuleEntry;

class CounterexampleTest {
    private static final String MODEL = """
            types
              Span :: low : int  high : int
              inv s == s.low <= s.high;
              Leaf :: ;
              Node :: left : Tree  low : nat;
              Tree = Node | Leaf;
              Nest = nat | seq of Nest;
            functions
              width : Span -> nat1
              width(s) == s.high - s.low;

              depth : Tree -> nat
              depth(t) == if is_Leaf(t) then 0 else 1 + depth(t.left)
              post RESULT < 2;

              first : Nest -> Nest
              first(n) == if is_nat(n) then n else hd n;

              next(n : nat) r : nat
              post r = n + 1;

              other(n : nat) r : nat
              post r <> n;

              vague : nat -> nat
              vague(n) == is not yet specified;

              sure : nat -> real
              sure(n) == 1 / (next(n) - 3);

              unsure : nat -> real
              unsure(n) == 1 / other(n) + 1 / vague(n);

              never(n : nat) r : nat
              post r > n and r < n;
            """;

    @TempDir
    Path folder;

    private static Map<String, String> counterexamples(Store store) {
        Map<String, String> found = new TreeMap<>();
        for (RuleEntry entry : store.rules()) {
            new Evaluation()
                    .inquire(entry)
                    .flatMap(inquiry -> Workers.within(Duration.ofMinutes(5), () -> inquiry.search(40_000)))
                    .ifPresent(values -> found.put(
                            entry.name(),
                            values.printed(entry.file().vocabulary()).toString()));
        }
        return found;
    }

    /** The model's axioms are tried too, and none may be refuted. */
    @Test
    void recordsInvariantsAndFunctionsAreEvaluated() throws Exception {
        assertEquals(
                """
                depth-postcondition {t=mk_Node(mk_Node(mk_Leaf, 0), 0)}
                first-non-empty-sequence {n=[]}
                first-subtype-2 {n=[]}
                first-total-function {n=[]}
                never-function-satisfiability {n=0}
                never-total-function {n=0}
                sure-non-zero {n=2}
                sure-total-function {n=2}
                unsure-non-zero {n=1, other={1 ↦ 0, _ ↦ undefined}}
                unsure-non-zero-2 {n=0, vague={0 ↦ 0, _ ↦ undefined}}
                unsure-total-function {n=0, other={0 ↦ 1, _ ↦ undefined}, vague={0 ↦ 0, _ ↦ undefined}}
                width-subtype {s=mk_Span(0, 0)}
                width-total-function {s=mk_Span(0, 0)}
                """,
                counterexamples(Imported.of(folder, MODEL).store()).entrySet().stream()
                        .map(found -> found.getKey() + " " + found.getValue() + "\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void aCounterexampleIsRetoldInVdmSl() throws Exception {
        String model = """
                types
                  Leaf :: ;
                  Box :: lid : [Leaf]  tag : token  marks : map seq1 of char to (rat * bool);
                functions
                  open : Box * nat -> nat
                  open(mk_Box(lid, -, marks), n) == 1 div n
                  pre lid <> nil and marks = {"\\"\\n" |-> mk_(-1 / 3, true)};

                  best[@a] : (@a * @a +> bool) * @a -> nat
                  best(before, x) == if before(x, x) then hd [] else 0;

                  some : set1 of nat -> nat
                  some(s) == let x in set s in 1 div x
                  pre card s = 2;
                """;
        Imported imported = Imported.of(folder, model);
        String box = "mk_Box(mk_Leaf(), mk_token(0), {\"\\\"\\u000a\" |-> mk_(-1/3, true)})";
        assertEquals(
                new Reproduction(
                        List.of("mk_Box(lid, -, marks) = " + box, "n = 0"),
                        Optional.of("open(" + box + ", 0)"),
                        List.of()),
                retold(imported.rule("open-non-zero")));
        String always = "(lambda x1 : ?, x2 : ? & true)";
        assertEquals(
                new Reproduction(
                        List.of("before = " + always, "x = 0"),
                        Optional.of("best[nat](" + always + ", 0)"),
                        List.of("@a holds just {0}")),
                retold(imported.rule("best-total-function")));
        assertEquals(
                List.of("each loose choice takes the first that fits of 0"),
                retold(imported.rule("some-total-function")).provisos());
    }

    private static Reproduction retold(RuleEntry entry) {
        return new Evaluation()
                .inquire(entry)
                .flatMap(inquiry -> Workers.within(Duration.ofMinutes(5), () -> inquiry.search(100_000)))
                .flatMap(found -> Reproduction.of(entry, found))
                .orElseThrow();
    }

    @Test
    void importingAgainKeepsACounterexampleUntilItsObligationGoes() throws Exception {
        String model = "functions f : nat -> real f(n) == 1 / n;";
        Path file = Imported.of(folder, model).obligationsFile();
        Files.writeString(
                file, Files.readString(file).replace("infer n ≠ 0\n", "infer n ≠ 0\nproof refuted by n ↦ 0\n"));
        assertEquals(Status.REFUTED, status(Imported.of(folder, "\n" + model.replace("1 / n", "2 / (n * 2)"))));
        assertEquals(Status.OPEN, status(Imported.of(folder, model.replace("1 / n", "1 / (n - 1)"))));
        Imported mended = Imported.of(folder, model.replace("1 / n", "n"));
        assertEquals(List.of(), mended.store().diagnostics());
        assertFalse(Files.readString(file).contains("refuted"));
    }

    private static Status status(Imported imported) {
        return Ledger.check(imported.store(), Settings.DEFAULT)
                .standing(imported.rule("f-non-zero"))
                .status();
    }
}
