package secco.logics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Literal;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;

/**
 * The intended meaning of the shipped symbols, written apart from their axioms. A term denotes a value, or null if it is
 * undefined; a type denotes a test on values. Quantifiers over a type range over a small universe, which holds the parts
 * of each of its values.
 */
final class Semantics {
    /** The meaning of a metavariable or an abstraction. Its arguments may be null. */
    interface Meaning {
        Object at(List<Object> arguments);
    }

    interface Type {
        boolean has(Object value);
    }

    record Token(Object content) {}

    record Tuple(Object first, Object others) {}

    private enum Atom {
        NIL,
        NO_COMPONENTS
    }

    static final List<Object> UNIVERSE = universe();
    static final List<Type> TYPES = List.of(
            v -> true,
            v -> true,
            v -> false,
            v -> v instanceof Double,
            v -> v instanceof Boolean,
            v -> v.equals(0.0),
            v -> v instanceof Set<?>,
            v -> UNIVERSE.indexOf(v) % 3 == 0);

    private static final Map<String, Type> KINDS = Map.ofEntries(
            Map.entry("boolean", v -> v instanceof Boolean),
            Map.entry("number", v -> v instanceof Double),
            Map.entry("character", v -> v instanceof Literal.Char),
            Map.entry("quotation", v -> v instanceof Literal.Quote),
            Map.entry("mk_token", v -> v instanceof Token),
            Map.entry("tuple", v -> v instanceof Tuple),
            Map.entry("finite_set", v -> v instanceof Set<?>),
            Map.entry("sequence", v -> v instanceof List<?>),
            Map.entry("finite_map", v -> v instanceof Map<?, ?>),
            Map.entry("nil", v -> v == Atom.NIL),
            Map.entry("no_components", v -> v == Atom.NO_COMPONENTS));

    private final Theory theory;
    private final Map<Variable, Meaning> variables;

    Semantics(Theory theory, Map<Variable, Meaning> variables) {
        this.theory = theory;
        this.variables = variables;
    }

    /** The numbers are small dyadic fractions, on which sums and products of doubles are exact. */
    private static List<Object> universe() {
        List<Object> values = new ArrayList<>(List.of(true, false, true, false, 0.0, 1.0, 2.0, -1.0, 0.5, -1.5));
        values.addAll(List.of(
                new Literal.Char('a'),
                new Literal.Quote("Q"),
                Atom.NIL,
                Atom.NO_COMPONENTS,
                new Token(0.0),
                new Token(true)));
        values.addAll(List.of(Set.of(), Set.of(0.0), Set.of(1.0), Set.of(true), Set.of(0.0, 1.0), Set.of(0.0, true)));
        values.addAll(List.of(
                Set.of(Set.of()), Set.of(Set.of(0.0)), Set.of(Set.of(0.0), Set.of(true)), Set.of(Set.of(true))));
        values.addAll(List.of(List.of(), List.of(0.0), List.of(true), List.of(1.0, 0.0), List.of(0.0, 0.0)));
        values.addAll(
                List.of(Map.of(), Map.of(0.0, 1.0), Map.of(0.0, true), Map.of(1.0, 0.0), Map.of(0.0, 1.0, 1.0, 1.0)));
        values.addAll(List.of(List.of(List.of()), List.of(List.of(0.0), List.of(1.0, 0.0)), Set.of(1.0, 2.0)));
        values.addAll(List.of(Set.of(Map.of(1.0, 0.0)), Set.of(Map.of(0.0, 1.0), Map.of(1.0, 0.0))));
        values.addAll(List.of(Set.of(Map.of(0.0, 1.0), Map.of(0.0, true)), Set.of(Map.of(0.0, true))));
        values.add(Map.of(2.0, 1.0));
        values.addAll(List.of(new Tuple(0.0, Atom.NO_COMPONENTS), new Tuple(true, 1.0)));
        return values;
    }

    boolean holds(Sequent sequent) {
        return holds(sequent, 0);
    }

