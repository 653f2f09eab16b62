package secco.stores.format;

import java.util.stream.Stream;

/** The rules that a theory's proofs can cite. */
public final class Citable {
    private Citable() {}

    /** Its ancestors' and then its own, with those that their morphisms carry. All have readable statements. */
    public static Stream<RuleEntry> in(TheoryFile theory) {
        return theory.lineage().stream()
                .flatMap(file -> Stream.concat(file.rules().stream(), file.carried().stream()))
                .filter(entry -> entry.rule().isPresent());
    }

    /** The written rule that a morphism, or a chain of them, has translated into this one; otherwise the rule itself. */
    public static RuleEntry original(RuleEntry entry) {
        return entry.preimage().map(preimage -> original(preimage.rule())).orElse(entry);
    }
}
