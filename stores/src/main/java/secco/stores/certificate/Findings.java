package secco.stores.certificate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import secco.kernel.Derivation;
import secco.kernel.Oracle;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Theorem;
import secco.kernel.Theory;

/** What a certificate has shown: the theorems of the rules that it claims, and what each rests on. */
public final class Findings {
    public enum Outcome {
        PROVED,
        /** It rests on oracle steps, which their oracles have accepted again. */
        RIGOROUS,
        /** It rests on an oracle step that could not be put to its oracle, and that might say anything. */
        UNCHECKED,
        CONDITIONAL,
        OPEN;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The steps of one proof that name an oracle. */
    record Consultation(String oracle, boolean checked) {}

    private final Set<Rule> claims = new LinkedHashSet<>();
    private final Map<Rule, Theorem> theorems = new HashMap<>();
    private final Set<Consultation> consulted = new LinkedHashSet<>();

    /** Each {@link Assumption} and {@link Consultation} has a number. A theorem would walk all its lemmas to list its own. */
    private final Map<Object, Integer> numbers = new HashMap<>();

    private final List<Object> numbered = new ArrayList<>();
    private final Map<Rule, BitSet> grounds = new HashMap<>();

    Findings() {}

    Rule claim(Rule rule) {
        Fields.require(claims.add(rule), "the rule is claimed already");
        return rule;
    }

    /** An oracle for the proof that is checked next. A step that goes unchecked passes, and is held against that proof. */
    Oracle oracle(String name, Referee referee) {
        return new Oracle() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public boolean accepts(Theory theory, Sequent claim) {
                Referee.Answer answer = referee.ask(name, theory, claim);
                consulted.add(new Consultation(name, answer == Referee.Answer.ACCEPTED));
                return answer != Referee.Answer.DECLINED;
            }
        };
    }

    void add(Derivation derivation) {
        Fields.require(!theorems.containsKey(derivation.rule()), "the rule has a proof already");
        BitSet all = new BitSet();
        Stream.concat(derivation.assumptions().stream(), consulted.stream()).forEach(ground -> all.set(number(ground)));
        derivation.lemmas().forEach(lemma -> all.or(grounds.getOrDefault(lemma, new BitSet())));
        consulted.clear();
        grounds.put(derivation.rule(), all);
        theorems.put(derivation.rule(), new Theorem(derivation, theorems));
    }

    private int number(Object ground) {
        return numbers.computeIfAbsent(ground, same -> {
            numbered.add(ground);
            return numbered.size() - 1;
        });
    }

    public List<Rule> claims() {
        return List.copyOf(claims);
    }

    public Outcome outcome(Rule rule) {
        Theorem theorem = theorems.get(rule);
        if (theorem == null) {
            return Outcome.OPEN;
        }
        return switch (theorem.grade()) {
            case PROVED -> Outcome.PROVED;
            case CONDITIONAL -> Outcome.CONDITIONAL;
            case RIGOROUS ->
                grounds(rule, Consultation.class).stream().allMatch(Consultation::checked)
                        ? Outcome.RIGOROUS
                        : Outcome.UNCHECKED;
        };
    }

    /** Whether something is claimed, and every claim is proved or rigorous. */
    public boolean establishClaims() {
        return !claims.isEmpty()
                && claims.stream().map(this::outcome).allMatch(EnumSet.of(Outcome.PROVED, Outcome.RIGOROUS)::contains);
    }

    /** What of one kind the rule's theorem rests on, at any remove. */
    public <T> List<T> grounds(Rule rule, Class<T> kind) {
        return grounds.getOrDefault(rule, new BitSet()).stream()
                .mapToObj(numbered::get)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    List<Rule> waitingOn(Rule rule) {
        Theorem theorem = theorems.get(rule);
        return theorem == null ? List.of() : theorem.waitingOn();
    }
}
