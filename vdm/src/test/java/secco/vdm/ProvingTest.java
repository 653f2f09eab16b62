package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.Automation;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;

/** What {@code prove} makes of obligations that need each other. Every status is that of a replay without the cache. */
class ProvingTest {
    private static final Settings SETTINGS = new Settings(1, false, Settings.DEFAULT.progress()).uncached();

    @TempDir
    Path folder;

    private Ledger prove(String model, String listing) throws Exception {
        Imported imported = Imported.of(folder, model, listing);
        Automation.run(Ledger.check(imported.store(), SETTINGS), SETTINGS, Duration.ofMinutes(5));
        return Ledger.check(Store.open(folder.resolve("store")), SETTINGS);
    }

    /** The obligations that are not proved, each with its status and what it waits on. */
    private Map<String, String> unproved(String model) throws Exception {
        Ledger ledger = prove(model, null);
        Map<String, String> found = new TreeMap<>();
        ledger.store().rules().stream()
                .filter(rule ->
                        rule.origin().isPresent() && ledger.standing(rule).status() != Status.PROVED)
                .forEach(rule -> found.put(
                        rule.name(),
                        ledger.standing(rule).status().word()
                                + ledger.standing(rule).waitingOn()));
        return found;
    }

    @Test
    void recursiveFunctionsAreTotalByTheirMeasuresOrTheirStructure() throws Exception {
        assertEquals(Map.of(), unproved("""
                types Tree = [Node];  Node :: left : Tree  right : Tree;
                functions
                  size: Tree -> nat
                  size(t) == if t = nil then 0 else 1 + size(t.left) + size(t.right);
                  even: nat -> bool
                  even(n) == if n = 0 then true else odd(n - 1)  measure n;
                  odd: nat -> bool
                  odd(n) == if n = 0 then false else even(n - 1)  measure n;
                  sum: set of nat -> nat
                  sum(s) == if s = {} then 0 else let x in set s in x + sum(s \\ {x})  measure card s;
                  rows: nat * nat -> nat
                  rows(m, n) == if m = 0 then n elseif n = 0 then rows(m - 1, 9) else rows(m, n - 1)
                  measure mk_(m, n);
                  double: nat -> nat
                  double(n) == if n = 0 then 0 else 2 + double(n - 1)  post RESULT = 2 * n  measure n;
                """));
    }

    @Test
    void witnessesComeFromEvaluationOrFromThePostcondition() throws Exception {
        assertEquals(Map.of(), unproved("""
                types Pair = seq of nat inv p == len p = 2 and p(1) > p(2);
                state Till of  cash : nat  takings : nat  end
                operations
                  pay(n: nat) paid: bool
                  ext wr cash
                  post n <= cash~ and cash = cash~ - n and paid = true or n > cash~ and cash = cash~ and paid = false;
                """));
    }

    @Test
    void totalityWaitsOnWhatIsHardInTheBody() throws Exception {
        assertEquals(
                Map.of("f-non-zero", "open[]", "f-total-function", "conditional[ShopObligations.f-non-zero]"),
                unproved("functions f: nat1 * nat1 -> real  f(a, b) == 1 / (a * a - 2 * b * b)"));
    }

    @Test
    void nothingWaitsOnAFalseObligation() throws Exception {
        assertEquals(
                Map.of("f-non-zero", "refuted[]", "f-total-function", "refuted[]"),
                unproved("functions f: nat -> real  f(n) == 1 / n"));
    }

    @Test
    void aListingGainsTheResultTypesThatItTakesForGranted() throws Exception {
        Ledger ledger = prove("""
                functions
                  count: seq of char -> nat
                  count(s) == if s = [] then 0 else 1 + count(tl s)  measure len s;
                  share: seq of char -> real
                  share(s) == 1 / (count(s) + 1);
                """, """
                Proof Obligation 1: (Unproved)
                share: non-zero obligation in 'DEFAULT' (shop.vdmsl) at line 5:17
                (forall s:seq of (char) & (count(s) + 1) <> 0)
                """);
        Map<String, String> found = new TreeMap<>();
        ledger.store()
                .rules()
                .forEach(rule -> rule.origin()
                        .ifPresent(origin -> found.put(
                                rule.name(),
                                origin.number() + " "
                                        + ledger.standing(rule).status().word())));
        assertEquals(
                Map.of(
                        "measure_count-total-function", "null proved",
                        "count-total-function", "null proved",
                        "share-non-zero", "1 proved",
                        "share-total-function", "null proved"),
                found);
    }
}