    private boolean holds(Sequent sequent, int assigned) {
        if (assigned == sequent.variables().size()) {
            return !sequent.hypotheses().stream().allMatch(this::holds)
                    || Boolean.TRUE.equals(value(sequent.conclusion(), List.of()));
        }
        return Stream.concat(UNIVERSE.stream(), Stream.of((Object) null)).allMatch(value -> {
            variables.put(sequent.variables().get(assigned), arguments -> value);
            return holds(sequent, assigned + 1);
        });
    }

    private Object value(Term term, List<Object> bound) {
        if (term instanceof Bound variable) {
            return bound.get(bound.size() - 1 - variable.index());
        }
        if (term instanceof Abstraction abstraction) {
            return (Meaning) arguments -> value(
                    abstraction.body(),
                    Stream.concat(bound.stream(), arguments.stream()).toList());
        }
        if (!(term instanceof Application use)) {
            return term instanceof Literal.Numeral numeral ? numeral.value().doubleValue() : term;
        }
        String name = use.head().name();
        // The definition of exists_in ranges over all values, which the universe could not do justice to.
        if (use.head() instanceof Symbol symbol && theory.definition(symbol).isPresent() && !name.equals("exists_in")) {
            return value(theory.definition(symbol).orElseThrow().expand(use), bound);
        }
        List<Object> arguments =
                use.arguments().stream().map(argument -> value(argument, bound)).toList();
        if (use.head() instanceof Variable variable) {
            return variables.get(variable).at(arguments);
        }
        Object a = arguments.isEmpty() ? null : arguments.get(0);
        Object b = arguments.size() < 2 ? null : arguments.get(1);
        Object c = arguments.size() < 3 ? null : arguments.get(2);
        if (use.head().sort() == Sort.TYPE) {
            return type(name, a, b);
        }
        return switch (name) {
            case "or" -> some(Stream.of(a, b));
            case "map_collect" -> a instanceof Set<?> s ? mapOf(s, b, c, arguments.get(3)) : null;
            case "if" -> a instanceof Boolean test ? (test ? b : c) : null;
            default -> arguments.contains(null) ? null : strict(name, a, b, c);
        };
    }

    private static Object some(Stream<Object> disjuncts) {
        List<Object> all = disjuncts.toList();
        return all.contains(true) ? Boolean.TRUE : all.stream().allMatch(Boolean.FALSE::equals) ? Boolean.FALSE : null;
    }

    private static Object at(Object abstraction, Object value) {
        return ((Meaning) abstraction).at(Collections.singletonList(value));
    }

    private static Type type(String name, Object a, Object b) {
        return switch (name) {
            case "any" -> v -> true;
            case "subtype" -> v -> ((Type) a).has(v) && Boolean.TRUE.equals(at(b, v));
            case "char" -> v -> v instanceof Literal.Char;
            case "quote" -> v -> v instanceof Literal.Quote;
            case "token" -> v -> v instanceof Token;
            case "real", "rat" -> v -> v instanceof Double;
            case "int" -> v -> v instanceof Double number && number == Math.floor(number);
            case "product" -> v -> v instanceof Tuple t && ((Type) a).has(t.first) && ((Type) b).has(t.others);
            case "set" -> v -> v instanceof Set<?> s && s.stream().allMatch(((Type) a)::has);
            case "seq" -> v -> v instanceof List<?> s && s.stream().allMatch(((Type) a)::has);
            case "map" ->
                v -> v instanceof Map<?, ?> m
                        && m.entrySet().stream()
                                .allMatch(e -> ((Type) a).has(e.getKey()) && ((Type) b).has(e.getValue()));
            default -> throw new IllegalArgumentException(name + " has no meaning here");
        };
    }

