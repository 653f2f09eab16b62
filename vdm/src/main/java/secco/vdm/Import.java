package secco.vdm;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.stores.Authoring;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Words;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.FolderLock;
import secco.stores.text.Source;
import secco.stores.text.Typography;
import secco.vdm.annotations.Annotation;

/** A model translated for a store: its own theory, and the theory of its obligations. Nothing is saved until asked. */
public final class Import {
    private static final String OBLIGATIONS = "Obligations";

    /**
     * The shipped theories that a model's is never named after. The list must not grow with the library, or a store would be
     * imported again under another name; a model's theory simply hides a later one.
     */
    private static final Pattern TAKEN = Pattern.compile(
            "(?i)Tactics|LPF|Intuitionistic|Classical|VDM(Functions|Kinds|Maps|Numbers|Sequences|Sets|Values)?");

    /** A file as it should be, and as it was when it was read. */
    private record Change(Source wanted, @Nullable Source found) {
        boolean isDue() {
            return !wanted.equals(found);
        }
    }

    /** The names of the obligations that differ from those of the last import. A change is one of the statement. */
    public record News(List<String> added, List<String> changed, List<String> gone) {}

    /** The two files as they should be, given what they held. */
    private record Plan(List<Change> changes, ObligationsFile merged) {}

    private final Path store;
    private final Provenance provenance;
    private final Translation translation;
    private final List<Diagnostic> warnings;
    private Plan plan;

    private Import(Path store, Provenance provenance, Translation translation) throws BadInput {
        this.store = store;
        this.provenance = provenance;
        this.translation = translation;
        this.warnings = warningsOf(provenance.model());
        this.plan = plan(store, provenance.theory(), translation);
    }

    /** Reads the model, and the store if it exists. */
    public static Import prepare(Model model, Path store) throws BadInput {
        if (Files.exists(store) && !Files.isDirectory(store)) {
            throw new BadInput(Diagnostic.of(store, "a model is imported into a folder, and this is a file"));
        }
        // It is what a failed copy leaves, and importing it would set every proof aside.
        if (model.files().stream()
                .allMatch(file -> Files.isRegularFile(file) && file.toFile().length() == 0)) {
            throw new BadInput(Diagnostic.of(model.files().get(0), "the file is empty, so nothing was imported"));
        }
        String name = nameFor(model.files().get(0));
        Provenance provenance = Provenance.of(name, model);
        Annotation.enable();
        return new Import(store, provenance, Translation.of(model, name));
    }

    private static Plan plan(Path store, String name, Translation translation) throws BadInput {
        Store.requireDistinct(store, name, "");
        Store.requireDistinct(store, name + OBLIGATIONS, "");
        Source theory = new Source(Store.placeOf(store, name), translation.text());
        Source oldTheory = existing(theory.path());
        if (oldTheory != null && !generated(oldTheory)) {
            throw new BadInput(
                    Diagnostic.of(
                            theory.path(),
                            "secco import did not generate this file, and will not overwrite it; rename it or choose another store"));
        }
        Path path = Store.placeOf(store, name + OBLIGATIONS);
        Source old = existing(path);
        Source earlier = new Source(path, old == null ? heading(name) : old.withLineFeeds());
        ObligationsFile merged = new ObligationsFile(translation, readBack(store, theory, earlier));
        Source conjectures = new Source(path, merged.text());
        for (RuleEntry entry : readBack(store, theory, conjectures).rules()) {
            if (merged.generated(entry.name())
                    && SavedObligation.isOne(entry)
                    && entry.mistake().isPresent()) {
                throw unreadable(entry.mistake().get());
            }
        }
        return new Plan(List.of(change(theory, oldTheory), change(conjectures, old)), merged);
    }

    /** Whether it is a model's theory, which the next import overwrites. */
    public static boolean generated(Source theory) {
        return theory.text().startsWith("-- " + ModelTheory.MARK);
    }

    private static String nameFor(Path file) {
        String stem = Typography.plain(Objects.toString(file.getFileName(), "")).replaceFirst("\\.[^.]*$", "");
        String name = Pattern.compile("[\\p{L}\\p{Nd}_]+")
                .matcher(stem)
                .results()
                .map(word -> word.group().substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.group().substring(1))
                .collect(Collectors.joining());
        String legal = Words.isName(name) ? name : "Model" + name;
        return TAKEN.matcher(legal).matches() ? legal + "Model" : legal;
    }

