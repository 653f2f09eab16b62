package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.over;
import static secco.vdm.Logic.product;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.tuple;
import static secco.vdm.Logic.uses;

import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCEqualsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetBeStExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapUnionExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkTypeExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqConcatExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetUnionExpression;
import com.fujitsu.vdmj.tc.expressions.TCTupleExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.patterns.TCConcatenationPattern;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCMapPattern;
import com.fujitsu.vdmj.tc.patterns.TCMapUnionPattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.patterns.TCRecordPattern;
import com.fujitsu.vdmj.tc.patterns.TCSeqPattern;
import com.fujitsu.vdmj.tc.patterns.TCSetPattern;
import com.fujitsu.vdmj.tc.patterns.TCTuplePattern;
import com.fujitsu.vdmj.tc.patterns.TCUnionPattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.kernel.Variable;

/** Translates the expressions that bind patterns to ranges of values: quantifiers, comprehensions and choices. */
final class Binders {
    private final Symbols symbols;
    private final Types types;
    private final Patterns patterns;
    private final Expressions expressions;

    Binders(Symbols symbols, Types types, Patterns patterns, Expressions expressions) {
        this.symbols = symbols;
        this.types = types;
        this.patterns = patterns;
        this.expressions = expressions;
    }

    /** The type or set that a binding ranges over. */
    Term domain(Binding binding, Scope scope) {
        TCExpression collection = binding.collection();
        if (collection == null) {
            return types.of(binding.type(), scope);
        }
        Term term = expressions.of(collection, scope);
        return binding.sequence() ? term("elems", term) : term;
    }

    /** A value that does not match its pattern is passed over, here as in every binder. */
    Term forall(List<Binding> bindings, Scope scope, Function<Scope, Term> body) {
        Bound bound = new Bound(bindings, scope);
        return bound.quantified("forall", bound.ways.every(bound.ways.within(scope, body)));
    }

    Term exists(List<Binding> bindings, @Nullable TCExpression predicate, Scope scope) {
        Bound bound = new Bound(bindings, scope);
        return bound.quantified("exists", bound.filter(predicate));
    }

    /** For {@code exists1} and {@code iota}. */
    Term unique(String symbol, Binding binding, TCExpression predicate, Scope scope) {
        if (binding.overType() && expressions.equalities().isCoarse(binding.type(), scope)) {
            throw Unsupported.constructs("unique values of a type with an equality of its own");
        }
        Bound bound = new Bound(List.of(binding), scope);
        return bound.quantified(symbol, bound.filter(predicate));
    }

    /**
     * In {@code exists p : T & p = e}, where the pattern is spelt again as an expression, the value {@code e} that is said
     * to match. This is how VDMJ states the condition of a case.
     */
    Optional<TCExpression> matched(List<Binding> bindings, TCExpression predicate) {
        if (bindings.size() != 1
                || !bindings.get(0).overType()
                || !(predicate instanceof TCEqualsExpression equation)) {
            return Optional.empty();
        }
        TCPattern pattern = bindings.get(0).pattern();
        if (pattern instanceof TCIdentifierPattern) {
            return Optional.empty();
        }
        TCExpression value = spells(equation.left, pattern)
                ? equation.right
                : spells(equation.right, pattern) ? equation.left : null;
        Set<String> bound =
                pattern.getVariableNames().stream().map(TCNameToken::getName).collect(Collectors.toSet());
        return Optional.ofNullable(value).filter(v -> Collections.disjoint(Name.words(v.toString()), bound));
    }

