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
        /** For each first letter, the lengths of the keywords that matter here, as bits. */
        private static final int[] KEYWORD_LENGTHS = new int[128];

        static {
            for (String keyword : Words.KEYWORDS) {
                KEYWORD_LENGTHS[keyword.charAt(0)] |= keyword.length() < 4 ? 0 : 1 << keyword.length();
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
                if (mayBeKeyword(at, end)) {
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
         * Passes over the brackets, commas and words that follow a token on its line, as far as anything that needs a closer
         * look. They are nearly all of a proof.
         */
        private int plainTokens(int from) {
            int length = text.length();
            int last = previousStart;
            int end = from;
            int word = -1;
            for (int at = from; at < length; at++) {
                char c = text.charAt(at);
                if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9')) {
                    word = word < 0 ? at : word;
                    continue;
                }
                if (c != ' ' && c != ',' && c != '(' && c != ')') {
                    break;
                }
                if (word >= 0) {
                    if (mayBeKeyword(word, at)) {
                        break;
                    }
                    last = word;
                    end = at;
                    word = -1;
                }
                if (c != ' ') {
                    brackets += c == '(' ? 1 : c == ')' ? -1 : 0;
                    last = at;
                    end = at + 1;
                }
            }
            previousStart = last;
            previousEnd = end;
            return end;
        }

        private boolean mayBeKeyword(int start, int end) {
            return end - start >= 4 && (KEYWORD_LENGTHS[text.charAt(start) & 127] >>> (end - start) & 1) != 0;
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
