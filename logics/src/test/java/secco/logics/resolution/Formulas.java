package secco.logics.resolution;

import java.util.List;
import java.util.Random;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random formulas over a, b, f[x], P[x] and R[x, y], as text and as tests of a structure. */
record Formulas(Random random, List<String> types) {
    /** A structure on {0} or {0, 1}, whose tables are the bits of a number. */
    record Structure(int size, int tables) {
        static Stream<Structure> all() {
            return IntStream.range(0, 2 << 10).mapToObj(i -> new Structure(1 + i % 2, i / 2));
        }

        int bit(int place) {
            return (tables >> place) & 1;
        }
    }

    /** Bit i of the assignment is the value of xi. A formula's value is 1 if it is true. */
    record Phrase(String text, ToIntBiFunction<Structure, Integer> value) {
        int in(Structure structure, int assignment) {
            return value.applyAsInt(structure, assignment);
        }
    }

    private Phrase term(int bound, int depth) {
        if (depth > 0 && random.nextInt(4) == 0) {
            Phrase t = term(bound, depth - 1);
            return new Phrase("f[" + t.text + "]", (s, v) -> s.bit(2 + t.in(s, v)) % s.size);
        }
        if (bound > 0 && random.nextInt(4) > 0) {
            int x = random.nextInt(bound);
            return new Phrase("x" + x, (s, v) -> (v >> x) & 1);
        }
        int constant = random.nextInt(2);
        return new Phrase(constant == 0 ? "a" : "b", (s, v) -> s.bit(constant) % s.size);
    }

    private Phrase atom(int bound) {
        Phrase t = term(bound, 2);
        Phrase u = term(bound, 2);
        return switch (random.nextInt(3)) {
            case 0 -> new Phrase("P[" + t.text + "]", (s, v) -> s.bit(4 + t.in(s, v)));
            case 1 -> new Phrase("R[" + t.text + ", " + u.text + "]", (s, v) -> s.bit(6 + 2 * t.in(s, v) + u.in(s, v)));
            default -> new Phrase(t.text + " = " + u.text, (s, v) -> t.in(s, v) == u.in(s, v) ? 1 : 0);
        };
    }

    Phrase formula(int bound, int depth) {
        int choice = depth == 0 ? -1 : random.nextInt(bound < 2 ? 12 : 7);
        if (choice < 0) {
            return atom(bound);
        }
        if (choice >= 6) {
            return quantified(choice % 2 == 0, bound, formula(bound + 1, depth - 1));
        }
        Phrase p = formula(bound, depth - 1);
        if (choice >= 4) {
            return new Phrase("¬(" + p.text + ")", (s, v) -> 1 - p.in(s, v));
        }
        Phrase q = formula(bound, random.nextInt(depth));
        int table = List.of(0b1000, 0b1110, 0b1011, 0b1001).get(choice);
        return new Phrase(
                "(" + p.text + ") " + "∧∨⇒⇔".charAt(choice) + " (" + q.text + ")",
                (s, v) -> (table >> (2 * p.in(s, v) + q.in(s, v))) & 1);
    }

    private Phrase quantified(boolean all, int x, Phrase body) {
        String text = (all ? "∀x" : "∃x") + x + " : " + types.get(random.nextInt(types.size())) + " · " + body.text;
        return new Phrase(text, (s, v) -> {
            int first = body.in(s, v);
            int last = body.in(s, v | (s.size - 1) << x);
            return all ? first & last : first | last;
        });
    }
}