    private static boolean spells(TCExpression expression, TCPattern pattern) {
        if (pattern instanceof TCIdentifierPattern identifier) {
            return expression instanceof TCVariableExpression variable && variable.name.equals(identifier.name);
        }
        if (pattern instanceof TCRecordPattern record) {
            return expression instanceof TCMkTypeExpression made
                    && made.typename.equals(record.typename)
                    && spell(made.args, record.plist);
        }
        if (pattern instanceof TCTuplePattern tuple) {
            return expression instanceof TCTupleExpression made && spell(made.args, tuple.plist);
        }
        if (pattern instanceof TCSeqPattern sequence) {
            return expression instanceof TCSeqEnumExpression made && spell(made.members, sequence.plist);
        }
        if (pattern instanceof TCSetPattern set) {
            return expression instanceof TCSetEnumExpression made && spell(made.members, set.plist);
        }
        if (pattern instanceof TCMapPattern) {
            return expression instanceof TCMapEnumExpression made
                    && spell(
                            made.members.stream()
                                    .flatMap(maplet -> Stream.of(maplet.left, maplet.right))
                                    .toList(),
                            Patterns.parts(pattern));
        }
        if (expression instanceof TCBinaryExpression made) {
            boolean joins = pattern instanceof TCConcatenationPattern
                    ? made instanceof TCSeqConcatExpression
                    : pattern instanceof TCUnionPattern
                            ? made instanceof TCSetUnionExpression
                            : pattern instanceof TCMapUnionPattern && made instanceof TCMapUnionExpression;
            return joins && spell(List.of(made.left, made.right), Patterns.parts(pattern));
        }
        return expression.toString().equals(pattern.toString());
    }

    private static boolean spell(List<TCExpression> expressions, List<TCPattern> patterns) {
        return expressions.size() == patterns.size()
                && IntStream.range(0, patterns.size()).allMatch(i -> spells(expressions.get(i), patterns.get(i)));
    }

    Term set(List<Binding> bindings, @Nullable TCExpression predicate, Scope scope, Function<Scope, Term> element) {
        Bound bound = new Bound(bindings, scope);
        if (!bound.ways.areSeveral()) {
            return bound.collected(bound.filter(predicate), bound.ways.within(scope, element));
        }
        Term each = bound.ways.collected(bound.holds(predicate), bound.ways.within(scope, element));
        return term("dunion", bound.collected(TRUE, each));
    }

    /** The elements of a set come in their order. Each gives one element, in whichever way it matches. */
    Term sequence(TCSeqCompExpression comprehension, Scope scope) {
        Binding binding = Binding.of(comprehension.bind);
        Bound bound = new Bound(List.of(binding), scope);
        Variable variable = bound.variables.get(0);
        Patterns.Match match = bound.ways.one();
        TCExpression predicate = comprehension.predicate;
        Term filter = all(List.of(
                match.test(),
                predicate == null ? TRUE : match.within(scope, inner -> expressions.of(predicate, inner))));
        Term element = over(variable, match.within(scope, inner -> expressions.of(comprehension.first, inner)));
        TCExpression collection = binding.collection();
        Term source = collection == null ? bound.collected(filter, variable.of()) : expressions.of(collection, scope);
        Optional<Term> ordered =
                binding.sequence() ? Optional.of(source) : expressions.orders().sorted(source, binding.type(), scope);
        return term(
                ordered.isPresent() ? "seq_map" : "seq_collect",
                ordered.orElse(source),
                over(variable, collection == null ? TRUE : filter),
                element);
    }

    Term map(TCMapCompExpression comprehension, Scope scope) {
        List<Binding> bindings = Binding.of(comprehension.bindings);
        Bound bound = new Bound(bindings, scope);
        if (bindings.size() > 1 || bindings.get(0).overType() || bound.ways.areSeveral()) {
            Variable pair = new Variable("pair");
            return term(
                    "map_collect",
                    maplets(comprehension, scope),
                    over(pair, TRUE),
                    over(pair, component(pair.of(), 0)),
                    over(pair, component(pair.of(), 1)));
        }
        Variable variable = bound.variables.get(0);
        return term(
                "map_collect",
                bound.domains.get(0),
                over(variable, bound.filter(comprehension.predicate)),
                over(variable, bound.ways.within(scope, inner -> expressions.of(comprehension.first.left, inner))),
                over(variable, bound.ways.within(scope, inner -> expressions.of(comprehension.first.right, inner))));
    }

    /** The set of a comprehension's keys, each paired with its value. */
    Term maplets(TCMapCompExpression comprehension, Scope scope) {
        return set(
                Binding.of(comprehension.bindings),
                comprehension.predicate,
                scope,
                inner -> expressions.pair(comprehension.first, inner));
    }

