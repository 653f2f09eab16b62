package secco.vdm;

import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.uses;

import com.fujitsu.vdmj.tc.types.TCNamedType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import secco.kernel.Shape;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.notation.Notation;
import secco.stores.notation.Spellings;
import secco.stores.notation.Words;

/** What a theory says of a model's named types and records. */
final class TypeDeclarations {
    private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9_'`]*");
    private static final int FIELD_PRECEDENCE = 90;

    private final Expressions expressions;
    private final Symbols symbols;

    TypeDeclarations(Expressions expressions) {
        this.expressions = expressions;
        this.symbols = expressions.symbols();
    }

    static Declaration selector(String field, Symbol symbol) {
        Spellings notation = WORD.matcher(field).matches()
                ? new Spellings(List.of("_." + field), FIELD_PRECEDENCE, Notation.Grouping.LEFT, null, false)
                : null;
        return new Declaration(symbol, List.of(new Variable("r")), null, List.of(), List.of(), List.of(), notation);
    }

    /** The type as the subtype of its bare form that meets the invariant. */
    Declaration constrained(Symbols.TypeSymbols type) {
        ModelFunction invariant =
                expressions.glossary().clause("inv", Name.of(type.type())).orElseThrow();
        Term body = binder("subtype", "x", type.bare().of(), x -> expressions.call(invariant, List.of(x)));
        return new Declaration(type.whole(), List.of(), body, List.of(), List.of(body), List.of(), null);
    }

    Declaration constructor(Symbols.TypeSymbols type, Symbol constructor) {
        List<Variable> fields = fields((TCRecordType) type.type(), "");
        return new Declaration(
                constructor,
                fields,
                null,
                List.of(),
                List.of(),
                List.of(type.bare().of()),
                null);
    }

    /** The type without its invariant. */
    Declaration bare(Symbols.TypeSymbols type) {
        String name = type.whole().name();
        Spellings notation =
                type.bare() != type.whole() && WORD.matcher(name).matches() && !Words.KEYWORDS.contains(name)
                        ? new Spellings(List.of(name + "!"), null, Notation.Grouping.NONE, null, false)
                        : null;
        Scope scope = new Scope(name);
        Term self = type.bare().of();
        if (type.type() instanceof TCRecordType record) {
            List<Term> fieldTypes = expressions
                    .types()
                    .of(record.fields.stream().map(field -> field.type).toList(), scope);
            return new Declaration(
                    type.bare(),
                    List.of(),
                    null,
                    axioms(name, record, self, fieldTypes),
                    fieldTypes,
                    List.of(),
                    notation);
        }
        Term body = expressions.types().of(((TCNamedType) type.type()).type, scope);
        Term x = new Variable("x").of();
        List<Declaration.Axiom> ifRecursive = List.of(
                new Declaration.Axiom(name + "-form", List.of(typing(x, body)), typing(x, self), "typing"),
                new Declaration.Axiom(name + "-E", List.of(typing(x, self)), typing(x, body), "forward"));
        return new Declaration(type.bare(), List.of(), body, ifRecursive, List.of(body), List.of(), notation);
    }

    /** A constructor tags any values at all. The record's type holds those whose fields have the declared types. */
    private List<Declaration.Axiom> axioms(String name, TCRecordType record, Term self, List<Term> fieldTypes) {
        List<Term> fields = uses(fields(record, ""));
        List<Term> others = uses(fields(record, "'"));
        List<Term> typed = pairwise(fields, fieldTypes, Logic::typing);
        List<Term> denote = pairwise(fields, anyTypes("X", fields.size()), Logic::typing);
        Term made = symbols.make(record, fields);
        Term r = new Variable("r").of();
        List<Term> isRecord = List.of(typing(r, self));
        List<Declaration.Axiom> axioms = new ArrayList<>();
        axioms.add(new Declaration.Axiom(name + "-value", denote, typing(made, ANY), "typing"));
        axioms.add(new Declaration.Axiom(name + "-form", typed, typing(made, self), "typing", "witness"));
        axioms.add(new Declaration.Axiom(
                name + "-kind", isRecord, expressions.types().hasKind(r, record), "forward", "late"));
        axioms.add(new Declaration.Axiom(
                name + "-value-kind", denote, expressions.types().hasKind(made, record), "rewrite", "late"));
        List<Term> selected = new ArrayList<>();
        if (!fields.isEmpty()) {
            axioms.add(new Declaration.Axiom(name + "-E", List.of(typing(made, self)), all(typed), "forward"));
        }
        for (int i = 0; i < fields.size(); i++) {
            String tag = record.fields.get(i).tag;
            String stem = name + "-" + Name.legal(tag);
            selected.add(symbols.select(r, tag));
            axioms.add(new Declaration.Axiom(
                    stem + "-form", isRecord, typing(selected.get(i), fieldTypes.get(i)), "typing"));
            axioms.add(new Declaration.Axiom(
                    stem + "-select", denote, equal(symbols.select(made, tag), fields.get(i)), "rewrite"));
        }
        Term remade = equal(symbols.make(record, selected), r);
        if (fields.isEmpty()) {
            axioms.add(new Declaration.Axiom(name + "-fields", isRecord, remade, "forward"));
            return axioms;
        }
        axioms.add(new Declaration.Axiom(name + "-fields", isRecord, remade, "rewrite"));
        List<Term> bothDenote = new ArrayList<>(denote);
        bothDenote.addAll(pairwise(others, anyTypes("Y", fields.size()), Logic::typing));
        Term equality =
                term("iff", equal(made, symbols.make(record, others)), all(pairwise(fields, others, Logic::equal)));
        axioms.add(new Declaration.Axiom(name + "-equals", bothDenote, equality, "rewrite"));
        return axioms;
    }

    private static List<Variable> fields(TCRecordType record, String mark) {
        return record.fields.stream()
                .map(field -> new Variable(Name.legal(field.tag) + mark))
                .toList();
    }

    private static List<Term> anyTypes(String stem, int count) {
        return IntStream.rangeClosed(1, count)
                .<Term>mapToObj(i -> new Variable(stem + i, Shape.TYPE).of())
                .toList();
    }

    private static List<Term> pairwise(List<Term> left, List<Term> right, BinaryOperator<Term> join) {
        return IntStream.range(0, left.size())
                .mapToObj(i -> join.apply(left.get(i), right.get(i)))
                .toList();
    }
}
