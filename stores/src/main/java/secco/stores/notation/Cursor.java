package secco.stores.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.stores.text.Mistake;
import secco.stores.text.Span;

/** Reads the tokens of a span on demand, taking the longest match. It can go back to any earlier position. */
public final class Cursor {
    public enum Kind {
        WORD,
        /** A name behind {@link Words#QUOTE}. */
        NAME,
        UNKNOWN,
        NUMERAL,
        SYMBOL,
        STRING,
        CHARACTER,
        QUOTE,
        STRAY,
        END
    }

    private final String source;
    private final int limit;
    private final Grammar grammar;
    private final NavigableMap<Integer, String> comments = new TreeMap<>();
    private final @Nullable Token[] words;
    private final long[] spellings;
    private final @Nullable Token[] marks;
    private Token token = Token.END;
    private int start;
    private int end;
    private int previousEnd;

    public Cursor(String source, Span span, Grammar grammar) {
        this.source = source;
        this.limit = span.end();
        this.grammar = grammar;
        this.marks = grammar.marks();
        this.words = new Token[limit - span.start() < 1024 ? 32 : 256];
        this.spellings = new long[words.length];
        moveTo(span.start());
    }

    public Kind kind() {
        return token.kind;
    }

    public String text() {
        return token.text;
    }

    Token token() {
        return token;
    }

    public int position() {
        return start;
    }

    /** Where the span ends. */
    public int limit() {
        return limit;
    }

    /** Where the last token taken ends. */
    public int taken() {
        return previousEnd;
    }

    /** The text from a position to the end of the last token taken. */
    public Span since(int position) {
        return new Span(position, Math.max(position, previousEnd));
    }

    public boolean at(String word) {
        Kind kind = token.kind;
        return token.text.equals(word) && (kind == Kind.WORD || kind == Kind.SYMBOL || kind == Kind.NUMERAL);
    }

    /** Whether a symbol of one character comes next. */
    public boolean at(char mark) {
        return token.mark == mark;
    }

    public boolean accept(char mark) {
        boolean found = token.mark == mark;
        if (found) {
            moveTo(end);
        }
        return found;
    }

    public void expect(char mark) {
        if (!accept(mark)) {
            throw expected("'" + mark + "'");
        }
    }

    public boolean accept(String word) {
        boolean found = at(word);
        if (found) {
            moveTo(end);
        }
        return found;
    }

    public void expect(String word) {
        if (!accept(word)) {
            throw expected("'" + word + "'");
        }
    }

    /** Whether some characters come next, whatever tokens a notation would make of them. */
    public boolean atText(String characters) {
        return start + characters.length() <= limit && source.startsWith(characters, start);
    }

    public boolean acceptText(String characters) {
        boolean found = atText(characters);
        if (found) {
            moveTo(start + characters.length());
        }
        return found;
    }

    public void expectText(String characters) {
        if (!acceptText(characters)) {
            throw expected("'" + characters + "'");
        }
    }

    /** Takes a word, unless it only starts a longer label. */
    public boolean acceptLabel(String word) {
        return peekLabel().equals(word) && acceptText(word);
    }

    /** Whether a line has ended since the last token taken. */
    public boolean startsLine() {
        for (int i = previousEnd; i < start; i++) {
            if (source.charAt(i) == '\n' || source.charAt(i) == '\r') {
                return true;
            }
        }
        return false;
    }

    public void expectEnd() {
        if (kind() != Kind.END) {
            throw isForeign() ? expected("") : new Mistake(start, "unexpected " + found());
        }
    }

    public String take() {
        String taken = token.text;
        moveTo(end);
        return taken;
    }

    public String take(Kind wanted, String description) {
        if (kind() != wanted) {
            throw expected(description);
        }
        return take();
    }

    public int integer(String description) {
        if (kind() != Kind.NUMERAL || text().length() > 9 || text().contains(".")) {
            throw expected(description);
        }
        return Integer.parseInt(take());
    }

    public boolean atName() {
        return token.isName;
    }

    public String name() {
        if (kind() == Kind.WORD && !atName()) {
            throw new Mistake(
                    start,
                    "expected a name, but '" + text() + "' is reserved; as a name it is written " + Words.QUOTE
                            + text());
        }
        if (!atName()) {
            throw expected("a name");
        }
        return take();
    }

