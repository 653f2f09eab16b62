package secco.tactics.auto;

import secco.tactics.Tactic;

/** A tactic whose proofs may rest on an oracle. {@code auto} never calls one, and {@code secco prove} does so last. */
public interface Consultant extends Tactic {}
