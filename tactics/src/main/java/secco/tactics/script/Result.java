package secco.tactics.script;

/** One way in which an operation succeeds. */
record Result(Value value, State state) {}
