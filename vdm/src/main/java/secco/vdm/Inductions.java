package secco.vdm;

import static secco.vdm.Logic.NIL;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.implies;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.uses;

import com.fujitsu.vdmj.tc.types.TCField;
import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCNamedType;
import com.fujitsu.vdmj.tc.types.TCOptionalType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCSetType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.format.Attributes;
import secco.tactics.match.Terms;

/**
 * Structural induction over a recursive type. It has a case for each member of the type, which assumes the claim of every
 * nearest part that is of the type again. It holds because values are finite.
 */
final class Inductions {
    /** How many records and collections may lie between a value and a part. Their paths multiply in a large syntax. */
    private static final int DEEPEST = 3;

    private final Expressions expressions;
    private final TCInvariantType type;
    private final Scope scope = new Scope("");
    private final Variable claim = new Variable("P", new Shape(Sort.EXPRESSION, 1));

    private Inductions(Expressions expressions, TCInvariantType type) {
        this.expressions = expressions;
        this.type = type;
    }

    /** Empty unless some values of the type have others as parts. */
    static Optional<Declaration.Axiom> over(Symbols.TypeSymbols type, Expressions expressions) {
        return new Inductions(expressions, type.type()).rule(type.whole());
    }

    private Optional<Declaration.Axiom> rule(Symbol symbol) {
        Variable subject = new Variable("t");
        List<Sequent> hypotheses = new ArrayList<>(List.of(Sequent.of(typing(subject.of(), symbol.of()))));
        if (Types.members(type, named -> false).stream().anyMatch(Inductions::mayStandIn)) {
            return Optional.empty();
        }
        Types.members(type, named -> false).forEach(member -> hypotheses.add(member(member, symbol.of())));
        boolean recursive = hypotheses.stream()
                .flatMap(box -> box.hypotheses().stream())
                .anyMatch(assumed -> Terms.mentions(assumed.conclusion(), List.of(claim)));
        Sequent statement = new Sequent(List.of(claim, subject), hypotheses, claim.of(subject.of()));
        return recursive
                ? Optional.of(new Declaration.Axiom(
                        symbol.name() + "-induction", Attributes.of("induction", "late"), statement))
                : Optional.empty();
    }

    /** The theory may have another type in the place of a function type, as {@link Strata} says. */
    private static boolean mayStandIn(TCType member) {
        return !(member instanceof TCRecordType) && Types.involves(member, TCFunctionType.class::isInstance);
    }

    private Sequent member(TCType member, Term whole) {
        if (member instanceof TCOptionalType) {
            return Sequent.of(claim.of(NIL));
        }
        List<Variable> variables = new ArrayList<>();
        List<Term> assumed = new ArrayList<>();
        Term value;
        if (member instanceof TCRecordType record) {
            for (TCField field : record.fields) {
                Variable part = new Variable(Name.legal(field.tag));
                variables.add(part);
                assumed.add(of(part.of(), field.type, Set.of(Name.of(record))));
            }
            value = expressions.symbols().make(record, uses(variables));
        } else {
            variables.add(new Variable("x"));
            value = variables.get(0).of();
            assumed.add(ofParts(value, member, Set.of()));
        }
        boolean constrained =
                Types.members(type, named -> named.invdef != null).stream().anyMatch(TCNamedType.class::isInstance);
        Stream<Term> types = Stream.of(expressions.types().of(member, scope), whole)
                .limit(constrained ? 2 : 1)
                .map(each -> typing(value, each));
        List<Sequent> hypotheses = Stream.concat(types, assumed.stream().filter(formula -> !formula.equals(TRUE)))
                .distinct()
                .map(Sequent::of)
                .toList();
        return new Sequent(variables, hypotheses, claim.of(value));
    }

    /** The claim of a part if it has the type, and otherwise of the nearest parts within it that have. */
    private Term of(Term part, TCType partType, Set<Name> entered) {
        if (Types.key(partType).equals(Types.key(type))) {
            return claim.of(part);
        }
        List<TCType> members = Types.members(partType, named -> Name.of(named).equals(Name.of(type)));
        List<Term> claims = new ArrayList<>();
        for (TCType member : members) {
            boolean again = Types.key(member).equals(Types.key(type));
            Term inner = again ? claim.of(part) : mayStandIn(member) ? TRUE : ofParts(part, member, entered);
            if (!inner.equals(TRUE)) {
                claims.add(
                        members.size() == 1
                                ? inner
                                : implies(typing(part, expressions.types().of(member, scope)), inner));
            }
        }
        return all(claims);
    }

    private Term ofParts(Term value, TCType member, Set<Name> entered) {
        Name name = member instanceof TCRecordType record ? Name.of(record) : new Name("", Types.key(member));
        if (entered.contains(name) || entered.size() >= DEEPEST) {
            return TRUE;
        }
        Set<Name> inner = new HashSet<>(entered);
        inner.add(name);
        if (member instanceof TCRecordType record) {
            return all(record.fields.stream()
                    .map(field -> of(expressions.symbols().select(value, field.tag), field.type, inner))
                    .toList());
        }
        if (member instanceof TCProductType product) {
            return all(IntStream.range(0, product.types.size())
                    .mapToObj(i -> of(component(value, i), product.types.get(i), inner))
                    .toList());
        }
        if (member instanceof TCMapType map) {
            return all(List.of(ofEach(term("dom", value), map.from, inner), ofEach(term("rng", value), map.to, inner)));
        }
        if (member instanceof TCSeqType sequence) {
            return ofEach(term("elems", value), sequence.seqof, inner);
        }
        return member instanceof TCSetType set ? ofEach(value, set.setof, inner) : TRUE;
    }

    private Term ofEach(Term set, TCType element, Set<Name> entered) {
        Variable each = new Variable("e");
        Term body = of(each.of(), element, entered);
        return body.equals(TRUE) ? TRUE : term("forall_in", set, Logic.over(each, body));
    }
}
