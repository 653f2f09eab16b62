package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.stores.Reproduction;
import secco.tactics.match.Terms;

/** Tells a counterexample to an obligation in the model's terms. Its first hypotheses are its function's parameters. */
final class Retelling {
    private final Claim claim;
    private final Logic logic;
    private final Map<Head, Table> tables;
    private final VdmText plain;

    /** The hypotheses {@code pattern : T} in which no variable is one that an earlier hypothesis mentions. */
    private final List<Term> declarations = new ArrayList<>();

    private int leading;

    private Retelling(Claim claim, Map<Head, Table> tables) {
        this.claim = claim;
        this.logic = claim.signature().logic();
        this.tables = tables;
        this.plain = new VdmText(logic, 1);
        Set<Head> seen = new HashSet<>();
        for (int i = 0; i < claim.hypotheses().size(); i++) {
            Term formula = claim.hypotheses().get(i).conclusion();
            if (logic.is(formula, "typing")
                    && value(subject(formula)).isPresent()
                    && Collections.disjoint(variables(subject(formula)), seen)) {
                leading += declarations.size() == i ? 1 : 0;
                declarations.add(formula);
            }
            seen.addAll(Terms.heads(formula));
        }
    }

    /** @param owner the function that the obligation belongs to, if there is one */
    static Reproduction of(Claim claim, Map<Head, Table> tables, @Nullable Symbol owner) {
        Retelling retelling = new Retelling(claim, tables);
        return new Reproduction(
                retelling.bindings(), Optional.ofNullable(owner).flatMap(retelling::call), retelling.provisos());
    }

    private static Term subject(Term typing) {
        return Terms.parts(typing).get(0);
    }

    private List<Head> variables(Term pattern) {
        return claim.unknowns().stream().filter(Terms.heads(pattern)::contains).toList();
    }

    /** Empty unless it is a pattern whose variables have values that can be written. */
    private Optional<Value> value(Term pattern) {
        if (!(pattern instanceof Application use)) {
            return Optional.empty();
        }
        if (use.head() instanceof Symbol symbol
                && (claim.signature().isConstructor(symbol) || logic.is(use, "no_components"))) {
            List<Value> parts = use.arguments().stream()
                    .flatMap(part -> value(part).stream())
                    .toList();
            return Optional.<Value>of(new Compound(symbol, parts))
                    .filter(made -> parts.size() == use.arguments().size());
        }
        Table table = use.head() instanceof Variable && use.arguments().isEmpty() ? tables.get(use.head()) : null;
        return table != null && table.otherwise() instanceof Value value && isWritable(value)
                ? Optional.of(value)
                : Optional.empty();
    }

    /** A function value of the model has no text but that in the model. */
    private boolean isWritable(Value value) {
        return !(value instanceof Compound made
                        && claim.signature().functionValue(made.constructor()).isPresent())
                && value.parts().stream().allMatch(this::isWritable);
    }

    private List<String> bindings() {
        Set<String> bindings = new LinkedHashSet<>();
        for (Head unknown : claim.unknowns()) {
            if (unknown.sort() == Sort.EXPRESSION && unknown.parameters().isEmpty()) {
                Optional<Term> declaration = declarations.stream()
                        .filter(typing -> Terms.mentions(subject(typing), List.of(unknown)))
                        .findFirst();
                Term pattern = declaration.map(Retelling::subject).orElseGet(unknown::of);
                declaration
                        .map(this::argument)
                        .or(() -> value(pattern).map(plain::of))
                        .ifPresent(value -> bindings.add(pattern(pattern) + " = " + value));
            }
        }
        return List.copyOf(bindings);
    }

    /** The importer calls the parts that a pattern ignores any1, any2, and so on. */
    private String pattern(Term pattern) {
        Application use = (Application) pattern;
        if (use.head() instanceof Variable) {
            return use.head().name().matches("any[0-9]+") ? "-" : use.head().name();
        }
        boolean tuple = logic.is(use, "tuple");
        return (tuple ? "mk_" : use.head().name())
                + (tuple ? chained(use, "tuple") : use.arguments())
                        .stream().map(this::pattern).collect(Collectors.joining(", ", "(", ")"));
    }

