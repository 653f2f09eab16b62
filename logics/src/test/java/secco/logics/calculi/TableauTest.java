package secco.logics.calculi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import secco.logics.Trial;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;

/** Compares the tableau, on random formulas, with brute force over the preorders of three worlds. */
class TableauTest {
    private static final int WORLDS = 3;
    private static final int ALL = (1 << WORLDS) - 1;
    private static final List<String> LEAVES = List.of("P", "Q", "P", "Q", "P", "true", "false");
    private static final List<String> SIGNS = List.of("¬", "□", "□", "◇", "◇", "∧", "∨", "⇒", "⇔");

    /** Sets of worlds are bit masks. {@code futures} holds, for each world, those that it sees. */
    private record Model(List<Integer> futures, int p, int q) {
        int box(int worlds) {
            int found = 0;
            for (int world = 0; world < WORLDS; world++) {
                found |= (futures.get(world) & ~worlds) == 0 ? 1 << world : 0;
            }
            return found;
        }
    }

    private record Node(String sign, List<Node> parts) {
        int worlds(Model model) {
            int left = parts.isEmpty() ? 0 : parts.get(0).worlds(model);
            int right = parts.size() < 2 ? 0 : parts.get(1).worlds(model);
            int worlds = switch (sign) {
                case "P" -> model.p;
                case "Q" -> model.q;
                case "true" -> ALL;
                case "false" -> 0;
                case "¬" -> ~left;
                case "□" -> model.box(left);
                case "◇" -> ~model.box(~left);
                case "∧" -> left & right;
                case "∨" -> left | right;
                case "⇒" -> ~left | right;
                default -> ~(left ^ right);
            };
            return worlds & ALL;
        }

        @Override
        public String toString() {
            return switch (parts.size()) {
                case 0 -> sign;
                case 1 -> "(" + sign + parts.get(0) + ")";
                default -> "(" + parts.get(0) + " " + sign + " " + parts.get(1) + ")";
            };
        }
    }

    private static Node draw(Random random, int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return new Node(LEAVES.get(random.nextInt(LEAVES.size())), List.of());
        }
        String sign = SIGNS.get(random.nextInt(SIGNS.size()));
        Node left = draw(random, depth - 1);
        return new Node(sign, "¬□◇".contains(sign) ? List.of(left) : List.of(left, draw(random, depth - 1)));
    }

    private static List<Model> models() {
        List<Model> models = new ArrayList<>();
        for (int relation = 0; relation < 1 << (WORLDS * WORLDS); relation++) {
            List<Integer> futures = List.of(relation & ALL, (relation >> WORLDS) & ALL, relation >> (2 * WORLDS));
            Model frame = new Model(futures, 0, 0);
            if (IntStream.range(0, WORLDS)
                    .allMatch(world -> (futures.get(world) & (1 << world)) != 0
                            && frame.box(futures.get(world)) == futures.get(world))) {
                for (int atoms = 0; atoms < 1 << (2 * WORLDS); atoms++) {
                    models.add(new Model(futures, atoms & ALL, atoms >> WORLDS));
                }
            }
        }
        return models;
    }

    @Test
    void aFormulaFollowsJustIfNoModelRefutesIt() {
        Random random = new Random(1);
        List<Model> models = models();
        List<Node> claims = IntStream.range(0, 400)
                .mapToObj(i -> new Node("⇒", List.of(draw(random, 3), draw(random, 3))))
                .toList();
        StringBuilder rules = new StringBuilder("constant P constant Q\n");
        for (int i = 0; i < claims.size(); i++) {
            List<Node> sides = claims.get(i).parts;
            rules.append(
                    "rule r%d from %s infer %s proof by tactic S4.tableau%n".formatted(i, sides.get(0), sides.get(1)));
        }
        Store store = Trial.store("S4", rules.toString());
        Ledger ledger = Ledger.check(store, Settings.DEFAULT.uncached());
        int theorems = 0;
        for (int i = 0; i < claims.size(); i++) {
            Node claim = claims.get(i);
            boolean valid = models.stream().allMatch(model -> claim.worlds(model) == ALL);
            assertEquals(valid, ledger.standing(store.rules().get(i)).status() == Status.PROVED, claim::toString);
            theorems += valid ? 1 : 0;
        }
        assertTrue(theorems > 80 && theorems < 320, "too few cases of one kind");
    }

    @Test
    void aNamedAxiomHoldsInEveryWorld() {
        String rule = "constant p constant q axiom law infer p => q rule r from <>[]p infer <>[]q proof by tactic ";
        assertEquals(Status.PROVED, Trial.status("S4", rule + "S4.tableau(law)"));
        assertEquals(Status.BROKEN, Trial.status("S4", rule + "S4.tableau"));
    }
}
