package secco.vdm;

import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.format.Origin;

/** Collects the obligations of one definition. */
final class Demands {
    private final Expressions expressions;
    private final ModelTheory theory;
    private final Name definition;
    private final List<Supplier<List<Obligation>>> found = new ArrayList<>();

    Demands(Expressions expressions, ModelTheory theory, Name definition) {
        this.expressions = expressions;
        this.theory = theory;
        this.definition = definition;
    }

    /** What several paths demand alike at one place is stated once. */
    List<Obligation> found() {
        Set<List<Object>> seen = new HashSet<>();
        return found.stream()
                .flatMap(part -> part.get().stream())
                .filter(obligation -> seen.add(obligation.content()))
                .toList();
    }

    /** Keeps the place here for obligations that are known only later. */
    Demands reserved() {
        Demands later = new Demands(expressions, theory, definition);
        found.add(later::found);
        return later;
    }

    Context emptyContext() {
        return new Context(expressions, expressions.glossary().spelling(definition));
    }

    void add(String kind, LexLocation place, Context context, Function<Scope, Term> goal) {
        add(definition, kind, place, () -> context.rule(goal));
    }

    /** The subject gives the obligation its name: it is the definition, or one of its clauses. */
    void add(Name subject, String kind, LexLocation place, Supplier<Sequent> statement) {
        Origin origin =
                new Origin(place.file.getName(), place.startLine, place.startPos, definition.simple(), kind, null);
        Obligation obligation = Obligation.of(expressions.glossary().spelling(subject), origin, theory, statement);
        found.add(() -> List.of(obligation));
    }

    void unsupported(String kind, LexLocation place, Unsupported why) {
        add(definition, kind, place, () -> {
            throw why;
        });
    }

    /** That any arguments of the parameters' types which meet a precondition match the patterns, unless all evidently do. */
    void parameters(
            String kind, List<Binding> parameters, LexLocation place, Context context, Function<List<Term>, Term> pre) {
        List<TCPattern> patterns = parameters.stream().map(Binding::pattern).toList();
        List<TCType> types = parameters.stream().map(Binding::type).toList();
        if (!expressions.patterns().canFail(patterns, types, context.scope())) {
            return;
        }
        List<Term> values = new ArrayList<>();
        Context typed = context;
        for (Binding parameter : parameters) {
            Term value = new Variable(Patterns.nameFor(parameter.pattern())).of();
            values.add(value);
            typed = typed.assuming(scope -> typing(value, context.valueOf(parameter.type())));
        }
        add(
                kind,
                place,
                typed.assuming(scope -> pre.apply(values)),
                scope -> expressions
                        .patterns()
                        .match(patterns, values, types, scope)
                        .test());
    }

    /** Whether the maplets of an expression would have to be compared by an equality of their own, which is unsupported. */
    boolean refusesCoarse(TCExpression map, Context context) {
        boolean coarse = expressions.equalities().isCoarse(Types.keys(StaticTypes.of(map)), context.scope());
        if (coarse) {
            unsupported(
                    "map set compatible",
                    map.location,
                    Unsupported.constructs("maps that are computed over keys with an equality of their own"));
        }
        return coarse;
    }

    /** That no path leads to a place. */
    void unreachable(LexLocation place, Context context) {
        add("unreachable", place, context, scope -> term("false"));
    }

    void subtype(TCExpression value, TCType expected, LexLocation place, Context context) {
        typedUnlessKnown("subtype", value, expected, place, context);
    }

    /** That a value has a type, unless its static type says so and can be relied on. */
    void typedUnlessKnown(String kind, TCExpression value, TCType expected, LexLocation place, Context context) {
        if (!context.knows(value, expected)) {
            typed(kind, value, expected, place, context);
        }
    }

    void typed(String kind, TCExpression value, TCType expected, LexLocation place, Context context) {
        add(
                kind,
                place,
                context,
                scope ->
                        typing(expressions.of(value, scope), expressions.types().of(expected, scope)));
    }

    /** That a value is of the kind that an operator needs, if it may also be nil or another member of a union. */
    void narrow(TCExpression value, Predicate<TCType> suits, TCType otherwise, Context context) {
        List<TCType> alternatives = StaticTypes.alternatives(StaticTypes.of(value));
        if (!alternatives.stream().allMatch(suits.or(StaticTypes::isUnknown))
                || context.doubt(value) == Inference.Doubt.KIND) {
            List<TCType> suitable = Inference.isUntyped(value)
                    ? List.of()
                    : alternatives.stream().filter(suits).toList();
            typed(
                    "subtype",
                    value,
                    suitable.isEmpty() ? otherwise : StaticTypes.union(suitable),
                    value.location,
                    context);
        }
    }
}
