package secco.tactics.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Citation;

/** Puts the steps of a lemma's proof in place of a line's citation of it. */
public final class Inlining {
    private final Map<Integer, Integer> hypotheses = new HashMap<>();
    private final Map<Variable, Variable> renamed = new HashMap<>();
    private final Instantiation values;
    private final int offset;

    private Inlining(Draft lemma, List<Integer> cited, Instantiation instance, int offset) {
        this.offset = offset;
        for (int i = 0; i < cited.size(); i++) {
            hypotheses.put(lemma.root().hypotheses().get(i).id(), cited.get(i));
        }
        Map<Variable, Term> all = new HashMap<>(instance.values());
        for (Part part : lemma.parts()) {
            if (part instanceof Part.Subproof box && box.id() != lemma.root().id()) {
                for (Variable variable : box.variables()) {
                    all.put(
                            variable,
                            renamed.computeIfAbsent(variable, old -> new Variable(old.name()))
                                    .of());
                }
            }
        }
        this.values = new Instantiation(all);
    }

    /**
     * The draft with those steps before the line, which the last of them justifies.
     *
     * @param lemma an attempt at the rule that justifies the line
     * @param rulebook the lemma's, by which its tactics are written out: elsewhere they might search otherwise
     */
    public static Steps.Outcome of(Draft draft, int line, Draft lemma, Rulebook rulebook) {
        Part.Assertion use = (Part.Assertion) draft.part(line);
        List<Integer> cited = use.reason().cited();
        Sequent statement = lemma.rule().statement();
        Bindings instance = cited.size() != statement.hypotheses().size()
                ? null
                : Citation.of(
                                statement,
                                use.formula(),
                                cited.stream().map(id -> draft.part(id).claim()).toList())
                        .first();
        if (instance == null) {
            return Steps.Outcome.refused("the line does not follow by that rule");
        }
        if (Elaboration.of(lemma, rulebook).derivation() == null) {
            return Steps.Outcome.refused(lemma.rule().name() + " has no complete proof");
        }
        for (int i = 0; i < cited.size(); i++) {
            Part premise = draft.part(cited.get(i));
            boolean sequent = !statement.hypotheses().get(i).isFormula();
            if (premise instanceof Part.Subproof || (sequent && premise.claim().isFormula())) {
                return Steps.Outcome.refused(
                        "a rule whose sequent hypothesis is met by a box or a line cannot be inlined");
            }
        }
        return Tidying.of(lemma, rulebook).drafts().stream()
                .findFirst()
                .map(Steps.Outcome::of)
                .orElse(Steps.Outcome.of(lemma))
                .then(tidy -> Expansion.of(
                        tidy,
                        tidy.parts().stream()
                                .filter(Expansion::isCall)
                                .map(Part::id)
                                .toList(),
                        rulebook))
                .then(written -> {
                    Inlining inlining = new Inlining(written, cited, instance.instantiation(), draft.nextId());
                    List<Part> steps =
                            written.root().steps().stream().map(inlining::copy).toList();
                    Draft result = draft.insert(line, steps, draft.nextId() + written.nextId())
                            .justify(
                                    line,
                                    inlining.line(written.root().conclusion()).reason());
                    return Unknowns.isScoped(result)
                            ? Steps.Outcome.of(result)
                            : Steps.Outcome.refused("the line does not determine every metavariable of the proof");
                });
    }

    private Part copy(Part step) {
        if (!(step instanceof Part.Subproof box)) {
            return line((Part.Assertion) step);
        }
        return new Part.Subproof(
                id(box.id()),
                box.variables().stream().map(renamed::get).toList(),
                box.hypotheses().stream()
                        .map(given -> new Part.Given(
                                id(given.id()),
                                Sequent.of(values.apply(given.claim().conclusion()))))
                        .toList(),
                box.steps().stream().map(this::copy).toList(),
                line(box.conclusion()));
    }

    private Part.Assertion line(Part.Assertion line) {
        return new Part.Assertion(
                id(line.id()), values.apply(line.formula()), line.reason().renumbered(this::id));
    }

    private int id(int old) {
        return hypotheses.getOrDefault(old, offset + old);
    }
}
