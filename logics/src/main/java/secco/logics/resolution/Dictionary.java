package secco.logics.resolution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import secco.kernel.Abstraction;
import secco.kernel.Head;
import secco.kernel.Instantiation;
import secco.kernel.Shape;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.resolution.search.Functor;
import secco.logics.resolution.search.Tree;
import secco.tactics.match.Terms;

/**
 * What the search's symbols stand for. Each is a kernel term with holes: {@code f(_, _)} for a plain symbol, a binder with
 * the parts that do not depend on its variable cut out, or the formula behind a name or a Skolem symbol.
 *
 * <p>Formulas are taken apart with a <i>placeholder</i> for each bound variable: a kernel variable that stands for a tree.
 */
final class Dictionary {
    /** @param parameters the trees that fill the holes, in which variable i is the symbol's argument i */
    record Meaning(Functor.Kind kind, Term template, List<Variable> holes, List<Tree> parameters) {
        Term fill(List<Term> values) {
            return new Instantiation(Calculus.pair(holes, values)).apply(template);
        }

        /** The same, with another value in one hole. */
        Term fill(List<Term> values, int hole, Term value) {
            List<Term> changed = new ArrayList<>(values);
            changed.set(hole, value);
            return fill(changed);
        }

        List<Tree> parameters(Tree use) {
            return parameters.stream()
                    .map(parameter -> parameter.substitute(use.arguments()::get))
                    .toList();
        }
    }

    /** Numbers variables from 0, in the order in which it meets them. */
    static final class Numbering implements IntFunction<Tree> {
        final List<Integer> originals = new ArrayList<>();

        @Override
        public Tree apply(int variable) {
            if (!originals.contains(variable)) {
                originals.add(variable);
            }
            return Tree.variable(originals.indexOf(variable));
        }
    }

    private record Hole(int index, Shape shape) {}

    private final Map<Hole, Variable> holes = new HashMap<>();
    private final Map<Meaning, Functor> functors = new HashMap<>();
    private final Map<Functor, Meaning> meanings = new HashMap<>();
    private final Map<Head, Tree> placeholders = new HashMap<>();
    private final Set<Term> groundTerms = new LinkedHashSet<>();

    Dictionary(Calculus logic) {
        Meaning equality = skeleton(
                Functor.Kind.PREDICATE,
                logic.make("equals", logic.make("true"), logic.make("true")),
                new ArrayList<>());
        functors.put(equality, Functor.EQUALITY);
        meanings.put(Functor.EQUALITY, equality);
    }

    Meaning meaning(Tree use) {
        return requireNonNull(meanings.get(use.head()));
    }

    /** The expressions without placeholders that have been met as arguments. */
    List<Term> groundTerms() {
        return List.copyOf(groundTerms);
    }

    Variable universal(Shape shape) {
        return placeholder(shape, Tree.variable(placeholders.size()));
    }

    Variable witness(Term existential) {
        return placeholder(Shape.EXPRESSION, standIn(Functor.Kind.SKOLEM, existential));
    }

    private Variable placeholder(Shape shape, Tree tree) {
        Variable placeholder = new Variable("x" + placeholders.size(), shape);
        placeholders.put(placeholder, tree);
        return placeholder;
    }

    Tree standsFor(Variable placeholder) {
        return requireNonNull(placeholders.get(placeholder));
    }

    List<Variable> placeholdersIn(Term term) {
        return Terms.heads(term).stream()
                .filter(placeholders::containsKey)
                .map(Variable.class::cast)
                .toList();
    }

    /** A symbol for a formula, applied to the variables on which that depends. Variants share their symbol. */
    Tree standIn(Functor.Kind kind, Term formula) {
        List<Variable> free = placeholdersIn(formula);
        List<Variable> gaps = IntStream.range(0, free.size())
                .mapToObj(i -> hole(i, free.get(i).shape()))
                .toList();
        Term template = new Instantiation(
                        Calculus.pair(free, gaps.stream().map(Terms::value).toList()))
                .apply(formula);
        Numbering numbering = new Numbering();
        List<Tree> parameters =
                free.stream().map(x -> standsFor(x).substitute(numbering)).toList();
        return functor(new Meaning(kind, template, gaps, parameters))
                .of(numbering.originals.stream().map(Tree::variable).toArray(Tree[]::new));
    }

    Tree atom(Term formula) {
        return apply(Functor.Kind.PREDICATE, formula);
    }

    private Tree tree(Term term) {
        Tree tree = placeholders.get(Terms.head(term));
        if (tree != null) {
            return tree;
        }
        boolean type = term.shape().equals(Shape.TYPE);
        if (!type && !Terms.mentions(term, placeholders.keySet())) {
            groundTerms.add(term);
        }
        return apply(type ? Functor.Kind.TYPE : Functor.Kind.FUNCTION, term);
    }

    private Tree apply(Functor.Kind kind, Term term) {
        List<Term> parts = new ArrayList<>();
        return functor(skeleton(kind, term, parts))
                .of(parts.stream().map(this::tree).toArray(Tree[]::new));
    }

    private Meaning skeleton(Functor.Kind kind, Term term, List<Term> parts) {
        Term template = placeholders.containsKey(Terms.head(term))
                ? hollow(term, parts)
                : term.map(part -> hollow(part, parts));
        return new Meaning(
                kind,
                template,
                IntStream.range(0, parts.size())
                        .mapToObj(i -> hole(i, parts.get(i).shape()))
                        .toList(),
                IntStream.range(0, parts.size()).mapToObj(Tree::variable).toList());
    }

    private Term hollow(Term term, List<Term> parts) {
        if (term.reach() > 0 || term instanceof Abstraction) {
            return term.map(part -> hollow(part, parts));
        }
        parts.add(term);
        return hole(parts.size() - 1, term.shape()).of();
    }

    private Variable hole(int index, Shape shape) {
        return holes.computeIfAbsent(new Hole(index, shape), hole -> new Variable("_" + index, shape));
    }

    private Functor functor(Meaning meaning) {
        Functor functor = functors.get(meaning);
        if (functor == null) {
            functor = new Functor(Functor.FIRST + functors.size() - 1, meaning.kind);
            functors.put(meaning, functor);
            meanings.put(functor, meaning);
        }
        return functor;
    }
}
