package secco.stores.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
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
    private Kind kind = Kind.END;
    private String text = "";
    private int start;
    private int end;
    private int previousEnd;

    public Cursor(String source, Span span, Grammar grammar) {
        this.source = source;
        this.limit = span.end();
        this.grammar = grammar;
        moveTo(span.start());
    }

    public Kind kind() {
        return kind;
    }

    public String text() {
        return text;
    }

    public int position() {
        return start;
    }

    /** Where the span ends. */
    public int limit() {
        return limit;
    }

    /** The text from a position to the end of the last token taken. */
    public Span since(int position) {
        return new Span(position, Math.max(position, previousEnd));
    }

    public boolean at(String word) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL || kind == Kind.NUMERAL) && text.equals(word);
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
        return Words.endOfLine(source, previousEnd) < start;
    }

    public void expectEnd() {
        if (kind != Kind.END) {
            throw isForeign() ? expected("") : new Mistake(start, "unexpected '" + source.substring(start, end) + "'");
        }
    }

    public String take() {
        String taken = text;
        moveTo(end);
        return taken;
    }

    public String take(Kind wanted, String description) {
        if (kind != wanted) {
            throw expected(description);
        }
        return take();
    }

    public int integer(String description) {
        if (kind != Kind.NUMERAL || text.length() > 9 || text.contains(".")) {
            throw expected(description);
        }
        return Integer.parseInt(take());
    }

    public boolean atName() {
        return kind == Kind.NAME || (kind == Kind.WORD && !Words.KEYWORDS.contains(text) && !Words.isHypothesis(text));
    }

    public String name() {
        if (kind == Kind.WORD && !atName()) {
            throw new Mistake(
                    start,
                    "expected a name, but '" + text + "' is reserved; as a name it is written " + Words.QUOTE + text);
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
        } while (accept(","));
        return items;
    }

    /** The label that starts here, or nothing. It is not taken. */
    public String peekLabel() {
        return start < limit && Words.startsName(source.codePointAt(start))
                ? source.substring(start, Math.min(limit, Words.endOfLabel(source, start)))
                : "";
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
        int stop = Math.min(limit, Words.endOfLabel(source, start));
        String reference = source.substring(start, stop);
        if (kind != Kind.NUMERAL && !Words.isHypothesis(reference)) {
            throw expected("a line number");
        }
        moveTo(stop);
        return reference;
    }

    /** The comments passed so far that start before a position, each given out once. */
    public List<String> commentsBefore(int position) {
        if (comments.isEmpty()) {
            return List.of();
        }
        List<String> passed = List.copyOf(comments.headMap(position).values());
        comments.headMap(position).clear();
        return passed;
    }

    public Mistake expected(String what) {
        if (isForeign()) {
            return new Mistake(
                    start,
                    text.equals("\"")
                            ? "the string does not end on its line"
                            : String.format(
                                    "no notation in this theory uses '%s' (U+%04X)", text, text.codePointAt(0)));
        }
        return kind == Kind.END
                ? new Mistake(previousEnd, "expected " + what + " after this")
                : new Mistake(start, "expected " + what + ", found '" + source.substring(start, end) + "'");
    }

    /** Whether the next character can only be a mistake for some notation. The core's grammar is not used for terms. */
    private boolean isForeign() {
        return kind == Kind.STRAY && (grammar != Grammar.CORE || text.equals("\"") || text.charAt(0) > '~');
    }

    public void moveTo(int position) {
        previousEnd = position;
        start = position;
        while (start < limit) {
            if (Words.isBlank(source.charAt(start))) {
                start++;
            } else if (source.startsWith("--", start)) {
                int stop = Words.endOfLine(source, start);
                comments.put(start, source.substring(start, stop).stripTrailing());
                start = stop;
            } else {
                scan();
                return;
            }
        }
        start = limit;
        token(Kind.END, "", limit);
    }

    private void scan() {
        int c = source.codePointAt(start);
        String symbol = grammar.symbolAt(source, start);
        int quoted = c == '"' || c == '\'' ? Words.endOfQuoted(source, start) : -1;
        boolean nameFollows = start + 1 < limit && Words.startsName(source.codePointAt(start + 1));
        if (Words.startsName(c) && symbol == null) {
            word(Kind.WORD, start);
        } else if (nameFollows && c == Words.QUOTE) {
            word(Kind.NAME, start + 1);
        } else if (nameFollows && c == '?') {
            int stop = Words.endOfName(source, start + 1);
            token(Kind.UNKNOWN, source.substring(start, stop), stop);
        } else if (nameFollows
                && c == '<'
                && grammar.hasQuotes()
                && source.startsWith(">", Words.endOfName(source, start + 1))) {
            word(Kind.QUOTE, start + 1);
            end++;
        } else if (Words.isDigit(source, start)) {
            int stop = endOfDigits(start);
            stop = source.startsWith(".", stop) && Words.isDigit(source, stop + 1) ? endOfDigits(stop + 1) : stop;
            token(Kind.NUMERAL, source.substring(start, stop), stop);
        } else if (quoted > 0 && (c == '"' || symbol == null)) {
            token(c == '"' ? Kind.STRING : Kind.CHARACTER, Words.unquoted(source, start, quoted), quoted);
        } else if (symbol != null) {
            token(Kind.SYMBOL, Words.canonical(symbol), start + symbol.length());
        } else {
            token(Kind.STRAY, Character.toString(c), start + Character.charCount(c));
        }
    }

    private void word(Kind found, int from) {
        int stop = Words.endOfName(source, from);
        token(found, source.substring(from, stop), stop);
    }

    private int endOfDigits(int from) {
        int stop = from;
        while (Words.isDigit(source, stop)) {
            stop++;
        }
        return stop;
    }

    private void token(Kind found, String value, int stop) {
        kind = found;
        text = value;
        end = stop;
    }
}
