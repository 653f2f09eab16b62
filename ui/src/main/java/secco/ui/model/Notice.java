package secco.ui.model;

/** Something to tell the user, which stays until the next action. */
public record Notice(Tone tone, String text) {
    public enum Tone {
        WARNING,
        FAILURE
    }

    static Notice warning(String text) {
        return new Notice(Tone.WARNING, text);
    }

    static Notice failure(String text) {
        return new Notice(Tone.FAILURE, text);
    }
}
