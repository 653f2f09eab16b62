package secco.ui.model;

import secco.stores.format.LineReader;
import secco.stores.notation.Vocabulary;
import secco.tactics.draft.Draft;
import secco.tactics.draft.HandEdits;
import secco.tactics.draft.Part;

/**
 * Something that the user is typing into a proof.
 *
 * @param part the id of the part that it replaces or justifies, or that it goes in front of
 */
public record Composition(Kind kind, int part) {
    public enum Kind {
        NEW_LINE,
        NEW_BOX,
        REPLACEMENT,
        JUSTIFICATION,
        /** The name of a new rule for a goal. */
        LEMMA
    }

    /** With nothing selected, a new step goes at the end. */
    public static Composition inserting(Kind kind, Draft draft, Selection selection, boolean above) {
        if (selection.parts().isEmpty()) {
            return new Composition(kind, draft.root().conclusion().id());
        }
        int last = selection.parts().get(selection.parts().size() - 1);
        return new Composition(kind, above ? HandEdits.above(draft, last) : HandEdits.below(draft, last));
    }

    /** An assumption is edited as part of its box. */
    public static Composition replacing(Draft draft, Part part) {
        return new Composition(
                Kind.REPLACEMENT,
                part instanceof Part.Given ? draft.around(part.id()).id() : part.id());
    }

    public String title(Draft draft) {
        String label = draft.labels().get(part);
        return switch (kind) {
            case NEW_LINE -> "New line above " + label;
            case NEW_BOX -> "New box above " + label;
            case REPLACEMENT -> "Edit " + label;
            case LEMMA -> "Name a lemma for " + label;
            case JUSTIFICATION -> "Justify " + label + " by";
        };
    }

    public String start(Draft draft, Vocabulary vocabulary) {
        return switch (kind) {
            case NEW_LINE, LEMMA -> "";
            case NEW_BOX -> "from  infer ";
            case REPLACEMENT -> LineReader.written(draft, part, vocabulary);
            case JUSTIFICATION -> LineReader.justification(draft, part, vocabulary);
        };
    }

    Draft read(LineReader reader) {
        return switch (kind) {
            case NEW_LINE, NEW_BOX -> reader.insertBefore(part);
            case REPLACEMENT -> reader.replace(part);
            case LEMMA -> throw new IllegalStateException("a lemma is no edit of a draft");
            case JUSTIFICATION -> reader.justify(part);
        };
    }
}
