package secco.stores.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import secco.kernel.Definition;
import secco.kernel.Morphism;
import secco.kernel.Rule;
import secco.kernel.Symbol;
import secco.stores.notation.Cursor;
import secco.stores.notation.Grammar;
import secco.stores.text.Diagnostic;
import secco.stores.text.Mistake;
import secco.stores.text.Span;

/** A morphism as it stands in its target's file. Its obligations are among that file's rules; the rules it carries are not. */
public final class MorphismEntry {
    /**
     * What the declaration says, which outlasts changes to proofs.
     *
     * @param rules the image of each rule that it changes
     */
    record Translation(String name, Morphism morphism, Map<Symbol, Definition> images, Map<Rule, Rule> rules) {}

    private final Item item;
    private final TheoryFile source;
    private final Translation translation;

    MorphismEntry(Item item, TheoryFile source, Translation translation) {
        this.item = item;
        this.source = source;
        this.translation = translation;
    }

    public String name() {
        return translation.name;
    }

    public TheoryFile source() {
        return source;
    }

    public Morphism morphism() {
        return translation.morphism;
    }

    /** The symbols that it maps, in the file's order. The body of each definition is the image. */
    public Map<Symbol, Definition> images() {
        return translation.images;
    }

    /** From its keyword to the end of its last proof. */
    public Span span() {
        return item.span();
    }

    Translation translation() {
        return translation;
    }

    /** Adds to the file an entry for each obligation, those with a {@code meets} clause first, and for each carried rule. */
    void enter(TheoryFile file) {
        String text = file.source().text();
        Map<Rule, Item> places = new LinkedHashMap<>();
        for (Item meets : meetings(item, text)) {
            try {
                places.put(axiom(meets, text, places), meets);
            } catch (Mistake mistake) {
                file.add(broken(file, name(), meets, file.report(mistake)));
            }
        }
        int end = item.extent(text).end();
        for (Rule original : translation.rules.keySet()) {
            String documentation = source.entry(original).documentation();
            places.putIfAbsent(original, new Item("meets", new Span(end, end), List.of(), documentation));
        }
        places.forEach((original, place) -> file.add(new RuleEntry(
                file,
                place,
                requireNonNull(translation.rules.get(original)),
                new RuleEntry.Preimage(this, source.entry(original)))));
    }

    private Rule axiom(Item meets, String text, Map<Rule, Item> met) {
        Cursor in = new Cursor(text, meets.head(), Grammar.CORE);
        in.expect("meets");
        int offset = in.position();
        String label = in.label();
        in.expectEnd();
        Rule axiom = source.vocabulary().rule(label, offset);
        if (!axiom.isAxiom()) {
            throw new Mistake(offset, label + " is no axiom; its proof is carried over as " + name() + "." + label);
        }
        if (!translation.rules.containsKey(axiom)) {
            throw new Mistake(
                    offset, label + " is inherited and " + name() + " leaves it unchanged: it needs no proof");
        }
        if (met.containsKey(axiom)) {
            throw new Mistake(offset, label + " is met above; put further attempts there");
        }
        return axiom;
    }

    /** Lists the obligations that are written under a morphism which cannot be read. */
    static void enterBroken(TheoryFile file, Item item, Diagnostic why) {
        String text = file.source().text();
        meetings(item, text).forEach(meets -> file.add(broken(file, ItemReader.nameOf(item, text), meets, why)));
    }

    private static RuleEntry broken(TheoryFile file, String morphism, Item meets, Diagnostic why) {
        String name = morphism + "." + ItemReader.nameOf(meets, file.source().text());
        return new RuleEntry(file, meets, name, Attributes.NONE, null, why);
    }

    /** Each {@code meets} clause with the proofs that follow it. */
    private static List<Item> meetings(Item morphism, String text) {
        List<Item> meetings = new ArrayList<>();
        List<Span> clauses = morphism.clauses();
        for (int end = clauses.size(), i = end - 1; i >= 0; i--) {
            Span clause = clauses.get(i);
            if (text.startsWith("meets", clause.start())) {
                Span span = new Span(clause.start(), clauses.get(end - 1).end());
                meetings.add(0, new Item("meets", span, clauses.subList(i + 1, end), ""));
                end = i;
            }
        }
        return meetings;
    }
}
