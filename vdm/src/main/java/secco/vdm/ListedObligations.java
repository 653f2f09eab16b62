package secco.vdm;

import static secco.vdm.Logic.not;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.expressions.TCBooleanLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCEqualsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExistsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCForAllExpression;
import com.fujitsu.vdmj.tc.expressions.TCImpliesExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetDefExpression;
import com.fujitsu.vdmj.tc.expressions.TCNotExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.types.TCBooleanType;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import secco.kernel.Sequent;
import secco.kernel.Term;

/** Turns the formulas of a listing into rules, whose hypotheses are the context that VDMJ wrapped around each goal. */
final class ListedObligations {
    private final FrontEnd frontEnd;
    private final Expressions expressions;
    private final ModelTheory theory;

    ListedObligations(FrontEnd frontEnd, Expressions expressions, ModelTheory theory) {
        this.frontEnd = frontEnd;
        this.expressions = expressions;
        this.theory = theory;
        expressions.symbols().copies().beginListing();
    }

    /** In an order where each comes after those that its proof is likely to cite. */
    List<Obligation> of(List<Listing.Entry> entries) {
        return entries.stream()
                .sorted(Comparator.<Listing.Entry>comparingInt(entry -> rank(definition(entry)))
                        .thenComparingInt(ListedObligations::stage))
                .map(this::obligation)
                .toList();
    }

    private static Name definition(Listing.Entry entry) {
        return new Name(entry.module(), entry.origin().definition());
    }

    private int rank(Name definition) {
        return expressions.symbols().find(definition).map(theory::rank).orElse(Integer.MAX_VALUE);
    }

    /** The precondition, the body and the postcondition, each before its totality; then what the definition promises. */
    private static int stage(Listing.Entry entry) {
        String kind = entry.origin().kind();
        if (kind.endsWith("satisfiability") || kind.equals("postcondition")) {
            return 6;
        }
        int part = entry.part().startsWith("pre_") ? 0 : entry.part().startsWith("post_") ? 4 : 2;
        return kind.equals(Obligation.TOTAL) ? part + 1 : part;
    }

    private Obligation obligation(Listing.Entry entry) {
        Name subject = entry.origin().kind().equals(Obligation.TOTAL)
                ? new Name(entry.module(), entry.part())
                : definition(entry);
        String spelling = expressions.glossary().spelling(subject);
        return Obligation.of(spelling, entry.origin(), theory, () -> {
            String note = entry.unchecked();
            if (note != null) {
                throw new Unsupported("VDMJ marks it Unchecked" + (note.isEmpty() ? "" : ": " + note));
            }
            try {
                return rule(frontEnd.obligation(entry.text(), entry.module()), new Context(expressions, spelling));
            } catch (StackOverflowError deep) {
                throw new Unsupported("it is nested too deeply to be read");
            } catch (Unsupported known) {
                throw known;
            } catch (RuntimeException failure) {
                // VDMJ's tree for an entry can be incomplete although it reports no error.
                throw new Unsupported("it cannot be translated: " + failure);
            }
        });
    }

    private Sequent rule(TCExpression formula, Context context) {
        if (formula instanceof TCForAllExpression all) {
            return rule(all.predicate, context.binding(Binding.of(all.bindList)));
        }
        if (formula instanceof TCImpliesExpression implication) {
            return rule(implication.right, context.assuming(scope -> condition(implication.left, scope)));
        }
        if (formula instanceof TCLetDefExpression let) {
            Context inner = context;
            for (TCDefinition definition : let.localDefs) {
                inner = LocalFunction.isDefinedBy(definition)
                        ? inner.defining(definition)
                        : inner.defining(LocalValue.of(definition));
            }
            return rule(let.expression, inner);
        }
        // A case is printed as "exists p : T & p = e => let p = e in goal", and the cases after it as
        // "not exists p : T & p = e => goal". The brackets that are meant to close before the arrow are missing, and as
        // the
        // first stands, any p other than e would make it true.
        TCExpression unnegated = formula instanceof TCNotExpression negation ? negation.exp : formula;
        if (unnegated instanceof TCExistsExpression some
                && some.predicate instanceof TCImpliesExpression implication
                && implication.left instanceof TCEqualsExpression test
                && isCase(some, test)) {
            if (formula instanceof TCNotExpression) {
                return rule(implication.right, context.assuming(scope -> not(matches(some, test, scope))));
            }
            if (implication.right instanceof TCLetDefExpression let) {
                return rule(let, context);
            }
        }
        return context.rule(scope -> expressions.of(formula, scope));
    }

    /** Whether one pattern is bound over a type, and the equation's left side holds all its variables. */
    private static boolean isCase(TCExistsExpression some, TCEqualsExpression test) {
        List<Binding> bindings = Binding.of(some.bindList);
        return bindings.size() == 1
                && bindings.get(0).overType()
                && names(test.left).containsAll(variables(some));
    }

    private Term matches(TCExistsExpression some, TCEqualsExpression test, Scope scope) {
        if (!Collections.disjoint(names(test.right), variables(some))) {
            throw new Unsupported(
                    "in the listing, a pattern of a case hides a variable of the value that it is matched with");
        }
        return expressions.of(new TCExistsExpression(some.location, some.bindList, test), scope);
    }

    private static List<String> variables(TCExistsExpression some) {
        return some.bindList.get(0).plist.get(0).getVariableNames().stream()
                .map(name -> name.getName())
                .toList();
    }

    private static List<String> names(TCExpression expression) {
        return Mentions.in(expression).stream()
                .flatMap(part -> part instanceof TCVariableExpression variable
                        ? Stream.of(variable.name.getName())
                        : Stream.of())
                .toList();
    }

    /** The conditions of {@code cases true} are printed as {@code P = true}. */
    private Term condition(TCExpression condition, Scope scope) {
        if (condition instanceof TCNotExpression negation) {
            return not(condition(negation.exp, scope));
        }
        boolean padded = condition instanceof TCEqualsExpression equation
                && equation.right instanceof TCBooleanLiteralExpression truth
                && truth.value.value
                && StaticTypes.of(equation.left) instanceof TCBooleanType;
        return expressions.of(padded ? ((TCEqualsExpression) condition).left : condition, scope);
    }
}
