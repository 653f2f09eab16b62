package secco.stores.explicit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Box;
import secco.kernel.Condition;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Literal;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.stores.certificate.Entries;
import secco.tactics.match.Terms;

/** Writes proofs as a certificate, with no more of their theories than they need. Equal terms share an entry. */
public final class CertificateWriter {
    private final StringBuilder text = new StringBuilder();
    private int count;

    /** The entries of theories, symbols, rules and variables. */
    private final Map<Object, Integer> positions = new HashMap<>();

    private final Map<List<?>, Integer> terms = new HashMap<>();
    private final IdentityHashMap<Term, Integer> met = new IdentityHashMap<>();

    /** What is needed, by theory. A theory comes after its parents. */
    private final Map<Theory, Needs> theories = new LinkedHashMap<>();

    private record Needs(Set<Symbol> symbols, Set<Rule> rules) {}

    private CertificateWriter() {}

    /** The kernel must have accepted the proofs, and each must come after those of the lemmas that it cites. */
    public static String write(List<Rule> claims, Map<Rule, Box> proofs) {
        CertificateWriter writer = new CertificateWriter();
        claims.forEach(writer::need);
        proofs.forEach((rule, proof) -> {
            Inventory parts = new Inventory(rule, proof);
            parts.rules.rows().forEach(writer::need);
            parts.symbols.rows().forEach(writer::need);
        });
        writer.theories.forEach(writer::theory);
        proofs.forEach(writer::proof);
        claims.forEach(rule -> writer.entry("claim", writer.position(rule)));
        return "{\"format\":\"" + Entries.FORMAT + "\",\"version\":" + Entries.VERSION + ",\"entries\":[" + writer.text
                + "\n]}\n";
    }

    private Needs needs(Theory theory) {
        if (!theories.containsKey(theory)) {
            theory.parents().forEach(this::needs);
            theories.put(theory, new Needs(new LinkedHashSet<>(), new LinkedHashSet<>()));
        }
        return requireNonNull(theories.get(theory));
    }

    private void need(Rule rule) {
        if (needs(rule.theory()).rules.add(rule)) {
            need(rule.statement());
            for (Condition condition : rule.conditions()) {
                if (condition instanceof Condition.Apart apart) {
                    need(apart.name());
                    apart.others().forEach(this::need);
                } else {
                    ((Condition.Rests) condition).heads().forEach(this::need);
                }
            }
        }
    }

    private void need(Sequent sequent) {
        sequent.hypotheses().forEach(this::need);
        Terms.heads(sequent.conclusion()).forEach(this::need);
    }

    private void need(Head head) {
        if (head instanceof Symbol symbol && needs(symbol.theory()).symbols.add(symbol)) {
            definition(symbol)
                    .ifPresent(definition -> Terms.heads(definition.body()).forEach(this::need));
        }
    }

    private static Optional<Definition> definition(Symbol symbol) {
        return symbol.theory().definition(symbol);
    }

    private void theory(Theory theory, Needs needs) {
        positions.put(theory, entry("theory", theory.name(), all(theory.parents(), this::position)));
        needs.symbols.forEach(this::head);
        for (Symbol symbol : needs.symbols) {
            definition(symbol)
                    .filter(Definition::isRecursive)
                    .ifPresent(recursion -> entry(
                            "recursion",
                            head(symbol),
                            all(recursion.parameters(), this::head),
                            term(recursion.body())));
        }
        theories.values().stream()
                .flatMap(any -> any.symbols.stream())
                .flatMap(symbol -> theory.meaning(symbol).stream())
                .filter(meaning -> meaning.theory() == theory)
                .forEach(meaning -> entry("meaning", head(meaning.symbol()), word(meaning.operation())));
        for (Rule rule : needs.rules) {
            positions.put(
                    rule,
                    entry(
                            rule.isAxiom() ? "axiom" : "conjecture",
                            rule.name(),
                            sequent(rule.statement()),
                            all(rule.conditions(), this::condition)));
        }
    }

    private List<?> condition(Condition condition) {
        if (condition instanceof Condition.Apart apart) {
            return List.of("apart", head(apart.name()), all(apart.others(), this::head));
        }
        Condition.Rests rests = (Condition.Rests) condition;
        return List.of("rests", rests.hypothesis(), all(rests.heads(), this::head));
    }

    private int head(Head head) {
        if (!positions.containsKey(head)) {
            positions.put(
                    head,
                    head instanceof Variable variable
                            ? entry("variable", variable.name(), shape(variable.shape()))
                            : symbol((Symbol) head));
        }
        return position(head);
    }