    /** Several patterns are chosen together, as one tuple. */
    Term choice(TCLetBeStExpression let, Scope scope) {
        List<Binding> bindings = Binding.of(List.of(let.bind));
        Bound bound = new Bound(bindings, scope);
        Ways fitting = bound.ways.passing(bound.holds(let.suchThat));
        Term filter = let.suchThat == null ? fitting.one().test() : bound.filter(let.suchThat);
        Term site = symbols.site(let, scope);
        Term body = fitting.one().within(scope, inner -> expressions.of(let.value, inner));
        boolean single = bindings.size() == 1;
        Variable whole = single ? bound.variables.get(0) : new Variable("t");
        Term chosen;
        if (bindings.get(0).overType()) {
            Term type = single ? bound.domains.get(0) : product(bound.domains);
            chosen = term("choose", site, type, over(whole, spread(whole, bound.variables, filter)));
        } else if (single && filter.equals(TRUE)) {
            chosen = term("pick", site, bound.domains.get(0));
        } else {
            chosen = term("pick", site, bound.collected(filter, single ? whole.of() : tuple(uses(bound.variables))));
        }
        return term("let", chosen, over(whole, spread(whole, bound.variables, body)));
    }

    /** Binds the parts to the components of the whole, unless it is the only part. */
    private static Term spread(Variable whole, List<Variable> parts, Term body) {
        Term result = body;
        for (int i = parts.size() - 1; i >= 0 && parts.size() > 1; i--) {
            result = term("let", component(whole.of(), i), over(parts.get(i), result));
        }
        return result;
    }

    /** A variable for each binding. No domain sees the variables of the others. */
    private final class Bound {
        private final List<Binding> bindings;
        private final Scope scope;
        private final List<Variable> variables = new ArrayList<>();
        private final List<Term> domains = new ArrayList<>();
        private final Ways ways;

        Bound(List<Binding> bindings, Scope scope) {
            this.bindings = bindings;
            this.scope = scope;
            for (Binding binding : bindings) {
                variables.add(new Variable(Patterns.nameFor(binding.pattern())));
                domains.add(domain(binding, scope));
            }
            ways = patterns.ways(
                    bindings.stream().map(Binding::pattern).toList(),
                    uses(variables),
                    bindings.stream().map(Binding::type).toList(),
                    scope);
        }

        /** That the predicate holds in one particular way of matching. */
        Term holds(@Nullable TCExpression predicate) {
            return predicate == null ? TRUE : ways.within(scope, inner -> expressions.of(predicate, inner));
        }

        /** That the values match in some way in which the predicate holds. */
        Term filter(@Nullable TCExpression predicate) {
            return ways.some(holds(predicate));
        }

        Term quantified(String symbol, Term body) {
            Term result = body;
            for (int i = bindings.size() - 1; i >= 0; i--) {
                String quantifier = bindings.get(i).overType() ? symbol : symbol + "_in";
                result = term(quantifier, domains.get(i), over(variables.get(i), result));
            }
            return result;
        }

        /** The types are taken together and innermost, since only the final result need be finite. */
        Term collected(Term filter, Term element) {
            List<Integer> typed = IntStream.range(0, bindings.size())
                    .filter(i -> bindings.get(i).overType())
                    .boxed()
                    .toList();
            Term result = null;
            if (!typed.isEmpty()) {
                List<Variable> parts = typed.stream().map(variables::get).toList();
                List<Term> factors = typed.stream().map(domains::get).toList();
                Variable whole = parts.size() == 1 ? parts.get(0) : new Variable("t");
                result = term(
                        "collect_type",
                        parts.size() == 1 ? factors.get(0) : product(factors),
                        over(whole, spread(whole, parts, filter)),
                        over(whole, spread(whole, parts, element)));
            }
            for (int i = bindings.size() - 1; i >= 0; i--) {
                Variable variable = variables.get(i);
                if (!typed.contains(i)) {
                    result = result == null
                            ? term("collect", domains.get(i), over(variable, filter), over(variable, element))
                            : term(
                                    "dunion",
                                    term("collect", domains.get(i), over(variable, TRUE), over(variable, result)));
                }
            }
            return requireNonNull(result);
        }
    }
}
