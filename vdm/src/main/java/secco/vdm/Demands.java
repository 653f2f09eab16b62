package secco.vdm;

import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.stores.format.Origin;

/** Collects the obligations of one definition. */
final class Demands {
    private final Expressions expressions;
    private final ModelTheory theory;
    private final Name definition;
    private final List<Obligation> found = new ArrayList<>();

    Demands(Expressions expressions, ModelTheory theory, Name definition) {
        this.expressions = expressions;
        this.theory = theory;
        this.definition = definition;
    }

    List<Obligation> found() {
        return found;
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
        found.add(Obligation.of(expressions.glossary().spelling(subject), origin, theory, statement));
    }

    void unsupported(String kind, LexLocation place, Unsupported why) {
        add(definition, kind, place, () -> {
            throw why;
        });
    }

    void subtype(TCExpression value, TCType expected, LexLocation place, Context context) {
        typedUnlessKnown("subtype", value, expected, place, context);
    }

    /** That a value has a type, unless its static type says so and can be relied on. */
    void typedUnlessKnown(String kind, TCExpression value, TCType expected, LexLocation place, Context context) {
        if (!StaticTypes.fits(StaticTypes.of(value), expected)
                || (Inference.isDoubtful(value) && !StaticTypes.isUnknown(expected))) {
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
        if (!alternatives.stream().allMatch(suits.or(StaticTypes::isUnknown))) {
            List<TCType> suitable = alternatives.stream().filter(suits).toList();
            typed(
                    "subtype",
                    value,
                    suitable.isEmpty() ? otherwise : StaticTypes.union(suitable),
                    value.location,
                    context);
        }
    }
}
