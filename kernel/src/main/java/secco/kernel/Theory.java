package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A vocabulary and its assumptions, with all those of its parents. It grows until it is closed. */
public final class Theory {
    private final String name;
    private final List<Theory> parents;
    private final Set<Theory> lineage = new LinkedHashSet<>();
    private final Map<Symbol, Definition> definitions = new HashMap<>();
    private final Map<Symbol, Computation.Meaning> meanings = new HashMap<>();
    private boolean closed;

    /** The parents must be closed, so that a theory's past never changes. */
    public Theory(String name, List<Theory> parents) {
        this.name = requireNonNull(name);
        this.parents = List.copyOf(parents);
        lineage.add(this);
        for (Theory parent : this.parents) {
            if (!parent.closed) {
                throw new IllegalArgumentException(parent + " is not closed");
            }
            lineage.addAll(parent.lineage);
        }
    }

    public String name() {
        return name;
    }

    public List<Theory> parents() {
        return parents;
    }

    /** Whether the other theory is this one or an ancestor. */
    public boolean inherits(Theory other) {
        return other == this || lineage.contains(other);
    }

    public Symbol declare(String name, Sort sort, List<Shape> parameters) {
        requireOpen();
        return new Symbol(this, name, sort, parameters, false);
    }

    /** Declares a constant that is a {@linkplain Symbol#isName name}. */
    public Symbol declareName(String name) {
        requireOpen();
        return new Symbol(this, name, Sort.EXPRESSION, List.of(), true);
    }

    public Definition define(String name, List<Variable> parameters, Term body) {
        List<Shape> shapes = parameters.stream().map(Variable::shape).toList();
        return add(new Definition(declare(name, body.shape().sort(), shapes), parameters, body, false));
    }

    /** Assumes a definition of a symbol that this theory has declared. The body may use it. */
    public Definition defineRecursively(Symbol symbol, List<Variable> parameters, Term body) {
        requireOpen();
        if (symbol.theory() != this || symbol.isName() || definitions.containsKey(symbol)) {
            throw new IllegalArgumentException(symbol + " is not an undefined symbol of " + name);
        }
        return add(new Definition(symbol, parameters, body, true));
    }

    /** Assumes that a symbol, which may be inherited, behaves on literals as the operation does. */
    public void compute(Symbol symbol, Computation.Operation operation) {
        requireOpen();
        if (!inherits(symbol.theory()) || meaning(symbol).isPresent() || !operation.fits(symbol)) {
            throw new IllegalArgumentException(symbol + " cannot be given the meaning " + operation);
        }
        meanings.put(symbol, new Computation.Meaning(this, symbol, operation));
    }

    public Rule assume(String name, Sequent statement) {
        return assume(name, statement, List.of());
    }

    public Rule assume(String name, Sequent statement, List<Condition> conditions) {
        return state(name, statement, List.copyOf(conditions), true);
    }

    public Rule conjecture(String name, Sequent statement) {
        return conjecture(name, statement, List.of());
    }

    public Rule conjecture(String name, Sequent statement, List<Condition> conditions) {
        return state(name, statement, List.copyOf(conditions), false);
    }

    public Theory close() {
        closed = true;
        return this;
    }

    /** The definition of a symbol that this theory can see, if it has one. */
    public Optional<Definition> definition(Symbol symbol) {
        return inherits(symbol.theory())
                ? Optional.ofNullable(symbol.theory().definitions.get(symbol))
                : Optional.empty();
    }

    public Optional<Computation.Meaning> meaning(Symbol symbol) {
        for (Theory theory : lineage) {
            Computation.Meaning meaning = theory.meanings.get(symbol);
            if (meaning != null) {
                return Optional.of(meaning);
            }
        }
        return Optional.empty();
    }

    private Definition add(Definition definition) {
        definitions.put(definition.symbol(), definition);
        return definition;
    }

    private Rule state(String name, Sequent statement, List<Condition> conditions, boolean axiom) {
        requireOpen();
        for (Sequent hypothesis : statement.hypotheses()) {
            if (!hypothesis.hypotheses().stream().allMatch(Sequent::isFormula)
                    || !hypothesis.variables().stream().allMatch(v -> v.shape().equals(Shape.EXPRESSION))) {
                throw new IllegalArgumentException(
                        "a sequent hypothesis has only expressions as variables and premises");
            }
        }
        new Scope(this).admit(statement);
        for (Condition condition : conditions) {
            if (!fits(condition, statement)) {
                throw new IllegalArgumentException(condition + " does not fit " + name);
            }
        }
        return new Rule(this, name, statement, conditions, axiom);
    }

    private boolean fits(Condition condition, Sequent statement) {
        if (condition instanceof Condition.Rests rests) {
            return rests.hypothesis() >= 0
                    && rests.hypothesis() < statement.hypotheses().size()
                    && rests.heads().stream().allMatch(head -> inherits(head.theory()));
        }
        Condition.Apart apart = (Condition.Apart) condition;
        return apart.name().sort() == Sort.EXPRESSION
                && apart.name().parameters().isEmpty()
                && Stream.concat(Stream.of(apart.name()), apart.others().stream())
                        .allMatch(head -> head instanceof Symbol symbol
                                ? symbol.isName() && inherits(symbol.theory())
                                : statement.variables().contains((Variable) head));
    }

    boolean isClosed() {
        return closed;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException(name + " is closed");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