    private static Object strict(String name, Object a, Object b, Object c) {
        return switch (name) {
            case "true" -> true;
            case "not" -> a instanceof Boolean truth ? (Object) !truth : null;
            case "typing" -> ((Type) b).has(a);
            case "equals" -> a.equals(b);
            case "exists" -> some(UNIVERSE.stream().filter(((Type) a)::has).map(v -> at(b, v)));
            case "iota" -> chosen((Type) a, b, true);
            case "choose" -> chosen((Type) b, c, false);
            case "kind_of" ->
                new Literal.Quote(KINDS.entrySet().stream()
                        .filter(kind -> kind.getValue().has(a))
                        .findAny()
                        .orElseThrow()
                        .getKey());
            case "nil" -> Atom.NIL;
            case "no_components" -> Atom.NO_COMPONENTS;
            case "mk_token" -> new Token(a);
            case "tuple" -> new Tuple(a, b);
            case "first_component" -> a instanceof Tuple t ? t.first : null;
            case "other_components" -> a instanceof Tuple t ? t.others : null;
            case "plus", "negate", "times", "divide", "floor", "less", "range", "raise" ->
                a instanceof Double x && (b == null || b instanceof Double)
                        ? number(name, x, b == null ? 0 : (Double) b)
                        : null;
            case "empty_set" -> Set.of();
            case "add", "member" ->
                b instanceof Set<?> s
                        ? (name.equals("add") ? union(Stream.of(s, Set.of(a))) : (Object) s.contains(a))
                        : null;
            case "exists_in", "collect", "card", "dunion", "dinter", "power", "merge", "seq_collect" ->
                a instanceof Set<?> s ? set(name, s, b, c) : null;
            case "collect_type" ->
                set(
                        "collect",
                        Set.copyOf(UNIVERSE.stream().filter(((Type) a)::has).toList()),
                        b,
                        c);
            case "empty_seq" -> List.of();
            case "cons" ->
                b instanceof List<?> s ? Stream.concat(Stream.of(a), s.stream()).toList() : null;
            case "hd", "tl", "len", "elems", "concat", "reverse", "conc", "subsequence", "seq_map" ->
                a instanceof List<?> s ? sequence(name, s, b, c) : null;
            case "empty_map" -> Map.of();
            case "maplet" -> c instanceof Map<?, ?> m ? map("override", m, Map.of(a, b)) : null;
            case "dom_to" -> b instanceof Map<?, ?> m ? map(name, m, a) : null;
            case "apply", "dom", "override", "munion", "rng_to", "inverse", "compose" ->
                a instanceof Map<?, ?> m
                        ? map(name, m, b)
                        : a instanceof List<?> s && name.matches("apply|override") ? sequence(name, s, b, c) : null;
            default -> throw new IllegalArgumentException(name + " has no meaning here");
        };
    }

    private static Object chosen(Type type, Object predicate, boolean unique) {
        List<Object> members = UNIVERSE.stream().distinct().filter(type::has).toList();
        List<Object> fitting = members.stream()
                .filter(v -> Boolean.TRUE.equals(at(predicate, v)))
                .toList();
        boolean defined = members.stream().allMatch(v -> at(predicate, v) instanceof Boolean);
        return !defined || fitting.isEmpty() || (unique && fitting.size() > 1) ? null : fitting.get(0);
    }

    /** Adding 0 turns a negative zero into the zero that it should equal. */
    private static Object number(String name, double x, double y) {
        return switch (name) {
            case "plus" -> x + y + 0.0;
            case "negate" -> 0.0 - x;
            case "times" -> x * y + 0.0;
            case "divide" -> y == 0 ? null : (Object) (x / y + 0.0);
            case "floor" -> Math.floor(x) + 0.0;
            case "less" -> x < y;
            case "raise" -> y != Math.floor(y) || (x == 0 && y < 0) ? null : (Object) (Math.pow(x, y) + 0.0);
            default ->
                IntStream.rangeClosed((int) Math.ceil(x), (int) Math.floor(y))
                        .mapToObj(i -> (double) i)
                        .collect(Collectors.toSet());
        };
    }

    private static Object union(Stream<?> sets) {
        return sets.flatMap(set -> ((Set<?>) set).stream()).collect(Collectors.toSet());
    }

