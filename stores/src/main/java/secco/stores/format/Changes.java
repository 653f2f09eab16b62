package secco.stores.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import secco.stores.notation.Cursor;
import secco.stores.notation.Grammar;
import secco.stores.notation.Words;
import secco.stores.text.Mistake;

/**
 * How two readings of a theory differ, its ancestors included, and so which proofs could check differently. A proof sees
 * the rules, symbols and tactics that it names or looks up, and the definitions of those symbols at any remove. A tactic call
 * also sees the rules with attributes. Every proof sees notation, and symbols with attributes. Any word counts as a name, so
 * this errs only towards checking again.
 */
public final class Changes {
    /** @param name empty unless only those who name it can see it */
    private record Declaration(String theory, String name, String text, boolean faulty) {}

    /** A rule, as the proof of another sees it. */
    private record Seen(String theory, String head, boolean readable, boolean earlier) {}

    /** One reading, without the ancestors that the other shares. */
    private static final class Side {
        final List<Declaration> declarations = new ArrayList<>();
        final List<String> tactics = new ArrayList<>();
        final Set<String> tacticNames = new HashSet<>();
        final Set<String> tacticWords = new HashSet<>();
        final List<RuleEntry> rules = new ArrayList<>();
        final List<RuleEntry> attributed = new ArrayList<>();
        final Map<String, List<RuleEntry>> named = new HashMap<>();
        final Map<RuleEntry, Integer> positions = new HashMap<>();

        Side(TheoryFile theory, TheoryFile other) {
            theory.lineage().stream()
                    .filter(file -> other.lineage().stream().noneMatch(file::sharesTheoryWith))
                    .forEach(this::add);
        }

        private void add(TheoryFile file) {
            for (Item item : file.outline().items()) {
                String text = item.span().of(file.source().text());
                if (ItemReader.isTactic(item)) {
                    tactics.add(file.name() + " " + text);
                    tacticNames.add(ItemReader.nameOf(item, file.source().text()));
                    tacticWords.addAll(words(text));
                } else if (!ItemReader.isRule(item)) {
                    declarations.add(new Declaration(file.name(), plainName(item, file), text, file.isFaulty(item)));
                }
            }
            for (RuleEntry entry : file.rules()) {
                positions.put(entry, rules.size());
                rules.add(entry);
                named.computeIfAbsent(entry.name(), name -> new ArrayList<>()).add(entry);
                if (!entry.attributes().roles().isEmpty()) {
                    attributed.add(entry);
                }
            }
        }

        List<RuleEntry> sight(RuleEntry entry, Set<String> words, Lookups lookups) {
            Stream<RuleEntry> unnamed = lookups.includeEveryRule()
                    ? rules.stream()
                    : words.contains("tactic")
                            ? attributed.stream().filter(other -> precedes(other, entry))
                            : Stream.empty();
            return Stream.concat(unnamed, words.stream().flatMap(word -> named.getOrDefault(word, List.of()).stream()))
                    .distinct()
                    .sorted(Comparator.comparing(positions::get))
                    .toList();
        }
    }

    private final boolean sameTheory;
    private final Side before;
    private final Side after;
    private final Set<String> alteredSymbols = new HashSet<>();
    private final Set<RuleEntry> alteredRules = new HashSet<>();
    private final boolean pervasive;

    public Changes(TheoryFile earlier, TheoryFile later) {
        sameTheory = earlier.sharesTheoryWith(later);
        before = new Side(earlier, later);
        after = new Side(later, earlier);
        Set<Declaration> common = new HashSet<>(before.declarations);
        common.retainAll(new HashSet<>(after.declarations));
        Stream.concat(before.declarations.stream(), after.declarations.stream())
                .filter(Predicate.not(common::contains))
                .forEach(declaration -> alteredSymbols.add(declaration.name));
        spread();
        pervasive = alteredSymbols.contains("") || !order(before, common).equals(order(after, common));
        if (!alteredSymbols.isEmpty()) {
            after.rules.stream()
                    .filter(entry -> !Collections.disjoint(alteredSymbols, words(entry.head())))
                    .forEach(alteredRules::add);
        }
    }

    /** Whether a rule's proofs or counterexamples could check otherwise than they did, when they made these lookups. */
    public boolean affect(RuleEntry old, RuleEntry entry, Lookups lookups) {
        if (!old.text().equals(entry.text())) {
            return true;
        }
        if (sameTheory) {
            return false;
        }
        // A counterexample must satisfy every axiom.
        if (pervasive || !entry.counterexamples().isEmpty()) {
            return true;
        }
        Set<String> words = words(entry.text());
        if (!Collections.disjoint(words, before.tacticNames) || !Collections.disjoint(words, after.tacticNames)) {
            if (!before.tactics.equals(after.tactics)) {
                return true;
            }
            words.addAll(after.tacticWords);
        }
        words.addAll(lookups.names());
        List<RuleEntry> sight = after.sight(entry, words, lookups);
        return !Collections.disjoint(alteredSymbols, words)
                || !Collections.disjoint(alteredRules, sight)
                || !seen(before.sight(old, words, lookups), old).equals(seen(sight, entry));
    }

    private void spread() {
        Map<Declaration, Set<String>> mentions = new HashMap<>();
        after.declarations.forEach(declaration -> mentions.put(declaration, words(declaration.text)));
        for (int known = 0; known < alteredSymbols.size(); ) {
            known = alteredSymbols.size();
            mentions.forEach((declaration, words) -> {
                if (!Collections.disjoint(alteredSymbols, words)) {
                    alteredSymbols.add(declaration.name);
                }
            });
        }
    }

    private static List<Declaration> order(Side side, Set<Declaration> common) {
        return side.declarations.stream().filter(common::contains).toList();
    }

    private static List<Seen> seen(List<RuleEntry> sight, RuleEntry from) {
        return sight.stream()
                .map(other ->
                        new Seen(other.file().name(), other.head(), other.rule().isPresent(), precedes(other, from)))
                .toList();
    }

    private static boolean precedes(RuleEntry other, RuleEntry entry) {
        return other.file() != entry.file()
                || other.span().start() < entry.span().start();
    }

    /** The name of a symbol that has neither notation nor attributes; empty for any other item. */
    private static String plainName(Item item, TheoryFile file) {
        if (!item.keyword().matches("constant|type|binder|define|recursive")
                || !item.clauses().isEmpty()) {
            return "";
        }
        try {
            Cursor in = new Cursor(file.source().text(), item.span(), Grammar.CORE);
            in.take();
            in.accept("type");
            in.accept("binder");
            String name = in.name();
            while (in.kind() != Cursor.Kind.END && !in.at("≜") && !in.at("[")) {
                in.take();
            }
            return in.at("[") ? "" : name;
        } catch (Mistake unreadable) {
            return "";
        }
    }

    /** Within a term a hyphen is a minus, so a label counts both whole and in its parts. */
    private static Set<String> words(String text) {
        Set<String> words = new HashSet<>();
        for (int at = 0; at < text.length(); at++) {
            if (Words.startsName(text.codePointAt(at))) {
                String label = text.substring(at, Words.endOfLabel(text, at));
                Collections.addAll(words, label.split("\\.", -1));
                Collections.addAll(words, label.replace('.', '-').split("-", -1));
                at += label.length() - 1;
            }
        }
        words.remove("");
        return words;
    }
}
