package secco.logics.oracles;

/** An oracle could not consider a claim. That costs the line which asked, and the user is told why. */
final class NoAnswer extends RuntimeException {
    NoAnswer(String reason) {
        super(reason);
    }
}
