package secco.logics.constructive;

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

/** Compares the search, on random formulas, with brute force over the Kripke models that are small trees. */
class KripkeTest {
    private static final int WORLDS = 4;
    private static final List<String> LEAVES = List.of("P", "Q", "R", "P", "Q", "R", "P", "Q", "false");
    private static final List<String> CONNECTIVES = List.of("∧", "∨", "∨", "⇒", "⇒", "⇒", "⇔", "¬");

    /** Sets of worlds are bit masks. {@code futures} holds, for each world, itself and those after it. */
    private record Model(List<Integer> futures, List<Integer> atoms) {
        int implication(int antecedent, int consequent) {
            return IntStream.range(0, WORLDS)
                    .filter(world -> (futures.get(world) & antecedent & ~consequent) == 0)
                    .map(world -> 1 << world)
                    .sum();
        }
    }

    private record Node(String sign, List<Node> parts) {
        int worlds(Model model) {
            if (parts.isEmpty()) {
                return sign.equals("false") ? 0 : model.atoms.get(LEAVES.indexOf(sign));
            }
            int left = parts.get(0).worlds(model);
            int right = parts.size() == 1 ? 0 : parts.get(1).worlds(model);
            return switch (sign) {
                case "∧" -> left & right;
                case "∨" -> left | right;
                case "⇔" -> model.implication(left, right) & model.implication(right, left);
                default -> model.implication(left, right);
            };
        }

        @Override
        public String toString() {
            return switch (parts.size()) {
                case 0 -> sign;
                case 1 -> "(¬" + parts.get(0) + ")";
                default -> "(" + parts.get(0) + " " + sign + " " + parts.get(1) + ")";
            };
        }
    }

    private static Node draw(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return new Node(LEAVES.get(random.nextInt(LEAVES.size())), List.of());
        }
        String sign = CONNECTIVES.get(random.nextInt(CONNECTIVES.size()));
        Node left = draw(random, depth - 1);
        return new Node(sign, sign.equals("¬") ? List.of(left) : List.of(left, draw(random, depth - 1)));
    }

    private static List<Model> models() {
        List<Model> models = new ArrayList<>();
        for (List<Integer> futures :
                List.of(List.of(15, 14, 12, 8), List.of(15, 14, 4, 8), List.of(15, 6, 4, 8), List.of(15, 2, 4, 8))) {
            Model frame = new Model(futures, List.of());
            List<Integer> persistent = IntStream.range(0, 1 << WORLDS)
                    .filter(set -> frame.implication(15, set) == set)
                    .boxed()
                    .toList();
            persistent.forEach(p ->
                    persistent.forEach(q -> persistent.forEach(r -> models.add(new Model(futures, List.of(p, q, r))))));
        }
        return models;
    }

    @Test
    void aFormulaIsProvedJustIfNoModelRefutesIt() {
        Random random = new Random(1);
        List<Model> models = models();
        List<Node> formulas = IntStream.range(0, 1000)
                .mapToObj(i -> new Node("⇒", List.of(draw(random, 3), draw(random, 3))))
                .toList();
        StringBuilder rules = new StringBuilder("constant P constant Q constant R\n");
        for (int i = 0; i < formulas.size(); i++) {
            rules.append("rule r%d infer %s proof by tactic constructive%n".formatted(i, formulas.get(i)));
        }
        Store store = Trial.store("Intuitionistic", rules.toString());
        Ledger ledger = Ledger.check(store, Settings.DEFAULT);
        int theorems = 0;
        for (int i = 0; i < formulas.size(); i++) {
            Node formula = formulas.get(i);
            boolean valid = models.stream().allMatch(model -> formula.worlds(model) == 15);
            assertEquals(valid, ledger.standing(store.rules().get(i)).status() == Status.PROVED, formula::toString);
            theorems += valid ? 1 : 0;
        }
        assertTrue(theorems > 200 && theorems < 800, "too few cases of one kind");
    }
}
