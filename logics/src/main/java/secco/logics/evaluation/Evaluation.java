package secco.logics.evaluation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import secco.kernel.Head;
import secco.stores.Refuter;
import secco.stores.format.Counterexample;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;

/** Refutes rules of the theories that extend {@code LPF} or {@code Intuitionistic}. */
public final class Evaluation implements Refuter {
    /** Saved counterexamples depend on these, so they may only grow. */
    private static final long STEPS_TO_CONFIRM = 4_000_000;

    private static final long STEPS_FOR_A_MODEL = 300_000;

    /** Empty for a theory in which nothing can be refuted. */
    private final Map<TheoryFile, Optional<Signature>> signatures = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public Optional<Inquiry> inquire(RuleEntry entry) {
        TheoryFile file = entry.file();
        Optional<Signature> signature = signatures.get(file);
        if (signature == null) {
            signature = Logic.of(file).map(logic -> new Signature(logic, file)).filter(Evaluation::hasModel);
            signatures.put(file, signature);
        }
        return signature.flatMap(known ->
                entry.rule().map(rule -> new Hearing(Claim.of(rule.statement(), known, file.vocabulary()))));
    }

    /**
     * In LPF a rule is judged with its free symbols unknown, so any one model of the axioms shows that they do not rule out
     * the counterexample. In a two-valued logic the counterexample is such a model itself.
     */
    private static boolean hasModel(Signature signature) {
        return signature.isSolvable()
                && (!signature.logic().isPartial()
                        || signature.axioms().isEmpty()
                        || new Hearing(Claim.inconsistency(signature))
                                .search(STEPS_FOR_A_MODEL)
                                .isPresent());
    }

    private static final class Hearing implements Refuter.Inquiry {
        private final Claim claim;
        private final Scalars scalars;
        private final Quotation quotation;

        Hearing(Claim claim) {
            this.claim = claim;
            this.scalars = Scalars.of(claim.formulas(), claim.signature());
            this.quotation = new Quotation(claim.signature());
        }

        @Override
        public List<Head> unknowns() {
            return claim.unknowns();
        }

        @Override
        public Optional<Counterexample> search(long steps) {
            return new Finder(claim, scalars, steps, this::isBrokenBy)
                    .find()
                    .map(tables -> quotation.written(tables, claim.unknowns()));
        }

        @Override
        public boolean confirms(Counterexample counterexample) {
            return claim.unknowns().containsAll(counterexample.tables().keySet())
                    && quotation
                            .evaluated(counterexample, scalars)
                            .filter(this::isBrokenBy)
                            .isPresent();
        }

        private boolean isBrokenBy(Map<Head, Table> tables) {
            return claim.isBrokenBy(tables, scalars, STEPS_TO_CONFIRM);
        }
    }
}
