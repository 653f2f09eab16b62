package secco.vdm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import secco.stores.format.Attributes;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;

/** The text of the obligations theory: a model's obligations, merged with all that the file held before. */
final class ObligationsFile {
    private final Translation translation;
    private final List<Obligation> obligations;
    private final List<String> statements;
    private final List<SavedObligation> saved = new ArrayList<>();

    /** For the place of an obligation among the new, the place of the saved one that it succeeds. */
    private final Map<Integer, Integer> predecessors = new HashMap<>();

    private final BitSet claimed = new BitSet();
    private final List<String> added = new ArrayList<>();
    private final List<String> changed = new ArrayList<>();
    private final List<String> gone = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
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
        statements = saved.isEmpty()
                ? List.of()
                : obligations.stream()
                        .map(obligation ->
                                SavedObligation.statement(head(obligation, obligation.stem(), obligation.attributes())))
                        .toList();
        claim(statement -> statement);
        claim(statement -> statement.substring(Math.max(0, statement.lastIndexOf("infer "))));
        claim(statement -> "");
        if (saved.isEmpty()) {
            add(text);
        } else {
            add(saved.get(0).before());
        }
        for (int i = 0; i < obligations.size(); i++) {
            write(i);
        }
        passTo(saved.size());
        if (!saved.isEmpty()) {
            add(text.substring(done));
        }
    }

    /**
     * An obligation keeps the name and proofs of the first free one of its definition and kind that is alike in some
     * respect. One that was set aside comes after those that were not.
     */
    private void claim(UnaryOperator<String> respect) {
        Map<List<String>, Deque<Integer>> free = new HashMap<>();
        IntStream.range(0, saved.size())
                .filter(place -> !claimed.get(place))
                .boxed()
                .sorted(Comparator.comparing(
                        place -> saved.get(place).entry().origin().isEmpty()))
                .forEach(place -> {
                    SavedObligation old = saved.get(place);
                    List<String> key = List.of(old.stem(), respect.apply(SavedObligation.statement(old.head())));
                    free.computeIfAbsent(key, k -> new ArrayDeque<>()).add(place);
                });
        for (int i = 0; i < statements.size(); i++) {
            Deque<Integer> alike = free.get(List.of(obligations.get(i).stem(), respect.apply(statements.get(i))));
            if (alike != null && !alike.isEmpty() && !predecessors.containsKey(i)) {
                claimed.set(alike.element());
                predecessors.put(i, alike.remove());
            }
        }
    }

    private void write(int index) {
        Obligation obligation = obligations.get(index);
        Integer place = predecessors.get(index);
        if (place == null) {
            String name = obligation.stem();
            while (!taken.add(name)) {
                name = obligation.stem() + "-" + (numbers.merge(obligation.stem(), 1, Integer::sum) + 1);
            }
            names.add(name);
            added.add(name);
            add(head(obligation, name, obligation.attributes()));
            return;
        }
        passTo(place + 1);
        SavedObligation old = saved.get(place);
        String name = old.entry().name();
        names.add(name);
        if (old.entry().origin().isEmpty()) {
            added.add(name);
        } else if (!SavedObligation.statement(old.head()).equals(statements.get(index))) {
            changed.add(name);
        }
        kept += old.hasProof() ? 1 : 0;
        add(old.with(head(obligation, name, old.withOwnAttributes(obligation.attributes()))));
    }

    /** The user's items keep their order, and each stays above the obligations that followed it. */
    private void passTo(int end) {
        for (; passed < end; passed++) {
            SavedObligation old = saved.get(passed);
            if (passed > 0) {
                add(old.before());
            }
            if (!claimed.get(passed)) {
                if (old.entry().origin().isPresent()) {
                    gone.add(old.entry().name());
                    setAside += old.hasProof() ? 1 : 0;
                }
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

    /** Empty if the file held no obligation before. */
    Optional<Import.News> news() {
        return saved.isEmpty() ? Optional.empty() : Optional.of(new Import.News(added, changed, gone));
    }

    int proofsKept() {
        return kept;
    }

    int proofsSetAside() {
        return setAside;
    }
}
