package secco.stores.notation;

import java.util.List;
import secco.kernel.Shape;
import secco.kernel.Sort;

/** A parameter as declared: {@code a}, {@code type A}, or {@code P[x]}, in which {@code x} is bound. */
public record Parameter(String name, Sort sort, List<String> bound) {
    public Shape shape() {
        return new Shape(sort, bound.size());
    }
}
