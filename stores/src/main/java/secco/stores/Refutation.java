package secco.stores;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.stores.format.Counterexample;
import secco.stores.format.CounterexampleReader;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.stores.text.Source;
import secco.stores.text.Span;

/**
 * What came of evaluating a rule's saved counterexamples.
 *
 * @param confirmed the first that holds
 * @param lapsed the clauses that do not
 * @param mistakes those in clauses that run on into what may be a mistyped item; those are never removed
 */
record Refutation(@Nullable Counterexample confirmed, List<Span> lapsed, List<Mistake> mistakes) {
    static final Refutation NONE = new Refutation(null, List.of(), List.of());

    private static final Pattern UNINDENTED_LINE = Pattern.compile("[\\r\\n](?!--)\\S");

    private static final class Refuters {
        static final List<Refuter> ALL = ServiceLoader.load(Refuter.class, Refuter.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    static Refutation of(RuleEntry entry) {
        if (entry.counterexamples().isEmpty() || entry.rule().isEmpty()) {
            return NONE;
        }
        Source source = entry.file().source();
        Optional<Refuter.Inquiry> inquiry = inquire(entry);
        List<Head> unknowns = inquiry.map(Refuter.Inquiry::unknowns)
                .orElseGet(
                        () -> List.copyOf(entry.rule().orElseThrow().statement().variables()));
        Counterexample confirmed = null;
        List<Span> lapsed = new ArrayList<>();
        List<Mistake> mistakes = new ArrayList<>();
        for (Span clause : entry.counterexamples()) {
            try {
                Counterexample read = CounterexampleReader.read(
                        source.text(), clause, entry.file().vocabulary(), unknowns);
                if (inquiry.filter(open -> open.confirms(read)).isEmpty()) {
                    lapsed.add(clause);
                } else if (confirmed == null) {
                    confirmed = read;
                }
            } catch (Mistake mistake) {
                if (UNINDENTED_LINE.matcher(clause.of(source.text())).find()) {
                    mistakes.add(mistake);
                } else {
                    lapsed.add(clause);
                }
            } catch (StackOverflowError tooDeep) {
                lapsed.add(clause);
            }
        }
        return new Refutation(confirmed, lapsed, mistakes);
    }

    /** A counterexample that is confirmed as it will be read back. */
    static Optional<Counterexample> search(RuleEntry entry, long steps) {
        Vocabulary vocabulary = entry.file().vocabulary();
        return inquire(entry)
                .flatMap(inquiry -> inquiry.search(steps).filter(found -> {
                    String text = found.written(vocabulary);
                    try {
                        return inquiry.confirms(CounterexampleReader.read(
                                text, new Span(0, text.length()), vocabulary, inquiry.unknowns()));
                    } catch (Mistake inexpressible) {
                        return false;
                    }
                }));
    }

    static Optional<Refuter.Inquiry> inquire(RuleEntry entry) {
        return entry.rule().flatMap(rule -> inquire(entry, rule.statement()));
    }

    static Optional<Refuter.Inquiry> inquire(RuleEntry entry, Sequent statement) {
        // Values alone cannot show that a side condition is met.
        if (entry.rule().filter(rule -> !rule.conditions().isEmpty()).isPresent()) {
            return Optional.empty();
        }
        return Refuters.ALL.stream()
                .flatMap(refuter -> refuter.inquire(entry, statement).stream())
                .findFirst();
    }
}
