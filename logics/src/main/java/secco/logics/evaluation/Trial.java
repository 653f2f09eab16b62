package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteSet;

/** An interpretation that is made up as it is asked for, so that it depends on no choice that evaluation did not need. */
final class Trial implements Interpretation {
    private final Claim claim;
    private final Sources sources;
    private final Scalars scalars;
    private final Fuel fuel;
    private final Set<Head> unknowns;
    private final boolean drawsSymbols;
    private final Map<Head, Table> tables = new HashMap<>();
    private final Map<Head, Set<List<Outcome>>> asked = new HashMap<>();
    private final Set<Sources.Source> inUse = new HashSet<>();
    private Evaluator evaluator;
    private Choices choices = new Choices(List.of(), null);

    Trial(Claim claim, Scalars scalars, Fuel fuel) {
        this.claim = claim;
        this.sources = new Sources(claim);
        this.scalars = scalars;
        this.fuel = fuel;
        this.unknowns = new HashSet<>(claim.unknowns());
        this.drawsSymbols = unknowns.stream().anyMatch(Symbol.class::isInstance);
        this.evaluator = new Evaluator(claim.signature(), this, scalars, fuel);
    }

    /** Forgets all that was made up, and gives the evaluator for what comes next. */
    Evaluator start(Choices next) {
        choices = next;
        tables.clear();
        asked.clear();
        inUse.clear();
        if (drawsSymbols) {
            evaluator = new Evaluator(claim.signature(), this, scalars, fuel);
        }
        return evaluator;
    }

    Map<Head, Table> tables() {
        return tables;
    }

    @Override
    public Denotation at(Head head, List<Outcome> arguments) {
        if (!unknowns.contains(head)) {
            return Denotation.unknown(head.sort());
        }
        Table table = table(head);
        if (arguments.isEmpty() || arguments.stream().anyMatch(Outcome::isDoubtful)) {
            return table.at(arguments);
        }
        if (arguments.stream().anyMatch(Probe.class::isInstance)) {
            // Rows may yet be added for these.
            arguments.forEach(argument -> Scalars.INDIVIDUALS.subList(0, 2).forEach(argument::equalTo));
        } else if (asked.computeIfAbsent(head, h -> new HashSet<>()).add(arguments)) {
            List<Denotation> others = new ArrayList<>(results(head));
            others.remove(table.otherwise());
            int pick = choices.pick(others.size() + 1);
            if (pick > 0) {
                table.rows().put(arguments, others.get(pick - 1));
            }
        }
        return table.at(arguments);
    }

    /** A source may lead back to the unknown, which then takes its value from the next. */
    Table table(Head unknown) {
        for (Sources.Source source : sources.of(unknown)) {
            if (!tables.containsKey(unknown) && inUse.add(source)) {
                draw(source).ifPresent(value -> bind(source.pattern(), value));
            }
        }
        return tables.computeIfAbsent(unknown, u -> new Table(new LinkedHashMap<>(), choices.pick(results(u))));
    }

    private Optional<Value> draw(Sources.Source source) {
        Denotation origin = evaluator.denote(source.origin(), Scope.EMPTY);
        if (origin instanceof Type type) {
            return Optional.of(evaluator.generator().draw(type, choices));
        }
        if (((Outcome) origin).isDoubtful()) {
            return Optional.empty();
        }
        if (source.kind() == Sources.Kind.EQUAL && origin instanceof Value value) {
            return Optional.of(value);
        }
        if (!(origin instanceof FiniteSet set)) {
            throw new Choices.Rejection();
        }
        return Optional.of(
                source.kind() == Sources.Kind.ELEMENT
                        ? choices.pick(List.copyOf(set.parts()))
                        : FiniteSet.of(set.parts().stream()
                                .filter(x -> choices.pick(2) > 0)
                                .toList()));
    }

    private void bind(Term pattern, Value value) {
        if (!(pattern instanceof Application use)) {
            return;
        }
        if (claim.signature().isConstructor(use.head())) {
            if (!(value instanceof Compound whole) || whole.constructor() != use.head()) {
                throw new Choices.Rejection();
            }
            for (int i = 0; i < whole.parts().size(); i++) {
                bind(use.argument(i), whole.parts().get(i));
            }
        } else if (use.arguments().isEmpty() && unknowns.contains(use.head())) {
            tables.putIfAbsent(use.head(), new Table(Map.of(), value));
        }
    }

    /** What an unknown may stand for when nothing says, simplest first. */
    private List<? extends Denotation> results(Head unknown) {
        if (unknown.sort() == Sort.TYPE) {
            return scalars.types();
        }
        boolean formula = sources.isFormula(unknown);
        List<Outcome> results = new ArrayList<>(formula ? List.of(Bool.FALSE, Bool.TRUE) : scalars.anything());
        if (claim.signature().logic().isPartial()) {
            results.add(2, Gap.UNDEFINED);
            if (formula) {
                results.add(Rational.ZERO);
            }
        }
        return results;
    }
}
