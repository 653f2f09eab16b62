package secco.vdm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Completes a listing. VDMJ takes it for granted that a call has its function's result type, and lists that only for
 * functions declared total. Here it is never assumed, so the obligations that mention a call need one that says so.
 */
final class ResultTypes {
    private ResultTypes() {}

    /** Both lists have each definition after those that it uses, and so has the result. */
    static List<Obligation> added(List<Obligation> listed, List<Obligation> own) {
        Set<String> stems = listed.stream().map(Obligation::stem).collect(Collectors.toSet());
        Map<List<String>, Integer> ends = new HashMap<>();
        for (int i = 0; i < listed.size(); i++) {
            ends.put(definition(listed.get(i)), i + 1);
        }
        List<Obligation> all = new ArrayList<>();
        int taken = 0;
        for (Obligation obligation : own) {
            int end = Math.max(taken, ends.getOrDefault(definition(obligation), 0));
            all.addAll(listed.subList(taken, end));
            taken = end;
            if (obligation.origin().kind().equals(Obligation.TOTAL)
                    && obligation.statement() != null
                    && !stems.contains(obligation.stem())) {
                all.add(obligation);
            }
        }
        all.addAll(listed.subList(taken, listed.size()));
        return all;
    }

    private static List<String> definition(Obligation obligation) {
        return List.of(obligation.origin().file(), obligation.origin().definition());
    }
}
