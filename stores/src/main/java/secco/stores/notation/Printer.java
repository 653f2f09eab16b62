package secco.stores.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;

/** Prints terms and sequents so that they read back the same, with the fewest brackets. Immutable. */
public final class Printer {
    private final Vocabulary vocabulary;
    private final boolean ascii;
    private final boolean plain;
    private final Map<Variable, String> variables;

    Printer(Vocabulary vocabulary) {
        this(vocabulary, false, false, Map.of());
    }

    private Printer(Vocabulary vocabulary, boolean ascii, boolean plain, Map<Variable, String> variables) {
        this.plain = plain;
        this.vocabulary = vocabulary;
        this.ascii = ascii;
        this.variables = variables;
    }

    /** One that uses the ASCII spellings. */
    public Printer ascii() {
        return new Printer(vocabulary, true, plain, variables);
    }

    /** One for the screen, which adds the brackets that a textbook would: {@code (P ∧ Q) ∨ R}, {@code ¬(a < b)}. */
    public Printer plain() {
        return new Printer(vocabulary, ascii, true, variables);
    }

    /** One for the inside of a rule or box. A variable that would hide another is given a new name. */
    public Printer with(List<Variable> added) {
        if (added.isEmpty()) {
            return this;
        }
        Map<Variable, String> names = new HashMap<>(variables);
        NamesInUse used = new NamesInUse();
        variables.values().forEach(used::addFree);
        for (Variable variable : added) {
            if (!names.containsKey(variable)) {
                String name = used.unused(variable.name(), List.of());
                used.addFree(name);
                names.put(variable, name);
            }
        }
        return new Printer(vocabulary, ascii, plain, names);
    }

    Map<Variable, String> variables() {
        return variables;
    }

    public String name(Variable variable) {
        return vocabulary.grammar().written(variables.getOrDefault(variable, variable.name()));
    }

    public String names(List<Variable> listed) {
        return listed.stream().map(this::name).collect(Collectors.joining(", "));
    }

    public String name(Symbol symbol) {
        return typesetter().name(symbol);
    }

    public String print(Term term) {
        return print(term, Integer.MAX_VALUE);
    }

    /** In lines of at most the given width, as far as that can be done. */
    public String print(Term term, int width) {
        return render(typesetter().term(term), width);
    }

    /** A formula as it is, and any other sequent as {@code for … from … infer …}. */
    public String print(Sequent sequent) {
        return print(sequent, Integer.MAX_VALUE);
    }

    public String print(Sequent sequent, int width) {
        return render(sequent.isFormula() ? typesetter().term(sequent.conclusion()) : sequent(sequent), width);
    }

    /** A rule's statement, with {@code for}, {@code from} and {@code infer} each starting a line. */
    public String statement(Sequent statement, int width) {
        return clauses(statement).stream().map(clause -> render(clause, width)).collect(Collectors.joining("\n"));
    }

    private Doc sequent(Sequent sequent) {
        List<Doc> parts = new ArrayList<>();
        for (Doc clause : clauses(sequent)) {
            parts.addAll(parts.isEmpty() ? List.of(clause) : List.of(Doc.Gap.BREAK, clause));
        }
        return new Doc.Group(parts, 2);
    }

    private List<Doc> clauses(Sequent sequent) {
        Printer inner = with(sequent.variables());
        List<Doc> clauses = new ArrayList<>();
        if (!sequent.variables().isEmpty()) {
            clauses.add(clause(
                    "for",
                    sequent.variables().stream()
                            .<Doc>map(v -> new Doc.Token(inner.name(v)))
                            .toList()));
        }
        if (!sequent.hypotheses().isEmpty()) {
            clauses.add(clause(
                    "from", sequent.hypotheses().stream().map(inner::hypothesis).toList()));
        }
        clauses.add(clause("infer", List.of(inner.typesetter().term(sequent.conclusion()))));
        return clauses;
    }

    private Doc hypothesis(Sequent hypothesis) {
        return hypothesis.isFormula()
                ? typesetter().term(hypothesis.conclusion())
                : Typesetter.bracketed(sequent(hypothesis));
    }

    private static Doc clause(String keyword, List<Doc> items) {
        List<Doc> parts = new ArrayList<>(List.of(new Doc.Token(keyword), Doc.Gap.BLANK));
        Typesetter.separate(items, Doc.Gap.FILL, parts);
        return new Doc.Group(parts, keyword.length() + 1);
    }

    Typesetter typesetter() {
        return new Typesetter(vocabulary, ascii, plain, variables);
    }

    private String render(Doc doc, int width) {
        return new Doc.Renderer(vocabulary.grammar(), width).render(doc);
    }
}
