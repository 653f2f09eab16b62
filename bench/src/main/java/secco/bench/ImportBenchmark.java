package secco.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import secco.stores.Store;
import secco.stores.format.Origin;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

@Command(name = "import", description = "Import VDM-SL models, and compare their obligations with VDMJ's.")
final class ImportBenchmark implements Callable<Integer> {
    /** Secco places the obligations of these kinds its own way. */
    private static final String OWN_KINDS = "(total|recursive|loop).*";

    @Mixin
    private final Corpus corpus = new Corpus();

    private long generated;
    private long stated;
    private long expected;
    private long met;
    private long listed;
    private long translated;

    @Override
    public Integer call() throws IOException, InterruptedException, BadInput {
        try (Scratch scratch = Scratch.create()) {
            Program secco = Program.secco(scratch);
            Time total = Time.NONE;
            List<Corpus.Model> models = corpus.models("benchmark");
            for (Corpus.Model model : models) {
                Path own = scratch.file(model.name() + "-own");
                Time time = secco.succeed("import", model.arguments(), "--into", own);
                List<RuleEntry> obligations = Store.open(own).obligations();
                System.out.printf("%-20s %5d obligations in %s%n", model.name(), obligations.size(), time);
                total = total.plus(time);
                compare(model, obligations);
                if (!model.listing().isEmpty()) {
                    Path fromListing = scratch.file(model.name() + "-listed");
                    secco.succeed("import", model.arguments(), model.listing(), "--into", fromListing);
                    count(model, Store.open(fromListing).obligations());
                }
            }
            System.out.printf("%d models in %s%n", models.size(), total);
            System.out.println("  Secco's own obligations that are translated:  " + Spread.share(stated, generated));
            System.out.println("  VDMJ's that have a counterpart among them:    " + Spread.share(met, expected));
            System.out.println("  VDMJ's that are translated from its listing:  " + Spread.share(translated, listed));
            for (Corpus.Model model : corpus.models("large")) {
                Time time = secco.with("SECCO_OPTS", "-Xmx2g")
                        .succeed("import", model.arguments(), "--into", scratch.file(model.name() + "-own"));
                System.out.println(model.name() + ", in a 2 GB heap: " + time);
            }
        }
        return 0;
    }

    private static Stream<Origin> translated(List<RuleEntry> obligations) {
        return obligations.stream().filter(entry -> entry.rule().isPresent()).flatMap(entry -> entry.origin().stream());
    }

    /** A counterpart is of the same kind, on the same line. */
    private void compare(Corpus.Model model, List<RuleEntry> obligations) {
        Set<List<String>> own = translated(obligations)
                .map(at -> List.of(Path.of(at.file()).getFileName().toString(), Integer.toString(at.line()), at.kind()))
                .collect(Collectors.toSet());
        List<List<String>> theirs = model.checkable().stream()
                .filter(line -> !line.get("kind").matches(OWN_KINDS))
                .map(line -> List.of(line.get("file"), line.get("line"), line.get("kind")))
                .toList();
        generated += obligations.size();
        stated += translated(obligations).count();
        expected += theirs.size();
        met += theirs.stream().filter(own::contains).count();
    }

    private void count(Corpus.Model model, List<RuleEntry> obligations) {
        Set<String> numbers =
                translated(obligations).map(at -> String.valueOf(at.number())).collect(Collectors.toSet());
        listed += model.checkable().size();
        translated += model.checkable().stream()
                .filter(line -> numbers.contains(line.get("number")))
                .count();
    }
}
