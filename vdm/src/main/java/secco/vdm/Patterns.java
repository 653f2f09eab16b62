package secco.vdm;

import static secco.vdm.Logic.EMPTY_SEQ;
import static secco.vdm.Logic.EMPTY_SET;
import static secco.vdm.Logic.NIL;
import static secco.vdm.Logic.UNDEFINED;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.let;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.string;
import static secco.vdm.Logic.term;

import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.patterns.TCBooleanPattern;
import com.fujitsu.vdmj.tc.patterns.TCCharacterPattern;
import com.fujitsu.vdmj.tc.patterns.TCConcatenationPattern;
import com.fujitsu.vdmj.tc.patterns.TCExpressionPattern;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCIntegerPattern;
import com.fujitsu.vdmj.tc.patterns.TCMapPattern;
import com.fujitsu.vdmj.tc.patterns.TCMapUnionPattern;
import com.fujitsu.vdmj.tc.patterns.TCNilPattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.patterns.TCQuotePattern;
import com.fujitsu.vdmj.tc.patterns.TCRealPattern;
import com.fujitsu.vdmj.tc.patterns.TCRecordPattern;
import com.fujitsu.vdmj.tc.patterns.TCSeqPattern;
import com.fujitsu.vdmj.tc.patterns.TCSetPattern;
import com.fujitsu.vdmj.tc.patterns.TCStringPattern;
import com.fujitsu.vdmj.tc.patterns.TCTuplePattern;
import com.fujitsu.vdmj.tc.patterns.TCUnionPattern;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import secco.kernel.Literal;
import secco.kernel.Term;

/** Translates the matching of a value against a pattern into tests on the value and selections from it. */
final class Patterns {
    /**
     * @param tests all hold if the value matches; each is defined where those before it hold
     * @param bindings what each of the pattern's variables then stands for, in one way of matching
     */
    record Match(List<Term> tests, Map<String, Term> bindings) {
        Term test() {
            return all(tests);
        }

        /** A term made with the pattern's variables in scope. */
        Term within(Scope scope, Function<Scope, Term> body) {
            return within(List.copyOf(bindings.entrySet()), scope, body);
        }

        private static Term within(List<Map.Entry<String, Term>> rest, Scope scope, Function<Scope, Term> body) {
            if (rest.isEmpty()) {
                return body.apply(scope);
            }
            String name = rest.get(0).getKey();
            return let(
                    Name.legal(name),
                    rest.get(0).getValue(),
                    value -> within(rest.subList(1, rest.size()), scope.with(name, value), body));
        }
    }

    private final Expressions expressions;

    Patterns(Expressions expressions) {
        this.expressions = expressions;
    }

    /** Tests that the value's static type makes needless are left out. */
    Match match(TCPattern pattern, Term value, TCType type, Scope scope) {
        return match(List.of(pattern), List.of(value), List.of(type), scope);
    }

    /** A name that occurs in two of the patterns must have the same value in both. */
    Match match(List<TCPattern> patterns, List<Term> values, List<TCType> types, Scope scope) {
        return ways(patterns, values, types, scope).one();
    }

    /** Every way in which the values match. */
    Ways ways(List<TCPattern> patterns, List<Term> values, List<TCType> types, Scope scope) {
        Matching matching = new Matching(expressions, scope);
        for (int i = 0; i < patterns.size(); i++) {
            matching.match(patterns.get(i), values.get(i), types.get(i));
        }
        return matching.ways();
    }

    /** Whether some values of the types might not match. */
    boolean canFail(List<TCPattern> patterns, List<TCType> types, Scope scope) {
        try {
            return !match(patterns, Collections.nCopies(patterns.size(), UNDEFINED), types, scope)
                    .tests()
                    .isEmpty();
        } catch (Unsupported unsupported) {
            return true;
        }
    }

    /** A name for the whole of the value that a pattern matches. */
    static String nameFor(TCPattern pattern) {
        if (pattern instanceof TCIdentifierPattern identifier) {
            return Name.legal(Name.local(identifier.name));
        }
        if (pattern instanceof TCRecordPattern record) {
            String name = Name.legal(record.typename.getName());
            String lowered = name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
            return lowered.equals(name) ? "r" : lowered;
        }
        return pattern instanceof TCTuplePattern ? "t" : "v";
    }

    /** The one value that a pattern matches, if it is a literal or an expression in brackets. */
    Optional<Term> constant(TCPattern pattern, Scope scope) {
        Term value = null;
        if (pattern instanceof TCExpressionPattern expression) {
            if (expressions.equalities().isCoarse(StaticTypes.of(expression.exp), scope)) {
                throw Unsupported.constructs("patterns that are values with an equality of their own");
            }
            value = expressions.of(expression.exp, scope);
        } else if (pattern instanceof TCBooleanPattern truth) {
            value = term(truth.value.value ? "true" : "false");
        } else if (pattern instanceof TCIntegerPattern integer) {
            value = numeral(integer.value.value);
        } else if (pattern instanceof TCRealPattern real) {
            value = numeral(BigDecimal.valueOf(real.value.value));
        } else if (pattern instanceof TCCharacterPattern character) {
            value = new Literal.Char(character.value.unicode);
        } else if (pattern instanceof TCQuotePattern quote) {
            value = new Literal.Quote(quote.value.value);
        } else if (pattern instanceof TCStringPattern text) {
            value = string(text.value.value);
        } else if (pattern instanceof TCNilPattern) {
            value = NIL;
        } else if (pattern instanceof TCSeqPattern sequence && sequence.plist.isEmpty()) {
            value = EMPTY_SEQ;
        } else if (pattern instanceof TCSetPattern set && set.plist.isEmpty()) {
            value = EMPTY_SET;
        } else if (pattern instanceof TCMapPattern map && map.maplets.isEmpty()) {
            value = term("empty_map");
        }
        return Optional.ofNullable(value);
    }

    static List<TCPattern> parts(TCPattern pattern) {
        if (pattern instanceof TCRecordPattern record) {
            return record.plist;
        }
        if (pattern instanceof TCTuplePattern tuple) {
            return tuple.plist;
        }
        if (pattern instanceof TCSeqPattern sequence) {
            return sequence.plist;
        }
        if (pattern instanceof TCSetPattern set) {
            return set.plist;
        }
        if (pattern instanceof TCMapPattern map) {
            return map.maplets.stream()
                    .flatMap(maplet -> Stream.of(maplet.from, maplet.to))
                    .toList();
        }
        if (pattern instanceof TCConcatenationPattern halves) {
            return List.of(halves.left, halves.right);
        }
        if (pattern instanceof TCUnionPattern halves) {
            return List.of(halves.left, halves.right);
        }
        return pattern instanceof TCMapUnionPattern halves ? List.of(halves.left, halves.right) : List.of();
    }

    /** The expressions in brackets within a pattern. */
    static List<TCExpression> expressionsIn(TCPattern pattern) {
        return pattern instanceof TCExpressionPattern computed
                ? List.of(computed.exp)
                : parts(pattern).stream()
                        .flatMap(part -> expressionsIn(part).stream())
                        .toList();
    }

    static TCRecordType recordOf(TCRecordPattern pattern) {
        return StaticTypes.alternatives(pattern.type, TCRecordType.class).stream()
                .findFirst()
                .orElseThrow(() -> new Unsupported("VDMJ did not resolve the pattern " + pattern));
    }
}
