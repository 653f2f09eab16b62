package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.kernel.Derivation;
import secco.stores.NewMorphism.Blank;
import secco.stores.format.Completions;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;

/** What an editor asks of a store with morphisms: to add one, to complete its names, and to check it again cheaply. */
class WorkingWithMorphismsTest {
    private static final String SOURCE = """
            theory Source extends Shared
            type Thing
            binder all
            constant gather(type A, -- where from
                P[x], rest)  notation "<< _ | _x : _ | _ >>"
            define twice(a) ≜ holds(holds(a))
            constant unit [name]
            """;
    private static final String TEMPLATE = """
            theory Template extends Shared
            constant unit
            axiom given infer holds(unit)
            axiom spare infer unit
            rule again infer holds(unit) proof by given
            """;
    private static final String TARGET = """
            theory Target extends Shared
            type Thing
            constant one
            axiom sure infer holds(one)
            morphism M of Template
              unit ↦ one
              meets given proof by sure
            rule use infer holds(one) proof by M.again
            rule other infer holds(one) proof by sure
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheStore() throws IOException {
        for (String text : List.of("theory Shared constant holds(a)", SOURCE, TEMPLATE, TARGET)) {
            write(text);
        }
    }

    private void write(String theory) throws IOException {
        Files.writeString(folder.resolve(theory.split("\\s", 3)[1] + ".theory"), theory);
    }

    private NewMorphism morphism(String name, String source, String target) throws BadInput {
        Store store = Store.open(folder);
        assertEquals(List.of(), store.diagnostics());
        return new NewMorphism(name, store.require(folder, source), store.require(folder, target));
    }

    @Test
    void asksForTheImageOfEachPrimitiveThatTheTargetLacks() throws Exception {
        NewMorphism morphism = morphism("N", "Source", "Target");
        assertEquals(
                List.of(
                        new Blank("Thing", "Thing"),
                        new Blank("all(A, P)", ""),
                        new Blank("gather(A, P, rest)", ""),
                        new Blank("unit", "")),
                morphism.blanks());
        morphism.write(List.of("Thing", "P[one]", "rest", "one"));
        assertEquals(2, morphism("O", "Source", "Target").target().morphisms().size());
    }

    @Test
    void writesNoMorphismThatCannotBeRead() throws Exception {
        for (String name : List.of("M", "Shared", "rule", "a-b")) {
            assertThrows(
                    BadInput.class, () -> morphism(name, "Template", "Target").write(List.of("one")), name);
        }
        for (String image : List.of(" ", "unit", "Thing", "holds(")) {
            assertThrows(
                    BadInput.class, () -> morphism("N", "Template", "Target").write(List.of(image)), image);
        }
        assertThrows(BadInput.class, () -> morphism("N", "Target", "Shared").requireFit());
        assertThrows(BadInput.class, () -> morphism("N", "Target", "Template").write(List.of("Thing", "unit")));
        assertEquals(TARGET, Files.readString(folder.resolve("Target.theory")));
        assertEquals(TEMPLATE, Files.readString(folder.resolve("Template.theory")));
    }

    @Test
    void completesCarriedRulesAndUnmetAxioms() throws Exception {
        TheoryFile target = Store.open(folder).require(folder, "Target");
        Completions completions = new Completions(target);
        assertEquals(List.of("M.again"), completions.of("proof by ", "aga"));
        assertEquals(List.of("again"), completions.of("proof by M.", "aga"));
        assertEquals(List.of("spare"), completions.of("  meets ", ""));
    }

    @Test
    void carriesAProofAgainOnlyIfItHasChanged() throws Exception {
        Ledger first = Ledger.check(Store.open(folder), Settings.DEFAULT.uncached());
        write(TARGET.replace("other infer holds(one) proof by sure", "other infer holds(one) proof by use"));
        Ledger second = first.recheck(first.store().reopen(folder), Settings.DEFAULT.uncached());
        assertSame(carried(first), carried(second));
        write(TEMPLATE.replace("proof by given", "proof 1 holds(unit) by given qed by 1"));
        Ledger third = second.recheck(second.store().reopen(folder), Settings.DEFAULT.uncached());
        assertNotSame(carried(second), carried(third));
    }

    private static Derivation carried(Ledger ledger) {
        return ledger.standing(ledger.store().rule("Target.M.again").orElseThrow())
                .theorem()
                .orElseThrow()
                .derivation();
    }
}
