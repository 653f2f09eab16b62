package secco.vdm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/**
 * Completes a listing. VDMJ takes it for granted that a call has its function's result type, and lists that only for
 * functions declared total. Here it is never assumed, so the obligations that mention a call need one that says so.
 * The same goes for a postcondition, which VDMJ states of the body and not of a call, if another definition makes one.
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
            if (isWanted(obligation, stems, listed)) {
                all.add(obligation);
            }
        }
        all.addAll(listed.subList(taken, listed.size()));
        return all;
    }

    private static boolean isWanted(Obligation own, Set<String> stems, List<Obligation> listed) {
        Sequent statement = own.statement();
        String kind = own.origin().kind();
        if (statement == null || !kind.equals("postcondition")) {
            return statement != null && kind.equals(Obligation.TOTAL) && !stems.contains(own.stem());
        }
        List<Term> operands = Terms.parts(statement.conclusion());
        Head function = operands.isEmpty() ? null : Terms.head(operands.get(operands.size() - 1));
        return function != null
                && listed.stream()
                        .filter(other -> !definition(other).equals(definition(own)))
                        .flatMap(other -> Stream.ofNullable(other.statement()))
                        .flatMap(other -> Stream.concat(Stream.of(other), other.hypotheses().stream()))
                        .anyMatch(part -> Terms.mentions(part.conclusion(), List.of(function)));
    }

    private static List<String> definition(Obligation obligation) {
        return List.of(obligation.origin().file(), obligation.origin().definition());
    }
}
