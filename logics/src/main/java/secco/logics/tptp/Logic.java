package secco.logics.tptp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import secco.kernel.Derivation;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Theorem;
import secco.kernel.Theory;
import secco.stores.Library;
import secco.stores.Store;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Mistake;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Rulebook;

/** The theory in which problems are stated. It must name its connectives as the shipped logics do. */
public final class Logic {
    private static final List<Shape> BINARY = Collections.nCopies(2, Shape.EXPRESSION);
    private static final List<Shape> BINDER = List.of(Shape.TYPE, new Shape(Sort.EXPRESSION, 1));
    private static final Map<String, List<Shape>> CONNECTIVES = new TreeMap<>(Map.ofEntries(
            Map.entry("true", List.of()),
            Map.entry("false", List.of()),
            Map.entry("not", List.of(Shape.EXPRESSION)),
            Map.entry("and", BINARY),
            Map.entry("or", BINARY),
            Map.entry("implies", BINARY),
            Map.entry("iff", BINARY),
            Map.entry("equals", BINARY),
            Map.entry("typing", List.of(Shape.EXPRESSION, Shape.TYPE)),
            Map.entry("forall", BINDER),
            Map.entry("exists", BINDER)));

    private final TheoryFile file;
    private final Rulebook rulebook;
    private final Map<Rule, Theorem> lemmas = new HashMap<>();
    private final Set<Rule> replayed = new HashSet<>();

    private Logic(TheoryFile file) {
        this.file = file;
        this.rulebook = file.rulebook();
    }

    /** The shipped theory of that name, or the one in that file. */
    public static Logic named(String name) throws BadInput {
        Path path = Path.of(name);
        if (!name.endsWith(Outline.EXTENSION) && !Library.names().contains(name)) {
            throw new BadInput(Diagnostic.of(
                    path, "no such logic; give Classical, Intuitionistic, LPF or a " + Outline.EXTENSION + " file"));
        }
        TheoryFile file =
                name.endsWith(Outline.EXTENSION) ? Store.open(path).theories().get(0) : Library.theory(name);
        if (!file.isReadable()) {
            throw new BadInput(file.diagnostics());
        }
        for (Map.Entry<String, List<Shape>> connective : CONNECTIVES.entrySet()) {
            Symbol symbol = file.vocabulary().findSymbol(connective.getKey());
            if (symbol == null
                    || symbol.sort() != Sort.EXPRESSION
                    || !symbol.parameters().equals(connective.getValue())) {
                throw new BadInput(Diagnostic.of(
                        path, "a logic for TPTP needs a symbol '" + connective.getKey() + "' like that of Classical"));
            }
        }
        return new Logic(file);
    }

    public String name() {
        return file.name();
    }

    boolean inherits(String shipped) {
        return file.lineage().stream().anyMatch(parent -> parent.name().equals(shipped) && Library.holds(parent));
    }

    /** Whether it has no rules but shipped ones, so that what its calculus cannot prove has a countermodel. */
    boolean isShipped() {
        return Library.holds(file);
    }

    /** Whether a formula may be neither true nor false. */
    boolean isPartial() {
        return inherits("LPF");
    }

    Symbol symbol(String name) {
        return requireNonNull(file.vocabulary().findSymbol(name.equals("defined") ? "LPF.defined" : name));
    }

    Rulebook rulebook() {
        return rulebook;
    }

    Rule conjecture(String name, Sequent statement) {
        return new Theory("Problem", List.of(file.vocabulary().theory())).conjecture(name, statement);
    }

    /** The kernel's theorem, for which the proofs of the lemmas are replayed, each once. */
    synchronized Theorem theorem(Derivation derivation) {
        for (Rule lemma : derivation.lemmas()) {
            if (replayed.add(lemma)) {
                replay(lemma);
            }
        }
        return new Theorem(derivation, lemmas);
    }

    private void replay(Rule lemma) {
        RuleEntry entry = file.entry(lemma);
        for (int i = 0; i < entry.proofs().size() && !lemmas.containsKey(lemma); i++) {
            Derivation derivation;
            try {
                derivation = Elaboration.of(entry.attempt(i).draft(), entry.rulebook())
                        .derivation();
            } catch (Mistake unreadable) {
                continue;
            }
            Theorem theorem = derivation == null ? null : theorem(derivation);
            if (theorem != null && theorem.grade() == Theorem.Grade.PROVED) {
                lemmas.put(lemma, theorem);
            }
        }
    }
}
