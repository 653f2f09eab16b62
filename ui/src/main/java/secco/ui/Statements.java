package secco.ui;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Rule;
import secco.stores.format.Conditions;
import secco.stores.notation.Printer;

/** What a rule says. Without its side conditions it would seem to say more, so they are always shown with it. */
final class Statements {
    private Statements() {}

    /** Each clause starts a line. */
    static String inLines(Rule rule, Printer printer, int width) {
        return withConditions(printer.statement(rule.statement(), width), rule, printer, "\n");
    }

    static String inOneLine(Rule rule, Printer printer) {
        return withConditions(printer.print(rule.statement()), rule, printer, " ");
    }

    private static String withConditions(String statement, Rule rule, Printer printer, String gap) {
        return Stream.concat(Stream.of(statement), Conditions.written(rule, printer).stream())
                .collect(Collectors.joining(gap));
    }
}