    /** One or more items with commas between them. */
    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(','));
        return items;
    }

    /** The label that starts here, or nothing. It is not taken. */
    public String peekLabel() {
        return token.kind == Kind.WORD || (start < limit && Words.startsName(source.codePointAt(start)))
                ? wholeLabel()
                : "";
    }

    /** The text from here to the end of a label, which is mostly the token itself. */
    private String wholeLabel() {
        int stop = Math.min(limit, Words.endOfLabel(source, token.kind == Kind.WORD ? end : start));
        return stop == end && (token.kind == Kind.WORD || token.kind == Kind.NUMERAL)
                ? token.text
                : source.substring(start, stop);
    }

    public String label() {
        String label = peekLabel();
        if (label.isEmpty()) {
            throw expected("a name");
        }
        moveTo(start + label.length());
        return label;
    }

    /** A step's number such as {@code 3.1}, or a reference such as {@code 3.h1}. */
    public String reference() {
        String reference = wholeLabel();
        if (kind() != Kind.NUMERAL && !Words.isHypothesis(reference)) {
            throw expected("a line number");
        }
        moveTo(start + reference.length());
        return reference;
    }

    /** The comments passed so far, as far as the end of the line of the last token taken. Each is given out once. */
    public List<String> takeComments() {
        if (comments.isEmpty()) {
            return List.of();
        }
        int position = startsLine() ? Words.endOfLine(source, previousEnd) : start;
        List<String> passed = List.copyOf(comments.headMap(position).values());
        comments.headMap(position).clear();
        return passed;
    }

    public Mistake expected(String what) {
        String text = text();
        if (isForeign()) {
            return new Mistake(
                    start,
                    text.equals("\"")
                            ? "the string does not end on its line"
                            : String.format("no notation in this theory uses '%s' (U+%04X)", text, text.codePointAt(0))
                                    + Slips.ofCharacter(text.codePointAt(0), grammar));
        }
        return kind() == Kind.END
                ? new Mistake(previousEnd, "expected " + what + " after this")
                : new Mistake(start, "expected " + what + ", found " + found());
    }

    private String found() {
        return "'" + source.substring(start, end) + "'" + (kind() == Kind.WORD ? Slips.ofWord(text(), grammar) : "");
    }

    /** Whether the next character can only be a mistake for some notation. The core's grammar is not used for terms. */
    private boolean isForeign() {
        return kind() == Kind.STRAY && (grammar != Grammar.CORE || text().equals("\"") || text().charAt(0) > '~');
    }

    public void moveTo(int position) {
        previousEnd = position;
        for (int at = position; at < limit; at++) {
            char c = source.charAt(at);
            if (c == ' ') {
                continue;
            }
            start = at;
            if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) {
                word(at, c);
                return;
            } else if (c < marks.length && marks[c] != null) {
                token = marks[c];
                end = at + 1;
                return;
            } else if (c == '-' && source.startsWith("--", at)) {
                int stop = Words.endOfLine(source, at);
                comments.put(at, source.substring(at, stop).stripTrailing());
                at = stop - 1;
            } else if (!Words.isBlank(c)) {
                Grammar.Spelling symbol = grammar.symbolAt(source, at, c);
                if (symbol != null && !mayStartMore(c)) {
                    symbol(symbol);
                } else {
                    scan(symbol);
                }
                return;
            }
        }
        start = limit;
        end = limit;
        token = Token.END;
    }

    /** Whether a symbol that starts with the character may yield to a comment, an unknown, a quote or a name. */
    static boolean mayStartMore(char c) {
        return c == '-' || c == '?' || c == '<' || c == Words.QUOTE;
    }

    /** Reads a token whose first character does not settle its kind. The symbol is the longest that starts here. */
    private void scan(Grammar.@Nullable Spelling symbol) {
        int c = source.codePointAt(start);
        if (c >= '0' && c <= '9') {
            int stop = endOfDigits(start);
            stop = source.startsWith(".", stop) && Words.isDigit(source, stop + 1) ? endOfDigits(stop + 1) : stop;
            String digits = source.substring(start, stop);
            token = new Token(Kind.NUMERAL, digits, grammar.uses(digits));
            end = stop;
            return;
        }
        int quoted = c == '"' || c == '\'' ? Words.endOfQuoted(source, start) : -1;
        boolean nameFollows = start + 1 < limit && Words.startsName(source.codePointAt(start + 1));
        int endOfName = nameFollows ? Words.endOfName(source, start + 1) : -1;
        if (Words.startsName(c) && symbol == null) {
            word(start, source.charAt(start));
        } else if (nameFollows && c == Words.QUOTE) {
            token(Kind.NAME, source.substring(start + 1, endOfName), endOfName);
        } else if (nameFollows && c == '?') {
            token(Kind.UNKNOWN, source.substring(start, endOfName), endOfName);
        } else if (nameFollows && c == '<' && grammar.hasQuotes() && source.startsWith(">", endOfName)) {
            token(Kind.QUOTE, source.substring(start + 1, endOfName), endOfName + 1);
        } else if (symbol != null) {
            symbol(symbol);
        } else if (quoted > 0) {
            token(c == '"' ? Kind.STRING : Kind.CHARACTER, Words.unquoted(source, start, quoted), quoted);
        } else {
            token(Kind.STRAY, Character.toString(c), start + Character.charCount(c));
        }
    }

    private void symbol(Grammar.Spelling symbol) {
        token = symbol.token();
        end = start + symbol.text().length();
    }

    /** A word of up to nine ASCII letters and digits fits in a number, by which it is found among those already met. */
    private void word(int from, char first) {
        long spelling = first;
        int stop = from + 1;
        char next = ' ';
        for (int length = source.length(); stop < length; stop++) {
            next = source.charAt(stop);
            if (!((next >= 'a' && next <= 'z') || (next >= 'A' && next <= 'Z') || (next >= '0' && next <= '9'))) {
                break;
            }
            spelling = spelling << 7 | next;
        }
        if (stop - from > 9 || first > 'z' || next > 'z' || next == '_' || next == '\'' || next == Words.QUOTE) {
            end = Words.endOfName(source, from);
            token = word(source.substring(from, end));
            return;
        }
        int slot = (int) ((spelling * 0x9E3779B97F4A7C15L) >>> 40) & (words.length - 1);
        Token known = words[slot];
        if (known == null || spellings[slot] != spelling) {
            known = word(source.substring(from, stop));
            words[slot] = known;
            spellings[slot] = spelling;
        }
        token = known;
        end = stop;
    }

    private Token word(String text) {
        return new Token(Kind.WORD, text, grammar.uses(text));
    }

    private int endOfDigits(int from) {
        int stop = from;
        while (Words.isDigit(source, stop)) {
            stop++;
        }
        return stop;
    }

    private void token(Kind found, String value, int stop) {
        token = new Token(found, value, Uses.NONE);
        end = stop;
    }
}
