package secco.vdm;

import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.implies;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCExists1Expression;
import com.fujitsu.vdmj.tc.expressions.TCExistsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCForAllExpression;
import com.fujitsu.vdmj.tc.expressions.TCIotaExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetBeStExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;

/** The obligations of quantifiers, comprehensions and choices. */
final class BinderObligations {
    private final Expressions expressions;
    private final Demands demands;
    private final ExpressionObligations parts;

    BinderObligations(Expressions expressions, Demands demands, ExpressionObligations parts) {
        this.expressions = expressions;
        this.demands = demands;
        this.parts = parts;
    }

    /** Those that the expression itself makes; none if it is no binder. */
    static List<Binding> bindings(TCExpression expression) {
        if (expression instanceof TCForAllExpression all) {
            return Binding.of(all.bindList);
        } else if (expression instanceof TCExistsExpression some) {
            return Binding.of(some.bindList);
        } else if (expression instanceof TCExists1Expression one) {
            return List.of(Binding.of(one.bind));
        } else if (expression instanceof TCIotaExpression the) {
            return List.of(Binding.of(the.bind));
        } else if (expression instanceof TCSetCompExpression set) {
            return Binding.of(set.bindings);
        } else if (expression instanceof TCSeqCompExpression sequence) {
            return List.of(Binding.of(sequence.bind));
        } else if (expression instanceof TCMapCompExpression map) {
            return Binding.of(map.bindings);
        }
        return expression instanceof TCLetBeStExpression let ? Binding.of(List.of(let.bind)) : List.of();
    }

    /** Each once, though several patterns may range over it. */
    static List<TCExpression> collections(List<Binding> bindings) {
        Set<TCExpression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return bindings.stream()
                .flatMap(binding -> Stream.ofNullable(binding.collection()))
                .filter(seen::add)
                .toList();
    }

    /** That of a quantifier, a description or a comprehension. */
    static @Nullable TCExpression predicate(TCExpression binder) {
        if (binder instanceof TCForAllExpression all) {
            return all.predicate;
        } else if (binder instanceof TCExistsExpression some) {
            return some.predicate;
        } else if (binder instanceof TCExists1Expression one) {
            return one.predicate;
        } else if (binder instanceof TCIotaExpression the) {
            return the.predicate;
        } else if (binder instanceof TCSetCompExpression set) {
            return set.predicate;
        }
        return binder instanceof TCSeqCompExpression sequence
                ? sequence.predicate
                : ((TCMapCompExpression) binder).predicate;
    }

    void walk(TCExpression expression, Context context) {
        List<Binding> bindings = bindings(expression);
        if (expression instanceof TCLetBeStExpression let) {
            parts.walk(let.value, chosen(bindings, let.suchThat, let.location, context));
        } else if (!bindings.isEmpty()) {
            parts.walk(elements(expression), bound(bindings, predicate(expression), context));
            whole(expression, context);
        }
    }

    /** What a comprehension collects. */
    static List<TCExpression> elements(TCExpression binder) {
        if (binder instanceof TCSetCompExpression set) {
            return List.of(set.first);
        } else if (binder instanceof TCSeqCompExpression sequence) {
            return List.of(sequence.first);
        }
        return binder instanceof TCMapCompExpression map ? List.of(map.first.left, map.first.right) : List.of();
    }

    /** What a binder demands of all its values together. */
    void whole(TCExpression expression, Context context) {
        Binders binders = expressions.binders();
        List<Binding> bindings = bindings(expression);
        if (expression instanceof TCIotaExpression the) {
            demands.add(
                    "unique existence binding",
                    the.location,
                    context,
                    scope -> binders.unique("exists1", bindings.get(0), the.predicate, scope));
        } else if (expression instanceof TCSetCompExpression set) {
            finite("finite set", set, bindings, set.predicate, set.first, context);
        } else if (expression instanceof TCMapCompExpression map) {
            finite("finite map", map, bindings, map.predicate, map.first.left, context);
            boolean keyedByItsVariable = bindings.size() == 1
                    && bindings.get(0).pattern() instanceof TCIdentifierPattern variable
                    && map.first.left instanceof TCVariableExpression key
                    && key.name.equals(variable.name);
            if (!demands.refusesCoarse(map, context) && !keyedByItsVariable) {
                demands.add(
                        "map set compatible",
                        map.location,
                        context,
                        scope -> OperatorObligations.functional(binders.maplets(map, scope)));
            }
        }
    }

    /** That a value is in the type, set or sequence of a binding. */
    Term holds(Binding binding, Term value, Context context) {
        Term domain = context.valueOf(scope -> expressions.binders().domain(binding, scope));
        return binding.overType() ? typing(value, domain) : member(value, domain);
    }

    /** The kind of the obligation that it is. */
    static String membership(Binding binding) {
        return binding.overType() ? "subtype" : binding.sequence() ? "sequence membership" : "set membership";
    }

    /** Demands that there is a choice, and gives the context in which any one has been made. */
    Context chosen(List<Binding> bindings, @Nullable TCExpression predicate, LexLocation place, Context context) {
        Context inner = bound(bindings, predicate, context);
        demands.add(
                "let be st existence",
                place,
                context,
                scope -> expressions.binders().exists(bindings, predicate, scope));
        return inner;
    }

    /** Walks the domains and the predicate, and gives the context in which the predicate holds. */
    Context bound(List<Binding> bindings, @Nullable TCExpression predicate, Context context) {
        Set<TCExpression> walked = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Binding binding : bindings) {
            TCExpression collection = binding.collection();
            if (collection != null && walked.add(collection)) {
                parts.operand(
                        collection,
                        binding.sequence() ? OperatorObligations.SEQUENCE : OperatorObligations.SET,
                        context);
            }
        }
        Context inner = context.binding(bindings);
        if (predicate == null) {
            return inner;
        }
        parts.condition(predicate, inner);
        return inner.assuming(predicate);
    }

    /** A comprehension over a type must have finitely many elements: some set holds them all. */
    private void finite(
            String kind,
            TCExpression whole,
            List<Binding> bindings,
            @Nullable TCExpression predicate,
            TCExpression element,
            Context context) {
        if (bindings.stream().anyMatch(Binding::overType)) {
            demands.add(
                    kind,
                    whole.location,
                    context,
                    scope -> binder(
                            "exists",
                            "s",
                            term("set", ANY),
                            set -> expressions
                                    .binders()
                                    .forall(
                                            bindings,
                                            scope,
                                            inner -> implies(
                                                    predicate == null ? TRUE : expressions.of(predicate, inner),
                                                    member(expressions.of(element, inner), set)))));
        }
    }
}
