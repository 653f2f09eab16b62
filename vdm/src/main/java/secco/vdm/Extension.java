package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.is;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.tuple;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCIgnorePattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.patterns.TCRecordPattern;
import com.fujitsu.vdmj.tc.patterns.TCTuplePattern;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import secco.kernel.Application;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.vdm.Inference.Doubt;

/** The names and hypotheses that one construct adds to a {@link Context}. */
final class Extension {
    private final Expressions expressions;
    private final Scope scope;
    private final Map<String, Term> variables = new LinkedHashMap<>();
    private final Map<String, Doubt> doubts = new HashMap<>();
    private final List<Term> formulas = new ArrayList<>();
    private int ignored;

    Extension(Expressions expressions, Scope scope) {
        this.expressions = expressions;
        this.scope = scope;
    }

    /** The scope with the new names in it. */
    Scope scope() {
        Scope inner = scope;
        for (Map.Entry<String, Term> variable : variables.entrySet()) {
            inner = inner.with(variable.getKey(), variable.getValue());
        }
        return inner;
    }

    Map<String, Doubt> doubts() {
        return doubts;
    }

    List<Term> formulas() {
        return formulas;
    }

    void name(String name, Term value, Doubt doubt) {
        variables.put(name, value);
        doubts.put(name, doubt);
    }

    void doubt(TCPattern pattern, Doubt doubt) {
        pattern.getVariableNames().forEach(name -> doubts.put(name.getName(), doubt));
    }

    /** Gives the term that stands for the binding's value. */
    Term bind(Binding binding) {
        Term domain = expressions.binders().domain(binding, scope);
        boolean spelt = isSpelt(binding.pattern());
        Term value = spelt ? spell(binding.pattern()) : new Variable(Patterns.nameFor(binding.pattern())).of();
        assume(binding.overType() ? typing(value, domain) : member(value, domain));
        match(binding.pattern(), value, binding.type(), !spelt);
        return value;
    }

    void assume(Term formula) {
        if (!formula.equals(TRUE)) {
            formulas.add(formula);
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

    private void match(TCPattern pattern, Term value, TCType type, boolean bySelection) {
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

    private Term spell(TCPattern pattern) {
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
        return expressions.patterns().constant(pattern, scope).orElseGet(() -> new Variable("any" + ++ignored).of());
    }

    private Term variable(String name) {
        return variables.computeIfAbsent(name, n -> new Variable(Name.legal(n)).of());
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
}
