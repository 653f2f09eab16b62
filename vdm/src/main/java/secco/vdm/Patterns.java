package secco.vdm;

import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.EMPTY_SEQ;
import static secco.vdm.Logic.EMPTY_SET;
import static secco.vdm.Logic.NIL;
import static secco.vdm.Logic.UNDEFINED;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.let;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.product;
import static secco.vdm.Logic.string;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.unequal;

import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.patterns.TCBooleanPattern;
import com.fujitsu.vdmj.tc.patterns.TCCharacterPattern;
import com.fujitsu.vdmj.tc.patterns.TCConcatenationPattern;
import com.fujitsu.vdmj.tc.patterns.TCExpressionPattern;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCIgnorePattern;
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
import com.fujitsu.vdmj.tc.types.TCField;
import com.fujitsu.vdmj.tc.types.TCOptionalType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCSetType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import secco.kernel.Literal;
import secco.kernel.Term;

/** Translates the matching of a value against a pattern into tests on the value and selections from it. */
final class Patterns {
    /**
     * @param tests all hold if the value matches; each is defined where those before it hold
     * @param bindings what each of the pattern's variables then stands for
     * @param loose whether the value can match in several ways, of which the bindings choose one
     */
    record Match(List<Term> tests, Map<String, Term> bindings, boolean loose) {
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

    private final Symbols symbols;
    private final Expressions expressions;

    Patterns(Symbols symbols, Expressions expressions) {
        this.symbols = symbols;
        this.expressions = expressions;
    }

    /** Tests that the value's static type makes needless are left out. */
    Match match(TCPattern pattern, Term value, TCType type, Scope scope) {
        return match(List.of(pattern), List.of(value), List.of(type), scope);
    }

