package secco.stores;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Rule;
import secco.stores.format.RuleEntry;

/**
 * Which of a store's rules a shard answers for. That goes by their statements and never by their proofs, so shards agree
 * however many proofs each has saved.
 */
public final class Division {
    /** The rules that a shard answers for, and the positions of all that it must try in order to. */
    private record Load(Set<RuleEntry> own, BitSet work) {
        int added(BitSet needs) {
            return (int) needs.stream().filter(position -> !work.get(position)).count();
        }
    }

    private Division() {}

    /** A replay takes the rules that it cites on trust, so any division will do. */
    public static Set<RuleEntry> toCheck(Store store, Shard shard) {
        return withAxioms(shard.deal(conjectures(store.rules())).stream(), store, shard);
    }

    /** What is found for a rule depends on what was found for those that it might cite, so these are kept together. */
    public static Set<RuleEntry> toProve(Ledger ledger, Shard shard) {
        Lemmas lemmas = new Lemmas(ledger);
        List<RuleEntry> rules = conjectures(lemmas.inOrder());
        Map<RuleEntry, BitSet> closures = closures(rules, lemmas::candidates);
        Function<RuleEntry, BitSet> needs = entry -> requireNonNull(closures.get(entry));
        List<Load> loads = Stream.generate(() -> new Load(new HashSet<>(), new BitSet()))
                .limit(shard.count())
                .toList();
        List<RuleEntry> neediestFirst = rules.stream()
                .sorted(Comparator.comparingInt(entry -> -needs.apply(entry).cardinality()))
                .toList();
        for (RuleEntry entry : neediestFirst) {
            Load load = lightest(loads, needs.apply(entry));
            load.own.add(entry);
            load.work.or(needs.apply(entry));
        }
        return withAxioms(loads.get(shard.index() - 1).own.stream(), ledger.store(), shard);
    }

    /** Work that one shard has already is repeated in another only to even out a difference several times as large. */
    private static Load lightest(List<Load> loads, BitSet needs) {
        Load best = loads.get(0);
        long least = Long.MAX_VALUE;
        for (Load load : loads) {
            int added = load.added(needs);
            long cost = added == 0 ? Integer.MIN_VALUE + load.own.size() : load.work.cardinality() + 3L * added;
            if (cost < least) {
                least = cost;
                best = load;
            }
        }
        return best;
    }

    /** For each rule, its own position and those of the earlier rules that it might cite, at any remove. */
    private static Map<RuleEntry, BitSet> closures(List<RuleEntry> rules, Function<RuleEntry, List<RuleEntry>> cited) {
        Map<RuleEntry, BitSet> closures = new HashMap<>();
        for (RuleEntry entry : rules) {
            BitSet closure = new BitSet();
            closure.set(closures.size());
            for (RuleEntry other : entry.rule().isPresent() ? cited.apply(entry) : List.<RuleEntry>of()) {
                closure.or(closures.getOrDefault(other, closure));
            }
            closures.put(entry, closure);
        }
        return closures;
    }

    private static List<RuleEntry> conjectures(List<RuleEntry> rules) {
        return rules.stream().filter(entry -> !isAxiom(entry)).toList();
    }

    private static Set<RuleEntry> withAxioms(Stream<RuleEntry> share, Store store, Shard shard) {
        List<RuleEntry> axioms =
                store.rules().stream().filter(Division::isAxiom).toList();
        return Stream.concat(share, shard.deal(axioms).stream()).collect(Collectors.toSet());
    }

    private static boolean isAxiom(RuleEntry entry) {
        return entry.rule().filter(Rule::isAxiom).isPresent();
    }
}
