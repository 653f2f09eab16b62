package secco.vdm;

import static secco.vdm.Logic.is;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetRangeExpression;
import com.fujitsu.vdmj.tc.expressions.TCUndefinedExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Head;
import secco.kernel.Literal;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.tactics.match.Terms;
import secco.vdm.Inference.Doubt;

/**
 * What is known at a point of a model: the names in scope, what the variables of an operation hold, and the hypotheses that
 * lead there. Immutable. Once a step cannot be translated, every obligation beyond it is unsupported, since without the
 * step it might be false.
 */
final class Context {
    private final Expressions expressions;
    private final Scope scope;
    private final Map<String, Doubt> doubts;
    private final Memory memory;
    private final List<Term> hypotheses;
    private final @Nullable Unsupported obstacle;

    Context(Expressions expressions, String owner) {
        this(expressions, new Scope(owner), Map.of(), Memory.EMPTY, List.of(), null);
    }

    private Context(
            Expressions expressions,
            Scope scope,
            Map<String, Doubt> doubts,
            Memory memory,
            List<Term> hypotheses,
            @Nullable Unsupported obstacle) {
        this.expressions = expressions;
        this.scope = scope;
        this.doubts = doubts;
        this.memory = memory;
        this.hypotheses = hypotheses;
        this.obstacle = obstacle;
    }

    Scope scope() {
        return scope;
    }

    Memory memory() {
        return memory;
    }

    /** A context that is made from this one begins with the same. */
    List<Term> hypotheses() {
        if (obstacle != null) {
            throw obstacle;
        }
        return hypotheses;
    }

    boolean isBlocked() {
        return obstacle != null;
    }

    /** Whether the last hypothesis is false on its face. */
    boolean isImpossible() {
        return !hypotheses.isEmpty() && hasValue(hypotheses.get(hypotheses.size() - 1), false);
    }

    private static boolean hasValue(Term formula, boolean truth) {
        List<Term> parts = Terms.parts(formula);
        if (is(formula, "equals") && parts.stream().allMatch(Literal.class::isInstance)) {
            return parts.get(0).equals(parts.get(1)) == truth;
        }
        return is(formula, "not") ? hasValue(parts.get(0), !truth) : is(formula, String.valueOf(truth));
    }

    /** The rule that a goal holds here. */
    Sequent rule(Function<Scope, Term> goal) {
        Term claim = valueOf(goal);
        // The values on a path are the likeliest witnesses.
        if (memory.cells().isEmpty() || is(claim, "exists")) {
            return Logic.rule(hypotheses, claim);
        }
        Set<Head> states = memory.cells().stream()
                .flatMap(cell -> Stream.ofNullable(cell.state()))
                .map(state -> expressions.symbols().type(state).constructor())
                .collect(Collectors.toSet());
        return Logic.rule(Relevance.of(hypotheses, claim, states), claim);
    }

    /** The term speaks of what the variables hold here, so it means the same further on. */
    Term valueOf(Function<Scope, Term> term) {
        if (obstacle != null) {
            throw obstacle;
        }
        return memory.read(term.apply(scope));
    }

    Term valueOf(TCExpression expression) {
        return valueOf(at -> expressions.of(expression, at));
    }

    Term valueOf(TCType type) {
        return expressions.types().of(type, scope);
    }

    /** That a value matches a pattern. */
    Term test(TCPattern pattern, TCExpression value) {
        return valueOf(at -> expressions
                .patterns()
                .match(pattern, valueOf(value), typeOf(value), at)
                .test());
    }

    Doubt doubt(TCExpression expression) {
        return Inference.about(expression, doubts);
    }

    /** Whether the static type of a value says that it has a type, and can be relied on. */
    boolean knows(TCExpression value, TCType type) {
        return StaticTypes.isUnknown(type)
                || (StaticTypes.fits(StaticTypes.of(value), type) && doubt(value) == Doubt.NONE);
    }

    /** That about the names which are bound to an expression or its parts. */
    Doubt inheritedDoubt(TCExpression expression) {
        return Inference.inherited(expression, doubts);
    }

    /** The static type, as far as it can be relied on to tell which patterns match. */
    TCType typeOf(TCExpression expression) {
        return doubt(expression) == Doubt.KIND ? StaticTypes.UNKNOWN : StaticTypes.of(expression);
    }

