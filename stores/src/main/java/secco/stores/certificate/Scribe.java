package secco.stores.certificate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Condition;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Literal;
import secco.kernel.Refusal;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;

/**
 * Writes statements without notation. A symbol always bears its theory's name and a variable never does, and every application
 * has its brackets, so the text determines the statement.
 */
final class Scribe {
    private static final String[] KEYWORDS = {"for", "from", "infer", "where", "apart", "rests", "on", "nothing", "type"
    };

    private final Labels theories = new Labels();
    private final Labels symbols = new Labels();
    private final Labels rules = new Labels();
    private final Labels quotes = new Labels();
    private Labels variables = new Labels(KEYWORDS);
    private final Deque<Symbol> unexplained = new ArrayDeque<>();
    private final Set<Symbol> mentioned = new HashSet<>();

    String name(Rule rule) {
        return rules.of(rule, prefix(rule.theory()), rule.name());
    }

    String name(Head head) {
        if (!(head instanceof Symbol symbol)) {
            return variables.of(head, "", head.name());
        }
        if (mentioned.add(symbol)) {
            unexplained.add(symbol);
        }
        return symbols.of(symbol, prefix(symbol.theory()), symbol.name());
    }

    private String prefix(Theory theory) {
        return theories.of(theory, "", theory.name()) + ".";
    }

    /** Each symbol that it has written, once. */
    @Nullable
    Symbol nextMentioned() {
        return unexplained.poll();
    }

    /** A clause to a line. */
    List<String> statement(Rule rule) {
        variables = new Labels(KEYWORDS);
        List<String> clauses = clauses(rule.statement());
        rule.conditions().forEach(condition -> clauses.add("where " + condition(condition)));
        return clauses;
    }

    private String condition(Condition condition) {
        if (condition instanceof Condition.Apart apart) {
            return name(apart.name()) + " apart from " + names(apart.others());
        }
        Condition.Rests rests = (Condition.Rests) condition;
        return "hypothesis " + (rests.hypothesis() + 1) + " rests on " + names(rests.heads());
    }

    private String names(List<? extends Head> heads) {
        return heads.isEmpty() ? "nothing" : list(heads, this::name);
    }

    String definition(Definition definition) {
        variables = new Labels(KEYWORDS);
        List<Variable> parameters = definition.parameters();
        return name(definition.symbol()) + (parameters.isEmpty() ? "" : "(" + list(parameters, this::variable) + ")")
                + " ≜ " + term(definition.body());
    }

    private List<String> clauses(Sequent sequent) {
        List<String> clauses = new ArrayList<>();
        if (!sequent.variables().isEmpty()) {
            clauses.add("for " + list(sequent.variables(), this::variable));
        }
        sequent.hypotheses().forEach(hypothesis -> clauses.add("from " + sequent(hypothesis)));
        clauses.add("infer " + term(sequent.conclusion()));
        return clauses;
    }

    private String sequent(Sequent sequent) {
        return sequent.isFormula() ? term(sequent.conclusion()) : "(" + String.join(" ", clauses(sequent)) + ")";
    }

    private String variable(Variable variable) {
        return (variable.sort() == Sort.TYPE ? "type " : "")
                + name(variable)
                + (variable.parameters().isEmpty() ? "" : "[" + list(variable.parameters(), shape -> "_") + "]");
    }

    private String term(Term term) {
        StringBuilder text = new StringBuilder();
        write(term, new ArrayList<>(), text);
        return text.toString();
    }

    /** One binder in the same place as another, with the same hint, may have the same label: neither is inside the other. */
    private record Binder(int depth, String hint) {}

    private void write(Term term, List<String> bound, StringBuilder text) {
        if (term instanceof Application use) {
            String brackets = use.head() instanceof Symbol ? "()" : "[]";
            text.append(name(use.head()));
            for (int i = 0; i < use.arguments().size(); i++) {
                write(use.argument(i), bound, text.append(i == 0 ? brackets.substring(0, 1) : ", "));
            }
            text.append(use.arguments().isEmpty() ? "" : brackets.substring(1));
        } else if (term instanceof Abstraction binder) {
            bound.add(variables.of(new Binder(bound.size(), binder.hint()), "", binder.hint()));
            write(
                    binder.body(),
                    bound,
                    text.append('λ').append(bound.get(bound.size() - 1)).append(" · "));
            bound.remove(bound.size() - 1);
        } else if (term instanceof Bound variable) {
            text.append(bound.get(bound.size() - 1 - variable.index()));
        } else if (term instanceof Literal.Numeral numeral) {
            text.append(numeral.value().toPlainString());
        } else if (term instanceof Literal.Char character) {
            text.append('\'').append(Labels.code(character.codePoint())).append('\'');
        } else {
            text.append('<')
                    .append(quotes.of(term, "", ((Literal.Quote) term).name()))
                    .append('>');
        }
    }

    String refusal(Rule rule, Refusal refusal) {
        return "the proof of " + name(rule) + " fails here: " + cause(refusal.cause());
    }

    private String cause(Refusal.Cause cause) {
        if (cause instanceof Refusal.Mismatch mismatch) {
            return "expected " + sequent(mismatch.expected()) + ", but found " + sequent(mismatch.found());
        } else if (cause instanceof Refusal.WrongCount count) {
            return "the number of premises must be " + count.expected() + ", not " + count.found();
        } else if (cause instanceof Refusal.Invisible) {
            return "a premise is not an earlier step of the boxes around it";
        } else if (cause instanceof Refusal.OutOfScope stray) {
            return name(stray.head()) + " is out of scope, or is introduced twice";
        } else if (cause instanceof Refusal.Foreign foreign) {
            return "theory "
                    + theories.of(foreign.theory(), "", foreign.theory().name()) + " is not inherited";
        } else if (cause instanceof Refusal.NotArbitrary fixed) {
            return name(fixed.variable()) + " must stand for a variable of the premise's box";
        } else if (cause instanceof Refusal.NotAName found) {
            return "a side condition needs a name in place of " + term(found.term());
        } else if (cause instanceof Refusal.NotApart clash) {
            return name(clash.name()) + " is not known to be apart from " + name(clash.other());
        } else if (cause instanceof Refusal.InAType typed) {
            return name(typed.name()) + " would come to stand inside a type";
        } else if (cause instanceof Refusal.RestsOn rests) {
            return "a side condition forbids a premise to rest on " + sequent(rests.assumption());
        }
        return "the step does not follow by its justification";
    }

    private static <T> String list(List<T> items, Function<T, String> write) {
        return items.stream().map(write).collect(Collectors.joining(", "));
    }
}
