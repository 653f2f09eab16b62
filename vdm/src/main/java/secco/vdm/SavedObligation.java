package secco.vdm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.stores.format.Attributes;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Words;
import secco.stores.text.Span;

/**
 * An obligation as it stands in the file of an earlier import, cut into the text that is generated and the user's.
 *
 * @param before what stands between the previous obligation and this one's comment: blank lines and the user's items
 * @param comment the lines of comment directly above it
 * @param head its name, attributes and statement
 * @param rest its proofs and counterexamples, and the remainder of its last line
 */
record SavedObligation(RuleEntry entry, String before, String comment, String head, String rest) {
    /** The attribute of a rule that was an obligation, and is kept for its proof. */
    static final String ASIDE = "aside";

    private static final Pattern STRING_OR_COMMENT = Pattern.compile("'\\\\?\"'|\"(?:\\\\.|[^\"\\\\\\n])*+\"|--.*");
    private static final Pattern HEADING = Pattern.compile("[^\\[]*\\[(?:\"(?:\\\\.|[^\"\\\\])*+\"|[^\\]\"])*+]");

    static boolean isOne(RuleEntry entry) {
        return entry.origin().isPresent() || entry.attributes().has(ASIDE);
    }

    /** The text's lines end in line feeds, and the previous obligation ends at {@code from}. */
    static SavedObligation of(RuleEntry entry, String text, int from) {
        int start = entry.span().start();
        int commentStart = start;
        int line = text.lastIndexOf('\n', start - 1) + 1;
        if (line >= from && text.substring(line, start).isBlank()) {
            commentStart = line;
            while (commentStart > from) {
                int previous = text.lastIndexOf('\n', commentStart - 2) + 1;
                if (previous < from
                        || !text.substring(previous, commentStart).strip().startsWith("--")) {
                    break;
                }
                commentStart = previous;
            }
        }
        int end = entry.span().end();
        String remainder = text.substring(end, Words.endOfLine(text, end));
        int last = remainder.isBlank() || remainder.strip().startsWith("--") ? end + remainder.length() : end;
        int headEnd = Stream.concat(entry.proofs().stream(), entry.counterexamples().stream())
                .mapToInt(clause -> start
                        + text.substring(start, clause.start()).stripTrailing().length())
                .min()
                .orElse(end);
        return new SavedObligation(
                entry,
                text.substring(from, commentStart),
                text.substring(commentStart, start),
                text.substring(start, headEnd),
                text.substring(headEnd, last));
    }

    int length() {
        return before.length() + comment.length() + head.length() + rest.length();
    }

    boolean hasProof() {
        return !entry.proofs().isEmpty();
    }

    /** Its name, less the number that tells it from others of its definition and kind. */
    String stem() {
        return entry.name().replaceFirst("-[0-9]+$", "");
    }

    /** The statement in the text of a rule, without layout or comments. */
    static String statement(String rule) {
        return withoutComments(afterHeading(rule)).strip().replaceAll("\\s+", " ");
    }

    /** The whole rule under a new head. Comments within the old one move above it. */
    String with(String newHead) {
        if (withoutComments(head).strip().replaceAll("\\s+", " ").equals(newHead.replaceAll("\\s+", " "))) {
            return comment + head + rest;
        }
        return comment + innerComments() + newHead + rest;
    }

    /** What is left of it once it is no obligation. A statement that no longer reads survives as a comment. */
    String setAside() {
        if (!hasProof() && !entry.attributes().has(ASIDE)) {
            return (comment + innerComments() + restWithoutCounterexamples().strip()).strip();
        }
        if (entry.rule().isEmpty()) {
            return comment
                    + "-- Set aside: this is no longer an obligation, and the model no longer has what it speaks of.\n"
                    + (head + rest).lines().map(line -> "-- " + line).collect(Collectors.joining("\n"));
        }
        return entry.attributes().has(ASIDE)
                ? comment + head + rest
                : comment + "rule " + entry.name() + " "
                        + withOwnAttributes(Attributes.NONE.with(ASIDE, "no longer an obligation"))
                                .written()
                        + afterHeading(head) + rest;
    }

    /** Adds the attributes that the user gave it. */
    Attributes withOwnAttributes(Attributes generated) {
        Map<String, List<String>> all = new LinkedHashMap<>(entry.attributes().values());
        all.keySet().removeAll(Set.of("origin", "definition", "kind", "number", "unsupported", ASIDE));
        Map<String, List<String>> result = new LinkedHashMap<>(generated.values());
        result.putAll(all);
        return new Attributes(result);
    }

    private String restWithoutCounterexamples() {
        String text = entry.file().source().text();
        String left = rest;
        for (Span clause : entry.counterexamples()) {
            left = left.replace(clause.of(text), "");
        }
        return left;
    }

    private String innerComments() {
        return STRING_OR_COMMENT
                .matcher(head)
                .results()
                .map(MatchResult::group)
                .filter(found -> found.startsWith("--"))
                .map(found -> found + "\n")
                .collect(Collectors.joining());
    }

    private static String afterHeading(String rule) {
        Matcher heading = HEADING.matcher(rule);
        return heading.lookingAt() ? rule.substring(heading.end()) : rule;
    }

    private static String withoutComments(String text) {
        return STRING_OR_COMMENT
                .matcher(text)
                .replaceAll(found -> found.group().startsWith("--") ? "" : Matcher.quoteReplacement(found.group()));
    }
}
