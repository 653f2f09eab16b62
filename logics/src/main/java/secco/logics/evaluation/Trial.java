package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;
import secco.tactics.match.Terms;

/** An interpretation that is made up as it is asked for, so that it depends on no choice that evaluation did not need. */
final class Trial implements Interpretation {
    private static final int STEPS_FOR_A_CHOICE = 3_000;
    private static final int RECENT = 8;

    private final Claim claim;
    private final Sources sources;
    private final Scalars scalars;
    private final Pools.View pools;
    private final Fuel fuel;
    private final Random random;
    private final Set<Head> unknowns;
    private final boolean drawsSymbols;
    private final Map<Head, Table> tables = new HashMap<>();
    private final Map<Head, Set<List<Outcome>>> asked = new HashMap<>();
    private final Set<Sources.Source> inUse = new HashSet<>();

    /** Where each variable took its value from. It comes after those that its source mentions. */
    private final Map<Head, Sources.Source> origins = new LinkedHashMap<>();

    private Evaluator evaluator;
    private Builder builder;
    private Choices choices = new Choices(List.of(), null);

    Trial(Claim claim, Scalars scalars, Pools.View pools, Fuel fuel, Random random) {
        this.claim = claim;
        this.sources = new Sources(claim);
        this.scalars = scalars;
        this.pools = pools;
        this.fuel = fuel;
        this.random = random;
        this.unknowns = new HashSet<>(claim.unknowns());
        this.drawsSymbols = unknowns.stream().anyMatch(Symbol.class::isInstance);
        this.evaluator = new Evaluator(claim.signature(), this, scalars, fuel);
        this.builder = new Builder(evaluator, scalars, pools, random);
    }

    /** Forgets all that was made up, and gives the evaluator for what comes next. */
    Evaluator start(Choices next) {
        choices = next;
        tables.clear();
        asked.clear();
        inUse.clear();
        origins.clear();
        if (drawsSymbols) {
            evaluator = new Evaluator(claim.signature(), this, scalars, fuel);
            builder = new Builder(evaluator, scalars, pools, random);
        }
        return evaluator;
    }

    /** Starts from some tables, and makes the simplest choices for the rest. */
    void resume(Map<Head, Table> given) {
        start(new Choices(List.of(), null));
        given.forEach((head, table) -> {
            tables.put(head, new Table(new LinkedHashMap<>(table.rows()), table.otherwise()));
            asked.put(head, new HashSet<>(table.rows().keySet()));
        });
    }

    /** Keeps what was made up, and makes up the rest by other choices. */
    void proceed(Choices next) {
        choices = next;
    }

    Evaluator evaluator() {
        return evaluator;
    }

    Builder builder() {
        return builder;
    }

    Map<Head, Table> tables() {
        return tables;
    }

    Map<Head, Sources.Source> origins() {
        return origins;
    }

    /** Whether a variable took its value from that equation. */
    boolean isDefinedBy(Term formula) {
        return origins.values().stream()
                .anyMatch(source -> source.kind() == Sources.Kind.EQUAL
                        && Terms.parts(formula).contains(source.origin()));
    }

    /** It gets another value when it is next asked for. */
    void forget(Head unknown) {
        tables.remove(unknown);
        inUse.removeAll(sources.of(unknown));
        origins.remove(unknown);
    }

    /** One order of preference serves all sites, since a listing spells one choice of the model out in several places. */
    @Override
    public boolean decides(Symbol loose, List<Outcome> arguments, Type candidates) {
        if (!claim.loose().contains(loose)
                || !arguments.stream().allMatch(Value.class::isInstance)
                || evaluator.extents().probes() > 0) {
            return false;
        }
        Value chosen;
        try {
            chosen = candidates instanceof Type.Listed few
                    ? choices.pick(few.values())
                    : fuel.share(STEPS_FOR_A_CHOICE, () -> builder.draw(candidates));
        } catch (Choices.Rejection rejected) {
            return false;
        }
        Table old = tables.getOrDefault(loose, new Table(Map.of(), Gap.UNDEFINED));
        if (loose == claim.signature().logic().symbol("choose")) {
            Value order = old.otherwise() instanceof Sequence earlier ? earlier : new Sequence(List.of());
            tables.put(loose, new Table(Map.of(), Edits.with(order, chosen)));
        } else {
            Map<List<Outcome>, Denotation> rows = new LinkedHashMap<>(old.rows());
            rows.put(arguments, chosen);
            tables.put(loose, arguments.isEmpty() ? new Table(Map.of(), chosen) : new Table(rows, Gap.UNDEFINED));
        }
        return true;
    }

    @Override
    public Denotation at(Head head, List<Outcome> arguments) {
        if (!unknowns.contains(head)) {
            Table stated = tables.get(head);
            return stated == null ? Denotation.unknown(head.sort()) : stated.at(arguments);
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
                draw(source).ifPresent(value -> bind(source, source.pattern(), value));
            }
        }
        return tables.computeIfAbsent(unknown, u -> new Table(new LinkedHashMap<>(), choices.pick(results(u))));
    }

    private Optional<Value> draw(Sources.Source source) {
        Denotation origin = evaluator.denote(source.origin(), Scope.EMPTY);
        if (origin instanceof Type type) {
            return earlier(type).or(() -> Optional.of(builder.draw(type, choices)));
        }
        if (((Outcome) origin).isDoubtful() && !choices.isRandom()) {
            return Optional.empty();
        }
        if (source.kind() == Sources.Kind.EQUAL) {
            return Optional.of(origin instanceof Value value ? value : missing());
        }
        if (!(origin instanceof FiniteSet set)
                || (source.kind() == Sources.Kind.ELEMENT && set.parts().isEmpty())) {
            return Optional.of(missing());
        }
        return Optional.of(
                source.kind() == Sources.Kind.ELEMENT
                        ? choices.pick(List.copyOf(set.parts()))
                        : FiniteSet.of(set.parts().stream()
                                .filter(x -> choices.pick(2) > 0)
                                .toList()));
    }

    /** A new state is often like an old one, and so is many another value. */
    private Optional<Value> earlier(Type type) {
        if (!choices.isRandom() || random.nextInt(3) == 0) {
            return Optional.empty();
        }
        List<Head> known = new ArrayList<>(origins.keySet());
        Collections.reverse(known);
        return known.stream()
                .map(unknown -> table(unknown).otherwise())
                .filter(Value.class::isInstance)
                .map(Value.class::cast)
                .filter(value -> (value.parts().size() > 0 || random.nextInt(3) == 0) && !Edits.isHole(value))
                .limit(RECENT)
                .filter(value -> evaluator.extents().has(type, value) == Bool.TRUE)
                .findFirst();
    }

    /** A trial by chance is repaired later, and any other is given up. */
    private Value missing() {
        if (!choices.isRandom()) {
            throw new Choices.Rejection();
        }
        return Edits.HOLE;
    }

    /** Gives values to those unknowns of a pattern that have none. */
    private void bind(Sources.Source source, Term pattern, Value value) {
        if (!(pattern instanceof Application use)) {
            return;
        }
        if (claim.signature().isConstructor(use.head())) {
            for (int i = 0; i < use.arguments().size(); i++) {
                bind(
                        source,
                        use.argument(i),
                        value instanceof Compound whole && whole.constructor() == use.head()
                                ? whole.parts().get(i)
                                : missing());
            }
        } else if (use.arguments().isEmpty() && unknowns.contains(use.head()) && !tables.containsKey(use.head())) {
            tables.put(use.head(), new Table(Map.of(), value));
            origins.put(use.head(), source);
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
