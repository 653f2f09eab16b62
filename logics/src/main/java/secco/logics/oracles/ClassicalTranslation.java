package secco.logics.oracles;

import static secco.logics.oracles.Script.call;

import java.util.List;
import secco.kernel.Term;
import secco.logics.oracles.Script.Local;
import secco.tactics.match.Terms;

/** {@code Classical} in first-order logic. Every term denotes, and literals mean nothing. */
final class ClassicalTranslation extends Translation {
    @Override
    String prelude() {
        return "(declare-sort V 0) (declare-fun holds (V) Bool)\n";
    }

    @Override
    String holds(Term formula) {
        List<Term> parts = Terms.parts(formula);
        return script.share("holds", "Bool", formula, () -> switch (Shipped.name(formula)) {
            case "IntuitionisticPropositional.false" -> "false";
            case "IntuitionisticPropositional.and" -> call("and", holds(parts.get(0)), holds(parts.get(1)));
            case "IntuitionisticPropositional.or" -> call("or", holds(parts.get(0)), holds(parts.get(1)));
            case "IntuitionisticPropositional.implies" -> call("=>", holds(parts.get(0)), holds(parts.get(1)));
            case "EqualityCalculus.equals" -> call("=", value(parts.get(0)), value(parts.get(1)));
            case "EqualityCalculus.typing" -> has(parts.get(1), parts.get(0));
            case "Intuitionistic.forall" -> everywhere(formula, true);
            case "Intuitionistic.exists" -> call("not", everywhere(formula, false));
            default -> Shipped.expansion(formula).map(this::holds).orElseGet(() -> call("holds", value(formula)));
        });
    }

    private String everywhere(Term quantified, boolean truth) {
        Local local = script.fresh("V", List.of(quantified));
        Term member = script.term(local);
        String body = holds(Terms.parts(quantified).get(1).at(List.of(member)));
        return Script.forall(
                List.of(local),
                call("=>", has(Terms.parts(quantified).get(0), member), truth ? body : call("not", body)));
    }

    private String has(Term type, Term member) {
        return Shipped.expansion(type)
                .map(expanded -> has(expanded, member))
                .orElseGet(() -> uninterpreted(type, value(member)));
    }

    @Override
    String value(Term term) {
        Local local = script.local(term);
        return local != null
                ? local.toString()
                : script.share(
                        "value",
                        "V",
                        term,
                        () -> Shipped.expansion(term).map(this::value).orElseGet(() -> uninterpreted(term)));
    }

    @Override
    void describe(Term skeleton, String function, List<Local> parameters) {
        // Definitions are expanded where they stand, so nothing more is known.
    }
}
