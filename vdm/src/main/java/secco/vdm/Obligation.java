package secco.vdm;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Sequent;
import secco.stores.format.Attributes;
import secco.stores.format.Origin;

/**
 * Something that must hold for a model to mean what it says.
 *
 * @param stem its name, before a number tells it from others of the same definition and kind
 * @param statement absent if it is unsupported
 * @param unsupported why it has no statement
 */
record Obligation(
        String stem,
        Origin origin,
        @Nullable Sequent statement,
        @Nullable String unsupported) {
    static final String TOTAL = "total function";

    /** The statement is made at once, over provisional symbols, and may turn out to be unsupported. */
    static Obligation of(String subject, Origin origin, ModelTheory theory, Supplier<Sequent> statement) {
        String stem =
                subject + "-" + origin.kind().replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        try {
            return new Obligation(stem, origin, theory.settled(statement.get()), null);
        } catch (Unsupported unsupported) {
            return new Obligation(stem, origin, null, unsupported.reason());
        }
    }

    /** Equal for two that say the same of the same place. */
    List<Object> content() {
        return List.of(stem, origin, statement == null ? String.valueOf(unsupported) : Logic.formulas(statement));
    }

    Attributes attributes() {
        return unsupported == null ? origin.attributes() : origin.attributes().with("unsupported", unsupported);
    }
}
