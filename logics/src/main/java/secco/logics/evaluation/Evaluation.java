package secco.logics.evaluation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.stores.Refuter;
import secco.stores.Reproduction;
import secco.stores.format.Counterexample;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.tactics.match.Terms;

/** Refutes rules of the theories that extend {@code LPF} or {@code Intuitionistic}. */
public final class Evaluation implements Refuter {
    /** Saved counterexamples depend on these, so they may only grow. */
    private static final long STEPS_TO_CONFIRM = 4_000_000;

    private static final long STEPS_FOR_A_MODEL = 300_000;

    /** Empty for a theory in which nothing can be refuted. */
    private final Map<TheoryFile, Optional<Pools>> theories = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public Optional<Inquiry> inquire(RuleEntry entry, Sequent statement) {
        TheoryFile file = entry.file();
        Optional<Pools> studied = theories.get(file);
        if (studied == null) {
            studied = Logic.of(file)
                    .map(logic -> new Pools(new Signature(logic, file)))
                    .filter(Evaluation::hasModel);
            theories.put(file, studied);
        }
        return studied.map(
                pools -> new Hearing(Claim.of(statement, pools.signature(), file.vocabulary()), pools, owner(entry)));
    }

    /** An obligation of totality names its function. Any other is named after its definition. */
    private static @Nullable Symbol owner(RuleEntry entry) {
        if (entry.origin()
                .filter(origin -> origin.kind().equals("total function"))
                .isPresent()) {
            List<Term> sides =
                    Terms.parts(entry.rule().orElseThrow().statement().conclusion());
            return !sides.isEmpty() && Terms.head(sides.get(0)) instanceof Symbol function ? function : null;
        }
        Symbol symbol = entry.file().vocabulary().findSymbol(entry.name().replaceFirst("-.*", ""));
        return symbol != null && symbol.sort() == Sort.EXPRESSION ? symbol : null;
    }

    /**
     * In LPF a rule is judged with its free symbols unknown, so any one model of the axioms shows that they do not rule out
     * the counterexample. In a two-valued logic the counterexample is such a model itself.
     */
    private static boolean hasModel(Pools pools) {
        Signature signature = pools.signature();
        return signature.isSolvable()
                && (!signature.logic().isPartial()
                        || signature.axioms().isEmpty()
                        || new Hearing(Claim.inconsistency(signature), pools, null)
                                .search(STEPS_FOR_A_MODEL)
                                .isPresent());
    }

    private static final class Hearing implements Refuter.Inquiry {
        private final Claim claim;
        private final Pools pools;
        private final @Nullable Symbol owner;
        private final Scalars scalars;
        private final Quotation quotation;

        Hearing(Claim claim, Pools pools, @Nullable Symbol owner) {
            this.owner = owner;
            this.pools = pools;
            this.claim = claim;
            this.scalars = Scalars.of(claim.formulas(), claim.signature());
            this.quotation = new Quotation(claim.signature());
        }

        @Override
        public List<Head> unknowns() {
            return Stream.<Head>concat(claim.unknowns().stream(), claim.loose().stream())
                    .toList();
        }

        @Override
        public Optional<Counterexample> search(long steps) {
            return new Finder(claim, scalars, pools, steps, this::isBrokenBy)
                    .find()
                    .map(tables -> quotation.written(tables, unknowns()));
        }

        @Override
        public boolean confirms(Counterexample counterexample) {
            return unknowns().containsAll(counterexample.tables().keySet())
                    && quotation
                            .evaluated(counterexample, scalars)
                            .filter(this::isBrokenBy)
                            .isPresent();
        }

        @Override
        public Optional<Reproduction> reproduction(Counterexample counterexample) {
            Logic logic = claim.signature().logic();
            return quotation
                    .evaluated(counterexample, scalars)
                    .filter(tables -> logic.isPartial())
                    .map(tables -> Retelling.of(
                            claim, tables, owner != null && logic.includes(owner.theory()) ? null : owner));
        }

        private boolean isBrokenBy(Map<Head, Table> tables) {
            return claim.isBrokenBy(tables, scalars, STEPS_TO_CONFIRM);
        }
    }
}
