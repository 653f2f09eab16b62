package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Assumption;
import secco.stores.Dependencies;
import secco.stores.Ledger;
import secco.stores.Progress;
import secco.stores.Settings;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;

/** An edit rechecks only what depends on it, and the outcome is that of a fresh check. */
class RecheckTest {
    private static final Settings ONE_JOB = new Settings(1, true, Progress.NONE);

    private static final String LOWER = """
            theory Lower extends LPF
            constant p  constant q  constant r
            define d ≜ p
            axiom given infer p
            rule early infer p ∨ q proof by tactic auto(given)
            rule marked [immediate] infer q proof by ?
            rule lemma infer p proof by given
            rule user infer p proof by lemma
            rule folded infer d proof 1 p by given qed by fold d(1)
            rule wrong infer r proof by given
            """;
    private static final String UPPER = """
            theory Upper extends Lower
            rule far infer p proof by user
            rule searched infer q proof by tactic auto
            """;

    /** Each line is an item's versions. The first is sound, and most edits go back to it. */
    private static final String LOWER_VERSIONS = """
            constant p
            constant q || constant q [opaque] || constant q(x) ||
            constant r || define r ≜ p || constant r notation "♠"
            define d ≜ p || define d ≜ q || define d ≜ || recursive d ≜ p
            define e ≜ d || define e ≜ r ||
            axiom given infer p || axiom given [immediate] infer p || axiom given infer q || rule given infer p
             || axiom extra [immediate] infer r || -- A comment.\\n || axiom and-I infer q || rule lemma infer q
            rule marked [immediate] infer q || rule marked infer q || rule marked [immediate] infer r ||
            rule lemma infer p proof by given || rule lemma infer p\\nproof by ? || rule lemma infer p proof by user || rule lemma infer q
            rule user infer p proof by lemma || rule user infer p proof by ? proof by given || rule user infer p proof by absent
            rule both infer p ∧ p proof 1 p by user qed by and-I(1, 1) || rule both infer p ∧ p proof 1 p by user\\nqed by 1
            rule unfolded from e infer p proof 1 d by unfold e(h1) qed by unfold d(1) || rule unfolded from e infer p proof by tactic auto
            rule found infer q proof by tactic auto || rule found infer r proof by tactic auto(without marked)
            tactic mine { apply(lemma) } || tactic mine { apply(marked) } || tactic mine { apply(rules) } || tactic mine { apply( } ||
            rule scripted infer p proof by tactic mine || rule scripted infer q proof by tactic mine
            """;

    private static final String UPPER_VERSIONS = """
             || constant p || rule lemma infer r || constant s || axiom all for P infer P
            rule far infer p proof by user || rule far infer p proof by Lower.lemma || rule far infer p proof by lemma
            rule further infer p proof by far || rule further infer p\\n\\nproof by far(h1) || rule further infer s
            rule searched infer q ∨ r proof by tactic auto || rule searched infer e proof by tactic auto(given)
            rule false for P infer P proof refuted by P ↦ false || rule false for P infer P proof refuted by P ↦ true
            rule leaning infer q proof by false || rule leaning infer q proof by found
            rule believed from p infer p ∨ p proof by oracle absent(h1) || rule believed infer p proof by tactic mine
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rule lemma infer p proof by given | rule lemma infer p proof by ?            | lemma
            axiom given                       | -- A comment. \\n\\n axiom given         |
            rule wrong                        | rule new infer r rule wrong              |
            constant r                        | constant r constant s define t ≜ s       |
            rule lemma infer p                | rule lemma infer q                       | lemma user far
            define d ≜ p                      | define d ≜ q                             | folded
            [immediate] infer q               | [immediate] infer r                      | marked searched
            rule user infer p proof by lemma  | rule user infer p ∧ p                    | far
            constant r                        | constant r notation "♠"                  | early marked lemma user folded wrong far searched
            """)
    void replaysOnlyWhatAnEditReaches(String old, String edited, String expected) throws Exception {
        Ledger before = Ledger.check(Store.open(write(LOWER, UPPER)), ONE_JOB);
        write(LOWER.replace(old, edited.replace("\\n", "\n")), UPPER);
        Ledger after = before.recheck(before.store().reopen(folder), ONE_JOB);
        assertEquals(
                expected == null ? "" : expected,
                after.rechecked().stream().map(RuleEntry::name).collect(Collectors.joining(" ")));
        assertEquals(outcome(Ledger.check(Store.open(folder), ONE_JOB)), outcome(after));
    }

    @Test
    void randomEditsEndAsAFreshCheckDoes() throws Exception {
        Random random = new Random(1);
        List<Edited> files = List.of(
                new Edited("theory Lower extends LPF", LOWER_VERSIONS),
                new Edited("theory Upper extends Lower", UPPER_VERSIONS));
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (Path path : List.of(folder, folder.resolve("Upper.theory"))) {
            write(files.get(0).text(), files.get(1).text());
            Ledger ledger = Ledger.check(Store.open(path), ONE_JOB);
            for (int i = 0; i < 150; i++) {
                files.get(random.nextInt(3) / 2).edit(random);
                write(files.get(0).text(), files.get(1).text());
                ledger = ledger.recheck(ledger.store().reopen(path), ONE_JOB);
                assertEquals(
                        outcome(Ledger.check(Store.open(path), ONE_JOB)),
                        outcome(ledger),
                        files.get(0).text() + "\n" + files.get(1).text());
                ledger.store().rules().stream()
                        .map(ledger::standing)
                        .map(Standing::status)
                        .forEach(seen::add);
            }
        }
        assertTrue(
                seen.containsAll(EnumSet.complementOf(EnumSet.of(Status.RIGOROUS, Status.UNSUPPORTED))),
                seen::toString);
    }

    private static final class Edited {
        private final String heading;
        private final List<List<String>> versions;
        private final List<String> items = new ArrayList<>();
        /** The item that has changed places with the one before it. */
        private int swapped;

        Edited(String heading, String lines) {
            this.heading = heading;
            versions = lines.lines()
                    .map(line -> List.of(line.replace("\\n", "\n").split("\\|\\|", -1)))
                    .toList();
            versions.forEach(item -> items.add(item.get(0)));
        }

        void edit(Random random) {
            int place = random.nextInt(items.size());
            List<String> options = versions.get(place);
            items.set(place, options.get(random.nextBoolean() ? 0 : random.nextInt(options.size())));
            swapped = random.nextInt(8) == 0 ? random.nextInt(items.size()) : random.nextBoolean() ? swapped : 0;
        }

        String text() {
            List<String> ordered = new ArrayList<>(items);
            Collections.swap(ordered, swapped, Math.max(0, swapped - 1));
            return heading + "\n" + String.join("\n", ordered);
        }
    }

    private Path write(String lower, String upper) throws Exception {
        Files.writeString(folder.resolve("Lower.theory"), lower);
        Files.writeString(folder.resolve("Upper.theory"), upper);
        return folder;
    }

    private static String outcome(Ledger ledger) {
        Stream<String> rules = ledger.store().rules().stream().map(entry -> {
            Standing standing = ledger.standing(entry);
            Dependencies found = Dependencies.of(entry, standing, List.of(ledger));
            return entry + " " + standing.status() + " " + standing.attempt() + " " + found.lemmas() + found.open()
                    + found.users()
                    + found.assumptions().stream()
                            .map(Assumption::qualifiedName)
                            .toList();
        });
        return Stream.concat(rules, ledger.diagnostics().stream().map(Object::toString))
                .collect(Collectors.joining("\n"));
    }
}
