package secco.stores.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import secco.stores.notation.Printer;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Reason;
import secco.tactics.script.Call;
import secco.tactics.script.Value;

/** Writes tactic calls as {@link CallReader} reads them, and shows a tactic's values to people. */
public final class CallWriter {
    private final Map<Integer, String> labels;
    private final Vocabulary vocabulary;
    private final Printer printer;

    CallWriter(Map<Integer, String> labels, Vocabulary vocabulary, Printer printer) {
        this.labels = labels;
        this.vocabulary = vocabulary;
        this.printer = printer;
    }

    /** An option of a question, or an item of a trace. A line is shown by what it says in the tactic's draft. */
    public static String show(Value value, Draft draft, Vocabulary vocabulary) {
        Printer printer = vocabulary.printer().with(draft.root().variables());
        if (value instanceof Value.Many many) {
            return many.items().stream()
                    .map(item -> show(item, draft, vocabulary))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Value.OfLine line) {
            return draft.parts().stream()
                    .filter(part -> part.id() == line.id())
                    .map(part -> printer.print(part.claim()))
                    .findFirst()
                    .orElse("a line that is gone");
        }
        if (value instanceof Value.OfRule use && use.inference().rule() == null) {
            return printer.print(use.inference().statement());
        }
        if (value instanceof Value.OfTerm term) {
            return printer.print(term.term());
        }
        return value instanceof Value.OfText text
                ? text.text()
                : new CallWriter(Map.of(), vocabulary, printer).value(value);
    }

    String call(Reason call) {
        if (call instanceof Call script) {
            List<String> answers = script.answers().stream()
                    .map(answer -> (answer instanceof Value.OfNumber ? "#" : "") + value(answer))
                    .toList();
            return vocabulary.nameOf(script.script())
                    + ProofWriter.listed(
                            script.arguments().stream().map(this::value).toList())
                    + (answers.isEmpty() ? "" : " choosing" + ProofWriter.listed(answers));
        }
        Reason.ByTactic builtIn = (Reason.ByTactic) call;
        List<String> arguments = new ArrayList<>();
        builtIn.terms().forEach(term -> arguments.add("on " + printer.print(term)));
        builtIn.cited().forEach(line -> arguments.add(labels.get(line)));
        builtIn.using().forEach(rule -> arguments.add(vocabulary.nameOf(rule)));
        builtIn.without().forEach(rule -> arguments.add("without " + vocabulary.nameOf(rule)));
        return builtIn.tactic().name() + ProofWriter.listed(arguments);
    }

    private String value(Value value) {
        if (value instanceof Value.OfTerm term) {
            return "on " + printer.print(term.term());
        }
        if (value instanceof Value.OfLine line) {
            return requireNonNull(labels.get(line.id()));
        }
        if (value instanceof Value.OfRule use) {
            return vocabulary.nameOf(requireNonNull(use.inference().rule()));
        }
        if (value instanceof Value.OfSymbol symbol) {
            return printer.name(symbol.symbol());
        }
        if (value instanceof Value.OfNumber number) {
            return Integer.toString(number.number());
        }
        if (value instanceof Value.OfText text) {
            return Words.quoted(text.text(), '"');
        }
        if (value instanceof Value.Many many) {
            return many.items().stream().map(this::value).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Value.Marked marked ? "@" + marked.attribute() : call(((Value.OfCall) value).call());
    }
}
