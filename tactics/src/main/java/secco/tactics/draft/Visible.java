package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import secco.kernel.Hypothesis;
import secco.kernel.Step;

/** The explicit steps that a line may cite, as an elaboration goes down a draft. */
final class Visible {
    /** @param position among the visible steps, in reading order */
    record Entry(int id, Step step, int position) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> hypotheses = new ArrayList<>();

    /** An entry whose box has ended stays here, but is no longer at its position. */
    private final IdMap<Entry> byId = new IdMap<>();

    void add(int id, Step step) {
        Entry entry = new Entry(id, step, entries.size());
        entries.add(entry);
        byId.put(id, entry);
        if (step instanceof Hypothesis) {
            hypotheses.add(entry);
        }
    }

    @Nullable
    @SuppressWarnings("ReferenceEquality")
    Step step(int id) {
        Entry entry = byId.get(id);
        return entry != null && entry.position < entries.size() && entries.get(entry.position) == entry
                ? entry.step
                : null;
    }

    List<Entry> entries() {
        return entries;
    }

    /** Hides all but so many steps, as a box ends. */
    void keep(int count) {
        entries.subList(count, entries.size()).clear();
        while (!hypotheses.isEmpty() && hypotheses.get(hypotheses.size() - 1).position >= count) {
            hypotheses.remove(hypotheses.size() - 1);
        }
    }

    /** Those that a tactic is given, in order. A call that names its lines takes no longer in a long proof. */
    List<Entry> seenBy(Reason.ByTactic call) {
        if (call.cited().isEmpty()) {
            return entries.stream()
                    .filter(entry -> call.sees(entry.id, entry.step))
                    .toList();
        }
        TreeSet<Integer> positions = new TreeSet<>();
        hypotheses.forEach(hypothesis -> positions.add(hypothesis.position));
        for (int id : call.cited()) {
            if (step(id) != null) {
                positions.add(requireNonNull(byId.get(id)).position);
            }
        }
        return positions.stream().map(entries::get).toList();
    }
}
