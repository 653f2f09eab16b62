package secco.logics.evaluation;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * The record types of a theory. A constructor tags any values, a selector takes one out again, and the type holds the
 * records whose fields have their types.
 */
final class Records {
    private record Layout(Symbol constructor, List<Term> fields) {}

    private final Logic logic;
    private final Map<Term, Layout> layouts = new HashMap<>();
    private final Map<Symbol, Map<Symbol, Integer>> selectors = new HashMap<>();
    private final Map<Symbol, Operator> operators = new HashMap<>();

    Records(Logic logic) {
        this.logic = logic;
    }

    /**
     * Takes {@code from r : R infer mk(r.a, r.b) = r} to declare a record, if another axiom gives its fields their types.
     * No axiom is thereby believed: that is for {@link #entail}.
     */
    Optional<Description> declare(Sequent axiom, List<Sequent> all, Predicate<Symbol> open) {
        List<Term> premises = Formulas.premises(axiom);
        if (premises.size() != 1 || !logic.is(premises.get(0), "typing") || !logic.is(axiom.conclusion(), "equals")) {
            return Optional.empty();
        }
        List<Term> typing = Terms.parts(premises.get(0));
        List<Term> sides = Terms.parts(axiom.conclusion());
        List<Term> selections = Terms.parts(sides.get(0));
        Predicate<Term> selects = selection -> Terms.head(selection) instanceof Symbol selector
                && selector.sort() == Sort.EXPRESSION
                && (open.test(selector) || selectors.containsKey(selector))
                && selector != Terms.head(sides.get(0))
                && Terms.parts(selection).equals(typing.subList(0, 1));
        if (!(Terms.head(typing.get(1)) instanceof Symbol type
                        && open.test(type)
                        && type.parameters().isEmpty())
                || !(Terms.head(sides.get(0)) instanceof Symbol constructor && open.test(constructor))
                || !Formulas.areJust(typing.subList(0, 1), axiom.variables())
                || !sides.get(1).equals(typing.get(0))
                || !selections.stream().allMatch(selects)) {
            return Optional.empty();
        }
        return all.stream()
                .flatMap(other -> fields(other, constructor, type).stream())
                .findFirst()
                .map(fields -> add(type, new Layout(constructor, fields), selections));
    }

    /** The types in {@code from a : A, b : B infer mk(a, b) : R}. */
    private Optional<List<Term>> fields(Sequent axiom, Symbol constructor, Symbol type) {
        List<Term> premises = Formulas.premises(axiom);
        if (premises.size() != constructor.parameters().size()
                || !constructor.parameters().stream().allMatch(Shape.EXPRESSION::equals)
                || !premises.stream().allMatch(premise -> logic.is(premise, "typing"))) {
            return Optional.empty();
        }
        List<Term> parts = premises.stream().map(p -> Terms.parts(p).get(0)).toList();
        List<Term> types = premises.stream().map(p -> Terms.parts(p).get(1)).toList();
        return axiom.conclusion().equals(typing(new Application(constructor, parts), type.of()))
                        && types.stream().noneMatch(field -> Terms.mentions(field, axiom.variables()))
                ? Optional.of(types)
                : Optional.empty();
    }

    private Description add(Symbol type, Layout layout, List<Term> selections) {
        layouts.put(type.of(), layout);
        operators.put(layout.constructor, DataOperators::construct);
        for (int i = 0; i < selections.size(); i++) {
            Symbol selector = (Symbol) ((Application) selections.get(i)).head();
            Map<Symbol, Integer> positions = selectors.computeIfAbsent(selector, s -> new LinkedHashMap<>());
            positions.put(layout.constructor, i);
            operators.put(selector, new DataOperators.Selector(positions));
        }
        Operator meaning = o -> new Type.Constructed(
                layout.constructor,
                layout.fields.stream()
                        .map(field -> o.evaluator().type(field, Scope.EMPTY))
                        .toList());
        return new Description(type, meaning, layout.fields, List.of());
    }

    /** The meaning of a constructor or selector. */
    @Nullable
    Operator operator(Symbol symbol) {
        return operators.get(symbol);
    }

    boolean isConstructor(@Nullable Head head) {
        return operators.containsKey(head) && !selectors.containsKey(head);
    }

