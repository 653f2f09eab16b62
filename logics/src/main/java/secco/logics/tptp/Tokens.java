package secco.logics.tptp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import secco.stores.text.Mistake;

/** The tokens of a TPTP file, and a place among them. */
final class Tokens {
    enum Kind {
        /** A lower-case word, or the text between single quotes. */
        WORD,
        VARIABLE,
        /** A word that starts with a dollar sign. */
        RESERVED,
        NUMBER,
        /** The text between double quotes. */
        OBJECT,
        SIGN,
        END
    }

    record Token(Kind kind, String text, int offset) {
        boolean is(String sign) {
            return kind == Kind.SIGN && text.equals(sign);
        }
    }

    private static final Pattern TOKEN = Pattern.compile("(?<WORD>[a-z]\\w*)|(?<VARIABLE>[A-Z]\\w*)"
            + "|(?<RESERVED>\\$\\$?[a-z]\\w*)|(?<NUMBER>[+-]?\\d+(/\\d+|(\\.\\d+)?([eE][+-]?\\d+)?))"
            + "|(?<SIGN><=>|<~>|-->|=>|<=|~[|&]|!=|(?s:.))");
    private static final List<Kind> UNQUOTED = List.of(Kind.WORD, Kind.VARIABLE, Kind.RESERVED, Kind.NUMBER, Kind.SIGN);

    private final List<Token> tokens = new ArrayList<>();
    private int position;

    Tokens(String text) {
        Matcher matcher = TOKEN.matcher(text);
        for (int at = skip(text, 0); at < text.length(); at = skip(text, at)) {
            if (text.charAt(at) == '\'' || text.charAt(at) == '"') {
                at = quoted(text, at);
            } else if (matcher.find(at)) {
                Kind kind = UNQUOTED.stream()
                        .filter(k -> matcher.start(k.name()) >= 0)
                        .findFirst()
                        .orElseThrow();
                tokens.add(new Token(kind, matcher.group(), at));
                at = matcher.end();
            }
        }
        tokens.add(new Token(Kind.END, "", text.length()));
    }

    private static int skip(String text, int start) {
        int at = start;
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == '%') {
                while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                    at++;
                }
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw new Mistake(at, "this comment is never closed");
                }
                at = end + 2;
            } else if (Character.isWhitespace(next) || next == '\uFEFF') {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    private int quoted(String text, int start) {
        char quote = text.charAt(start);
        StringBuilder content = new StringBuilder();
        for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == quote) {
                tokens.add(new Token(quote == '"' ? Kind.OBJECT : Kind.WORD, content.toString(), start));
                return at + 1;
            }
            if (text.startsWith("\\\\", at) || text.startsWith("\\" + quote, at)) {
                at++;
            }
            content.append(text.charAt(at));
        }
        throw new Mistake(start, "this quotation is not closed on its line");
    }

    Token peek() {
        return tokens.get(position);
    }

    Token next() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }

    boolean accept(String sign) {
        boolean found = peek().is(sign);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String sign) {
        if (!accept(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    Token expect(Kind kind, String what) {
        if (peek().kind != kind) {
            throw expected(what);
        }
        return next();
    }

    /** What comes before the next comma or closing bracket that is outside all brackets. It stays to be read. */
    List<Token> argument() {
        int end = position;
        for (int depth = 0; tokens.get(end).kind != Kind.END; end++) {
            Token token = tokens.get(end);
            depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
            if (depth < 0 || (depth == 0 && token.is(",")) || token.is(".")) {
                break;
            }
        }
        return tokens.subList(position, end);
    }

    void skipArgument() {
        position += argument().size();
    }

    Mistake expected(String what) {
        Token found = peek();
        return new Mistake(
                found.offset,
                "expected " + what + ", but found "
                        + (found.kind == Kind.END ? "the end of the file" : "'" + found.text + "'"));
    }
}
