package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import secco.kernel.Box;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Theory;

/**
 * What elaborating the lines of one proof came to, so that the next draft need not match or search for them again. Each
 * is used only while what it depended on is unchanged. The kernel checks the whole proof all the same. Thread-safe.
 */
public final class Precedents {
    /** A step that a line cites or a tactic can see. */
    record Premise(int id, Sequent claim, boolean known) {}

    private record Match(Part.Assertion line, List<Sequent> premises, Justification justification) {}

    /**
     * What came of a tactic's call: a proof, an objection, or neither if it stopped short.
     *
     * @param seen what the tactic could see; null if the result holds wherever the steps that it cites are known
     * @param cited the steps outside the proof that it cites
     */
    record Search(
            Part.Assertion line,
            @Nullable List<Premise> seen,
            @Nullable Box proof,
            Map<Step, Integer> cited,
            @Nullable Objection objection) {
        /** A copy of the proof that cites the steps which now have those ids. */
        Box citing(Visible visible) {
            Map<Step, Step> copies = new HashMap<>();
            cited.forEach((step, id) -> copies.put(step, visible.step(id)));
            return (Box) copy(requireNonNull(proof), copies);
        }

        private static Step copy(Step step, Map<Step, Step> copies) {
            Step copy = step;
            if (step instanceof Line line) {
                copy = new Line(
                        line.formula(),
                        line.justification(),
                        line.premises().stream()
                                .map(premise -> copies.getOrDefault(premise, premise))
                                .toList());
            } else if (step instanceof Box box) {
                List<Step> steps = new ArrayList<>();
                box.steps().forEach(inner -> steps.add(copy(inner, copies)));
                copy = new Box(box.variables(), box.hypotheses(), steps, (Line) copy(box.conclusion(), copies));
            }
            copies.put(step, copy);
            return copy;
        }
    }

    /** For a draft that is elaborated only once. It keeps nothing. */
    static final Precedents NONE = new Precedents();

    private final Map<Integer, Match> matches = new ConcurrentHashMap<>();
    private final Map<Integer, Search> searches = new ConcurrentHashMap<>();

    /** The explicit justification of a line that calls no tactic. */
    Justification justification(Theory theory, Part.Assertion line, List<Step> premises) throws Objected {
        if (this == NONE) {
            return Justifying.line(theory, line, premises);
        }
        List<Sequent> claims = Justifying.claims(premises);
        Match match = matches.get(line.id());
        if (match == null || !match.line.equals(line) || !match.premises.equals(claims)) {
            match = new Match(line, claims, Justifying.line(theory, line, premises));
            matches.put(line.id(), match);
        }
        return match.justification;
    }

    @Nullable
    Search search(Part.Assertion line) {
        Search search = searches.get(line.id());
        return search != null && search.line.equals(line) ? search : null;
    }

    void add(Search search) {
        if (this != NONE) {
            searches.put(search.line.id(), search);
        }
    }
}
