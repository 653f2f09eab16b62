package secco.logics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Theory;
import secco.kernel.Variable;

/** Looks for a three-valued model of LPF in which a sequent fails. The kernel has no part in it. */
final class Models {
    private static final List<Object> VALUES = Arrays.asList(true, false, null, 0.0);

    /** Small, so that nested quantifiers are quick. */
    private static final List<Semantics.Type> TYPES =
            List.of(v -> false, v -> v.equals(0.0), v -> v instanceof Boolean, v -> v.equals(0.0) || v.equals(true));

    private Models() {}

    static boolean falsify(Theory theory, Sequent sequent, int trials) {
        Random random = new Random(1);
        Sequent instance = new Sequent(List.of(), sequent.hypotheses(), sequent.conclusion());
        for (int trial = 0; trial < trials; trial++) {
            Map<Variable, Semantics.Meaning> values = new HashMap<>();
            sequent.variables().forEach(variable -> values.put(variable, draw(variable, random)));
            if (!new Semantics(theory, values).holds(instance)) {
                return true;
            }
        }
        return false;
    }

    private static Semantics.Meaning draw(Variable variable, Random random) {
        List<?> range = variable.sort() == Sort.TYPE ? TYPES : VALUES;
        int[] table = random.ints(VALUES.size() + 1, 0, range.size()).toArray();
        return arguments -> range.get(table[
                Math.floorMod(
                        arguments.stream().mapToInt(VALUES::indexOf).reduce(0, (a, b) -> 2 * a + b), table.length)]);
    }
}
