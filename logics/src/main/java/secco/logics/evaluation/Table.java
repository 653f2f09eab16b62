package secco.logics.evaluation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import secco.kernel.Sort;
import secco.logics.evaluation.Value.Bool;

/** What a name stands for: a result for some lists of arguments, and one for all others. An argument may be undefined. */
record Table(Map<List<Outcome>, Denotation> rows, Denotation otherwise) {
    Denotation at(List<Outcome> arguments) {
        if (rows.isEmpty()) {
            return otherwise;
        }
        if (arguments.stream().anyMatch(Outcome::isDoubtful)) {
            return Denotation.unknown(otherwise instanceof Type ? Sort.TYPE : Sort.EXPRESSION);
        }
        for (Map.Entry<List<Outcome>, Denotation> row : rows.entrySet()) {
            List<Outcome> key = row.getKey();
            if (IntStream.range(0, key.size()).allMatch(i -> same(key.get(i), arguments.get(i)))) {
                return row.getValue();
            }
        }
        return otherwise;
    }

    private static boolean same(Outcome key, Outcome argument) {
        return key == argument || key.equalTo(argument) == Bool.TRUE;
    }
}
