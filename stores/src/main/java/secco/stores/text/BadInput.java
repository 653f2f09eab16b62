package secco.stores.text;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used at all, or a file that cannot be saved. */
public final class BadInput extends Exception {
    private final transient List<Diagnostic> diagnostics;

    public BadInput(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public BadInput(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
