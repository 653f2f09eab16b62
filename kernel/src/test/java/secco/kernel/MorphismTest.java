package secco.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MorphismTest {
    private static final List<Shape> ONE = List.of(Shape.EXPRESSION);

    private final Variable a = new Variable("a");
    private final Variable z = new Variable("z");

    private final Theory base = new Theory("Base", List.of());
    private final Symbol c = base.declare("c", Sort.EXPRESSION, List.of());
    private final Symbol f = base.declare("f", Sort.EXPRESSION, ONE);
    private final Symbol g = base.declare("g", Sort.EXPRESSION, ONE);
    private final Symbol x = base.declareName("x");
    private final Symbol y = base.declareName("y");
    private final Definition ff = base.define("ff", List.of(a), f.of(f.of(a.of())));
    private final Definition gg = base.define("gg", List.of(a), g.of(g.of(a.of())));

    private Theory target() {
        return new Theory("Target", List.of(base.close()));
    }

    /** Maps a symbol of at most one parameter, {@code a}. */
    private Morphism mapping(Symbol symbol, Term image) {
        Theory target = target();
        List<Variable> parameters = symbol.parameters().isEmpty() ? List.of() : List.of(a);
        return new Morphism(target, Map.of(symbol, target.define("image", parameters, image)));
    }

    @Test
    void aDefinitionIsExpandedOnlyIfItChangesOrIsNotInherited() {
        Theory source = new Theory("Source", List.of(base.close()));
        Definition own = source.define("own", List.of(a), g.of(a.of()));
        Morphism morphism = mapping(f, g.of(a.of()));
        assertEquals(g.of(g.of(c.of())), morphism.translate(ff.symbol().of(c.of())));
        assertEquals(
                gg.symbol().of(g.of(c.of())), morphism.translate(gg.symbol().of(f.of(c.of()))));
        assertEquals(g.of(c.of()), morphism.translate(own.symbol().of(c.of())));
    }

    @Test
    void anImageMustHaveItsSymbolsShape() {
        Symbol type = base.declare("T", Sort.TYPE, List.of());
        assertThrows(IllegalArgumentException.class, () -> mapping(c, type.of()));
        assertThrows(IllegalArgumentException.class, () -> new Morphism(target(), Map.of(c, gg)));
    }

    @Test
    void aDefinitionIsRespectedIfItsImageUnfoldsAlike() {
        Symbol loop = base.declare("loop", Sort.EXPRESSION, ONE);
        Definition recursion = base.defineRecursively(loop, List.of(a), f.of(loop.of(a.of())));
        Morphism morphism = mapping(f, g.of(a.of()));
        assertTrue(morphism.respects(ff));
        assertFalse(morphism.respects(recursion));
        assertEquals(loop.of(c.of()), morphism.translate(loop.of(c.of())));
        assertTrue(mapping(c, x.of()).respects(recursion));
        assertTrue(mapping(ff.symbol(), f.of(f.of(a.of()))).respects(ff));
        assertFalse(mapping(ff.symbol(), gg.symbol().of(a.of())).respects(ff));
    }

    @Test
    void soIsOneWithAParameterThatBindsVariables() {
        Variable relation = new Variable("R", new Shape(Sort.EXPRESSION, 2));
        Definition first = base.define("first", List.of(relation), relation.of(x.of(), y.of()));
        Definition second = base.define("second", List.of(relation), relation.of(y.of(), x.of()));
        assertTrue(new Morphism(target(), Map.of(first.symbol(), first)).respects(first));
        assertFalse(new Morphism(target(), Map.of(first.symbol(), second)).respects(first));
    }

    @Test
    void onlyARuleThatChangesIsStatedAgainAndNeverAsAnAxiom() {
        Rule kept = base.assume("kept", new Sequent(List.of(z), List.of(), g.of(z.of())));
        Rule changed = base.assume("changed", new Sequent(List.of(a), List.of(), f.of(a.of())));
        Rule foreign = new Theory("Source", List.of(base.close())).assume("foreign", Sequent.of(c.of()));
        Morphism morphism = mapping(f, g.of(a.of()));
        assertSame(kept, morphism.state("M.kept", kept));
        assertNotSame(foreign, morphism.state("M.foreign", foreign));
        Rule image = morphism.state("M.changed", changed);
        Variable renamed = image.statement().variables().get(0);
        assertNotSame(a, renamed);
        assertEquals(g.of(renamed.of()), image.statement().conclusion());
        assertFalse(image.isAxiom());
    }

    @Test
    void conditionsAreTranslatedOrDropped() {
        Condition apart = new Condition.Apart(x, List.of(y));
        Condition rests = new Condition.Rests(0, List.of(f, ff.symbol()));
        Sequent statement = new Sequent(List.of(z), List.of(Sequent.of(z.of())), z.of());
        Rule rule = base.assume("rule", statement, List.of(apart, rests));
        Rule generic = base.assume("generic", statement, List.of(new Condition.Apart(z, List.of(y))));
        assertEquals(
                List.of(apart, new Condition.Rests(0, List.of(g, g))),
                mapping(f, g.of(a.of())).state("M", rule).conditions());
        assertEquals(List.of(apart), mapping(f, a.of()).state("M", rule).conditions());
        assertEquals(List.of(rests), mapping(x, c.of()).state("M", rule).conditions());
        Rule image = mapping(y, c.of()).state("M", generic);
        assertEquals(List.of(new Condition.Apart(image.statement().variables().get(0), List.of())), image.conditions());
    }

    @Test
    void aCarriedProofCitesObligationsInPlaceOfAxioms() {
        Variable b = new Variable("b");
        Rule axiom = base.assume("axiom", new Sequent(List.of(b), List.of(Sequent.of(b.of())), f.of(b.of())));
        Hypothesis given = new Hypothesis(new Sequent(List.of(z), List.of(), f.of(z.of())));
        Line once = new Line(
                f.of(a.of()), new Justification.BySequent(new Instantiation(Map.of(z, a.of()))), List.of(given));
        Line twice = new Line(
                f.of(f.of(a.of())),
                new Justification.ByRule(axiom, new Instantiation(Map.of(b, f.of(a.of())))),
                List.of(once));
        Line folded = new Line(ff.symbol().of(a.of()), new Justification.ByFolding(ff), List.of(twice));
        Line unfolded = new Line(twice.formula(), new Justification.ByUnfolding(ff), List.of(folded));
        Box proof = new Box(List.of(a), List.of(given), List.of(once, twice, folded), unfolded);
        Rule rule = base.conjecture("rule", proof.claim());

        Theory target = target();
        Definition toG = target.define("image", List.of(a), g.of(a.of()));
        Definition toGg = target.define("image", List.of(a), gg.symbol().of(a.of()));
        for (Map<Symbol, Definition> images : List.of(Map.of(f, toG), Map.of(f, toG, ff.symbol(), toGg))) {
            Morphism morphism = new Morphism(target, images);
            Rule obligation = morphism.state("M.axiom", axiom);
            Rule image = morphism.state("M.rule", rule);
            assertNotSame(z, image.statement().hypotheses().get(0).variables().get(0));
            Derivation carried = assertInstanceOf(Derivation.class, Checker.check(image, morphism.carry(proof)));
            assertEquals(List.of(obligation), carried.lemmas());
            assertEquals(List.of(), carried.assumptions());
        }
    }
}
