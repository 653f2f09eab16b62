package secco.vdm;

import static java.util.Objects.requireNonNull;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCDefinitionList;
import com.fujitsu.vdmj.tc.definitions.TCEqualsDefinition;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCElseIfExpressionList;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetDefExpression;
import com.fujitsu.vdmj.tc.expressions.TCTupleExpression;
import com.fujitsu.vdmj.tc.expressions.TCUndefinedExpression;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.patterns.TCPatternList;
import com.fujitsu.vdmj.tc.patterns.TCTuplePattern;
import com.fujitsu.vdmj.tc.patterns.TCTypeBind;
import com.fujitsu.vdmj.tc.statements.TCBlockStatement;
import com.fujitsu.vdmj.tc.statements.TCReturnStatement;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCType;
import com.fujitsu.vdmj.tc.types.TCTypeList;
import com.fujitsu.vdmj.tc.types.TCUndefinedType;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pure operations that only return an expression. Such a one may be called in a clause, where it is written out. */
final class Queries {
    private final Function<Object, Optional<Operation>> callee;

    /** The function tells which operation a node calls. */
    Queries(Function<Object, Optional<Operation>> callee) {
        this.callee = callee;
    }

    /** What an operation returns, if it is one of these. */
    Optional<TCExpression> answer(Operation operation) {
        TCStatement body = operation.body();
        while (body instanceof TCBlockStatement block
                && block.assignmentDefs.isEmpty()
                && block.statements.size() == 1) {
            body = block.statements.get(0);
        }
        return operation.definition().isPure() && body instanceof TCReturnStatement only && callsNone(only)
                ? Optional.ofNullable(only.expression)
                : Optional.empty();
    }

    private boolean callsNone(Object node) {
        return Syntax.all(Object.class, node).stream()
                .allMatch(part -> callee.apply(part).isEmpty());
    }

    /** A clause of an operation, with the calls in it written out where no name would be captured. */
    TCExpression writtenOut(TCExpression clause, Operation owner) {
        Set<String> bound = Syntax.all(TCIdentifierPattern.class, clause).stream()
                .map(pattern -> pattern.name.getName())
                .collect(Collectors.toCollection(HashSet::new));
        Stream.concat(owner.parameters().stream(), Stream.ofNullable(owner.result()))
                .forEach(binding -> binding.pattern().getVariableNames().forEach(name -> bound.add(name.getName())));
        return writtenOut(clause, owner.name().module(), bound);
    }

    private TCExpression writtenOut(TCExpression expression, String module, Set<String> bound) {
        Syntax.replaceParts(expression, part -> writtenOut(part, module, bound));
        return callee.apply(expression)
                .filter(query -> query.name().module().equals(module)
                        && query.specification().errors().isEmpty())
                .flatMap(query -> answer(query)
                        .map(answer -> guarded(answer, query.specification().pre()))
                        .filter(body -> callsNone(body) && !isCaptured(body, query, bound))
                        .map(body -> applied(body, query, (TCApplyExpression) expression)))
                .orElse(expression);
    }

    private static boolean isCaptured(TCExpression body, Operation query, Set<String> bound) {
        Set<String> hiding = new HashSet<>(bound);
        query.patterns().forEach(pattern -> pattern.getVariableNames().forEach(name -> hiding.remove(name.getName())));
        return hiding.stream().anyMatch(name -> Syntax.mentions(body, name));
    }

    private static TCExpression guarded(TCExpression answer, @Nullable TCExpression pre) {
        return pre == null
                ? answer
                : typed(
                        new TCIfExpression(
                                answer.location,
                                pre,
                                answer,
                                new TCElseIfExpressionList(),
                                typed(
                                        new TCUndefinedExpression(answer.location),
                                        new TCUndefinedType(answer.location))),
                        StaticTypes.of(answer));
    }

    /** The arguments are bound together, so that none sees another's parameter. */
    private static TCExpression applied(TCExpression body, Operation query, TCApplyExpression call) {
        LexLocation place = call.location;
        TCDefinitionList definitions = new TCDefinitionList();
        if (call.args.size() == 1) {
            definitions.add(
                    definition(query.patterns().get(0), query.parameterTypes().get(0), call.args.get(0)));
        } else if (!call.args.isEmpty()) {
            TCPatternList patterns = new TCPatternList();
            TCTypeList types = new TCTypeList();
            patterns.addAll(query.patterns());
            types.addAll(query.parameterTypes());
            definitions.add(definition(
                    new TCTuplePattern(place, patterns),
                    new TCProductType(place, types),
                    new TCTupleExpression(place, call.args)));
        }
        return typed(
                new TCLetDefExpression(place, definitions, body),
                requireNonNull(query.result()).type());
    }

    private static TCDefinition definition(TCPattern pattern, TCType type, TCExpression value) {
        return new TCEqualsDefinition(value.location, null, new TCTypeBind(pattern, type), null, value);
    }

    private static TCExpression typed(TCExpression expression, TCType type) {
        expression.setType(type);
        return expression;
    }
}
