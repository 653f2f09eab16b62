package secco.stores.format;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;

/** The words that can finish one that is being typed in a theory. */
public final class Completions {
    private static final Pattern NO_FORMULA = Pattern.compile(
            "^(rule|axiom)\\s+\\S+\\s*\\[[^\\]]*$|\\bby\\s+(fold|unfold|tactic|oracle)\\s+\\S*$|\\snotation\\s");

    private final Set<String> words = new TreeSet<>(Words.KEYWORDS);

    /** The axioms that its morphisms have no {@code meets} clause for. */
    private final List<String> unmet;

    private final Vocabulary vocabulary;

    /** It knows the keywords, and all that the theory and its ancestors declare. */
    public Completions(TheoryFile theory) {
        vocabulary = theory.vocabulary();
        words.addAll(ProofReader.WORDS);
        for (TheoryFile file : theory.lineage()) {
            String text = file.source().text();
            Lexeme.of(text).stream()
                    .filter(lexeme -> lexeme.kind() == Lexeme.Kind.DECLARED)
                    .forEach(lexeme -> words.add(lexeme.span().of(text)));
        }
        Citable.in(theory).filter(entry -> entry.preimage().isPresent()).forEach(entry -> words.add(entry.name()));
        unmet = theory.rules().stream()
                .filter(RuleEntry::isUnwritten)
                .map(entry -> entry.name().substring(entry.name().indexOf('.') + 1))
                .distinct()
                .toList();
    }

    /** Where the word starts that ends at an offset. */
    public static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && (Words.continuesName(text.charAt(start - 1)) || text.charAt(start - 1) == '-')) {
            start--;
        }
        return start;
    }

    /** Whether the end of a text could be in a formula: not in a comment, a name, attributes or a tactic's own words. */
    public static boolean endsInFormula(String text) {
        List<Item> items = Item.split(text);
        if (items.isEmpty()) {
            return false;
        }
        Item item = items.get(items.size() - 1);
        String rest = text.substring(item.span().start());
        List<Lexeme> lexemes = Lexeme.of(rest);
        Lexeme last = lexemes.isEmpty() ? null : lexemes.get(lexemes.size() - 1);
        if (last != null && last.span().end() == rest.length() && last.kind() != Lexeme.Kind.WORD) {
            return false;
        }
        return switch (item.keyword()) {
            case "theory" -> false;
            case "tactic" -> rest.chars().filter(c -> c == '$').count() % 2 == 1;
            default -> !NO_FORMULA.matcher(rest).find();
        };
    }

    /**
     * Those that start with what was typed come first, and then those that hold it; of each, the shortest first. After
     * {@code by} they are rules, unless they are the start of another justification. After {@code meets} they are
     * axioms, and after a morphism's name and a dot they are the rules that it carries.
     */
    public List<String> of(String before, String typed) {
        return candidates(before)
                .filter(word -> word.contains(typed) && !word.equals(typed))
                .sorted(Comparator.comparing((String word) -> !word.startsWith(typed))
                        .thenComparingInt(String::length))
                .toList();
    }

    private Stream<String> candidates(String before) {
        if (before.stripTrailing().matches("(?s).*\\bmeets")) {
            return unmet.stream();
        }
        if (before.endsWith(".")) {
            String qualifier = before.substring(start(before, before.length() - 1));
            List<String> carried = words.stream()
                    .filter(word -> word.startsWith(qualifier))
                    .map(word -> word.substring(qualifier.length()))
                    .toList();
            return carried.isEmpty() ? words.stream() : carried.stream();
        }
        boolean cited = before.stripTrailing().matches("(?s).*\\bby");
        return words.stream()
                .filter(word -> !cited
                        || vocabulary.hasRule(word)
                        || word.equals("tactic")
                        || ProofReader.WORDS.contains(word));
    }
}
