package secco.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A folder with a folder for each model, or for each set of problems. */
final class Corpus {
    /** Its peer's lines say what QuickCheck made of each obligation in its listing. */
    record Model(String name, Path folder, String release, List<Table.Line> peer) {
        List<Object> arguments() throws IOException {
            List<Object> arguments = new ArrayList<>(files(folder, ".vdmsl"));
            arguments.addAll(List.of("--release", release));
            return arguments;
        }

        /** The option that names its listing, if it has one. */
        List<Object> listing() {
            Path listing = folder.resolve("obligations.txt");
            return Files.exists(listing) ? List.of("--obligations", listing) : List.of();
        }

        /** Those that VDMJ does not disown. */
        List<Table.Line> checkable() {
            return peer.stream()
                    .filter(line -> !line.get("verdict").equals("unchecked"))
                    .toList();
        }
    }

    @Parameters(paramLabel = "CORPUS", showDefaultValue = Visibility.NEVER, description = "See docs/figures.md.")
    private Path root = Path.of("");

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Take just these of its folders.")
    private List<String> only = new ArrayList<>();

    Path root() {
        return root.toAbsolutePath();
    }

    static List<Path> files(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    /** Those that hold such files. */
    List<Path> folders(String extension) throws IOException {
        List<Path> folders = new ArrayList<>();
        for (Path folder : files(root(), "")) {
            if (Files.isDirectory(folder)
                    && (only.isEmpty() || only.contains(folder.getFileName().toString()))
                    && !files(folder, extension).isEmpty()) {
                folders.add(folder);
            }
        }
        if (folders.isEmpty()) {
            throw new IOException(root + " has no such folder of " + extension + " files");
        }
        return folders;
    }

    List<Model> models(String use) throws IOException {
        List<Table.Line> table = Table.read(root.resolve("models.tsv"));
        List<Model> models = new ArrayList<>();
        for (Path folder : folders(".vdmsl")) {
            String name = folder.getFileName().toString();
            List<Table.Line> own = table.stream()
                    .filter(line -> line.get("model").equals(name))
                    .toList();
            if (use.equals(own.isEmpty() ? "benchmark" : own.get(0).get("use"))) {
                String release = own.isEmpty() ? "vdm10" : own.get(0).get("release");
                models.add(new Model(name, folder, release, Table.read(folder.resolve("quickcheck.tsv"))));
            }
        }
        return models;
    }
}
