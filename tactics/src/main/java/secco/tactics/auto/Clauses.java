package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Hypothesis;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.Goal;
import secco.tactics.match.Terms;

/**
 * The clauses that a call may use, by role, indexed by the head of the part that is matched and the head of that part's
 * first argument. More specific clauses are offered first, and among equals the later.
 */
final class Clauses {
    private record Key(
            Role role, @Nullable Head head, @Nullable Head first) {}

    private final Map<Key, List<Clause>> index = new HashMap<>();
    private final Map<Role, List<Clause>> byRole = new EnumMap<>(Role.class);
    private final Set<Clause> costly = new HashSet<>();
    private final Set<Head> judgements = new HashSet<>();
    private final Set<Head> predicates = new HashSet<>();
    private final List<Step> facts = new ArrayList<>();
    private final List<Term> literalTypes = new ArrayList<>();
    private final Normaliser normaliser;
    private final boolean full;
    private final Lemmas lemmas = new Lemmas(this);
    private final Map<Head, List<Clause>> expansions = new HashMap<>();
    private final Map<Head, List<Clause>> expansionsOfType = new HashMap<>();
    private final Map<Head, List<Clause>> projections = new HashMap<>();
    private @Nullable Symbol typing;
    private @Nullable Symbol negation;
    private @Nullable Term top;
    private @Nullable Term absurdity;

    Clauses(Goal goal, Normaliser normaliser, Edition edition) {
        this.normaliser = normaliser;
        this.full = edition.has(Edition.SECOND);
        List<Rule> roleless = new ArrayList<>(goal.lemmas());
        for (Role role : Role.values()) {
            for (Rule rule : role == Role.LEMMA || !edition.has(role.edition())
                    ? List.<Rule>of()
                    : goal.rules(role.attribute())) {
                add(role == Role.EVALUATION && goal.lemmas().contains(rule) ? Role.REWRITE : role, of(rule));
                roleless.removeIf(rule::equals);
            }
        }
        for (Rule rule : roleless) {
            try {
                if (edition.has(Edition.THIRD) && isLink(of(rule))) {
                    lemmas.add(Link.of(of(rule)));
                } else {
                    addLemma(of(rule));
                }
            } catch (Search.Exhausted tooLarge) {
                // The search goes on without it.
            }
        }
        goal.rules("costly").forEach(rule -> costly.add(of(rule)));
        for (Step known : goal.knowns()) {
            if (known instanceof Hypothesis && !known.claim().isFormula()) {
                Clause clause = Clause.of(known, normaliser);
                addLemma(clause);
                add(Role.FORWARD, clause);
            }
        }
        for (Symbol symbol : goal.symbols("literal")) {
            if (symbol.sort() == Sort.TYPE && symbol.parameters().isEmpty()) {
                literalTypes.add(0, symbol.of());
            }
        }
    }

    Clause of(Rule rule) {
        return normaliser.clause(rule);
    }

    private static boolean isLink(Clause clause) {
        return clause.hypotheses().stream().allMatch(Sequent::isFormula)
                && clause.variables().stream()
                        .allMatch(variable -> variable.shape().arity() == 0);
    }

    /** A rule with no attribute gets its roles from its shape. */
    private void addLemma(Clause clause) {
        boolean concludesAnything =
                Terms.parts(clause.conclusion()).isEmpty() && clause.unbound().isFree(Terms.head(clause.conclusion()));
        if (clause.variables().isEmpty() && clause.hypotheses().isEmpty()) {
            facts.add(clause.apply(clause.unbound(), List.of()));
        } else if (concludesAnything && !clause.hypotheses().stream().allMatch(Sequent::isFormula)) {
            add(Role.ELIM, clause);
        } else {
            add(Role.LEMMA, clause);
            if (isSideCondition(clause.conclusion())) {
                add(Role.TYPING, clause);
            } else if (full && rewritesForGood(clause)) {
                add(Role.REWRITE, clause);
            }
        }
    }

    /** Whether it concludes an equation whose right side holds no instance of its left. */
    private boolean rewritesForGood(Clause clause) {
        List<Term> sides = Terms.parts(clause.conclusion());
        return sides.size() == 2
                && !find(Role.SUBSTITUTION, clause.conclusion()).isEmpty()
                && rigid(sides.get(0), clause) != null
                && !Terms.any(sides.get(1), part -> clause.match(sides.get(0), part) != null);
    }

