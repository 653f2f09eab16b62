package secco.vdm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Attributes;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;

/** The text of the obligations theory: a model's obligations, merged with all that the file held before. */
final class ObligationsFile {
    private final Translation translation;
    private final List<Obligation> obligations;
    private final List<SavedObligation> saved = new ArrayList<>();
    private final Map<Integer, SavedObligation> predecessors = new HashMap<>();
    private final Set<SavedObligation> claimed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> taken = new HashSet<>();
    private final Set<String> names = new HashSet<>();
    private final List<String> blocks = new ArrayList<>();
    private int passed;
    private int kept;
    private int setAside;

    /** The earlier file has been read against the new theory of the model, and its lines end in line feeds. */
    ObligationsFile(Translation translation, TheoryFile earlier) {
        this.translation = translation;
        this.obligations = translation.obligations();
        String text = earlier.source().text();
        int done = 0;
        for (RuleEntry entry : earlier.rules()) {
            if (taken.add(entry.name()) && SavedObligation.isOne(entry)) {
                saved.add(SavedObligation.of(entry, text, done));
                done += saved.get(saved.size() - 1).length();
            }
        }
        IdentityHashMap<SavedObligation, String> statements = new IdentityHashMap<>();
        saved.forEach(old -> statements.put(old, SavedObligation.statement(old.head())));
        claim((old, statement) -> statement.equals(statements.get(old)));
        claim((old, statement) -> true);
        if (saved.isEmpty()) {
            add(text);
        } else {
            add(saved.get(0).before());
        }
        for (int i = 0; i < obligations.size(); i++) {
            write(obligations.get(i), predecessors.get(i));
        }
        passTo(saved.size());
        if (!saved.isEmpty()) {
            add(text.substring(done));
        }
    }

    /** An obligation keeps the name and proofs of one that says the same, or failing that of one of its definition and kind. */
    private void claim(BiPredicate<SavedObligation, String> suits) {
        List<SavedObligation> candidates = saved.stream()
                .sorted(Comparator.comparing(old -> old.entry().origin().isEmpty()))
                .toList();
        for (int i = 0; i < obligations.size() && claimed.size() < saved.size(); i++) {
            if (predecessors.containsKey(i)) {
                continue;
            }
            Obligation obligation = obligations.get(i);
            String statement = SavedObligation.statement(head(obligation, obligation.stem(), obligation.attributes()));
            for (SavedObligation old : candidates) {
                if (!claimed.contains(old) && old.isNamedAfter(obligation.stem()) && suits.test(old, statement)) {
                    claimed.add(old);
                    predecessors.put(i, old);
                    break;
                }
            }
        }
    }

    private void write(Obligation obligation, @Nullable SavedObligation old) {
        if (old == null) {
            String name = obligation.stem();
            for (int i = 2; !taken.add(name); i++) {
                name = obligation.stem() + "-" + i;
            }
            names.add(name);
            add(head(obligation, name, obligation.attributes()));
            return;
        }
        passTo(saved.indexOf(old) + 1);
        names.add(old.entry().name());
        kept += old.hasProof() ? 1 : 0;
        add(old.with(head(obligation, old.entry().name(), old.withOwnAttributes(obligation.attributes()))));
    }

    /** The user's items keep their order, and each stays above the obligations that followed it. */
    private void passTo(int end) {
        for (; passed < end; passed++) {
            SavedObligation old = saved.get(passed);
            if (passed > 0) {
                add(old.before());
            }
            if (!claimed.contains(old)) {
                setAside += old.hasProof() && old.entry().origin().isPresent() ? 1 : 0;
                add(old.setAside());
            }
        }
    }

    private String head(Obligation obligation, String name, Attributes attributes) {
        return translation.writer().rule(name, attributes, obligation.statement());
    }

    private void add(String block) {
        if (!block.isBlank()) {
            blocks.add(block.replaceFirst("^\\s*\\n", "").stripTrailing());
        }
    }

    String text() {
        return String.join("\n\n", blocks) + "\n";
    }

    boolean generated(String rule) {
        return names.contains(rule);
    }

    int proofsKept() {
        return kept;
    }

    int proofsSetAside() {
        return setAside;
    }
}
