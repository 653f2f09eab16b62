package secco.ui.model;

/** Something to tell the user, which stays until the next action. */
public record Notice(Tone tone, String text) {
    public enum Tone {
        WARNING,
        /** A warning that makes sense only beside the proof in view, and goes when that does. */
        ASIDE,
        FAILURE
    }

    static Notice warning(String text) {
        return new Notice(Tone.WARNING, text);
    }

    static Notice failure(String text) {
        return new Notice(Tone.FAILURE, text);
    }
}