    /** A name that occurs in two of the patterns must have the same value in both. */
    Match match(List<TCPattern> patterns, List<Term> values, List<TCType> types, Scope scope) {
        Matching matching = new Matching(scope);
        for (int i = 0; i < patterns.size(); i++) {
            matching.match(patterns.get(i), values.get(i), types.get(i));
        }
        return new Match(matching.tests, matching.bindings, matching.loose);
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

    private final class Matching {
        private final Scope scope;
        private final List<Term> tests = new ArrayList<>();
        private final Map<String, Term> bindings = new LinkedHashMap<>();
        private boolean loose;

        Matching(Scope scope) {
            this.scope = scope;
        }

        void match(TCPattern pattern, Term value, TCType type) {
            Optional<Term> constant = constant(pattern, scope);
            if (constant.isPresent()) {
                tests.add(equal(value, constant.get()));
            } else if (pattern instanceof TCIdentifierPattern identifier) {
                Term earlier = bindings.putIfAbsent(Name.local(identifier.name), value);
                if (earlier != null && loose) {
                    throw Unsupported.constructs("set and sequence patterns that must search for a match");
                } else if (earlier != null) {
                    tests.add(equal(earlier, value));
                }
            } else if (pattern instanceof TCRecordPattern record) {
                record(record, value, type);
            } else if (pattern instanceof TCTuplePattern tuple) {
                tuple(tuple.plist, value, type);
            } else if (pattern instanceof TCSeqPattern || pattern instanceof TCConcatenationPattern) {
                require(value, type, TCSeqType.class::isInstance, typing(value, term("seq", ANY)));
                sequence(pattern, value, StaticTypes.elementOfSequence(type));
            } else if (pattern instanceof TCSetPattern || pattern instanceof TCUnionPattern) {
                require(value, type, TCSetType.class::isInstance, typing(value, term("set", ANY)));
                set(pattern, value, StaticTypes.elementOfSet(type));
            } else if (!(pattern instanceof TCIgnorePattern)) {
                throw Unsupported.constructs("map patterns");
            }
        }

        private void require(Term value, TCType type, Predicate<TCType> suits, Term test) {
            List<TCType> others = StaticTypes.alternatives(type).stream()
                    .filter(suits.negate())
                    .toList();
            if (!others.isEmpty()) {
                boolean onlyNil = others.stream().allMatch(TCOptionalType.class::isInstance);
                tests.add(onlyNil ? unequal(value, NIL) : test);
            }
        }

        private void record(TCRecordPattern pattern, Term value, TCType type) {
            TCRecordType record = recordOf(pattern);
            require(
                    value,
                    type,
                    other -> other instanceof TCRecordType that && Name.of(that).equals(Name.of(record)),
                    scope.testsByKind()
                            ? expressions.types().hasKind(value, record)
                            : typing(value, symbols.type(record).bare().of()));
            for (int i = 0; i < record.fields.size(); i++) {
                TCField field = record.fields.get(i);
                match(pattern.plist.get(i), symbols.select(value, field.tag), field.type);
            }
        }

        private void tuple(List<TCPattern> parts, Term value, TCType type) {
            Predicate<TCType> suits = other -> other instanceof TCProductType that && that.types.size() == parts.size();
            require(value, type, suits, typing(value, product(Collections.nCopies(parts.size(), ANY))));
            for (int i = 0; i < parts.size(); i++) {
                int index = i;
                List<TCType> factors = StaticTypes.alternatives(type).stream()
                        .filter(suits)
                        .map(product -> ((TCProductType) product).types.get(index))
                        .toList();
                match(parts.get(i), component(value, i), StaticTypes.union(factors));
            }
        }

        private void sequence(TCPattern pattern, Term value, TCType element) {
            Term length = term("len", value);
            if (pattern instanceof TCSeqPattern enumeration) {
                tests.add(equal(length, numeral(enumeration.plist.size())));
                for (int i = 0; i < enumeration.plist.size(); i++) {
                    match(enumeration.plist.get(i), term("apply", value, numeral(i + 1L)), element);
                }
                return;
            }
            TCConcatenationPattern halves = (TCConcatenationPattern) pattern;
            TCType type = new TCSeqType(pattern.location, element);
            if (halves.left instanceof TCSeqPattern front && front.plist.size() == 1) {
                tests.add(unequal(value, EMPTY_SEQ));
                match(front.plist.get(0), term("hd", value), element);
                match(halves.right, term("tl", value), type);
                return;
            }
            if (halves.right instanceof TCSeqPattern back && back.plist.size() == 1) {
                tests.add(unequal(value, EMPTY_SEQ));
                match(halves.left, term("subsequence", value, numeral(1), term("minus", length, numeral(1))), type);
                match(back.plist.get(0), term("apply", value, length), element);
                return;
            }
            int left = fixedLength(halves.left);
            int right = fixedLength(halves.right);
            tests.add(term("at_least", length, numeral(left >= 0 ? left : right >= 0 ? right : 2)));
            Term split = left >= 0
                    ? numeral(left)
                    : right >= 0
                            ? term("minus", length, numeral(right))
                            : pick(pattern, term("range", numeral(1), term("minus", length, numeral(1))));
            int before = tests.size();
            match(halves.left, term("subsequence", value, numeral(1), split), type);
            match(halves.right, term("subsequence", value, term("plus", split, numeral(1)), length), type);
            if (left < 0 && right < 0) {
                chosenFreely(before);
            }
        }

        private void set(TCPattern pattern, Term value, TCType element) {
            Term size = term("card", value);
            if (pattern instanceof TCSetPattern enumeration) {
                tests.add(equal(size, numeral(enumeration.plist.size())));
                int before = tests.size();
                take(enumeration.plist, value, element);
                if (enumeration.plist.size() > 1) {
                    chosenFreely(before);
                }
                return;
            }
            TCUnionPattern halves = (TCUnionPattern) pattern;
            TCType type = new TCSetType(pattern.location, element);
            boolean swapped = halves.right instanceof TCSetPattern;
            TCPattern first = swapped ? halves.right : halves.left;
            int least = first instanceof TCSetPattern listed ? listed.plist.size() : 2;
            tests.add(least == 1 ? unequal(value, EMPTY_SET) : term("at_least", size, numeral(least)));
            int before = tests.size();
            Term rest;
            if (first instanceof TCSetPattern listed) {
                rest = take(listed.plist, value, element);
            } else {
                Term part =
                        pick(pattern, term("difference", term("power", value), Logic.set(List.of(EMPTY_SET, value))));
                match(first, part, type);
                rest = term("difference", value, part);
            }
            match(swapped ? halves.left : halves.right, rest, type);
            chosenFreely(before);
        }

        /** Matches each pattern with a different element, and gives the set of the others. */
        private Term take(List<TCPattern> parts, Term set, TCType element) {
            Term rest = set;
            for (TCPattern part : parts) {
                Term taken = pick(part, rest);
                match(part, taken, element);
                rest = term("difference", rest, Logic.set(List.of(taken)));
            }
            return rest;
        }

        private Term pick(TCPattern site, Term set) {
            return term("pick", symbols.site(site, scope), set);
        }

        /** If a part could fail to match, the choice would have to be a search. */
        private void chosenFreely(int testsBefore) {
            loose = true;
            if (tests.size() > testsBefore) {
                throw Unsupported.constructs("set and sequence patterns that must search for a match");
            }
        }
    }

    /** The length of every sequence that a pattern matches; -1 if they differ. */
    private static int fixedLength(TCPattern pattern) {
        if (pattern instanceof TCConcatenationPattern halves) {
            int left = fixedLength(halves.left);
            int right = fixedLength(halves.right);
            return left < 0 || right < 0 ? -1 : left + right;
        }
        if (pattern instanceof TCStringPattern text) {
            return text.value.value.codePointCount(0, text.value.value.length());
        }
        return pattern instanceof TCSeqPattern enumeration ? enumeration.plist.size() : -1;
    }
}
