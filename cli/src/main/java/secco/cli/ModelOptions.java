package secco.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import secco.stores.text.BadInput;
import secco.stores.text.Plural;
import secco.vdm.Import;
import secco.vdm.Model;

/** The options of the commands that read a VDM-SL model. */
final class ModelOptions {
    @Option(
            names = "--obligations",
            paramLabel = "LISTING",
            description = "Take the obligations that VDMJ printed (with -p) instead of generating them.")
    private @Nullable Path listing;

    @Option(names = "--release", paramLabel = "RELEASE", description = "The dialect: vdm10 (the default) or classic.")
    private Model.@Nullable Release release;

    boolean given() {
        return listing != null || release != null;
    }

    /** Imports the model, and says what came of it. */
    Import importInto(List<Path> files, Path store, PrintWriter out, PrintWriter err) throws BadInput {
        Import result =
                Import.prepare(new Model(files, release == null ? Model.Release.VDM10 : release, listing), store);
        result.write();
        result.warnings().forEach(err::println);
        out.println(
                "Imported " + result.theory() + " into " + store + ": " + Plural.of(result.obligations(), "obligation")
                        + " in " + result.obligationsTheory()
                        + (result.unsupported() == 0 ? "" : ", " + result.unsupported() + " unsupported") + ".");
        result.news().ifPresent(news -> {
            if (news.added().isEmpty()
                    && news.changed().isEmpty()
                    && news.gone().isEmpty()) {
                out.println(result.changesFiles() ? "The obligations read as before." : "Nothing has changed.");
            }
            Summary.list("new", news.added(), out);
            Summary.list("changed", news.changed(), out);
            Summary.list("gone", news.gone(), out);
        });
        if (result.proofsKept() + result.proofsSetAside() > 0) {
            out.println("Kept " + Plural.of(result.proofsKept(), "proof")
                    + (result.proofsSetAside() == 0
                            ? ""
                            : "; set aside " + result.proofsSetAside() + " whose obligation has gone")
                    + ".");
        }
        return result;
    }
}