    private void add(Role role, Clause clause) {
        Term part = matchedPart(role, clause);
        if (part == null) {
            return;
        }
        byRole.computeIfAbsent(role, r -> new ArrayList<>()).add(clause);
        Head head = rigid(part, clause);
        Head first = head == null || Terms.parts(part).isEmpty()
                ? null
                : rigid(Terms.parts(part).get(0), clause);
        index.computeIfAbsent(new Key(role, head, first), key -> new ArrayList<>())
                .add(0, clause);
        if (role == Role.UNIT
                && head == null
                && clause.hypotheses().size() == 2
                && Terms.head(clause.hypothesis(1)) instanceof Symbol symbol
                && Terms.parts(clause.hypothesis(1)).equals(List.of(part))) {
            negation = symbol;
        }
        if (head != null && role == Role.REWRITE) {
            classify(head, clause);
        }
        if (head != null && (role == Role.TYPING || role == Role.WIDENING)) {
            judgements.add(head);
            if (typing == null
                    && head instanceof Symbol symbol
                    && symbol.parameters().equals(List.of(Shape.EXPRESSION, Shape.TYPE))) {
                typing = symbol;
            }
        } else if (head != null && (role == Role.INTRO || role == Role.FORWARD || role == Role.IMMEDIATE)) {
            predicates.add(head);
        }
        if (full
                && role == Role.IMMEDIATE
                && head == null
                && clause.hypotheses().size() == 1
                && Rewriter.isGround(clause.hypothesis(0))) {
            absurdity = clause.hypothesis(0);
        }
        if (role == Role.WIDENING
                && isTyping(part)
                && rigid(type(part), clause) == null
                && isTyping(clause.conclusion())) {
            top = clause.unbound().determines(type(clause.conclusion())) ? type(clause.conclusion()) : top;
        }
    }

    /** Notes a rule that cancels a selector against a constructor, or a constructor against its selectors. */
    private void classify(Head head, Clause clause) {
        List<Term> sides = Terms.parts(clause.conclusion());
        List<Term> operands = Terms.parts(sides.get(0));
        if (!(Terms.head(sides.get(1)) instanceof Variable result)
                || !result.parameters().isEmpty()
                || operands.isEmpty()) {
            return;
        }
        if (operands.size() == 1 && Terms.parts(operands.get(0)).contains(result.of())) {
            projections.computeIfAbsent(head, h -> new ArrayList<>()).add(clause);
        }
        if (operands.stream().allMatch(part -> rigid(part, clause) != null)
                && Terms.parts(operands.get(0)).equals(List.of(result.of()))
                && Terms.heads(sides.get(0)).stream()
                                .filter(Variable.class::isInstance)
                                .count()
                        == 1
                && clause.hypotheses().size() == 1
                && isTyping(clause.hypothesis(0))) {
            expansions.computeIfAbsent(head, h -> new ArrayList<>()).add(clause);
            expansionsOfType
                    .computeIfAbsent(Terms.head(type(clause.hypothesis(0))), h -> new ArrayList<>())
                    .add(clause);
        }
    }

    /** The rules that rebuild any value of some type with a constructor. */
    List<Clause> expansions(@Nullable Head constructor) {
        return expansions.getOrDefault(constructor, List.of());
    }

    List<Clause> expansionsOfType(@Nullable Head type) {
        return expansionsOfType.getOrDefault(type, List.of());
    }

    List<Clause> projections(@Nullable Head selector) {
        return projections.getOrDefault(selector, List.of());
    }

    /** Whether it is an operator or a selector, rather than a function that only lemmas speak of. */
    boolean hasRulesFor(Symbol symbol) {
        return projections.containsKey(symbol)
                || index.getOrDefault(new Key(Role.TYPING, typing, symbol), List.of()).stream()
                        .anyMatch(clause -> clause.hypotheses().stream().allMatch(h -> isTyping(h.conclusion())));
    }

    boolean isCostly(Clause clause) {
        return costly.contains(clause);
    }

    Lemmas lemmas() {
        return lemmas;
    }

