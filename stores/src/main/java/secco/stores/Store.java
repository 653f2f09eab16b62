package secco.stores;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.stores.text.Suggestion;

/** A folder of theory files, or one such file, as it was when it was opened. To see later changes, open it again. */
public final class Store {
    private final List<TheoryFile> theories;
    private final List<TheoryFile> files;
    private final List<Diagnostic> diagnostics;

    private final Predicate<RuleEntry> wanted;

    /** Mistakes are told of every file that was read, which for a single theory includes its parents. */
    private Store(List<TheoryFile> theories, List<TheoryFile> read) {
        this(theories, read, entry -> true);
    }

    private Store(List<TheoryFile> theories, List<TheoryFile> read, Predicate<RuleEntry> wanted) {
        this.wanted = wanted;
        this.theories = theories;
        this.files = read;
        this.diagnostics =
                read.stream().flatMap(file -> file.diagnostics().stream()).toList();
    }

    /** It is bad input if there is no such store. Mistakes within one are among its diagnostics. */
    public static Store open(Path path) throws BadInput {
        return open(path, List.of());
    }

    /** The store as it would be if the given files were written into it. The folder need not exist. */
    public static Store open(Path path, List<Source> pending) throws BadInput {
        return open(path, pending, List.of());
    }

    /** Opens a later state of this store, or a copy of it, and reads again only what has changed. */
    public Store reopen(Path path) throws BadInput {
        return reopen(path, List.of());
    }

    Store reopen(Path path, List<Source> pending) throws BadInput {
        return open(path, pending, files);
    }

    private static Store open(Path path, List<Source> pending, List<TheoryFile> earlier) throws BadInput {
        boolean single = Files.isRegularFile(path);
        if (single ? !Outline.isTheory(path.toString()) : !Files.isDirectory(path) && pending.isEmpty()) {
            throw new BadInput(
                    Diagnostic.of(path, single ? "a store is a folder or a .theory file" : "no such file or folder"));
        }
        Path folder = single ? path.resolveSibling("") : path;
        Map<String, Source> unwritten = new HashMap<>();
        pending.forEach(source -> unwritten.put(Outline.nameOf(source.path()), source));
        SortedMap<String, Path> names = names(folder);
        unwritten.keySet().forEach(name -> names.putIfAbsent(name, folder.resolve(name + Outline.EXTENSION)));
        if (single) {
            names.putIfAbsent(Outline.nameOf(path), path);
        }
        Loader loader = new Loader(
                new Loader.Shelf() {
                    @Override
                    public boolean has(String name) {
                        return names.containsKey(name);
                    }

                    @Override
                    public Stream<String> names() {
                        return names.keySet().stream();
                    }

                    @Override
                    public Source read(String name) throws BadInput {
                        Source source = unwritten.get(name);
                        return source != null ? source : Source.read(path(name));
                    }

                    @Override
                    public Path path(String name) {
                        return requireNonNull(names.get(name));
                    }
                },
                Library.LOADER,
                earlier);
        if (single) {
            return new Store(List.of(loader.find(Outline.nameOf(path)).orElseThrow()), loader.loaded());
        }
        loader.findAll(names.keySet());
        return new Store(loader.loaded(), loader.loaded());
    }

    /** Whether the path is a theory file, or a folder with one. It reads none. */
    public static boolean isAt(Path path) throws BadInput {
        return Files.isDirectory(path)
                ? !names(path).isEmpty()
                : Files.exists(path) && Outline.isTheory(path.toString());
    }

    /** The shipped theories, as a store. */
    public static Store library() {
        List<TheoryFile> theories =
                Library.names().stream().map(Library::theory).toList();
        return new Store(theories, theories);
    }

    /** One theory that has been read, as a store. */
    public static Store of(TheoryFile theory) {
        return new Store(List.of(theory), List.of(theory));
    }

