package secco.stores.explicit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import secco.kernel.Bound;
import secco.kernel.Box;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Literal;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.stores.format.RuleEntry;

/**
 * Writes the tables of an {@link Inventory}: rules, symbols, variables, terms and steps. A rule or symbol is its name and its
 * theory's place in the lineage. A step is cited by how far back it stands, since that is seldom far.
 */
public final class Encoder {
    private final Inventory parts;
    private final List<Theory> lineage;
    private final Output out;

    private Encoder(RuleEntry entry, Box proof, Output out) {
        this.parts = new Inventory(entry.rule().orElseThrow(), proof);
        this.lineage = entry.file().lineage().stream()
                .map(file -> file.vocabulary().theory())
                .toList();
        this.out = out;
    }

    /** The kernel must have accepted the proof. */
    public static void write(RuleEntry entry, Box proof, Output out) {
        new Encoder(entry, proof, out).tables();
    }

    private void tables() {
        out.list(parts.rules.rows(), rule -> name(rule.theory(), rule.name()));
        out.list(parts.symbols.rows(), symbol -> name(symbol.theory(), symbol.name()));
        Set<Variable> stated = new HashSet<>();
        parts.rules.rows().forEach(rule -> stated.addAll(Inventory.variablesOf(rule.statement())));
        List<Variable> variables = parts.variables.rows();
        out.list(variables.subList(stated.size(), variables.size()), this::variable);
        out.list(parts.terms.rows(), this::term);
        out.list(parts.steps.rows(), this::step);
    }

    private void name(Theory theory, String name) {
        out.number(lineage.indexOf(theory));
        out.text(name);
    }

    private void variable(Variable variable) {
        out.text(variable.name());
        out.flag(variable.sort() == Sort.TYPE);
        out.number(variable.shape().arity());
    }

    private void term(Inventory.Node node) {
        Object label = node.label();
        if (label instanceof Symbol symbol) {
            tagged(Tag.SYMBOL, parts.symbols.number(symbol));
        } else if (label instanceof Variable variable) {
            tagged(Tag.VARIABLE, parts.variables.number(variable));
        } else if (label instanceof String hint) {
            tagged(Tag.ABSTRACTION, hint);
        } else if (label instanceof Bound bound) {
            tagged(Tag.BOUND, bound.index());
        } else if (label instanceof Literal.Numeral numeral) {
            tagged(Tag.NUMERAL, numeral.value().toString());
        } else if (label instanceof Literal.Char character) {
            tagged(Tag.CHAR, character.codePoint());
        } else {
            tagged(Tag.QUOTE, ((Literal.Quote) label).name());
        }
        node.parts().forEach(out::number);
    }

    private void step(Step step) {
        int here = parts.steps.number(step);
        Consumer<Step> cite = earlier -> out.number(here - parts.steps.number(earlier));
        if (step instanceof Line line) {
            justification(line.justification());
            out.number(parts.number(line.formula()));
            out.list(line.premises(), cite);
            Inventory.values(line).forEach(value -> out.number(value.isEmpty() ? 0 : parts.number(value.get()) + 1));
        } else if (step instanceof Box box) {
            tag(Tag.BOX);
            variables(box.variables());
            out.list(List.copyOf(box.hypotheses()), cite);
            out.list(parts.neededIn(box), cite);
            cite.accept(box.conclusion());
        } else {
            tag(Tag.HYPOTHESIS);
            sequent(step.claim());
        }
    }

    private void justification(Justification why) {
        if (why instanceof Justification.ByRule by) {
            tagged(Tag.RULE, parts.rules.number(by.rule()));
        } else if (why instanceof Justification.BySequent) {
            tag(Tag.SEQUENT);
        } else if (why instanceof Justification.ByUnfolding by) {
            tagged(Tag.UNFOLDING, parts.symbols.number(by.definition().symbol()));
        } else if (why instanceof Justification.ByFolding by) {
            tagged(Tag.FOLDING, parts.symbols.number(by.definition().symbol()));
        } else if (why instanceof Justification.ByComputation) {
            tag(Tag.COMPUTATION);
        } else if (why instanceof Justification.ByOracle by) {
            tagged(Tag.ORACLE, by.oracle().name());
        } else {
            tag(Tag.REPETITION);
        }
    }

    private void sequent(Sequent sequent) {
        variables(sequent.variables());
        out.list(sequent.hypotheses(), this::sequent);
        out.number(parts.number(sequent.conclusion()));
    }

    private void variables(List<Variable> variables) {
        out.list(variables, variable -> out.number(parts.variables.number(variable)));
    }

    private void tagged(Tag tag, int number) {
        tag(tag);
        out.number(number);
    }

    private void tagged(Tag tag, String text) {
        tag(tag);
        out.text(text);
    }

    @SuppressWarnings("EnumOrdinal") // whoever keeps the bytes keeps a version with them
    private void tag(Tag tag) {
        out.number(tag.ordinal());
    }
}
