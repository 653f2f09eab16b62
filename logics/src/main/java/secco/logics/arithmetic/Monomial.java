package secco.logics.arithmetic;

import java.util.List;
import java.util.stream.Stream;

/** A product of atoms, by their numbers in ascending order. The empty product comes last, as a polynomial's constant does. */
record Monomial(List<Integer> atoms) implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(List.of());

    Monomial times(Monomial other) {
        return new Monomial(
                Stream.concat(atoms.stream(), other.atoms.stream()).sorted().toList());
    }

    @Override
    public int compareTo(Monomial other) {
        int order = other.atoms.size() - atoms.size();
        for (int i = 0; order == 0 && i < atoms.size(); i++) {
            order = atoms.get(i) - other.atoms.get(i);
        }
        return order;
    }
}
