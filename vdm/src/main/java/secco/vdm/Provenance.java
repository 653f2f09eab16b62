package secco.vdm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import secco.stores.Library;
import secco.stores.Store;
import secco.stores.format.Origin;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Replacement;
import secco.stores.text.Source;

/**
 * The model that a theory was last imported from. It is noted in the store's cache, since it holds paths of one machine.
 *
 * @param digest of the model's files as they were then
 */
public record Provenance(String theory, Model model, String digest) {
    static Provenance of(String theory, Model model) {
        return new Provenance(theory, model, digest(model));
    }

    /** Those of a store's theories that are known to come from a model. */
    public static List<Provenance> of(Store store) {
        return store.theories().stream()
                .flatMap(file -> file.lineage().stream())
                .distinct()
                .filter(file -> !Library.holds(file))
                .flatMap(file -> read(file).stream())
                .toList();
    }

    /** The text that an obligation comes from. Failing a note, it is looked for in the store and beside it. */
    public static Optional<String> source(RuleEntry obligation, List<Provenance> known) {
        Path folder = obligation.file().source().folder();
        Stream<Path> noted = known.stream()
                .filter(model -> obligation.file().lineage().stream()
                        .anyMatch(f -> f.name().equals(model.theory)))
                .flatMap(model -> model.model.files().stream());
        String name = obligation.origin().map(Origin::file).orElse("");
        Stream<Path> near = name.matches("[^/\\\\:*?\"<>|\\x00]+")
                ? Stream.of(folder.resolve(name), folder.resolveSibling(name))
                : Stream.empty();
        return Stream.concat(noted, near)
                .filter(file -> file.getFileName().toString().equals(name))
                .flatMap(file -> text(file).stream())
                .findFirst();
    }

    /** Whether the model is still there, and differs from what was imported. */
    public boolean hasChanged() {
        return model.files().stream().allMatch(Files::isRegularFile)
                && !digest(model).equals(digest);
    }

    void write(Path store) {
        try {
            Path folder = store.toRealPath();
            List<String> lines = new ArrayList<>(List.of(digest, model.release().name()));
            lines.add(model.listing() == null ? "" : relative(folder, model.listing()));
            for (Path file : model.files()) {
                lines.add(relative(folder, file));
            }
            Path note = note(folder, theory);
            Files.createDirectories(note.getParent());
            Replacement.write(note, String.join("\n", lines) + "\n");
        } catch (IOException | BadInput uncached) {
            // The import is whole without it.
        }
    }

    private static String relative(Path folder, Path file) throws IOException {
        Path whole = file.toAbsolutePath().resolveSibling("").toRealPath().resolve(file.getFileName());
        return (Objects.equals(folder.getRoot(), whole.getRoot()) ? folder.relativize(whole) : whole).toString();
    }

    private static Optional<Provenance> read(TheoryFile file) {
        try {
            Path folder = file.source().folder().toRealPath();
            List<String> lines = Files.readAllLines(note(folder, file.name()));
            if (lines.size() < 4) {
                return Optional.empty();
            }
            Model model = new Model(
                    lines.stream()
                            .skip(3)
                            .map(line -> folder.resolve(line).normalize())
                            .toList(),
                    Model.Release.valueOf(lines.get(1)),
                    lines.get(2).isEmpty() ? null : folder.resolve(lines.get(2)).normalize());
            return Optional.of(new Provenance(file.name(), model, lines.get(0)));
        } catch (IOException | IllegalArgumentException uncached) {
            return Optional.empty();
        }
    }

    private static Path note(Path folder, String theory) {
        return folder.resolve(".secco").resolve(theory + ".model");
    }

    private static String digest(Model model) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Stream.concat(model.files().stream(), Stream.ofNullable(model.listing()))
                    .forEach(file -> bytes(file).ifPresent(digest::update));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static Optional<String> text(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? Optional.of(Source.read(file, fault -> {}).withLineFeeds())
                    : Optional.empty();
        } catch (BadInput unreadable) {
            return Optional.empty();
        }
    }

    private static Optional<byte[]> bytes(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