    private static String heading(String name) {
        return "-- The obligations of " + name + ". Add proofs and lemmas here: importing the model again keeps them.\n"
                + "theory " + name + OBLIGATIONS + " extends " + name + "\n";
    }

    private static @Nullable Source existing(Path file) throws BadInput {
        if (!Files.exists(file)) {
            return null;
        }
        Source source = Source.read(file);
        source.requireKnownFormat();
        return source;
    }

    /** A file that exists keeps its encoding and its kind of line end. */
    private static Change change(Source wanted, @Nullable Source found) {
        if (found == null) {
            return new Change(wanted, null);
        }
        return new Change(found.withLineFeeds().equals(wanted.text()) ? found : found.withText(wanted.text()), found);
    }

    /** The obligations theory as it would be read beside the model's, which must have no mistake. */
    private static TheoryFile readBack(Path store, Source theory, Source conjectures) throws BadInput {
        Map<Path, TheoryFile> files = new HashMap<>();
        Store.open(store, List.of(theory, conjectures))
                .theories()
                .forEach(file -> files.put(file.source().path(), file));
        TheoryFile model = requireNonNull(files.get(theory.path()));
        if (!model.diagnostics().isEmpty()) {
            throw unreadable(model.diagnostics().get(0));
        }
        TheoryFile file = requireNonNull(files.get(conjectures.path()));
        if (!file.isReadable()) {
            throw new BadInput(file.diagnostics());
        }
        if (!file.lineage().contains(model)) {
            throw new BadInput(Diagnostic.of(
                    conjectures.path(),
                    "this theory does not extend " + model.name() + ", so it cannot hold its obligations"));
        }
        return file;
    }

    private static BadInput unreadable(Diagnostic mistake) {
        return new BadInput(new Diagnostic(
                mistake.file(),
                mistake.line(),
                mistake.column(),
                "nothing was written, since the generated text would not read back: " + mistake.message()));
    }

    /**
     * Creates the store if need be, and saves each file that differs, with the proofs that others have saved meanwhile. The
     * model goes first: obligations that are behind it are what any import starts from. The store's cache is told where the
     * model is.
     */
    public void write() throws BadInput {
        Authoring.createFolder(store);
        if (changesFiles() || isOvertaken()) {
            FolderLock.holding(
                    plan.changes.stream().map(change -> change.wanted.path()).toList(), this::save);
        }
        provenance.write(store);
    }

    private List<Change> save() throws BadInput {
        if (isOvertaken()) {
            plan = plan(store, theory(), translation);
        }
        List<Change> due = plan.changes.stream().filter(Change::isDue).toList();
        Source.replace(
                due.stream().flatMap(change -> Stream.ofNullable(change.found)).toList(),
                due.stream().map(Change::wanted).toList());
        return due;
    }

    private boolean isOvertaken() throws BadInput {
        for (Change change : plan.changes) {
            if (!Objects.equals(existing(change.wanted.path()), change.found)) {
                return true;
            }
        }
        return false;
    }

    /** What the model's files hold that may not be what their author sees. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    private static List<Diagnostic> warningsOf(Model model) throws BadInput {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Path file : model.files()) {
            if (!FrontEnd.isDocument(file)) {
                warnings.addAll(Source.read(file, fault -> warnings.add(fault.asWarning()))
                        .warnings());
            }
        }
        return warnings;
    }

    /** The name of the theory that is generated from the model. */
    public String theory() {
        return provenance.theory();
    }

    /** The name of the theory that holds the obligations, and the user's proofs. */
    public String obligationsTheory() {
        return theory() + OBLIGATIONS;
    }

    /** How many obligations there are, the unsupported included. */
    public int obligations() {
        return translation.obligations().size();
    }

    public int unsupported() {
        return (int) translation.obligations().stream()
                .filter(obligation -> obligation.statement() == null)
                .count();
    }

    /** Empty if the store held none of the model's obligations before. */
    public Optional<News> news() {
        return plan.merged.news();
    }

    /** Whether a file of the store is not as it was. */
    public boolean changesFiles() {
        return plan.changes.stream().anyMatch(Change::isDue);
    }

    /** How many obligations had a proof before, and still have it. Whether it still holds is for a check to say. */
    public int proofsKept() {
        return plan.merged.proofsKept();
    }

    /** How many obligations that had a proof have gone from the model since the last import. */
    public int proofsSetAside() {
        return plan.merged.proofsSetAside();
    }
}
