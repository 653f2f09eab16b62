package secco.vdm;

import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.EMPTY_SEQ;
import static secco.vdm.Logic.EMPTY_SET;
import static secco.vdm.Logic.NIL;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.product;
import static secco.vdm.Logic.set;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.unequal;

import com.fujitsu.vdmj.tc.patterns.TCConcatenationPattern;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCIgnorePattern;
import com.fujitsu.vdmj.tc.patterns.TCMapPattern;
import com.fujitsu.vdmj.tc.patterns.TCMapUnionPattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.patterns.TCRecordPattern;
import com.fujitsu.vdmj.tc.patterns.TCSeqPattern;
import com.fujitsu.vdmj.tc.patterns.TCSetPattern;
import com.fujitsu.vdmj.tc.patterns.TCStringPattern;
import com.fujitsu.vdmj.tc.patterns.TCTuplePattern;
import com.fujitsu.vdmj.tc.patterns.TCUnionPattern;
import com.fujitsu.vdmj.tc.types.TCField;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCOptionalType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCSetType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.kernel.Variable;

/** Takes values apart by patterns, and gathers the tests and choices that it meets. */
final class Matching {
    private final Expressions expressions;
    private final Symbols symbols;
    private final Scope scope;
    private final List<Ways.Step> steps = new ArrayList<>();
    private final Map<String, Term> bindings = new LinkedHashMap<>();

    Matching(Expressions expressions, Scope scope) {
        this.expressions = expressions;
        this.symbols = expressions.symbols();
        this.scope = scope;
    }

    Ways ways() {
        return new Ways(steps, bindings);
    }

    void match(TCPattern pattern, Term value, TCType type) {
        Optional<Term> constant = expressions.patterns().constant(pattern, scope);
        if (constant.isPresent()) {
            test(equal(value, constant.get()));
        } else if (pattern instanceof TCIdentifierPattern identifier) {
            Term earlier = bindings.putIfAbsent(Name.local(identifier.name), value);
            if (earlier != null) {
                test(expressions.equalities().same(earlier, type, value, type, scope));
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
            TCType element = StaticTypes.elementOfSet(type);
            TCType subset = new TCSetType(pattern.location, element);
            divide(
                    pattern,
                    value,
                    (part, taken) -> match(part.get(0), taken, element),
                    (half, rest) -> match(half, rest, subset));
        } else if (pattern instanceof TCMapPattern || pattern instanceof TCMapUnionPattern) {
            require(value, type, TCMapType.class::isInstance, typing(value, term("map", ANY, ANY)));
            map(pattern, value, Types.keys(type), Types.values(type));
        } else if (!(pattern instanceof TCIgnorePattern)) {
            throw new Unsupported("the pattern '" + pattern + "' is not translated");
        }
    }

    private void test(Term formula) {
        steps.add(new Ways.Test(formula));
    }

    private Term choice(TCPattern site, String name, Term candidates) {
        Variable variable = new Variable(name);
        steps.add(new Ways.Choice(variable, symbols.site(site, scope), candidates));
        return variable.of();
    }

    private void require(Term value, TCType type, Predicate<TCType> suits, Term test) {
        List<TCType> others =
                StaticTypes.alternatives(type).stream().filter(suits.negate()).toList();
        if (!others.isEmpty()) {
            boolean onlyNil = others.stream().allMatch(TCOptionalType.class::isInstance);
            test(onlyNil ? unequal(value, NIL) : test);
        }
    }

    private void record(TCRecordPattern pattern, Term value, TCType type) {
        TCRecordType record = Patterns.recordOf(pattern);
        Term bare = symbols.type(record).bare().of();
        require(
                value,
                type,
                other -> other instanceof TCRecordType that && Name.of(that).equals(Name.of(record)),
                scope.leadsBack(bare) ? expressions.types().hasKind(value, record) : typing(value, bare));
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
            test(equal(length, numeral(enumeration.plist.size())));
            for (int i = 0; i < enumeration.plist.size(); i++) {
                match(enumeration.plist.get(i), term("apply", value, numeral(i + 1L)), element);
            }
            return;
        }
        TCConcatenationPattern halves = (TCConcatenationPattern) pattern;
        TCType type = new TCSeqType(pattern.location, element);
        if (halves.left instanceof TCSeqPattern front && front.plist.size() == 1) {
            test(unequal(value, EMPTY_SEQ));
            match(front.plist.get(0), term("hd", value), element);
            match(halves.right, term("tl", value), type);
            return;
        }
        if (halves.right instanceof TCSeqPattern back && back.plist.size() == 1) {
            test(unequal(value, EMPTY_SEQ));
            match(halves.left, term("subsequence", value, numeral(1), term("minus", length, numeral(1))), type);
            match(back.plist.get(0), term("apply", value, length), element);
            return;
        }
        int left = fixedLength(halves.left);
        int right = fixedLength(halves.right);
        test(term("at_least", length, numeral(left >= 0 ? left : right >= 0 ? right : 2)));
        Term split = left >= 0
                ? numeral(left)
                : right >= 0
                        ? term("minus", length, numeral(right))
                        : choice(pattern, "split", term("range", numeral(1), term("minus", length, numeral(1))));
        match(halves.left, term("subsequence", value, numeral(1), split), type);
        match(halves.right, term("subsequence", value, term("plus", split, numeral(1)), length), type);
    }

