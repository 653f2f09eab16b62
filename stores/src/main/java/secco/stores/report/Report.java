package secco.stores.report;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.stores.Ledger;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;

/**
 * What a run says of a store's own rules, or of some problems. It is a record of the run, and vouches for nothing.
 *
 * @param part where its rules belong among those of all the shards, if it is the report of one
 */
public record Report(
        List<Row> rules,
        List<Diagnostic> diagnostics,
        @Nullable Part part) {
    public static final int FORMAT = 1;

    public static Report of(Ledger ledger) {
        List<Row> rules = ledger.store().rules().stream()
                .map(entry -> Row.of(entry, ledger.standing(entry)))
                .toList();
        return new Report(rules, ledger.diagnostics(), null);
    }

    public static Report read(Path file) throws BadInput {
        return ReportReader.read(file);
    }

    public Report as(@Nullable Part share) {
        return new Report(rules, diagnostics, share);
    }

    public String json() {
        return ReportWriter.write(this);
    }
}
