package secco.kernel;

/** What a theory takes on trust: an axiom, a recursive definition, or a symbol's meaning in computation. */
public sealed interface Assumption permits Rule, Definition, Computation.Meaning {
    Theory theory();

    String name();

    default String qualifiedName() {
        return theory().name() + "." + name();
    }
}