    /** A file's name may be spelt otherwise than its theory's, since some systems take accents apart. */
    private static SortedMap<String, Path> names(Path folder) throws BadInput {
        SortedMap<String, Path> names = new TreeMap<>();
        if (!Files.exists(folder.toAbsolutePath())) {
            return names;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.toAbsolutePath())) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (Outline.isTheory(name)
                        && !isShadowed(file)
                        && !name.startsWith(".")
                        && !Files.isDirectory(file)
                        && names.put(Outline.nameOf(file), folder.resolve(file.getFileName())) != null) {
                    throw new BadInput(Diagnostic.of(
                            folder.resolve(file.getFileName()),
                            "the name of another file here looks the same, and differs only in how its accents or"
                                    + " spaces are encoded; remove one of them"));
                }
            }
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(folder, "read", e));
        }
        return names;
    }

    /** Beside {@code T.theory}, a different file {@code T.THEORY} is not the theory. */
    private static boolean isShadowed(Path file) throws IOException {
        if (file.toString().endsWith(Outline.EXTENSION)) {
            return false;
        }
        Path usual = file.resolveSibling(Outline.nameOf(file) + Outline.EXTENSION);
        return Files.exists(usual) && !Files.isSameFile(file, usual);
    }

    /** The file of a theory in a folder, whether or not it is there yet. */
    public static Path placeOf(Path folder, String theory) throws BadInput {
        return names(folder).getOrDefault(theory, folder.resolve(theory + Outline.EXTENSION));
    }

    /**
     * Refuses a new theory whose name differs from another's only in case. They are one file on Windows and macOS, where the
     * store may go.
     *
     * @param leaving the name of a theory that is about to go, if any
     */
    public static void requireDistinct(Path folder, String theory, String leaving) throws BadInput {
        SortedMap<String, Path> names = names(folder);
        for (String other : names.keySet()) {
            if (other.equalsIgnoreCase(theory) && !other.equals(leaving) && !names.containsKey(theory)) {
                throw new BadInput(Diagnostic.of(
                        folder.resolve(theory + Outline.EXTENSION),
                        "the store has a theory " + other
                                + ", and many systems would keep both in one file; choose another name"));
            }
        }
    }

    /** Its own theories, each after its parents. */
    public List<TheoryFile> theories() {
        return theories;
    }

    /** Those and, if it is one file, the ancestors beside it. */
    public List<TheoryFile> files() {
        return files;
    }

    /** Where its files are, unless they are shipped or there are none. */
    Optional<Path> folder() {
        return theories.stream()
                .findFirst()
                .filter(file -> !Library.holds(file))
                .map(file -> file.source().folder());
    }

    /** The same store with only some of its rules as its own. The others are checked as far as those cite them. */
    public Store only(Set<RuleEntry> rules) {
        return new Store(theories, files, rules::contains);
    }

    public List<RuleEntry> rules() {
        return theories.stream()
                .flatMap(theory -> theory.rules().stream())
                .filter(wanted)
                .toList();
    }

    /** The rules that come from a model. */
    public List<RuleEntry> obligations() {
        return rules().stream().filter(entry -> entry.origin().isPresent()).toList();
    }

    public Optional<TheoryFile> theory(String name) {
        return theories.stream().filter(theory -> theory.name().equals(name)).findFirst();
    }

    /** The same, but it is bad input, at the given place, if there is none. */
    TheoryFile require(Path place, String name) throws BadInput {
        return theory(name)
                .orElseThrow(() -> new BadInput(Diagnostic.of(
                        place,
                        "there is no theory " + name
                                + Suggestion.of(name, theories.stream().map(TheoryFile::name)))));
    }

    /** If the store is one file, the rules with attributes in its neighbours, which automation may cite unasked. */
    List<RuleEntry> inheritedLemmas() {
        return files.stream()
                .filter(file -> !theories.contains(file))
                .flatMap(file -> file.rules().stream())
                .filter(entry -> !entry.attributes().roles().isEmpty())
                .toList();
    }

    /** The rule with a name of the form {@code Theory.rule}. */
    public Optional<RuleEntry> rule(String qualifiedName) {
        return theories.stream()
                .filter(theory -> qualifiedName.startsWith(theory.name() + "."))
                .flatMap(theory ->
                        theory.rule(qualifiedName.substring(theory.name().length() + 1)).stream())
                .findFirst();
    }

    /** What its files hold that may not be what their authors see. It is no mistake. */
    public List<Diagnostic> warnings() {
        return files.stream().flatMap(file -> file.source().warnings().stream()).toList();
    }

    /** The mistakes found in reading it. Those in proofs are found by the {@link Ledger}. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
