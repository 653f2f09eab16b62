package secco.stores.text;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads text as it looks: every kind of space is a space, what has no width is not there, and a letter with its accents is
 * one character. A string is data, so it stays exactly as it is. Theories and VDM-SL agree on what a string is.
 *
 * @param elusive whether the text has any character that a reader could miss
 * @param originals for a line that looks like one that was changed, how each of its occurrences was written
 */
public record Typography(boolean elusive, Map<String, List<String>> originals) {
    static final Typography PLAIN = new Typography(false, Map.of());

    /** The patterns are compiled only if some file needs them. */
    private static final class Patterns {
        static final Pattern LINE = Pattern.compile("[^\r\n]+");
        static final Pattern SPACE = Pattern.compile("\\p{Zs}");
        /** Joiners are part of the spelling of some scripts, and count only there. */
        static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFE0E\\uFE0F\\uFEFF]"
                + "|(?<!\\P{ASCII})[\\u200C\\u200D]|[\\u200C\\u200D](?!\\P{ASCII})");

        static final Pattern ACCENTED = Pattern.compile("(?s).[\\p{M}\\u1160-\\u11FF]+");
        static final Pattern COMMENT_OR_LITERAL = Pattern.compile(
                "--[^\r\n]*|(?<![\\p{L}\\p{N}_'])'(?:\\\\.|[^'\\\\\r\n]\\p{M}*)'" + "|\"(?:\\\\.|[^\"\\\\\r\n])*+\"");
        static final Pattern BEFORE_TEMPLATE = Pattern.compile("notation\\s*$");
    }

    /** What it takes to write the plain form of a text back as it was. */
    static Typography of(String text) {
        if (isPlain(text)) {
            return PLAIN;
        }
        Map<String, List<String>> originals = new HashMap<>();
        Patterns.LINE
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .forEach(line -> originals
                        .computeIfAbsent(plainLine(line), plain -> new ArrayList<>())
                        .add(line));
        originals.entrySet().removeIf(line -> line.getValue().stream().allMatch(line.getKey()::equals));
        return new Typography(true, originals);
    }

    /** The plain form of the text that this is the typography of. */
    String applyTo(String text) {
        return originals.isEmpty() ? text : lines(text, Typography::plainLine);
    }

    /** Writes each line that no edit has touched as it was written. */
    String restore(String text) {
        if (originals.isEmpty()) {
            return text;
        }
        Map<String, Deque<String>> left = new HashMap<>();
        originals.forEach((line, written) -> left.put(line, new ArrayDeque<>(written)));
        return lines(text, line -> {
            Deque<String> written = left.get(line);
            return written == null || written.isEmpty() ? line : written.remove();
        });
    }

    private static String lines(String text, UnaryOperator<String> change) {
        return Patterns.LINE.matcher(text).replaceAll(line -> Matcher.quoteReplacement(change.apply(line.group())));
    }

    private static String plainLine(String line) {
        if (isPlain(line)) {
            return line;
        }
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Matcher found = Patterns.COMMENT_OR_LITERAL.matcher(line); found.find(); done = found.end()) {
            result.append(plain(line.substring(done, found.start())));
            result.append(
                    switch (line.charAt(found.start())) {
                        case '"' -> found.group();
                        case '\'' -> composed(found.group());
                        // A comment may be an annotation, with strings of its own.
                        default -> "--" + plainComment(found.group().substring(2));
                    });
        }
        result.append(plain(line.substring(done)));
        // An empty line could not be written back as it was.
        return result.isEmpty() ? " " : result.toString();
    }

    private static String plainComment(String comment) {
        return comment.contains("--") ? plain(comment) : plainLine(comment);
    }

    /** A name or a piece of notation, as it looks. */
    public static String plain(String text) {
        if (isPlain(text)) {
            return text;
        }
        String spaced = Patterns.SPACE.matcher(text).replaceAll(" ");
        return composed(Patterns.INVISIBLE.matcher(spaced).replaceAll(""));
    }

    /** Unlike Unicode's composed form, this keeps the ohm sign apart from omega: a theory may have declared both. */
    private static String composed(String text) {
        return Patterns.ACCENTED
                .matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(Normalizer.normalize(run.group(), Normalizer.Form.NFC)));
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0xA0 && isElusive(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a reader could miss the character, or take it for a plain space. */
    public static boolean isElusive(int c) {
        return switch (Character.getType(c)) {
            case Character.SPACE_SEPARATOR -> c != ' ';
            case Character.FORMAT,
                    Character.ENCLOSING_MARK,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK -> true;
            default -> c >= 0x1160 && c <= 0x11FF;
        };
    }

    /** The literals that hold more than they show. Nobody can tell whether their author meant that. */
    List<Mistake> doubts(String text) {
        List<Mistake> doubts = new ArrayList<>();
        if (!elusive) {
            return doubts;
        }
        boolean template = false;
        int done = 0;
        for (Matcher found = Patterns.COMMENT_OR_LITERAL.matcher(text); found.find(); done = found.end()) {
            String literal = found.group();
            String between = text.substring(done, found.start());
            template = (template && between.strip().equals("or"))
                    || Patterns.BEFORE_TEMPLATE.matcher(between).find();
            if (!template && !literal.startsWith("--") && !plain(literal).equals(literal)) {
                int at = Difference.between(literal, plain(literal)).span().start();
                while (!isElusive(literal.codePointAt(at))) {
                    at++;
                }
                int c = literal.codePointAt(at);
                doubts.add(new Mistake(
                        found.start() + at,
                        "this literal holds " + Characters.name(c) + ", which counts as a character of its own;"
                                + " retype the literal, or write " + Characters.escape(c) + " if that is meant"));
            }
        }
        return doubts;
    }
}
