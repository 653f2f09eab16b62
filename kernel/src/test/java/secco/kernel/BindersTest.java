package secco.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Morphisms and side conditions look through binders. */
class BindersTest {
    private final Theory source = new Theory("Source", List.of());
    private final Symbol all = source.declare("all", Sort.EXPRESSION, List.of(new Shape(Sort.EXPRESSION, 1)));
    private final Symbol holds = source.declare("holds", Sort.EXPRESSION, List.of(Shape.EXPRESSION));
    private final Variable v = new Variable("v");

    private Term everything(Term body) {
        return all.of(new Abstraction("y", body));
    }

    @Test
    void anUnfoldingThatAMorphismHasDoneAlreadyIsCarriedAsARepetition() {
        Definition twice = source.define("twice", List.of(v), holds.of(holds.of(v.of())));
        Hypothesis folded = new Hypothesis(Sequent.of(everything(twice.symbol().of(new Bound(0)))));
        Line unfolded = new Line(
                everything(holds.of(holds.of(new Bound(0)))), new Justification.ByUnfolding(twice), List.of(folded));
        Box proof = new Box(List.of(), List.of(folded), List.of(), unfolded);
        Rule rule = source.conjecture("opened", proof.claim());

        Theory target = new Theory("Target", List.of(source.close()));
        Morphism erasing = new Morphism(target, Map.of(holds, target.define("image", List.of(v), v.of())));
        Rule image = erasing.state("opened", rule);
        Box carried = erasing.carry(proof);
        assertEquals(everything(new Bound(0)), image.statement().conclusion());
        assertEquals(new Justification.ByRepetition(), carried.conclusion().justification());
        assertInstanceOf(Derivation.class, Checker.check(image, carried));
    }

    @Test
    void aNamesPlaceMayBeUnderABinder() {
        Symbol name = source.declareName("n");
        Variable f = new Variable("F", new Shape(Sort.EXPRESSION, 1));
        Rule fresh = source.assume(
                "fresh", new Sequent(List.of(f), List.of(), name.of()), List.of(new Condition.Apart(name, List.of(f))));
        Rule goal = source.conjecture("goal", Sequent.of(name.of()));
        source.close();
        Instantiation values = new Instantiation(Map.of(f, new Abstraction("x", everything(holds.of(new Bound(1))))));
        Line line = new Line(name.of(), new Justification.ByRule(fresh, values), List.of());
        assertInstanceOf(Derivation.class, Checker.check(goal, new Box(List.of(), List.of(), List.of(), line)));
    }
}
