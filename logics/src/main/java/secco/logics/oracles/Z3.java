package secco.logics.oracles;

import java.util.List;
import java.util.Optional;
import secco.kernel.Oracle;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Theory;

/** The SMT solver Z3, for theories that extend {@code LPF} or {@code Classical}. */
public final class Z3 implements Oracle {
    private final Solvers solvers;

    public Z3() {
        this(Solvers.SHARED);
    }

    Z3(Solvers solvers) {
        this.solvers = solvers;
    }

    @Override
    public String name() {
        return "z3";
    }

    @Override
    public boolean accepts(Theory theory, Sequent claim) {
        return core(theory, claim).isPresent();
    }

    /** If the claim is accepted, the positions of some premises that suffice. */
    Optional<List<Integer>> core(Theory theory, Sequent claim) {
        if (!serves(theory)
                || !definedness(theory, claim.conclusion()).map(Sequent::of).stream()
                        .allMatch(claim.hypotheses()::contains)) {
            return Optional.empty();
        }
        Translation translation =
                Shipped.underlies("LPF", theory) ? new PartialTranslation() : new ClassicalTranslation();
        return translation.admits(Sequent.of(claim.conclusion()))
                ? solvers.refute(
                        translation.refutation(claim), claim.hypotheses().size())
                : Optional.empty();
    }

    static boolean serves(Theory theory) {
        return Shipped.underlies("LPF", theory) || Shipped.underlies("Classical", theory);
    }

    /** The premise that a claim must have: in LPF, that its conclusion is true or false. */
    static Optional<Term> definedness(Theory theory, Term conclusion) {
        return Shipped.underlies("LPF", theory)
                ? Optional.of(Shipped.apply("LPF.defined", conclusion))
                : Optional.empty();
    }
}