    /** The components of a tuple, or the factors of a product. */
    private List<Term> chained(Term chain, String link) {
        List<Term> parts = new ArrayList<>();
        for (Term rest = chain; logic.is(rest, link); rest = Terms.parts(rest).get(1)) {
            parts.add(Terms.parts(rest).get(0));
        }
        return parts;
    }

    private String argument(Term declaration) {
        List<Term> functions = new ArrayList<>();
        for (Term type : claim.signature().inSight(Terms.parts(declaration).subList(1, 2))) {
            Terms.each(type, part -> {
                if (logic.is(part, "partial_function") || logic.is(part, "total_function")) {
                    functions.add(part);
                }
            });
        }
        int arity = functions.isEmpty()
                ? 1
                : Math.max(
                        1,
                        chained(Terms.parts(functions.get(0)).get(0), "product").size());
        return new VdmText(logic, arity).of(value(subject(declaration)).orElseThrow());
    }

    private Optional<String> call(Symbol function) {
        int arity = Collections.frequency(function.parameters(), Shape.EXPRESSION);
        List<String> types = typeArguments(function);
        if (arity == 0
                || arity > leading
                || arity + types.size() != function.parameters().size()) {
            return Optional.empty();
        }
        return Optional.of(function.name()
                + (types.isEmpty() ? "" : "[" + String.join(", ", types) + "]")
                + declarations.subList(0, arity).stream()
                        .map(this::argument)
                        .collect(Collectors.joining(", ", "(", ")")));
    }

    /** They go by the names of the function's own type parameters. */
    private List<String> typeArguments(Symbol function) {
        return claim.signature().parameters(function).stream()
                .filter(parameter -> parameter.sort() == Sort.TYPE)
                .map(parameter -> claim.unknowns().stream()
                        .filter(unknown ->
                                unknown.sort() == Sort.TYPE && unknown.name().equals(parameter.name()))
                        .findFirst()
                        .map(this::members)
                        .orElse(List.of()))
                .map(Retelling::basicType)
                .toList();
    }

    private List<Value> members(Head type) {
        Table table = tables.get(type);
        return table != null && table.otherwise() instanceof Type.Listed few ? few.values() : List.of();
    }

    private static String basicType(List<Value> members) {
        if (members.stream().allMatch(Rational.class::isInstance)) {
            return members.stream().allMatch(x -> ((Rational) x).isIntegerIn(0, Long.MAX_VALUE)) ? "nat" : "real";
        }
        if (members.stream().allMatch(Bool.class::isInstance)) {
            return "bool";
        }
        return members.stream().allMatch(VdmText::isCharacter) ? "char" : "?";
    }

    private List<String> provisos() {
        List<String> provisos = new ArrayList<>();
        claim.unknowns().stream()
                .filter(unknown -> unknown.sort() == Sort.TYPE && tables.containsKey(unknown))
                .forEach(type -> provisos.add("@" + type.name() + " holds just {" + plain.listed(members(type)) + "}"));
        for (Symbol loose : claim.loose()) {
            Table table = tables.getOrDefault(loose, new Table(Map.of(), Gap.UNDEFINED));
            table.rows()
                    .forEach((arguments, result) ->
                            statement(loose, arguments, result).ifPresent(provisos::add));
            statement(loose, List.of(), table.otherwise()).ifPresent(provisos::add);
        }
        return provisos;
    }

    private Optional<String> statement(Symbol loose, List<Outcome> arguments, Denotation result) {
        if (!(result instanceof Value value)) {
            return Optional.empty();
        }
        String given = plain.listed(arguments.stream()
                .filter(Value.class::isInstance)
                .map(Value.class::cast)
                .toList());
        return Optional.of(
                loose == logic.symbol("choose")
                        ? (given.isEmpty() ? "each loose choice" : "the choice " + given)
                                + " takes the first that fits of " + plain.listed(value.parts())
                        : loose.name() + "(" + given + ") = " + plain.of(value));
    }
}
