package secco.stores.notation;

import org.jspecify.annotations.Nullable;

/** A word, symbol or literal. A cursor gives the same token each time it meets a word, so that it is looked up once. */
final class Token {
    static final Token END = new Token(Cursor.Kind.END, "", Uses.NONE);

    final Cursor.Kind kind;
    final String text;
    final Uses uses;
    final boolean isName;

    /** The character, if it is a symbol of one character; otherwise zero. */
    final char mark;

    private @Nullable Name name;

    Token(Cursor.Kind kind, String text, Uses uses) {
        this.kind = kind;
        this.text = text;
        this.uses = uses;
        this.isName = kind == Cursor.Kind.NAME
                || (kind == Cursor.Kind.WORD && !Words.KEYWORDS.contains(text) && !Words.isHypothesis(text));
        this.mark = kind == Cursor.Kind.SYMBOL && text.length() == 1 ? text.charAt(0) : 0;
    }

    /** The vocabulary is the one whose grammar the cursor follows. */
    Name asName(Vocabulary vocabulary) {
        if (name == null) {
            name = new Name(text, vocabulary);
        }
        return name;
    }
}
