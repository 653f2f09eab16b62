package secco.ui.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import secco.stores.Library;
import secco.stores.Store;
import secco.stores.format.TheoryFile;

/** The text of each theory that has been in view, with whatever has been typed into it. */
public final class Manuscripts {
    private final Workspace workspace;
    private final Map<Path, Manuscript> texts = new LinkedHashMap<>();

    Manuscripts(Workspace workspace) {
        this.workspace = workspace;
    }

    public Manuscript of(TheoryFile theory) {
        boolean shipped = Library.holds(theory);
        Store latest = workspace.checks().store();
        Path file = theory.source().path();
        return texts.computeIfAbsent(
                shipped ? file : file.toAbsolutePath(),
                key -> new Manuscript(
                        shipped || latest == null
                                ? theory
                                : latest.theory(theory.name()).orElse(theory),
                        workspace));
    }

    public List<Manuscript> unsaved() {
        return texts.values().stream().filter(Manuscript::isModified).toList();
    }

    /** Saves all that has been typed, and goes on if that succeeds. */
    public void save(Runnable then) {
        List<Manuscript> unsaved = unsaved();
        if (unsaved.isEmpty()) {
            then.run();
        }
        for (Manuscript text : unsaved) {
            text.save(() -> {
                if (unsaved().isEmpty()) {
                    then.run();
                }
            });
        }
    }

    void follow(Store store) {
        texts.values().stream()
                .filter(text -> !Library.holds(text.theory()))
                .forEach(text -> store.theory(text.theory().name()).ifPresent(text::follow));
    }
}
