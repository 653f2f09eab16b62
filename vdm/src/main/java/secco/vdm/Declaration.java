package secco.vdm;

import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.uses;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.format.Attributes;
import secco.stores.notation.Spellings;

/**
 * How one provisional symbol is to enter the model's theory.
 *
 * @param body what it is defined as, unless it is primitive
 * @param axioms what is assumed of it if it is primitive, or has to be because its body leads back to it
 * @param meaning the terms that fix what it denotes; a guard in an axiom is not among them
 * @param signature other terms without which it is of no use
 */
record Declaration(
        Symbol symbol,
        List<Variable> parameters,
        @Nullable Term body,
        List<Axiom> axioms,
        List<Term> meaning,
        List<Term> signature,
        @Nullable Spellings notation) {

    record Axiom(String name, Attributes attributes, Sequent statement) {
        Axiom(String name, List<Term> hypotheses, Term conclusion, String... roles) {
            this(name, Attributes.of(roles), Logic.rule(hypotheses, conclusion));
        }
    }

    /** A definition if it can be one. Otherwise its equation is assumed where the guards hold and the body has a type. */
    static Declaration equation(
            Symbol symbol, List<Variable> parameters, List<Term> guards, Term body, Term type, List<Term> signature) {
        Axiom ifRecursive = new Axiom(
                symbol.name() + "-definition",
                Stream.concat(guards.stream(), Stream.of(typing(body, type))).toList(),
                equal(new Application(symbol, uses(parameters)), body));
        return new Declaration(symbol, parameters, body, List.of(ifRecursive), List.of(body), signature, null);
    }

    /** The same, with each of its terms changed. */
    Declaration map(UnaryOperator<Term> change) {
        return new Declaration(
                symbol,
                parameters,
                body == null ? null : change.apply(body),
                axioms.stream()
                        .map(axiom -> new Axiom(axiom.name, axiom.attributes, Logic.map(axiom.statement, change)))
                        .toList(),
                meaning.stream().map(change).toList(),
                signature.stream().map(change).toList(),
                notation);
    }

    /** Every term that must be in the theory if this symbol is. */
    List<Term> mentions() {
        return Stream.of(
                        signature.stream(),
                        meaning.stream(),
                        axioms.stream().flatMap(axiom -> Logic.formulas(axiom.statement()).stream()))
                .flatMap(terms -> terms)
                .toList();
    }
}
