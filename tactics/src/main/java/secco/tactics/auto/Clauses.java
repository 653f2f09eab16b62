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
    private final Set<Head> judgements = new HashSet<>();
    private final Set<Head> predicates = new HashSet<>();
    private final List<Step> facts = new ArrayList<>();
    private final List<Term> literalTypes = new ArrayList<>();
    private final Map<Rule, Clause> ofRules = new HashMap<>();
    private final Definitions definitions;
    private final boolean full;
    private @Nullable Symbol typing;
    private @Nullable Term top;
    private @Nullable Term absurdity;

    Clauses(Goal goal, Definitions definitions, boolean full) {
        this.definitions = definitions;
        this.full = full;
        Set<Rule> hidden = new HashSet<>(full ? List.of() : goal.rules("late"));
        List<Rule> roleless = new ArrayList<>(goal.lemmas());
        for (Role role : Role.values()) {
            for (Rule rule :
                    role == Role.LEMMA || (role.isLate() && !full) ? List.<Rule>of() : goal.rules(role.attribute())) {
                if (!hidden.contains(rule)) {
                    add(role == Role.EVALUATION && goal.lemmas().contains(rule) ? Role.REWRITE : role, of(rule));
                    roleless.removeIf(rule::equals);
                }
            }
        }
        roleless.forEach(rule -> addLemma(of(rule)));
        for (Step known : goal.knowns()) {
            if (known instanceof Hypothesis && !known.claim().isFormula()) {
                Clause clause = Clause.of(known, definitions);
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
        return ofRules.computeIfAbsent(rule, r -> Clause.of(rule, definitions));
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

    /** The part by which the clause is found; null if it has not the shape that the role needs. */
    static @Nullable Term matchedPart(Role role, Clause clause) {
        List<Term> parts = Terms.parts(clause.conclusion());
        return switch (role) {
            case WIDENING, FORWARD, UNIT, ELIM, SUBSTITUTION, INDUCTION ->
                !clause.hypotheses().isEmpty() && clause.hypotheses().get(0).isFormula() ? clause.hypothesis(0) : null;
            case REWRITE, CONGRUENCE, EVALUATION ->
                parts.size() == 2 && Terms.isClosedExpression(parts.get(0)) ? parts.get(0) : null;
            case SPLIT ->
                parts.size() == 1 && clause.unbound().isFree(Terms.head(clause.conclusion())) ? parts.get(0) : null;
            case CASES -> clause.variables().isEmpty() ? null : clause.conclusion();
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
