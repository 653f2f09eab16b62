package secco.stores;

import java.util.List;

/** A shipped theory whose one lemma takes a search. */
public final class Pondered implements Shipment {
    @Override
    public List<String> names() {
        return List.of("Pondered");
    }

    @Override
    public String text(String name) {
        return "theory Pondered\nrule same for P from P infer P\nproof by tactic ponder\n";
    }
}
