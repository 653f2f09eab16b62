package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Translates the terms, rules and proofs of other theories into a target. It proves nothing: the image of a rule is a
 * conjecture, and the image of a proof goes through the {@link Checker} like any other. So no side condition, definition,
 * literal or oracle can be taken to mean in the target what it meant only in the source.
 */
public final class Morphism {
    private final Theory target;
    private final Map<Symbol, Definition> images;
    private final Map<Symbol, Boolean> expanded = new ConcurrentHashMap<>();
    private final Map<Rule, Rule> rules = new HashMap<>();
    private final Map<Variable, Variable> variables = new HashMap<>();

    /**
     * @param images for each symbol that is mapped, a definition in the target with the same sort and parameters, whose
     *     body is the image. Any other symbol stands for itself, unless it has a definition that the target lacks or the
     *     morphism changes: then it is expanded.
     */
    public Morphism(Theory target, Map<Symbol, Definition> images) {
        this.target = target;
        this.images = Map.copyOf(images);
        this.images.forEach((symbol, image) -> {
            if (image.symbol().sort() != symbol.sort()
                    || !image.symbol().parameters().equals(symbol.parameters())) {
                throw new IllegalArgumentException(image.name() + " cannot be the image of " + symbol);
            }
        });
    }

    public Term translate(Term term) {
        if (term instanceof Application use && use.head() instanceof Symbol symbol && isExpanded(symbol)) {
            return translate(requireNonNull(definition(symbol)).expand(use));
        }
        Term result = term.map(this::translate);
        if (!(result instanceof Application use)) {
            return result;
        }
        if (use.head() instanceof Variable variable) {
            return new Application(renamed(variable), use.arguments());
        }
        Definition image = images.get((Symbol) use.head());
        return image == null ? use : image.expand(new Application(image.symbol(), use.arguments()));
    }

    private boolean isExpanded(Symbol symbol) {
        Boolean known = expanded.get(symbol);
        if (known == null) {
            Definition definition = definition(symbol);
            known = definition != null
                    && !definition.isRecursive()
                    && !images.containsKey(symbol)
                    && !(target.inherits(symbol.theory())
                            && translate(definition.body()).equals(definition.body()));
            expanded.put(symbol, known);
        }
        return known;
    }

    private static @Nullable Definition definition(Symbol symbol) {
        return symbol.theory().definition(symbol).orElse(null);
    }

    private Variable renamed(Variable variable) {
        return variables.getOrDefault(variable, variable);
    }

    /** The symbol or variable at the top of a head's image, if it is the same whatever the arguments. */
    private @Nullable Head translate(Head head) {
        if (!(head instanceof Symbol symbol)) {
            return renamed((Variable) head);
        }
        Definition image = images.get(symbol);
        if (image == null && !isExpanded(symbol)) {
            return symbol;
        }
        Term body = image != null
                ? image.body()
                : translate(requireNonNull(definition(symbol)).body());
        return body instanceof Application use && use.head() instanceof Symbol top ? top : null;
    }

    /** Whether the image of a defined symbol is, or unfolds to, the translation of its body. */
    public boolean respects(Definition definition) {
        Definition image = images.get(definition.symbol());
        if (image == null) {
            return !definition.isRecursive() || translate(definition.body()).equals(definition.body());
        }
        List<Term> arguments =
                image.parameters().stream().map(Morphism::applied).toList();
        Term body = translate(definition.expand(new Application(definition.symbol(), arguments)));
        return image.body().equals(body) || translate(definition).unfolds(image.body(), body);
    }

    /** A variable as an argument: {@code λx · P[x]}. */
    private static Term applied(Variable variable) {
        List<Term> bound = new ArrayList<>();
        variable.parameters().forEach(parameter -> bound.add(0, new Bound(bound.size())));
        Term term = new Application(variable, bound);
        for (int i = 0; i < bound.size(); i++) {
            term = new Abstraction("x", term);
        }
        return term;
    }

    private Definition translate(Definition definition) {
        Definition image = translate(definition.symbol()) instanceof Symbol top ? definition(top) : null;
        return image == null ? definition : image;
    }

