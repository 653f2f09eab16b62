package secco.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import secco.stores.Revision;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Reason;

/** A process that saves in a store in each way that Secco does: {@code STORE ROUNDS ERRAND...}. */
final class Errands {
    private Errands() {}

    /** An errand is {@code prove}, {@code desktop}, or a model to import. */
    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        for (int round = Integer.parseInt(arguments[1]); round > 0; round--) {
            for (int i = 2; i < arguments.length; i++) {
                out.println("status " + run(arguments[i], Path.of(arguments[0]), out));
            }
        }
        System.exit(0);
    }

    static int run(String errand, Path store, PrintWriter out) {
        return switch (errand) {
            case "prove" -> Secco.run(out, out, "prove", "--no-oracles", "--timeout", "9999", store.toString());
            case "desktop" -> saveByHand(store, out);
            default -> Secco.run(out, out, "import", errand, "--into", store.toString());
        };
    }

    /** Adds an attempt to the rule {@code own}, as the desktop's editor does. */
    private static int saveByHand(Path folder, PrintWriter out) {
        try {
            Store store = Store.open(folder);
            RuleEntry entry = store.rule("ShopObligations.own").orElseThrow();
            Draft start = Draft.start(entry.rule().orElseThrow());
            Reason repeat = new Reason.Repeat(start.root().hypotheses().get(0).id());
            new Revision(entry, null, start.justify(start.root().conclusion().id(), repeat)).saveInto(store);
            return 0;
        } catch (BadInput refused) {
            out.println(refused.getMessage());
            return 2;
        }
    }
}
