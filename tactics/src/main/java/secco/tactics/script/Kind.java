package secco.tactics.script;

import java.util.Locale;

/** The type of a value, as far as it is known. */
public enum Kind {
    TERM,
    /** A term that is a type. The difference matters only to reading it. */
    TYPE,
    LINE,
    RULE,
    SYMBOL,
    NUMBER,
    TEXT,
    TACTIC,
    TERMS,
    LINES,
    RULES,
    LIST,
    ANY;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As a sentence names it. */
    public String description() {
        return this == ANY ? "anything" : isList() && this != LIST ? word() : this == TEXT ? word() : "a " + word();
    }

    public boolean isList() {
        return this == TERMS || this == LINES || this == RULES || this == LIST;
    }

    /** The kind of a list's items. One value can stand for a list of one. */
    public Kind item() {
        return switch (this) {
            case TERMS -> TERM;
            case LINES -> LINE;
            case RULES -> RULE;
            case LIST -> ANY;
            default -> this;
        };
    }

    /** Whether a value of the given kind may stand where this one is wanted. */
    public boolean admits(Kind given) {
        if (this == ANY || given == ANY || given == this) {
            return true;
        }
        if (isList()) {
            return item().admits(given.item());
        }
        return switch (this) {
            case TERM, SYMBOL -> given == TERM || given == TYPE || given == LINE;
            case TYPE -> given == TERM;
            case RULE -> given == LINE;
            default -> false;
        };
    }
}