    /** Whether an axiom holds by the meaning of records alone. Each variable of a record's type is taken apart first. */
    boolean entail(Sequent axiom) {
        List<Term> typings = Formulas.premises(axiom).stream()
                .filter(premise -> logic.is(premise, "typing"))
                .toList();
        Map<Variable, Term> apart = new HashMap<>();
        for (Term typing : typings) {
            Layout layout = layouts.get(Terms.parts(typing).get(1));
            if (layout != null
                    && Terms.head(Terms.parts(typing).get(0)) instanceof Variable whole
                    && whole.parameters().isEmpty()) {
                List<Term> parts = layout.fields.stream()
                        .<Term>map(field -> new Variable("field").of())
                        .toList();
                apart.put(whole, new Application(layout.constructor, parts));
            }
        }
        Instantiation instance = new Instantiation(apart);
        Set<Term> known = new HashSet<>();
        for (Term typing : typings) {
            Term fact = instance.apply(typing);
            Stream.concat(Stream.of(fact), fieldTypings(fact).orElse(List.of()).stream())
                    .forEach(each -> Collections.addAll(
                            known, each, denotes(Terms.parts(each).get(0))));
        }
        return follows(selected(instance.apply(axiom.conclusion()), known), known);
    }

    private Term selected(Term term, Set<Term> known) {
        Term result = term.map(part -> selected(part, known));
        Map<Symbol, Integer> positions = selectors.get(Terms.head(result));
        if (positions != null && Terms.parts(result).get(0) instanceof Application whole && whole.reach() == 0) {
            Integer position = positions.get(whole.head());
            return position != null && follows(denotes(whole), known) ? whole.argument(position) : result;
        }
        return result;
    }

    private boolean follows(Term formula, Set<Term> known) {
        Predicate<List<Term>> allFollow = formulas -> formulas.stream().allMatch(each -> follows(each, known));
        List<Term> parts = Terms.parts(formula);
        if (known.contains(formula)) {
            return true;
        }
        if (logic.is(formula, "and")) {
            return allFollow.test(parts);
        }
        if (logic.is(formula, "equals") && logic.is(parts.get(0), "kind_of")) {
            return Terms.parts(parts.get(0)).get(0) instanceof Application made
                    && isConstructor(made.head())
                    && parts.get(1).equals(Kinds.madeBy(made.head()))
                    && follows(denotes(made), known);
        }
        if (logic.is(formula, "equals")) {
            return parts.get(0).equals(parts.get(1)) && follows(denotes(parts.get(0)), known);
        }
        if (logic.is(formula, "iff") && logic.is(parts.get(0), "equals")) {
            List<Term> sides = Terms.parts(parts.get(0));
            return parts.get(1).equals(fieldsEqual(sides.get(0), sides.get(1)))
                    && allFollow.test(sides.stream().map(this::denotes).toList());
        }
        if (!logic.is(formula, "typing") || !isConstructor(Terms.head(parts.get(0)))) {
            return false;
        }
        return logic.is(parts.get(1), "any")
                ? allFollow.test(
                        Terms.parts(parts.get(0)).stream().map(this::denotes).toList())
                : fieldTypings(formula).filter(allFollow).isPresent();
    }

    /** What {@code mk(a, b) : R} comes to. */
    private Optional<List<Term>> fieldTypings(Term typing) {
        Layout layout = layouts.get(Terms.parts(typing).get(1));
        return layout != null
                        && Terms.parts(typing).get(0) instanceof Application made
                        && made.head() == layout.constructor
                ? Optional.of(IntStream.range(0, layout.fields.size())
                        .mapToObj(i -> typing(made.argument(i), layout.fields.get(i)))
                        .toList())
                : Optional.empty();
    }

    /** What {@code mk(a, b) = mk(c, d)} comes to. */
    private @Nullable Term fieldsEqual(Term left, Term right) {
        Term all = null;
        if (isConstructor(Terms.head(left)) && Terms.head(left) == Terms.head(right)) {
            for (int i = Terms.parts(left).size() - 1; i >= 0; i--) {
                Term equal = logic.symbol("equals")
                        .of(Terms.parts(left).get(i), Terms.parts(right).get(i));
                all = all == null ? equal : logic.symbol("and").of(equal, all);
            }
        }
        return all;
    }

    private Term denotes(Term term) {
        return typing(term, logic.symbol("any").of());
    }

    private Term typing(Term term, Term type) {
        return logic.symbol("typing").of(term, type);
    }
}
