package secco.vdm;

import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.EMPTY_SEQ;
import static secco.vdm.Logic.EMPTY_SET;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.let;
import static secco.vdm.Logic.set;
import static secco.vdm.Logic.term;

import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCNumericType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import secco.kernel.Term;
import secco.kernel.Variable;

/** Translates comparisons, which follow the {@code ord} clause of their operands' type if it has one. */
final class Orders {
    private final Expressions expressions;

    Orders(Expressions expressions) {
        this.expressions = expressions;
    }

    /** The types whose clauses may give a comparison its meaning. */
    static List<TCInvariantType> of(TCBinaryExpression comparison, Scope scope) {
        for (TCExpression operand : List.of(comparison.left, comparison.right)) {
            for (TCExpression part : Inference.sources(operand)) {
                Optional<TCType> declared = Inference.unqualified(part);
                if (declared.isPresent()
                        && StaticTypes.holdsOrdered(declared.get()) != StaticTypes.holdsOrdered(part.getType())) {
                    throw Unsupported.constructs("comparisons whose order depends on a type that a test has changed");
                }
            }
        }
        List<TCInvariantType> left = of(scope.actual(StaticTypes.of(comparison.left)));
        return left.isEmpty() ? of(scope.actual(StaticTypes.of(comparison.right))) : left;
    }

    /** A record shows at run time which order it follows. A number in a union does not. */
    private static List<TCInvariantType> of(TCType type) {
        List<TCType> members = Types.members(type, named -> named.orddef != null && !named.isMaximal());
        List<TCInvariantType> ordered = members.stream()
                .flatMap(member -> member instanceof TCInvariantType named && named.orddef != null && !named.isMaximal()
                        ? Stream.of(named)
                        : Stream.of())
                .toList();
        boolean several = ordered.size()
                        + members.stream()
                                .filter(TCNumericType.class::isInstance)
                                .count()
                > 1;
        if (several && !ordered.stream().allMatch(TCRecordType.class::isInstance)) {
            throw Unsupported.constructs("unions in which a value does not show which ord clause it follows");
        }
        return ordered;
    }

    Term compare(TCBinaryExpression comparison, String operator, Term left, Term right, Scope scope) {
        List<TCInvariantType> ordered = of(comparison, scope);
        TCType type = StaticTypes.of(comparison.left);
        boolean ascending = operator.equals("less") || operator.equals("at_most");
        if (ordered.isEmpty()) {
            return term(operator, left, right);
        }
        Term before = ascending
                ? before(ordered, left, right, scope.actual(type))
                : before(ordered, right, left, scope.actual(type));
        return operator.startsWith("at_")
                ? term(
                        "or",
                        before,
                        expressions.equalities().same(left, type, right, StaticTypes.of(comparison.right), scope))
                : before;
    }

    private Term before(List<TCInvariantType> ordered, Term left, Term right, TCType type) {
        Function<TCInvariantType, Term> by = named -> expressions.call(
                expressions.glossary().clause("ord", Name.of(named)).orElseThrow(), List.of(left, right));
        boolean numbers = ordered.get(0) instanceof TCRecordType
                && !StaticTypes.alternatives(type, TCNumericType.class).isEmpty();
        int tested = numbers ? ordered.size() : ordered.size() - 1;
        Term result = numbers ? term("less", left, right) : by.apply(ordered.get(tested));
        for (int i = tested - 1; i >= 0; i--) {
            result = term(
                    "if",
                    expressions.types().hasKind(left, (TCRecordType) ordered.get(i)),
                    by.apply(ordered.get(i)),
                    result);
        }
        return result;
    }

    /** The elements of a set in the order of their type; empty if that is the order of numbers. */
    Optional<Term> sorted(Term set, TCType element, Scope scope) {
        TCType type = scope.actual(element);
        List<TCInvariantType> ordered = of(type);
        if (ordered.isEmpty()) {
            return Optional.empty();
        }
        List<Name> names = ordered.stream().map(Name::of).toList();
        String name = "sorted_" + expressions.glossary().spelling(names.get(0));
        return Optional.of(expressions.symbols().auxiliary(List.of("sorted", names), name, List.of(set), symbol -> {
            Variable s = new Variable("s");
            Term least = binder(
                    "iota_in",
                    "x",
                    s.of(),
                    x -> binder("forall_in", "y", s.of(), y -> term("or", equal(x, y), before(ordered, x, y, type))));
            Term rest = let(
                    "first",
                    least,
                    first -> term("cons", first, symbol.of(term("difference", s.of(), set(List.of(first))))));
            Term body = term("if", equal(s.of(), EMPTY_SET), EMPTY_SEQ, rest);
            return Declaration.equation(symbol, List.of(s), List.of(), body, ANY, List.of());
        }));
    }
}