    private static Object set(String name, Set<?> s, Object predicate, Object function) {
        return switch (name) {
            case "exists_in" -> some(s.stream().map(v -> at(predicate, v)));
            case "card" -> (double) s.size();
            case "dunion" -> s.stream().allMatch(Set.class::isInstance) ? union(s.stream()) : null;
            case "dinter" ->
                !s.isEmpty() && s.stream().allMatch(Set.class::isInstance)
                        ? ((Set<?>) union(s.stream()))
                                .stream()
                                        .filter(v -> s.stream().allMatch(t -> ((Set<?>) t).contains(v)))
                                        .collect(Collectors.toSet())
                        : null;
            case "power" -> {
                Set<Object> subsets = new HashSet<>(List.of(Set.of()));
                s.forEach(v -> List.copyOf(subsets).forEach(t -> subsets.add(union(Stream.of(t, Set.of(v))))));
                yield subsets;
            }
            case "merge" -> {
                Object merged = Map.of();
                for (Object m : s) {
                    merged = merged instanceof Map<?, ?> sofar ? map("munion", sofar, m) : null;
                }
                yield merged;
            }
            case "seq_collect" ->
                s.stream().allMatch(Double.class::isInstance)
                        ? images(s.stream().map(Double.class::cast).sorted().toList(), predicate, function)
                        : null;
            default -> {
                List<Object> images = images(s, predicate, function);
                yield images == null ? null : Set.copyOf(images);
            }
        };
    }

    private static List<Object> images(Collection<?> values, Object predicate, Object function) {
        List<Object> images = values.stream()
                .filter(v -> Boolean.TRUE.equals(at(predicate, v)))
                .map(v -> at(function, v))
                .toList();
        return images.contains(null) || !values.stream().allMatch(v -> at(predicate, v) instanceof Boolean)
                ? null
                : images;
    }

    private static Object mapOf(Set<?> s, Object predicate, Object key, Object value) {
        List<Object> keys = images(s, predicate, key);
        List<Object> values = images(s, predicate, value);
        return keys == null || values == null
                ? null
                : set(
                        "merge",
                        IntStream.range(0, keys.size())
                                .mapToObj(i -> Map.of(keys.get(i), values.get(i)))
                                .collect(Collectors.toSet()),
                        null,
                        null);
    }

    private static Object sequence(String name, List<?> s, Object other, Object third) {
        List<Double> indices =
                IntStream.rangeClosed(1, s.size()).mapToObj(i -> (double) i).toList();
        Function<Double, Object> element = i -> s.get(i.intValue() - 1);
        return switch (name) {
            case "hd" -> s.isEmpty() ? null : s.get(0);
            case "tl" -> s.isEmpty() ? null : s.subList(1, s.size());
            case "len" -> (double) s.size();
            case "elems" -> Set.copyOf(s);
            case "concat" -> sequence("conc", List.of(s, other), null, null);
            case "conc" ->
                s.stream().allMatch(List.class::isInstance)
                        ? s.stream().flatMap(t -> ((List<?>) t).stream()).toList()
                        : null;
            case "reverse" ->
                indices.stream().map(i -> element.apply(s.size() + 1 - i)).toList();
            case "subsequence" ->
                other instanceof Double from && third instanceof Double to
                        ? indices.stream()
                                .filter(i -> from <= i && i <= to)
                                .map(element)
                                .toList()
                        : null;
            case "seq_map" -> images(s, other, third);
            case "override" ->
                other instanceof Map<?, ?> m && indices.containsAll(m.keySet())
                        ? indices.stream()
                                .map(i -> m.containsKey(i) ? m.get(i) : element.apply(i))
                                .toList()
                        : null;
            default -> indices.contains(other) ? element.apply((Double) other) : null;
        };
    }

    private static Object map(String name, Map<?, ?> m, Object other) {
        Map<Object, Object> result = new HashMap<>(m);
        if (name.equals("apply") || name.equals("dom")) {
            return name.equals("dom") ? m.keySet() : m.get(other);
        }
        if (name.equals("dom_to") && other instanceof Set<?> keys) {
            result.keySet().retainAll(keys);
            return result;
        }
        if (name.equals("rng_to") && other instanceof Set<?> values) {
            result.values().retainAll(values);
            return result;
        }
        if (name.equals("inverse")) {
            result.clear();
            m.forEach((key, value) -> result.put(value, key));
            return result.size() == m.size() ? result : null;
        }
        if (name.endsWith("_to") || !(other instanceof Map<?, ?> n)) {
            return null;
        }
        if (name.equals("compose")) {
            result.clear();
            n.forEach((key, value) -> result.put(key, m.get(value)));
            return result.containsValue(null) ? null : result;
        }
        result.putAll(n);
        return name.equals("munion") && !result.entrySet().containsAll(m.entrySet()) ? null : result;
    }
}
