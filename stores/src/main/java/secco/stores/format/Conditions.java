package secco.stores.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Condition;
import secco.kernel.Head;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Symbol;
import secco.kernel.Variable;
import secco.stores.notation.Cursor;
import secco.stores.notation.Printer;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.stores.text.Plural;

/** The {@code where} clauses that follow a rule's conclusion. Their words are reserved nowhere else. */
public final class Conditions {
    private static final String NONE = "nothing";

    private final Cursor in;
    private final Sequent statement;
    private final Vocabulary vocabulary;

    private Conditions(Cursor in, Sequent statement, Vocabulary vocabulary) {
        this.in = in;
        this.statement = statement;
        this.vocabulary = vocabulary;
    }

    static List<Condition> read(Cursor in, Sequent statement, Vocabulary vocabulary) {
        List<Condition> conditions = new ArrayList<>();
        while (in.accept("where")) {
            Conditions reader = new Conditions(in, statement, vocabulary);
            conditions.add(in.peekLabel().matches("h[0-9]{1,9}") ? reader.rests() : reader.apart());
        }
        return conditions;
    }

    private Condition rests() {
        int offset = in.position();
        int number = Integer.parseInt(in.label().substring(1));
        int count = statement.hypotheses().size();
        if (number < 1 || number > count) {
            throw new Mistake(offset, "there is no h" + number + ": the rule has " + Plural.of(count, "premise"));
        }
        in.expect("rests");
        in.expect("on");
        return new Condition.Rests(number - 1, several(this::symbol));
    }

    private Condition apart() {
        int offset = in.position();
        Head name = head();
        if (name instanceof Variable variable && !variable.shape().equals(Shape.EXPRESSION)) {
            throw new Mistake(offset, name.name() + " cannot stand for a name, since it is a type or takes arguments");
        }
        in.expect("apart");
        in.expect("from");
        return new Condition.Apart(name, several(this::head));
    }

    private <T> List<T> several(Supplier<T> one) {
        return in.acceptLabel(NONE) ? List.of() : in.list(one);
    }

    private Symbol symbol() {
        int offset = in.position();
        return vocabulary.symbol(in.peekLabel().isEmpty() ? in.name() : in.label(), offset);
    }

    private Head head() {
        for (Variable variable : statement.variables()) {
            if (in.acceptLabel(variable.name())) {
                return variable;
            }
        }
        int offset = in.position();
        Symbol symbol = symbol();
        if (!symbol.isName()) {
            throw new Mistake(
                    offset, symbol + " is neither a metavariable of the rule nor a constant declared with [name]");
        }
        return symbol;
    }

    /** A rule's conditions as they stand in a file, each starting with {@code where}. */
    public static List<String> written(Rule rule, Printer printer) {
        Printer inside = printer.with(rule.statement().variables());
        return rule.conditions().stream()
                .map(condition -> "where " + written(condition, inside))
                .toList();
    }

    /** One condition, without its {@code where}. */
    public static String written(Condition condition, Printer printer) {
        if (condition instanceof Condition.Rests rests) {
            return "h" + (rests.hypothesis() + 1) + " rests on " + names(rests.heads().stream(), printer);
        }
        Condition.Apart apart = (Condition.Apart) condition;
        return names(Stream.of(apart.name()), printer) + " apart from " + names(apart.others().stream(), printer);
    }

    private static String names(Stream<? extends Head> heads, Printer printer) {
        String names = heads.map(
                        head -> head instanceof Symbol symbol ? printer.name(symbol) : printer.name((Variable) head))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? NONE : names;
    }
}
