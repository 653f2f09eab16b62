package secco.logics.constructive;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.Goal;
import secco.tactics.match.Terms;

/** The symbols and rules of {@code Intuitionistic} that proofs are made of. */
final class Calculus {
    enum Sign {
        FALSE,
        AND,
        OR,
        IMPLIES,
        NOT,
        IFF,
        TYPING,
        EQUALS,
        FORALL,
        EXISTS
    }

    enum Law {
        FALSE_E("false-E"),
        AND_I("and-I"),
        AND_E_RIGHT("and-E-right"),
        AND_E_LEFT("and-E-left"),
        OR_I_RIGHT("or-I-right"),
        OR_I_LEFT("or-I-left"),
        OR_E("or-E"),
        IMPLIES_I("implies-I"),
        IMPLIES_E("implies-E"),
        NOT_I("not-I"),
        NOT_E("not-E"),
        IFF_I("iff-I"),
        IFF_E_RIGHT("iff-E-right"),
        IFF_E_LEFT("iff-E-left"),
        FORALL_I("forall-I"),
        FORALL_E("forall-E"),
        EXISTS_I("exists-I"),
        EXISTS_E("exists-E"),
        EQUALS_I("equals-I"),
        EQUALS_E("equals-E"),
        EQUALS_E_BACK("equals-E-back");

        private final String label;

        Law(String label) {
            this.label = label;
        }
    }

    private static final Set<Sign> CONNECTIVES = EnumSet.range(Sign.FALSE, Sign.IFF);
    private static final Set<Law> PROPOSITIONAL = EnumSet.range(Law.FALSE_E, Law.IFF_E_LEFT);

    private final Map<Sign, Symbol> symbols = new EnumMap<>(Sign.class);
    private final Map<Law, Schema> rules = new EnumMap<>(Law.class);

    private Calculus() {}

    /** Null unless all of them are in scope, or at least those of the propositional calculus. */
    static @Nullable Calculus of(Goal goal) {
        Calculus whole = of(goal, "Intuitionistic.", EnumSet.allOf(Sign.class), EnumSet.allOf(Law.class));
        return whole != null ? whole : of(goal, "IntuitionisticPropositional.", CONNECTIVES, PROPOSITIONAL);
    }

    private static @Nullable Calculus of(Goal goal, String qualifier, Set<Sign> signs, Set<Law> laws) {
        Calculus calculus = new Calculus();
        for (Sign sign : signs) {
            goal.symbol(qualifier + sign.name().toLowerCase(Locale.ROOT))
                    .ifPresent(symbol -> calculus.symbols.put(sign, symbol));
        }
        for (Law law : laws) {
            goal.rule(qualifier + law.label).ifPresent(rule -> calculus.rules.put(law, Schema.of(rule)));
        }
        return calculus.symbols.size() == signs.size() && calculus.rules.size() == laws.size() ? calculus : null;
    }

    Schema rule(Law law) {
        return requireNonNull(rules.get(law));
    }

    Term make(Sign sign, Term... arguments) {
        return requireNonNull(symbols.get(sign)).of(arguments);
    }

    boolean is(Sign sign, Term term) {
        return symbols.containsKey(sign) && Terms.head(term) == symbols.get(sign);
    }
}