    private void map(TCPattern pattern, Term value, TCType key, TCType image) {
        divide(
                pattern,
                term("dom", value),
                (maplet, taken) -> {
                    match(maplet.get(0), taken, key);
                    match(maplet.get(1), term("apply", value, taken), image);
                },
                (half, keys) -> match(half, term("dom_to", keys, value), new TCMapType(pattern.location, key, image)));
    }

    /**
     * Shares out the elements of a set, or the keys of a map.
     *
     * @param item matches the one pattern of an element, or the two of a maplet
     * @param side matches one side of a union with some of the elements
     */
    private void divide(
            TCPattern pattern, Term set, BiConsumer<List<TCPattern>, Term> item, BiConsumer<TCPattern, Term> side) {
        Term size = term("card", set);
        List<List<TCPattern>> all = items(pattern);
        if (all != null) {
            test(equal(size, numeral(all.size())));
            take(all, true, set, item);
            return;
        }
        List<TCPattern> halves = Patterns.parts(pattern);
        int first = items(halves.get(1)) == null ? 0 : 1;
        List<List<TCPattern>> listed = items(halves.get(first));
        int least = listed == null ? 2 : listed.size();
        test(least == 1 ? unequal(set, EMPTY_SET) : term("at_least", size, numeral(least)));
        if (listed != null) {
            side.accept(halves.get(1 - first), take(listed, false, set, item));
            return;
        }
        Term part = choice(pattern, "part", term("difference", term("power", set), set(List.of(EMPTY_SET, set))));
        side.accept(halves.get(0), part);
        side.accept(halves.get(1), term("difference", set, part));
    }

    /** Null unless the pattern is an enumeration of elements or maplets. */
    private static @Nullable List<List<TCPattern>> items(TCPattern pattern) {
        if (pattern instanceof TCMapPattern map) {
            return map.maplets.stream()
                    .map(maplet -> List.of(maplet.from, maplet.to))
                    .toList();
        }
        return pattern instanceof TCSetPattern set
                ? set.plist.stream().map(List::of).toList()
                : null;
    }

    /** Matches each item with a different element, and gives the set of the others. */
    private Term take(List<List<TCPattern>> items, boolean exhaust, Term set, BiConsumer<List<TCPattern>, Term> item) {
        Term rest = set;
        for (int i = 0; i < items.size(); i++) {
            List<TCPattern> parts = new ArrayList<>(items.get(i));
            TCPattern head = parts.get(0);
            Term taken = expressions.patterns().constant(head, scope).orElse(null);
            if (exhaust && i == items.size() - 1) {
                taken = term("pick", symbols.site(head, scope), rest);
            } else if (taken == null) {
                taken = choice(head, Patterns.nameFor(head), rest);
            } else {
                test(member(taken, rest));
                parts.set(0, new TCIgnorePattern(head.location));
            }
            item.accept(parts, taken);
            rest = term("difference", rest, set(List.of(taken)));
        }
        return rest;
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
