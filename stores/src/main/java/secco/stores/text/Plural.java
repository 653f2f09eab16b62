package secco.stores.text;

/** A number with its noun, for messages. */
public final class Plural {
    private Plural() {}

    public static String of(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