    /**
     * The rule itself, if the target inherits it and the morphism leaves it unchanged; otherwise its translation, as a new
     * conjecture of the target. The image of an axiom is an obligation.
     */
    public Rule state(String name, Rule rule) {
        if (target.inherits(rule.theory())
                && translate(rule.statement()).equals(rule.statement())
                && conditions(rule).equals(rule.conditions())) {
            return rule;
        }
        rename(rule.statement());
        Rule image = target.conjecture(name, translate(rule.statement()), conditions(rule));
        rules.put(rule, image);
        return image;
    }

    private void rename(Sequent sequent) {
        sequent.variables().forEach(old -> variables.putIfAbsent(old, new Variable(old.name(), old.shape())));
        sequent.hypotheses().forEach(this::rename);
    }

    private Sequent translate(Sequent sequent) {
        return new Sequent(
                sequent.variables().stream().map(this::renamed).toList(),
                sequent.hypotheses().stream().map(this::translate).toList(),
                translate(sequent.conclusion()));
    }

    /** What cannot be said in the target is left out, which makes the image a stronger claim. */
    private List<Condition> conditions(Rule rule) {
        List<Condition> conditions = new ArrayList<>();
        for (Condition condition : rule.conditions()) {
            if (condition instanceof Condition.Apart apart) {
                names(List.of(apart.name()))
                        .forEach(name -> conditions.add(new Condition.Apart(name, names(apart.others()))));
            } else if (condition instanceof Condition.Rests rests) {
                List<Symbol> heads = new ArrayList<>();
                rests.heads().forEach(head -> heads.add((Symbol) translate(head)));
                if (heads.stream().allMatch(Objects::nonNull)) {
                    conditions.add(new Condition.Rests(rests.hypothesis(), heads));
                }
            }
        }
        return conditions;
    }

    private List<Head> names(List<Head> heads) {
        return heads.stream()
                .map(this::translate)
                .filter(head -> head instanceof Variable || (head instanceof Symbol symbol && symbol.isName()))
                .toList();
    }

    /** A proof of a rule's image, from a proof of the rule. It cites the images of the rules that have been stated. */
    public Box carry(Box proof) {
        return (Box) carry(proof, new HashMap<>());
    }

    private Step carry(Step step, Map<Step, Step> done) {
        Step image;
        if (step instanceof Box box) {
            image = new Box(
                    box.variables().stream().map(this::renamed).toList(),
                    box.hypotheses().stream()
                            .map(hypothesis -> (Hypothesis) carry(hypothesis, done))
                            .toList(),
                    box.steps().stream().map(inner -> carry(inner, done)).toList(),
                    (Line) carry(box.conclusion(), done));
        } else if (step instanceof Line line) {
            Term formula = translate(line.formula());
            List<Step> premises = line.premises().stream()
                    .map(premise -> done.getOrDefault(premise, premise))
                    .toList();
            boolean repeats = premises.size() == 1 && premises.get(0).claim().equals(Sequent.of(formula));
            image = new Line(
                    formula, repeats ? new Justification.ByRepetition() : translate(line.justification()), premises);
        } else {
            image = new Hypothesis(translate(step.claim()));
        }
        done.put(step, image);
        return image;
    }

    private Justification translate(Justification why) {
        if (why instanceof Justification.ByRule by) {
            return new Justification.ByRule(rules.getOrDefault(by.rule(), by.rule()), translate(by.instantiation()));
        }
        if (why instanceof Justification.BySequent by) {
            return new Justification.BySequent(translate(by.instantiation()));
        }
        if (why instanceof Justification.ByUnfolding by) {
            return new Justification.ByUnfolding(translate(by.definition()));
        }
        return why instanceof Justification.ByFolding by
                ? new Justification.ByFolding(translate(by.definition()))
                : why;
    }

    private Instantiation translate(Instantiation instantiation) {
        Map<Variable, Term> values = new HashMap<>();
        instantiation.values().forEach((variable, value) -> values.put(renamed(variable), translate(value)));
        return new Instantiation(values);
    }
}
