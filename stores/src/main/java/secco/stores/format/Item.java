package secco.stores.format;

import java.util.ArrayList;
import java.util.List;
import secco.stores.notation.Words;
import secco.stores.text.Span;

/**
 * The extent of one item of a theory file. Items are found by their keywords alone, before anything is parsed, so that a
 * mistake in one cannot spoil the next.
 *
 * @param span from its keyword to its last token
 * @param clauses its {@code proof}, {@code notation} and {@code meets} clauses, each from its keyword to its last token
 * @param documentation the comment directly above it, without the dashes
 */
record Item(String keyword, Span span, List<Span> clauses, String documentation) {

    /** The part before the first clause. */
    Span head() {
        return new Span(
                span.start(), clauses.isEmpty() ? span.end() : clauses.get(0).start());
    }

    /** Its head, without the blanks that end it. */
    Span stripped(String text) {
        return new Span(
                span.start(), span.start() + head().of(text).stripTrailing().length());
    }

    /** Its span, with any blanks or comment that end its last line. */
    Span extent(String text) {
        String rest = text.substring(span.end(), Words.endOfLine(text, span.end()));
        return rest.isBlank() || rest.strip().startsWith("--")
                ? new Span(span.start(), span.end() + rest.length())
                : span;
    }

    /** Text before the first keyword is an item whose keyword is empty. */
    static List<Item> split(String text) {
        return new Splitter(text).run();
    }

    private static final class Splitter {
        /** For each ASCII character, how it changes the depth of brackets; {@link #SPECIAL} if it needs a closer look. */
        private static final byte[] CHARACTERS = new byte[128];

        private static final byte SPECIAL = 2;

        /** By a hash of four characters, whether a keyword that matters here may start with them. */
        private static final boolean[] STARTS_KEYWORD = new boolean[1 << 12];

        static {
            for (char c = 0; c < CHARACTERS.length; c++) {
                CHARACTERS[c] = Character.isLetterOrDigit(c) || c == ' ' || c == ',' ? 0 : SPECIAL;
            }
            CHARACTERS['('] = 1;
            CHARACTERS[')'] = -1;
            for (String keyword : Words.KEYWORDS) {
                if (keyword.length() >= 4) {
                    STARTS_KEYWORD[hash(four(keyword, 0))] = true;
                }
            }
        }

        private final String text;
        private final List<Item> items = new ArrayList<>();
        private final List<Span> clauses = new ArrayList<>();
        private final List<String> comment = new ArrayList<>();
        private String keyword = "";
        private String documentation = "";
        private int start = -1;
        private int clause = -1;
        private int previousStart;
        private int previousEnd;
        private int lineEnds = 1;
        private boolean startsLine = true;
        private int lineStart;
        private int indentation;
        private int brackets;
        private int scanned;

        Splitter(String text) {
            this.text = text;
        }

        List<Item> run() {
            for (int at = 0; at < text.length(); ) {
                char c = text.charAt(at);
                if (Words.isBlank(c)) {
                    if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
                        startsLine = true;
                        lineStart = at + 1;
                        if (++lineEnds > 1) {
                            comment.clear();
                        }
                    }
                    at++;
                } else if (c == '-' && text.startsWith("--", at)) {
                    int end = Words.endOfLine(text, at);
                    if (startsLine) {
                        comment.add(text.substring(at + 2, end).strip());
                    }
                    lineEnds = 0;
                    at = end;
                } else {
                    at = plainTokens(token(at, c));
                }
            }
            finish();
            return items;
        }

        private int token(int at, char c) {
            int end = at + 1;
            if (c == '"' || c == '\'') {
                int closed = Words.endOfQuoted(text, at);
                end = closed < 0 || (c == '\'' && closed > at + 8) ? end : closed;
            } else if (Words.continuesName(c)) {
                end = Words.endOfLabel(text, at);
                if (end - at >= 4 && STARTS_KEYWORD[hash(four(text, at))]) {
                    word(text.substring(at, end), at, end);
                }
            }
            brackets += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
            start = start < 0 ? at : start;
            previousStart = at;
            previousEnd = end;
            comment.clear();
            lineEnds = 0;
            startsLine = false;
            return end;
        }

        /**
         * Passes over the words, commas and round brackets that follow a token, which are nearly all of a proof. It stops
         * after the last comma or bracket before anything that needs a closer look.
         */
        private int plainTokens(int from) {
            if (from < scanned) {
                return from;
            }
            int at = from;
            int depth = brackets;
            for (int length = text.length(), four = 0; at < length; at++) {
                char c = text.charAt(at);
                four = four << 8 | c;
                if (c >= CHARACTERS.length || CHARACTERS[c] == SPECIAL || STARTS_KEYWORD[hash(four)]) {
                    break;
                }
                depth += CHARACTERS[c];
            }
            brackets = depth;
            scanned = at;
            while (--at >= from) {
                char c = text.charAt(at);
                if (c == ',' || c == '(' || c == ')') {
                    previousStart = at;
                    previousEnd = at + 1;
                    return previousEnd;
                }
            }
            return from;
        }

        private static int four(String text, int at) {
            return text.charAt(at) << 24 | text.charAt(at + 1) << 16 | text.charAt(at + 2) << 8 | text.charAt(at + 3);
        }

        private static int hash(int four) {
            return (four * 0x9E3779B1) >>> 20;
        }

        private void word(String word, int at, int end) {
            if (!Words.KEYWORDS.contains(word) || !isKeyword(word, at, end)) {
                return;
            }
            if (Words.ITEM_KEYWORDS.contains(word)) {
                finish();
                keyword = word;
                documentation = String.join("\n", comment);
                start = at;
                indentation = at - lineStart;
                brackets = 0;
            } else if (word.equals("proof")
                    || word.equals("notation")
                    || (word.equals("meets") && keyword.equals("morphism"))) {
                endClause();
                clause = at;
            }
        }

        /** A keyword's spelling may also be a field, a quote, a label, or a part of another item's heading. */
        private boolean isKeyword(String word, int at, int end) {
            // Inside a tactic it is a plain name. One that is not indented ends a tactic that lacks a closing bracket.
            if (keyword.equals("tactic") && brackets > 0) {
                return startsLine && at - lineStart <= indentation && Words.ITEM_KEYWORDS.contains(word);
            }
            String previous = text.substring(previousStart, previousEnd);
            boolean adjacent = previousEnd == at;
            boolean firstColumn = startsLine && (at == 0 || "\n\r".indexOf(text.charAt(at - 1)) >= 0);
            return switch (previous) {
                case "." -> !adjacent;
                case "<" -> !(adjacent && text.startsWith(">", end));
                case "by" -> !word.equals("tactic");
                case "rule", "axiom", "tactic" -> startsLine;
                case "(", "," ->
                    !word.equals("type")
                            || (firstColumn && !keyword.matches("constant|type|define|recursive|abbreviation"));
                case "define", "recursive", "abbreviation" -> !word.equals("type");
                case "type" -> !word.equals("binder");
                default -> true;
            };
        }

        private void endClause() {
            if (clause >= 0) {
                clauses.add(new Span(clause, previousEnd));
            }
            clause = -1;
        }

        private void finish() {
            endClause();
            if (start >= 0) {
                items.add(new Item(keyword, new Span(start, previousEnd), List.copyOf(clauses), documentation));
            }
            clauses.clear();
        }
    }
}