    /** The part by which the clause is found; null if it has not the shape that the role needs. */
    static @Nullable Term matchedPart(Role role, Clause clause) {
        List<Term> parts = Terms.parts(clause.conclusion());
        return switch (role) {
            case WIDENING, FORWARD, UNIT, ELIM, SUBSTITUTION, INDUCTION, MEASURE ->
                !clause.hypotheses().isEmpty() && clause.hypotheses().get(0).isFormula() ? clause.hypothesis(0) : null;
            case REWRITE, CONGRUENCE, EVALUATION ->
                parts.size() == 2 && Terms.isClosedExpression(parts.get(0)) ? parts.get(0) : null;
            case SPLIT ->
                parts.size() == 1 && clause.unbound().isFree(Terms.head(clause.conclusion())) ? parts.get(0) : null;
            case CASES, NAMING -> clause.variables().isEmpty() ? null : clause.conclusion();
            default -> clause.conclusion();
        };
    }

    private static @Nullable Head rigid(Term pattern, Clause clause) {
        Head head = Terms.head(pattern);
        return clause.unbound().isFree(head) ? null : head;
    }

    /** The clauses that might match a term. */
    List<Clause> find(Role role, Term term) {
        List<Clause> specific = specific(role, term);
        List<Clause> general = general(role, term);
        return specific.isEmpty()
                ? general
                : general.isEmpty()
                        ? specific
                        : Stream.concat(specific.stream(), general.stream()).toList();
    }

    /** Those that ask for the term's head. */
    List<Clause> specificOrHeaded(Role role, Term term) {
        List<Clause> any = index.getOrDefault(new Key(role, null, null), List.of());
        return find(role, term).stream().filter(clause -> !any.contains(clause)).toList();
    }

    /** Those that ask for the head of the term's first argument. */
    List<Clause> specific(Role role, Term term) {
        Head first = Terms.parts(term).isEmpty()
                ? null
                : Terms.head(Terms.parts(term).get(0));
        return first == null ? List.of() : index.getOrDefault(new Key(role, Terms.head(term), first), List.of());
    }

    /** The others. */
    List<Clause> general(Role role, Term term) {
        List<Clause> any = index.getOrDefault(new Key(role, null, null), List.of());
        List<Clause> headed = Terms.head(term) == null
                ? List.of()
                : index.getOrDefault(new Key(role, Terms.head(term), null), List.of());
        return any.isEmpty()
                ? headed
                : Stream.concat(headed.stream(), any.stream()).toList();
    }

    /** In the order declared. */
    List<Clause> all(Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    /** The first relation that lets one term replace another. */
    @Nullable
    Symbol equality() {
        List<Clause> rules = all(Role.SUBSTITUTION);
        return !rules.isEmpty()
                        && Terms.head(rules.get(0).hypothesis(0)) instanceof Symbol relation
                        && relation.parameters().equals(List.of(Shape.EXPRESSION, Shape.EXPRESSION))
                ? relation
                : null;
    }

    /** The named lemmas that are plain formulas. */
    List<Step> facts() {
        return facts;
    }

    /** The types to try for a literal, the last declared first. */
    List<Term> literalTypes() {
        return literalTypes;
    }

    /** Whether anything follows at once from what is known. Only the full repertoire looks. */
    boolean isAbsurd(Context context) {
        return absurdity != null && context.knows(absurdity);
    }

    /** The operator that makes a formula contradict its operand, if the logic has one. */
    @Nullable
    Symbol negation() {
        return negation;
    }

    /** The type to which every typing widens, if the logic has one. */
    @Nullable
    Term top() {
        return top;
    }

    /** Whether it is the kind of formula that typing rules conclude, such as {@code a : A} or {@code δP}. */
    boolean isSideCondition(Term formula) {
        return judgements.contains(Terms.head(formula));
    }

    /** Whether the rules treat terms with this head as formulas. */
    boolean isFormula(Term term) {
        return predicates.contains(Terms.head(term)) || isSideCondition(term);
    }

    boolean isTyping(Term formula) {
        return typing != null && Terms.head(formula) == typing;
    }

    boolean hasTyping() {
        return typing != null;
    }

    Term typing(Term subject, Term type) {
        return requireNonNull(typing).of(subject, type);
    }

    static Term subject(Term typing) {
        return ((Application) typing).argument(0);
    }

    static Term type(Term typing) {
        return ((Application) typing).argument(1);
    }
}