    private int symbol(Symbol symbol) {
        if (symbol.isName()) {
            return entry("name", symbol.name());
        }
        Definition definition = definition(symbol).orElse(null);
        return definition == null || definition.isRecursive()
                ? entry(
                        "symbol",
                        symbol.name(),
                        word(symbol.sort()),
                        all(symbol.parameters(), CertificateWriter::shape))
                : entry("definition", symbol.name(), all(definition.parameters(), this::head), term(definition.body()));
    }

    private static String shape(Shape shape) {
        return word(shape.sort()) + (shape.arity() == 0 ? "" : "/" + shape.arity());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private int term(Term term) {
        Integer position = met.get(term);
        if (position == null) {
            position = terms.computeIfAbsent(fields(term), fields -> entry(fields.toArray()));
            met.put(term, position);
        }
        return position;
    }

    private List<?> fields(Term term) {
        if (term instanceof Application use) {
            return List.of("apply", head(use.head()), all(use.arguments(), this::term));
        } else if (term instanceof Abstraction binder) {
            return List.of("abstract", binder.hint(), term(binder.body()));
        } else if (term instanceof Bound bound) {
            return List.of("bound", bound.index());
        } else if (term instanceof Literal.Numeral numeral) {
            return List.of("numeral", numeral.value().toPlainString());
        }
        return term instanceof Literal.Char character
                ? List.of("char", character.codePoint())
                : List.of("quote", ((Literal.Quote) term).name());
    }

    private Object sequent(Sequent sequent) {
        return sequent.isFormula()
                ? term(sequent.conclusion())
                : List.of(
                        all(sequent.variables(), this::head),
                        all(sequent.hypotheses(), this::sequent),
                        term(sequent.conclusion()));
    }

    private void proof(Rule rule, Box proof) {
        Inventory parts = new Inventory(rule, proof);
        List<Integer> steps = new ArrayList<>();
        Function<Step, Integer> cite = step -> steps.get(parts.steps.number(step));
        for (Step step : parts.steps.rows()) {
            if (step instanceof Line line) {
                List<Object> fields =
                        new ArrayList<>(List.of("line", term(line.formula()), all(line.premises(), cite)));
                fields.addAll(justification(line));
                steps.add(entry(fields.toArray()));
            } else if (step instanceof Box box) {
                steps.add(entry(
                        "box",
                        all(box.variables(), this::head),
                        all(box.hypotheses(), cite),
                        all(parts.neededIn(box), cite),
                        cite.apply(box.conclusion())));
            } else {
                steps.add(entry("hypothesis", sequent(step.claim())));
            }
        }
        entry("proof", position(rule), cite.apply(proof));
    }

    private List<?> justification(Line line) {
        Justification why = line.justification();
        List<?> values = all(Inventory.values(line), value -> value.map(this::term));
        if (why instanceof Justification.ByRule by) {
            return List.of("rule", position(by.rule()), values);
        } else if (why instanceof Justification.BySequent) {
            return List.of("sequent", values);
        } else if (why instanceof Justification.ByUnfolding by) {
            return List.of("unfolding", position(by.definition().symbol()));
        } else if (why instanceof Justification.ByFolding by) {
            return List.of("folding", position(by.definition().symbol()));
        } else if (why instanceof Justification.ByOracle by) {
            return List.of("oracle", by.oracle().name());
        }
        return List.of(why instanceof Justification.ByComputation ? "computation" : "repetition");
    }

    private int position(Object declared) {
        return requireNonNull(positions.get(declared));
    }

    private static <T> List<Object> all(List<? extends T> items, Function<T, ?> write) {
        List<Object> results = new ArrayList<>();
        for (T item : items) {
            results.add(write.apply(item));
        }
        return results;
    }

    /** Each entry has a line of its own. */
    private int entry(Object... fields) {
        text.append(count == 0 ? "\n" : ",\n");
        json(List.of(fields));
        return count++;
    }

    private void json(Object value) {
        if (value instanceof List<?> items) {
            text.append('[');
            for (int i = 0; i < items.size(); i++) {
                text.append(i == 0 ? "" : ",");
                json(items.get(i));
            }
            text.append(']');
        } else if (value instanceof String string) {
            JsonStringEncoder.getInstance().quoteAsString(string, text.append('"'));
            text.append('"');
        } else {
            text.append(value instanceof Optional<?> optional ? optional.orElse(null) : value);
        }
    }
}
