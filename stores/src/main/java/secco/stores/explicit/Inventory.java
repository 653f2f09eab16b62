package secco.stores.explicit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Box;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;

/**
 * The parts of a proof that the kernel has accepted, each listed once and after its own parts. Steps that the conclusion does
 * not need are left out. The order depends on the proof alone.
 */
final class Inventory {
    /**
     * A term, with numbers for its parts.
     *
     * @param label the head of an application, the hint of an abstraction, or else the term itself
     */
    record Node(Object label, List<Integer> parts) {}

    /** The first is the rule that is proved. */
    final Table<Rule> rules = new Table<>();

    final Table<Symbol> symbols = new Table<>();

    /** Those of the rules' statements come first. */
    final Table<Variable> variables = new Table<>();

    final Table<Node> terms = new Table<>();

    /** The last is the whole proof. */
    final Table<Step> steps = new Table<>();

    private final Set<Step> needed = new HashSet<>();
    private final IdentityHashMap<Term, Integer> met = new IdentityHashMap<>();

    Inventory(Rule rule, Box proof) {
        rules.add(rule);
        markNeeds(proof);
        list(proof);
        rules.rows().forEach(cited -> variablesOf(cited.statement()).forEach(variables::add));
        steps.rows().forEach(this::listTerms);
    }

    /** A sequent's own variables, and then those of its hypotheses. */
    static List<Variable> variablesOf(Sequent sequent) {
        List<Variable> all = new ArrayList<>(sequent.variables());
        sequent.hypotheses().forEach(hypothesis -> all.addAll(variablesOf(hypothesis)));
        return all;
    }

    /** For an instance of a rule or sequent, what each of its {@link #variablesOf variables} stands for, if anything. */
    static List<Optional<Term>> values(Line line) {
        if (line.justification() instanceof Justification.ByRule by) {
            return values(by.rule().statement(), by.instantiation());
        }
        return line.justification() instanceof Justification.BySequent by
                ? values(line.premises().get(0).claim(), by.instantiation())
                : List.of();
    }

    private static List<Optional<Term>> values(Sequent sequent, Instantiation instantiation) {
        List<Optional<Term>> values = new ArrayList<>();
        variablesOf(sequent)
                .forEach(variable ->
                        values.add(Optional.ofNullable(instantiation.values().get(variable))));
        return values;
    }

    List<Step> neededIn(Box box) {
        return box.steps().stream().filter(needed::contains).toList();
    }

    /** The term's number. It is listed if it was not. */
    int number(Term term) {
        Integer number = met.get(term);
        if (number == null) {
            number = terms.add(node(term));
            met.put(term, number);
        }
        return number;
    }

    private Node node(Term term) {
        if (term instanceof Abstraction abstraction) {
            return new Node(abstraction.hint(), List.of(number(abstraction.body())));
        }
        if (!(term instanceof Application use)) {
            return new Node(term, List.of());
        }
        if (use.head() instanceof Symbol symbol) {
            symbols.add(symbol);
        } else {
            variables.add((Variable) use.head());
        }
        List<Integer> parts = new ArrayList<>();
        for (Term argument : use.arguments()) {
            parts.add(number(argument));
        }
        return new Node(use.head(), parts);
    }

    private void markNeeds(Step step) {
        if (step instanceof Line line) {
            needed.addAll(line.premises());
        } else if (step instanceof Box box) {
            markNeeds(box.conclusion());
            for (int i = box.steps().size() - 1; i >= 0; i--) {
                if (needed.contains(box.steps().get(i))) {
                    markNeeds(box.steps().get(i));
                }
            }
        }
    }

    private void list(Step step) {
        if (step instanceof Box box) {
            box.hypotheses().forEach(steps::add);
            neededIn(box).forEach(this::list);
            list(box.conclusion());
        } else if (step instanceof Line line && line.justification() instanceof Justification.ByRule by) {
            rules.add(by.rule());
        }
        steps.add(step);
    }

    private void listTerms(Step step) {
        listTerms(step.claim());
        if (step instanceof Line line) {
            values(line).forEach(value -> value.ifPresent(this::number));
            if (line.justification() instanceof Justification.ByUnfolding by) {
                symbols.add(by.definition().symbol());
            } else if (line.justification() instanceof Justification.ByFolding by) {
                symbols.add(by.definition().symbol());
            }
        }
    }

    private void listTerms(Sequent sequent) {
        sequent.variables().forEach(variables::add);
        sequent.hypotheses().forEach(this::listTerms);
        number(sequent.conclusion());
    }
}
