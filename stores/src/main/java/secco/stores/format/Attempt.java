package secco.stores.format;

import java.util.List;
import java.util.Map;
import secco.stores.text.Mistake;
import secco.stores.text.Span;
import secco.tactics.draft.Draft;

/**
 * A proof as read from a file.
 *
 * @param labels the number that each part has in the file, by id
 * @param justifications where each line's justification stands, by id
 * @param mistakes in the formulas that cannot be read
 */
public record Attempt(
        Draft draft, Map<Integer, String> labels, Map<Integer, Span> justifications, List<Mistake> mistakes) {}
