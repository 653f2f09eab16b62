package secco.vdm;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
