package secco.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The same random proofs as a store and as a Metamath database. Each step is needed, and a fifth of them cite an earlier
 * lemma. Metamath is told every substitution, and Secco must find it.
 */
final class Twins {
    static final int STEPS_IN_A_PROOF = 101;

    private static final int LEMMAS_IN_A_THEORY = 100;
    private static final int ROUNDS = 20;

    private sealed interface Formula {}

    private enum Letter implements Formula {
        P,
        Q
    }

    private enum Connective {
        AND("∧", "&"),
        IMPLIES("⇒", "->");

        private final String secco;
        private final String metamath;

        Connective(String secco, String metamath) {
            this.secco = secco;
            this.metamath = metamath;
        }
    }

    private record Compound(Connective connective, Formula left, Formula right) implements Formula {}

    /** Both letters occur in each. */
    private record Rule(String name, List<Formula> premises, Formula conclusion) {}

    /** A line or hypothesis, with the whole of its proof in Metamath's postfix order. */
    private record Line(String label, Formula formula, String postfix) {}

    private static final Rule PAIR = new Rule("pair", List.of(Letter.P, Letter.Q), and(Letter.P, Letter.Q));
    private static final Rule SECOND = new Rule("second", List.of(and(Letter.P, Letter.Q)), Letter.Q);
    private static final Rule WEAKEN = new Rule("weaken", List.of(Letter.P), implies(Letter.Q, Letter.P));
    private static final Rule DETACH = new Rule("detach", List.of(Letter.P, implies(Letter.P, Letter.Q)), Letter.Q);

    private final Random random = new Random(1);
    private final List<Rule> lemmas = new ArrayList<>();
    private final Map<String, StringBuilder> theories = new LinkedHashMap<>();
    private final StringBuilder database = new StringBuilder("""
            $c formula |- ( ) & -> $.  $v P Q $.
            fP $f formula P $.  fQ $f formula Q $.
            fAND $a formula ( P & Q ) $.  fIMPLIES $a formula ( P -> Q ) $.
            """);
    private StringBuilder theory = new StringBuilder("""
            theory Part0
            constant both(P, Q) notation "_ ∧ _" precedence 30 right
            constant implies(P, Q) notation "_ ⇒ _" precedence 20 right
            """);
    private int lines;

    Twins(int count) {
        theories.put("Part0", theory);
        lemmas.add(new Rule("start", List.of(Letter.P, Letter.Q), implies(Letter.Q, Letter.P)));
        for (Rule axiom : List.of(PAIR, SECOND, WEAKEN, DETACH, lemmas.get(0))) {
            state("axiom", axiom, "$a");
            database.append("$. $}\n");
        }
        for (int i = 0; i < count; i++) {
            if (i % LEMMAS_IN_A_THEORY == 0) {
                int part = theories.size();
                theory = new StringBuilder("theory Part" + part + " extends Part" + (part - 1) + "\n");
                theories.put("Part" + part, theory);
            }
            prove("lemma" + i);
        }
    }

    /** The text of each theory, by its name. */
    Map<String, ? extends CharSequence> theories() {
        return theories;
    }

    CharSequence database() {
        return database;
    }

    /** Each round leads from P back to P, in four steps or in six. */
    private void prove(String name) {
        Formula antecedent = formula(1);
        Rule lemma = new Rule(name, List.of(Letter.P, Letter.Q), implies(antecedent, Letter.P));
        state("rule", lemma, "$p");
        theory.append("proof\n");
        lines = 0;
        Line p = new Line("h1", Letter.P, name + ".1");
        Line q = new Line("h2", Letter.Q, name + ".2");
        Line last = p;
        for (int round = 0; round < ROUNDS; round++) {
            last = step(WEAKEN, Letter.P, formula(2), last);
            last = step(lemmas.get(random.nextInt(lemmas.size())), last.formula, Letter.Q, last, q);
            Formula large = last.formula;
            if (round % 2 == 0) {
                last = step(DETACH, Letter.Q, large, q, step(WEAKEN, large, Letter.Q, last));
            }
            last = step(SECOND, large, Letter.P, step(PAIR, large, Letter.P, last, p));
        }
        theory.append("qed by weaken(").append(last.label).append(")\n");
        database.append("$=\n")
                .append(postfix(WEAKEN, Letter.P, antecedent, last))
                .append(" $. $}\n");
        lemmas.add(lemma);
    }

    private void state(String keyword, Rule rule, String kind) {
        String premises = rule.premises.stream().map(Twins::infix).collect(Collectors.joining(", "));
        theory.append(
                "\n%s %s for P, Q from %s infer %s\n".formatted(keyword, rule.name, premises, infix(rule.conclusion)));
        database.append("${\n");
        for (int i = 0; i < rule.premises.size(); i++) {
            database.append("%s.%d $e |- %s $.\n".formatted(rule.name, i + 1, tokens(rule.premises.get(i))));
        }
        database.append("%s %s |- %s ".formatted(rule.name, kind, tokens(rule.conclusion)));
    }

    private Line step(Rule rule, Formula p, Formula q, Line... premises) {
        Line line =
                new Line(Integer.toString(++lines), substitute(rule.conclusion, p, q), postfix(rule, p, q, premises));
        String cited = Stream.of(premises).map(Line::label).collect(Collectors.joining(", "));
        theory.append("  %s  %s  by %s(%s)\n".formatted(line.label, infix(line.formula), rule.name, cited));
        return line;
    }

    private static String postfix(Rule rule, Formula p, Formula q, Line... premises) {
        String proofs = Stream.of(premises).map(Line::postfix).collect(Collectors.joining(" "));
        return construction(p) + " " + construction(q) + "\n" + proofs + " " + rule.name;
    }

    private Formula formula(int depth) {
        return depth == 0
                ? Letter.values()[random.nextInt(2)]
                : new Compound(Connective.values()[random.nextInt(2)], formula(depth - 1), formula(depth - 1));
    }

    private static Formula and(Formula left, Formula right) {
        return new Compound(Connective.AND, left, right);
    }

    private static Formula implies(Formula left, Formula right) {
        return new Compound(Connective.IMPLIES, left, right);
    }

    private static Formula substitute(Formula formula, Formula p, Formula q) {
        return formula instanceof Compound c
                ? new Compound(c.connective, substitute(c.left, p, q), substitute(c.right, p, q))
                : formula == Letter.P ? p : q;
    }

    private static String infix(Formula formula) {
        return formula instanceof Compound c
                ? operand(c.left) + " " + c.connective.secco + " " + operand(c.right)
                : formula.toString();
    }

    private static String operand(Formula formula) {
        return formula instanceof Compound ? "(" + infix(formula) + ")" : infix(formula);
    }

    private static String tokens(Formula formula) {
        return formula instanceof Compound c
                ? "( " + tokens(c.left) + " " + c.connective.metamath + " " + tokens(c.right) + " )"
                : formula.toString();
    }

    private static String construction(Formula formula) {
        return formula instanceof Compound c
                ? construction(c.left) + " " + construction(c.right) + " f" + c.connective
                : "f" + formula;
    }
}
