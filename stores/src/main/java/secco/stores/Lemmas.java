package secco.stores;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Rule;
import secco.kernel.Shape;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.stores.format.RuleEntry;
import secco.tactics.match.Terms;

/** The rules of a store that automation might cite in proving another. All of them come before that rule. */
final class Lemmas {
    private final Ledger ledger;
    private final List<RuleEntry> classified = new ArrayList<>();
    private final Map<Head, List<RuleEntry>> resultTypes = new HashMap<>();

    Lemmas(Ledger ledger) {
        this.ledger = ledger;
        ledger.store().theories().stream()
                .flatMap(file -> file.lineage().stream())
                .distinct()
                .filter(file -> !Library.holds(file))
                .flatMap(file -> file.rules().stream())
                .forEach(entry -> entry.rule().filter(rule -> !rule.isAxiom()).ifPresent(rule -> index(entry, rule)));
    }

    private void index(RuleEntry entry, Rule rule) {
        if (!entry.attributes().roles().isEmpty()) {
            classified.add(entry);
        } else if (entry.origin().isPresent()
                && rule.statement().conclusion() instanceof Application typing
                && typing.head().parameters().equals(List.of(Shape.EXPRESSION, Shape.TYPE))
                && Terms.head(typing.argument(0)) instanceof Symbol function
                && !Library.holds(function.theory())) {
            resultTypes.computeIfAbsent(function, f -> new ArrayList<>()).add(entry);
        }
    }

    /** What a rule was good for when the store was checked. */
    Campaign.Credit credit(RuleEntry entry) {
        Standing standing = ledger.find(entry).orElse(null);
        if (Library.holds(entry.file())
                || (standing != null && standing.status().isEstablished())) {
            return Campaign.Credit.ESTABLISHED;
        }
        boolean discredited = standing != null
                && (standing.status() == Status.REFUTED
                        || standing.waitingOn().stream()
                                .flatMap(lemma -> ledger.find(entry.file().entry(lemma)).stream())
                                .anyMatch(awaited -> awaited.status() == Status.REFUTED));
        return discredited ? Campaign.Credit.DISCREDITED : Campaign.Credit.UNSETTLED;
    }

    /** The rules that a conditional one waits on. */
    List<RuleEntry> awaitedBefore(RuleEntry entry) {
        return ledger.standing(entry).waitingOn().stream()
                .map(entry.file()::entry)
                .filter(other -> precedes(other, entry))
                .toList();
    }

    /** The store's own rules that a tactic would use for their attributes. */
    List<RuleEntry> classifiedBefore(RuleEntry entry) {
        return classified.stream().filter(other -> precedes(other, entry)).toList();
    }

    /** For an obligation, the others that give the type of a function which it mentions, at any remove. */
    List<RuleEntry> obligationsFor(RuleEntry entry) {
        Rule rule = entry.rule().orElseThrow();
        if (entry.origin().isEmpty()) {
            return List.of();
        }
        Set<Head> mentioned = new LinkedHashSet<>();
        mention(rule.statement().conclusion(), rule.theory(), mentioned);
        rule.statement().hypotheses().forEach(hypothesis -> mention(hypothesis.conclusion(), rule.theory(), mentioned));
        return mentioned.stream()
                .flatMap(head -> resultTypes.getOrDefault(head, List.of()).stream())
                .filter(other -> other.file() == entry.file() && precedes(other, entry))
                .filter(other -> !ledger.standing(other).waitingOn().contains(rule))
                .sorted(Comparator.comparingInt(other -> other.span().start()))
                .toList();
    }

    private static void mention(Term term, Theory theory, Set<Head> mentioned) {
        for (Head head : Terms.heads(term)) {
            if (head instanceof Symbol symbol && mentioned.add(head)) {
                theory.definition(symbol).ifPresent(definition -> mention(definition.body(), theory, mentioned));
            }
        }
    }

    private static boolean precedes(RuleEntry other, RuleEntry entry) {
        return other.file() == entry.file()
                ? other.span().start() < entry.span().start()
                : entry.file().lineage().contains(other.file());
    }
}
