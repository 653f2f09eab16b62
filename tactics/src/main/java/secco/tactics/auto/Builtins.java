package secco.tactics.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** The methods of {@code auto}, each as a tactic of its own. */
public final class Builtins {
    private static final int STEPS = 400_000;

    private Builtins() {}

    /** One method, which ends in goals. They must be proved or, when the tactic only advances, are left to the user. */
    abstract static class Method implements Tactic {
        private final String name;
        private final Reach reach;

        Method(String name, Reach reach) {
            this.name = name;
            this.reach = reach;
        }

        /** The formula is in normal form. */
        abstract @Nullable Step apply(Search search, Context context, Term formula, Goal call, Premises.Prover rest);

        Premises.Prover finishing(Search search) {
            return search::thoroughly;
        }

        Premises.Prover leaving(Search search) {
            return Decomposition.leaving(search);
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Optional<Step> prove(Goal goal) {
            return run(new Search(Repertoire.of(Edition.SECOND, goal), reach), goal, this::finishing);
        }

        @Override
        public Optional<Step> advance(Goal goal) {
            Search search = new Search(Repertoire.of(Edition.SECOND, goal), reach);
            return run(search, goal, this::leaving).filter(step -> Decomposition.makesProgress(step, search));
        }

        private Optional<Step> run(Search search, Goal call, Function<Search, Premises.Prover> rest) {
            return search.run(STEPS, (context, goal) -> {
                Change normal = search.definitions.normalise(goal);
                return normal.back(apply(search, context, normal.result(), call, rest.apply(search)));
            });
        }
    }

    /** Typing and definedness. */
    public static final class Types extends Method {
        public Types() {
            super("typing", Reach.CONSTANTS);
        }

        @Override
        @Nullable
        Step apply(Search search, Context context, Term formula, Goal call, Premises.Prover rest) {
            return search.clauses.isSideCondition(formula)
                    ? search.prove(context, formula, Effort.thorough(2, 2).forSideCondition())
                    : null;
        }
    }

    /** Rewriting, under binders too, until what is left is evident. */
    public static class Simplify extends Method {
        public Simplify() {
            this("simplify", Reach.CONSTANTS);
        }

        Simplify(String name, Reach reach) {
            super(name, reach);
        }

        @Override
        @Nullable
        Step apply(Search search, Context context, Term formula, Goal call, Premises.Prover rest) {
            Change change = new Simplifier(search).simplify(context, formula);
            return change.back(rest.prove(context, change.result()));
        }

        @Override
        Premises.Prover finishing(Search search) {
            return (context, goal) -> search.prove(context, goal, Effort.SHALLOW);
        }

        @Override
        Premises.Prover leaving(Search search) {
            return (context, goal) -> Decomposition.open(search, goal);
        }
    }

    /** The same, expanding every definition, which gives a closed term its value. */
    public static final class Evaluate extends Simplify {
        public Evaluate() {
            super("evaluate", Reach.FUNCTIONS);
        }

        @Override
        Premises.Prover finishing(Search search) {
            return search::thoroughly;
        }
    }

    public static final class Congruence extends Method {
        public Congruence() {
            super("congruence", Reach.CONSTANTS);
        }

        @Override
        @Nullable
        Step apply(Search search, Context context, Term formula, Goal call, Premises.Prover rest) {
            search.saturation.assume(context, Closure.consequences(search, context, formula));
            return search.prove(context, formula, Effort.SHALLOW);
        }
    }

    /** The cases of each term that the call names or, if it names none, of the goal or a known. */
    public static final class ByCases extends Method {
        public ByCases() {
            super("cases", Reach.CONSTANTS);
        }

        @Override
        @Nullable
        Step apply(Search search, Context context, Term formula, Goal call, Premises.Prover rest) {
            return call.terms().isEmpty()
                    ? search.cases.atHand(context, formula, rest)
                    : search.cases.of(search.definitions.normalise(call.terms()), context, formula, rest);
        }
    }

    /** Induction on the first term that the call names, with the others general; or on a variable of its own choice. */
    public static final class ByInduction extends Method {
        public ByInduction() {
            super("induction", Reach.CONSTANTS);
        }

        @Override
        @Nullable
        Step apply(Search search, Context context, Term formula, Goal call, Premises.Prover rest) {
            Induction induction = new Induction(search);
            List<Term> terms = search.definitions.normalise(call.terms());
            return terms.isEmpty()
                    ? induction.anywhere(context, formula, rest)
                    : induction.on(context, formula, terms.get(0), terms, rest);
        }
    }
}
