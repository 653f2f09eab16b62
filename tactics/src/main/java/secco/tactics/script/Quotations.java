package secco.tactics.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Head;
import secco.kernel.Instantiation;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.draft.Unknowns;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/** Builds the terms that a tactic quotes, and matches values against its patterns. */
record Quotations(Run run, State state) {
    /** The most ways in which one term is matched. */
    private static final int WAYS = 64;

    Value build(Expression.Quote quote, Environment names) {
        run.reach(quote.place(), state);
        Map<Variable, Term> values = known(quote.term(), names);
        List<Variable> unknowns = unknowns(quote.term());
        if (!unknowns.isEmpty()) {
            run.spend(state.weight());
            Set<String> taken = Unknowns.of(state.draft()).stream()
                    .map(Variable::name)
                    .collect(Collectors.toCollection(HashSet::new));
            unknowns.forEach(unknown -> values.put(unknown, Terms.value(Unknowns.like(unknown, taken))));
        }
        Term term = new Instantiation(values).apply(quote.term());
        run.handle(Terms.size(term));
        return new Value.OfTerm(term);
    }

    /** The names, with what each way of matching binds. */
    Stream<Environment> match(Pattern pattern, Value value, Environment names) {
        if (pattern instanceof Pattern.Name name) {
            return Stream.of(names.with(name.name(), value));
        }
        return pattern instanceof Pattern.Quote quote
                ? match(quote, value, names)
                : match((Pattern.Listing) pattern, Arguments.items(run, value), names);
    }

    private Stream<Environment> match(Pattern.Listing pattern, List<Value> items, Environment names) {
        int fixed = pattern.items().size() - (pattern.open() ? 1 : 0);
        if (pattern.open() ? items.size() < fixed : items.size() != fixed) {
            return Stream.empty();
        }
        Stream<Environment> ways = Stream.of(names);
        for (int i = 0; i < pattern.items().size(); i++) {
            Pattern part = pattern.items().get(i);
            Value item = i < fixed ? items.get(i) : new Value.Many(items.subList(fixed, items.size()));
            ways = ways.flatMap(bound -> match(part, item, bound));
        }
        return ways;
    }

    private Stream<Environment> match(Pattern.Quote pattern, Value value, Environment names) {
        run.reach(pattern.place(), state);
        Term target = new Arguments(run, state, List.of(value)).term(0);
        List<Variable> unknowns = unknowns(pattern.term());
        Term wanted = new Instantiation(known(pattern.term(), names)).apply(pattern.term());
        return ways(wanted, target, unknowns).map(bindings -> {
            Environment bound = names;
            for (Variable unknown : unknowns) {
                Term found = bindings.get(unknown);
                if (found == null) {
                    throw run.error("the match does not determine " + unknown.name());
                }
                bound = bound.with(unknown.name().substring(1), new Value.OfTerm(found));
            }
            return bound;
        });
    }

    /** The values of some variables that make a pattern the target, those that abstract most first. */
    Stream<Bindings> ways(Term pattern, Term target, List<Variable> variables) {
        List<Bindings> found = new ArrayList<>();
        Matcher matcher = new Matcher(Bindings.of(variables));
        if (pattern.shape().equals(target.shape()) && matcher.require(pattern, target)) {
            matcher.solve(bindings -> found.add(bindings) && found.size() == WAYS);
        }
        run.handle((long) Terms.size(target) * Math.max(1, found.size()));
        return found.stream();
    }

    private Map<Variable, Term> known(Term quoted, Environment names) {
        Map<Variable, Term> values = new HashMap<>();
        for (Head head : Terms.heads(quoted)) {
            if (head instanceof Variable variable && !Unknowns.is(head)) {
                Term value = new Arguments(run, state, List.of(names.get(head.name()))).term(0);
                if (!value.shape().equals(variable.shape())) {
                    throw run.error("the value of " + head.name() + " does not fit its place in the term");
                }
                values.put(variable, value);
            }
        }
        return values;
    }

    private static List<Variable> unknowns(Term quoted) {
        return Terms.heads(quoted).stream()
                .filter(Unknowns::is)
                .map(Variable.class::cast)
                .toList();
    }
}
