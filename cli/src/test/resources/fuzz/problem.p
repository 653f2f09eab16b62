% Each construct of FOF and CNF, for the fuzzer to damage.
/* A block comment. */
include('axioms.ax', [one, 2]).
fof(a, axiom, ! [X, Y] : (p(X) => (q(X, f(Y)) | ~ 'r s'(Y))), file('x.p', a), [useful]).
fof(b, hypothesis, (p("a") <~> p(1/2)) & (p(-0.5e1) ~| p(+3)) & ($true <= $false)).
cnf(c, plain, (~ p(X) | X != g(X, c) | f(X) = c)).
fof(d, lemma-[x], [p(c), s] --> [s]).
fof(e, conjecture, ? [Z] : (p(Z) <=> (s ~& c != Z))).