    boolean mayBeUnassigned(TCVariableExpression variable) {
        return scope.local(variable.name)
                .map(memory::read)
                .filter(memory::mayBeUnassigned)
                .isPresent();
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

    /** Knows what is known in another as well. */
    Context and(Context other) {
        return extended(step -> other.hypotheses().forEach(step::assume));
    }

    Context blocked(Unsupported why) {
        return obstacle != null ? this : new Context(expressions, scope, doubts, memory, hypotheses, why);
    }

    Context with(Memory changed) {
        return new Context(expressions, scope, doubts, changed, hypotheses, obstacle);
    }

    /** What is known here, as seen with the names of a context further out. */
    Context within(Context outer) {
        return new Context(expressions, outer.scope, outer.doubts, memory.within(outer.memory), hypotheses, obstacle);
    }

    /** The name stands for the variable, whatever that comes to hold. */
    Context seeing(Cell cell) {
        return naming(cell.name(), cell::place, Doubt.NONE);
    }

    /** The name stands for the term itself, and no hypothesis is added. */
    Context naming(String name, Supplier<Term> value, Doubt doubt) {
        return extended(step -> step.name(name, value.get(), doubt));
    }

    /** The same for the names of a pattern and the parts of a value, which is of the binding's type. */
    Context destructuring(Binding binding, Supplier<Term> value) {
        return extended(step -> {
            Patterns.Match match = expressions.patterns().match(binding.pattern(), value.get(), binding.type(), scope);
            if (!match.tests().isEmpty()) {
                throw Unsupported.constructs("results whose pattern may not match");
            }
            match.bindings().forEach((name, part) -> step.name(name, part, Doubt.NONE));
        });
    }

    Context binding(List<Binding> bindings) {
        return binding(bindings, value -> {});
    }

    /** The listener is given the term that stands for each binding's value. */
    Context binding(List<Binding> bindings, Consumer<Term> listener) {
        return extended(step -> {
            for (Binding binding : bindings) {
                listener.accept(step.bind(binding));
                TCExpression collection = binding.collection();
                step.doubt(binding.pattern(), collection == null ? Doubt.NONE : elementDoubt(collection));
            }
        });
    }

    /** That VDMJ takes a collection for more than it is says nothing against its elements, unless they are a range. */
    private Doubt elementDoubt(TCExpression collection) {
        return collection instanceof TCSetRangeExpression ? inheritedDoubt(collection) : doubt(collection);
    }

    /** Knows that a value matches a pattern. */
    Context matching(TCPattern pattern, TCExpression value) {
        return matching(pattern, () -> valueOf(value), typeOf(value), inheritedDoubt(value));
    }

    /** The type is a static one of the value, and the doubt is about those of the pattern's names. */
    Context matching(TCPattern pattern, Supplier<Term> value, TCType type, Doubt doubt) {
        return extended(step -> {
            step.equate(pattern, value.get(), type);
            step.doubt(pattern, doubt);
        });
    }

    /** Can call a local function. */
    Context defining(TCDefinition function) {
        if (obstacle != null) {
            return this;
        }
        try {
            LocalFunction local =
                    LocalFunction.find(function, scope, expressions.symbols()).orElseThrow();
            return new Context(
                    expressions, scope.with(function.name.getName(), local), doubts, memory, hypotheses, null);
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
        if (declared == null) {
            return matching(local.pattern(), local.value());
        }
        return extended(step -> {
            step.assume(typing(step.equate(local.pattern(), valueOf(local.value()), declared), valueOf(declared)));
            step.doubt(local.pattern(), Doubt.NONE);
        });
    }

    private Context extended(Consumer<Extension> change) {
        if (obstacle != null) {
            return this;
        }
        Extension step = new Extension(expressions, scope);
        try {
            change.accept(step);
        } catch (Unsupported unsupported) {
            return blocked(unsupported);
        }
        Set<Term> known = new LinkedHashSet<>(hypotheses);
        step.formulas().forEach(formula -> known.add(memory.read(formula)));
        Map<String, Doubt> more = new HashMap<>(doubts);
        more.putAll(step.doubts());
        return new Context(expressions, step.scope(), more, memory, List.copyOf(known), null);
    }
}
