package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.is;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.tuple;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCUndefinedExpression;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCIgnorePattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.patterns.TCRecordPattern;
import com.fujitsu.vdmj.tc.patterns.TCTuplePattern;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;

/**
 * What is known at a point of a model: the variables in scope, and the hypotheses that lead there. Immutable. Once a step
 * cannot be translated, every obligation beyond it is unsupported, since without the step it might be false.
 */
final class Context {
    private final Expressions expressions;
    private final Scope scope;
    private final List<Term> hypotheses;
    private final @Nullable Unsupported obstacle;

    Context(Expressions expressions, String owner) {
        this(expressions, new Scope(owner), List.of(), null);
    }

    private Context(Expressions expressions, Scope scope, List<Term> hypotheses, @Nullable Unsupported obstacle) {
        this.expressions = expressions;
        this.scope = scope;
        this.hypotheses = hypotheses;
        this.obstacle = obstacle;
    }

    Scope scope() {
        return scope;
    }

    /** The rule that a goal holds here. */
    Sequent rule(Function<Scope, Term> goal) {
        if (obstacle != null) {
            throw obstacle;
        }
        return Logic.rule(hypotheses, goal.apply(scope));
    }

    Context assuming(TCExpression condition) {
        return assuming(at -> expressions.of(condition, at));
    }

    Context denying(TCExpression condition) {
        return assuming(at -> not(expressions.of(condition, at)));
    }

    Context assuming(Function<Scope, Term> formula) {
        return extended(step -> step.assume(formula.apply(scope)));
    }

    Context blocked(Unsupported why) {
        return obstacle != null ? this : new Context(expressions, scope, hypotheses, why);
    }

    Context binding(List<Binding> bindings) {
        return binding(bindings, value -> {});
    }

    /** The listener is given the term that stands for each binding's value. */
    Context binding(List<Binding> bindings, Consumer<Term> listener) {
        return extended(step -> {
            for (Binding binding : bindings) {
                Term domain = expressions.binders().domain(binding, scope);
                boolean spelt = isSpelt(binding.pattern());
                Term value =
                        spelt ? step.spell(binding.pattern()) : new Variable(Patterns.nameFor(binding.pattern())).of();
                step.assume(binding.overType() ? typing(value, domain) : member(value, domain));
                step.match(binding.pattern(), value, binding.type(), !spelt);
                listener.accept(value);
            }
        });
    }

    /** Knows that a value, of a static type, matches a pattern. */
    Context matching(TCPattern pattern, Function<Scope, Term> value, TCType type) {
        return extended(step -> step.equate(pattern, value.apply(scope), type));
    }

    /** Can call a local function. */
    Context defining(TCExplicitFunctionDefinition function) {
        if (obstacle != null) {
            return this;
        }
        try {
            LocalFunction local = LocalFunction.of(function, scope, expressions.symbols());
            return new Context(expressions, scope.with(function.name.getName(), local), hypotheses, null);
        } catch (Unsupported unsupported) {
            return blocked(unsupported);
        }
    }

    /** Knows a local value, and its type if that is declared. */
    Context defining(LocalValue local) {
        TCType declared = local.declared();
        if (local.value() instanceof TCUndefinedExpression) {
            // An equation with what denotes nothing never holds, and would prove any goal.
            return binding(List.of(Binding.inType(local.pattern(), local.type())));
        }
        return extended(step -> {
            Term named = step.equate(local.pattern(), expressions.of(local.value(), scope), local.type());
            if (declared != null) {
                step.assume(typing(named, expressions.types().of(declared, scope)));
            }
        });
    }

    private Context extended(Consumer<Step> change) {
        if (obstacle != null) {
            return this;
        }
        Step step = new Step();
        try {
            change.accept(step);
        } catch (Unsupported unsupported) {
            return blocked(unsupported);
        }
        Scope inner = scope;
        for (Map.Entry<String, Term> variable : step.variables.entrySet()) {
            inner = inner.with(variable.getKey(), variable.getValue());
        }
        return new Context(expressions, inner, List.copyOf(step.known), null);
    }

    /** Whether the pattern can be written as a term whose variables get their types from the term's. */
    private boolean isSpelt(TCPattern pattern) {
        if (pattern instanceof TCRecordPattern record) {
            return record.plist.stream().allMatch(this::isSpelt);
        }
        if (pattern instanceof TCTuplePattern tuple) {
            return tuple.plist.stream().allMatch(this::isSpelt);
        }
        return pattern instanceof TCIdentifierPattern
                || pattern instanceof TCIgnorePattern
                || expressions.patterns().constant(pattern, scope).isPresent();
    }

    /** The variables and hypotheses that one construct adds. */
    private final class Step {
        private final Map<String, Term> variables = new LinkedHashMap<>();
        private final Set<Term> known = new LinkedHashSet<>(hypotheses);
        private int ignored;

        void assume(Term formula) {
            if (!formula.equals(TRUE)) {
                known.add(formula);
            }
        }

        /** Gives the term by which the value is best named from here on. */
        Term equate(TCPattern pattern, Term value, TCType type) {
            boolean spelt = isSpelt(pattern) && !pattern.getVariableNames().isEmpty();
            match(pattern, value, type, !spelt);
            if (!spelt) {
                return value;
            }
            Term term = spell(pattern);
            assume(equal(term, value));
            return term;
        }

        void match(TCPattern pattern, Term value, TCType type, boolean bySelection) {
            Patterns.Match match = expressions.patterns().match(pattern, value, type, scope);
            for (Term test : match.tests()) {
                boolean evident = !bySelection
                        && is(test, "equals")
                        && ((Application) test).argument(0).equals(((Application) test).argument(1));
                if (!evident) {
                    assume(test);
                }
            }
            if (bySelection) {
                match.bindings().forEach((name, part) -> assume(equal(variable(name), part)));
            }
        }

        Term spell(TCPattern pattern) {
            if (pattern instanceof TCIdentifierPattern identifier) {
                return variable(Name.local(identifier.name));
            }
            if (pattern instanceof TCRecordPattern record) {
                return expressions
                        .symbols()
                        .make(
                                Patterns.recordOf(record),
                                record.plist.stream().map(this::spell).toList());
            }
            if (pattern instanceof TCTuplePattern tuple) {
                return tuple(tuple.plist.stream().map(this::spell).toList());
            }
            return expressions
                    .patterns()
                    .constant(pattern, scope)
                    .orElseGet(() -> new Variable("any" + ++ignored).of());
        }

        private Term variable(String name) {
            return variables.computeIfAbsent(name, n -> new Variable(Name.legal(n)).of());
        }
    }
}
