package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import secco.stores.Authoring;
import secco.stores.format.Outline;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.vdm.Model;

/** The stores that come with the desktop. A copy is the user's to keep, so a second visit takes it up where it was left. */
public enum Example {
    TOUR("Tour.theory", "Guided tour", "New to Secco? Eight exercises, ten minutes."),
    DEDUCTION("Deduction.theory", "Natural deduction", "Classical proofs with boxes, to read and to finish."),
    LOCKERS("lockers.vdmsl", "A VDM model", "Parcel lockers, and their proof obligations."),
    CHAINS("Chains.theory", "A logic of your own", "Symbols, notation, axioms and a tactic.");

    private final String file;
    private final String title;
    private final String description;

    Example(String file, String title, String description) {
        this.file = file;
        this.title = title;
        this.description = description;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** A word for it, in names of folders. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isModel() {
        return !file.endsWith(Outline.EXTENSION);
    }

    public Path copyInto(Path folder) throws BadInput, IOException {
        Path path = folder.resolve(file);
        try (InputStream in = requireNonNull(Example.class.getResourceAsStream("/secco/ui/examples/" + file))) {
            Authoring.addUnlessPresent(new Source(path, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        }
        if (isModel()) {
            Obligations.importModel(new Model(List.of(path), Model.Release.VDM10, null), folder);
        }
        return folder;
    }
}
