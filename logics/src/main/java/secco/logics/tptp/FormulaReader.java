package secco.logics.tptp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import secco.kernel.Bound;
import secco.kernel.Term;
import secco.logics.tptp.Tokens.Kind;
import secco.logics.tptp.Tokens.Token;
import secco.stores.text.Mistake;

/** Reads one formula of FOF or CNF. */
final class FormulaReader {
    private static final List<String> CONNECTIVES = List.of("&", "|", "=>", "<=", "<=>", "<~>", "~|", "~&");

    private final Tokens tokens;
    private final Signature signature;
    private final List<String> bound = new ArrayList<>();

    FormulaReader(Tokens tokens, Signature signature) {
        this.tokens = tokens;
        this.signature = signature;
    }

    /** The variables of a clause are universal. */
    Term clause() {
        List<String> names = tokens.argument().stream()
                .filter(token -> token.kind() == Kind.VARIABLE)
                .map(Token::text)
                .distinct()
                .toList();
        return quantified("forall", names, this::formula);
    }

    Term formula() {
        if (tokens.peek().is("[")) {
            Term antecedent = signature.chain("and", "true", tuple());
            tokens.expect("-->");
            return signature.connect("implies", antecedent, signature.chain("or", "false", tuple()));
        }
        Term left = unit();
        if (!atConnective()) {
            return left;
        }
        String connective = tokens.next().text();
        Term right = unit();
        Term result = switch (connective) {
            case "&" -> signature.chain("and", "true", operands(connective, left, right));
            case "|" -> signature.chain("or", "false", operands(connective, left, right));
            case "=>" -> signature.connect("implies", left, right);
            case "<=" -> signature.connect("implies", right, left);
            case "<=>" -> signature.connect("iff", left, right);
            case "<~>" -> not(signature.connect("iff", left, right));
            case "~|" -> not(signature.connect("or", left, right));
            default -> not(signature.connect("and", left, right));
        };
        if (atConnective()) {
            throw new Mistake(
                    tokens.peek().offset(),
                    "'" + tokens.peek().text() + "' cannot follow '" + connective + "' without brackets");
        }
        return result;
    }

    private boolean atConnective() {
        return tokens.peek().kind() == Kind.SIGN
                && CONNECTIVES.contains(tokens.peek().text());
    }

    private List<Term> operands(String connective, Term first, Term second) {
        List<Term> operands = new ArrayList<>(List.of(first, second));
        while (tokens.accept(connective)) {
            operands.add(unit());
        }
        return operands;
    }

    private List<Term> tuple() {
        tokens.expect("[");
        return tokens.accept("]") ? List.of() : list(this::formula, "]");
    }

    private <T> List<T> list(Supplier<T> item, String closing) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (tokens.accept(","));
        if (!tokens.accept(closing)) {
            throw tokens.expected("',' or '" + closing + "'");
        }
        return items;
    }

    private Term unit() {
        if (tokens.accept("~")) {
            return not(unit());
        }
        if (tokens.accept("(")) {
            Term inner = formula();
            tokens.expect(")");
            return inner;
        }
        if (tokens.peek().is("!") || tokens.peek().is("?")) {
            String quantifier = tokens.next().is("!") ? "forall" : "exists";
            tokens.expect("[");
            List<String> names =
                    list(() -> tokens.expect(Kind.VARIABLE, "a variable").text(), "]");
            tokens.expect(":");
            return quantified(quantifier, names, this::unit);
        }
        return atom();
    }

    private Term quantified(String quantifier, List<String> names, Supplier<Term> body) {
        bound.addAll(names);
        Term result = signature.quantify(quantifier, names, body.get());
        bound.subList(bound.size() - names.size(), bound.size()).clear();
        return result;
    }

    private Term atom() {
        Token head = head("a formula");
        if (head.kind() == Kind.RESERVED && List.of("$true", "$false").contains(head.text())) {
            return signature.connect(head.text().substring(1));
        }
        List<Term> arguments = arguments(head);
        if (tokens.peek().is("=") || tokens.peek().is("!=")) {
            Term left = term(head, arguments);
            boolean equal = tokens.next().is("=");
            Term equation = signature.connect("equals", left, term());
            return equal ? equation : not(equation);
        }
        if (!takesArguments(head)) {
            throw new Mistake(head.offset(), "expected a formula, but found the term '" + head.text() + "'");
        }
        return signature.apply(Signature.Kind.PREDICATE, name(head), arguments);
    }

    private Token head(String what) {
        if (tokens.peek().kind() == Kind.SIGN || tokens.peek().kind() == Kind.END) {
            throw tokens.expected(what);
        }
        return tokens.next();
    }

    private static boolean takesArguments(Token head) {
        return head.kind() == Kind.WORD || head.kind() == Kind.RESERVED;
    }

    private List<Term> arguments(Token head) {
        return takesArguments(head) && tokens.accept("(") ? list(this::term, ")") : List.of();
    }

    private Term term() {
        Token head = head("a term");
        return term(head, arguments(head));
    }

    private Term term(Token head, List<Term> arguments) {
        return switch (head.kind()) {
            case VARIABLE -> variable(head);
            case NUMBER -> signature.apply(Signature.Kind.VALUE, number(head), arguments);
            case OBJECT -> signature.apply(Signature.Kind.VALUE, '"' + head.text() + '"', arguments);
            default -> signature.apply(Signature.Kind.FUNCTION, name(head), arguments);
        };
    }

    private Term variable(Token token) {
        int index = bound.lastIndexOf(token.text());
        if (index < 0) {
            throw new Mistake(token.offset(), "no quantifier binds the variable " + token.text());
        }
        return new Bound(bound.size() - 1 - index);
    }

    /** A quoted name is the same as the plain word, and is never a reserved one. */
    private static String name(Token token) {
        if (token.kind() == Kind.RESERVED && !token.text().startsWith("$$")) {
            throw new Mistake(token.offset(), token.text() + " is not supported here: only FOF and CNF are read");
        }
        return token.kind() == Kind.WORD && token.text().matches("[$'].*") ? "'" + token.text() : token.text();
    }

    /** One spelling for each value. */
    private static String number(Token token) {
        String[] parts = token.text().split("/", -1);
        BigDecimal top;
        try {
            top = new BigDecimal(parts[0]).stripTrailingZeros();
        } catch (NumberFormatException | ArithmeticException tooLarge) {
            throw new Mistake(token.offset(), "the exponent of this number is too large");
        }
        if (parts.length == 1) {
            return top.toString();
        }
        BigInteger bottom = new BigInteger(parts[1]);
        if (bottom.signum() == 0) {
            throw new Mistake(token.offset(), "a denominator cannot be 0");
        }
        try {
            return top.divide(new BigDecimal(bottom)).stripTrailingZeros().toString();
        } catch (ArithmeticException recurring) {
            BigInteger common = bottom.gcd(top.toBigInteger());
            return top.toBigInteger().divide(common) + "/" + bottom.divide(common);
        }
    }

    private Term not(Term formula) {
        return signature.connect("not", formula);
    }
}
