package secco.stores.explicit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Box;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Literal;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.format.Plugins;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;

/** Reads what an {@link Encoder} wrote. */
public final class Decoder {
    private static final List<Tag> TAGS = List.of(Tag.values());

    private final TheoryFile file;
    private final Input in;
    private final List<Rule> rules;
    private final List<Symbol> symbols;
    private final Table<Variable> variables = new Table<>();
    private final List<Term> terms = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    private Decoder(TheoryFile file, Input in) {
        this.file = file;
        this.in = in;
        this.rules =
                in.list(() -> home().rule(in.text()).flatMap(RuleEntry::rule).orElseThrow());
        this.symbols = in.list(() -> requireNonNull(home().vocabulary().findSymbol(in.text())));
    }

    /** A proof that is yet to be checked. Bytes that are no proof in this theory may end in any runtime exception. */
    public static Box read(TheoryFile file, Input in) {
        return new Decoder(file, in).proof();
    }

    private Box proof() {
        rules.forEach(rule -> Inventory.variablesOf(rule.statement()).forEach(variables::add));
        in.list(this::newVariable).forEach(variables::add);
        in.listInto(terms, this::newTerm);
        in.listInto(steps, this::newStep);
        return (Box) steps.get(steps.size() - 1);
    }

    private TheoryFile home() {
        return file.lineage().get(in.number());
    }

    private Variable newVariable() {
        return new Variable(in.text(), new Shape(in.flag() ? Sort.TYPE : Sort.EXPRESSION, in.number()));
    }

    private Term newTerm() {
        return switch (TAGS.get(in.number())) {
            case SYMBOL -> application(symbols.get(in.number()));
            case VARIABLE -> application(variable());
            case ABSTRACTION -> new Abstraction(in.text(), term());
            case BOUND -> new Bound(in.number());
            case NUMERAL -> new Literal.Numeral(new BigDecimal(in.text()));
            case CHAR -> new Literal.Char(in.number());
            case QUOTE -> new Literal.Quote(in.text());
            default -> throw new IllegalArgumentException("not a term");
        };
    }

    private Term application(Head head) {
        List<Term> arguments = new ArrayList<>();
        while (arguments.size() < head.parameters().size()) {
            arguments.add(term());
        }
        return new Application(head, arguments);
    }

    private Step newStep() {
        return switch (TAGS.get(in.number())) {
            case HYPOTHESIS -> new Hypothesis(sequent());
            case BOX ->
                new Box(in.list(this::variable), in.list(() -> (Hypothesis) step()), in.list(this::step), (Line)
                        step());
            case RULE -> {
                Rule rule = rules.get(in.number());
                yield line(premises -> new Justification.ByRule(rule, instantiation(rule.statement())));
            }
            case SEQUENT ->
                line(premises -> new Justification.BySequent(
                        instantiation(premises.get(0).claim())));
            case REPETITION -> line(new Justification.ByRepetition());
            case UNFOLDING -> line(new Justification.ByUnfolding(definition()));
            case FOLDING -> line(new Justification.ByFolding(definition()));
            case COMPUTATION -> line(new Justification.ByComputation());
            case ORACLE ->
                line(new Justification.ByOracle(Plugins.oracle(in.text()).orElseThrow()));
            default -> throw new IllegalArgumentException("not a step");
        };
    }

    private Line line(Justification why) {
        return new Line(term(), why, in.list(this::step));
    }

    private Line line(Function<List<Step>, Justification> why) {
        Term formula = term();
        List<Step> premises = in.list(this::step);
        return new Line(formula, why.apply(premises), premises);
    }

    private Instantiation instantiation(Sequent sequent) {
        Map<Variable, Term> values = new HashMap<>();
        for (Variable variable : Inventory.variablesOf(sequent)) {
            int value = in.number();
            if (value > 0) {
                values.put(variable, terms.get(value - 1));
            }
        }
        return new Instantiation(values);
    }

    private Sequent sequent() {
        return new Sequent(in.list(this::variable), in.list(this::sequent), term());
    }

    private Definition definition() {
        return file.vocabulary().theory().definition(symbols.get(in.number())).orElseThrow();
    }

    private Variable variable() {
        return variables.rows().get(in.number());
    }

    private Term term() {
        return terms.get(in.number());
    }

    private Step step() {
        return steps.get(steps.size() - in.number());
    }
}
