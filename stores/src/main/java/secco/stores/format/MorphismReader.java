package secco.stores.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import secco.kernel.Definition;
import secco.kernel.Morphism;
import secco.kernel.Rule;
import secco.kernel.Shape;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.stores.notation.Cursor;
import secco.stores.notation.Grammar;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.stores.text.Plural;
import secco.stores.text.Span;

/** Reads a morphism's heading and images, and states in the target the rules that it translates. */
final class MorphismReader {
    private static final Pattern OPENS = Pattern.compile("[(\\[{]");
    private static final Pattern CLOSES = Pattern.compile("[)\\]}]");

    private final Item item;
    private final String text;
    private final Vocabulary vocabulary;
    private final Theory target;
    private final Map<Symbol, Definition> images = new LinkedHashMap<>();
    private final Map<Symbol, Integer> offsets = new HashMap<>();

    MorphismReader(TheoryFile file, Item item) {
        this.item = item;
        this.text = file.source().text();
        this.vocabulary = file.vocabulary();
        this.target = vocabulary.theory();
    }

    /** Reads as far as the name of the source. */
    static Outline.Parent source(Cursor in) {
        in.expect("morphism");
        in.name();
        in.expect("of");
        int offset = in.position();
        return new Outline.Parent(in.name(), offset);
    }

    MorphismEntry read(TheoryFile.Sources sources) {
        Cursor in = new Cursor(text, item.head(), Grammar.CORE);
        String name = ItemReader.nameOf(item, text);
        if (vocabulary.declaresMorphism(name) || vocabulary.isQualifier(name)) {
            throw new Mistake(
                    item.span().start(), name + " is the name of another morphism, or of an inherited theory");
        }
        Morphism morphism = null;
        try {
            Outline.Parent named = source(in);
            TheoryFile source = sources.find(named);
            List<Integer> starts = starts(new Span(in.position(), item.head().end()));
            for (int i = 0; i + 1 < starts.size(); i++) {
                image(new Span(starts.get(i), starts.get(i + 1)), source.vocabulary());
            }
            if (!item.clauses().isEmpty()
                    && !text.startsWith("meets", item.clauses().get(0).start())) {
                throw new Mistake(item.clauses().get(0).start(), "expected 'meets' and the name of an axiom");
            }
            checkComplete(source, named.offset());
            Morphism declared = new Morphism(target, images);
            checkDefinitions(declared, source);
            morphism = declared;
            return new MorphismEntry(
                    item,
                    source,
                    new MorphismEntry.Translation(
                            name, declared, Collections.unmodifiableMap(images), state(name, declared, source)));
        } finally {
            vocabulary.addMorphism(name, morphism);
        }
    }

    /**
     * Where each image starts, and where the last ends. They are found from their arrows, since a symbol of the source may
     * be spelt like an operator of the target, and would continue the term before it.
     */
    private List<Integer> starts(Span span) {
        List<Integer> starts = new ArrayList<>(List.of(span.start()));
        Cursor in = new Cursor(text, span, vocabulary.grammar());
        boolean first = true;
        int name = span.start();
        for (long depth = 0; in.kind() != Cursor.Kind.END; ) {
            if (depth == 0 && in.at("↦")) {
                if (!first) {
                    starts.add(name);
                }
                first = false;
            } else if (depth == 0 && !in.peekLabel().isEmpty() && text.charAt(in.position() - 1) != '.') {
                name = in.position();
            } else if (in.kind() == Cursor.Kind.SYMBOL) {
                depth += OPENS.matcher(in.text()).results().count()
                        - CLOSES.matcher(in.text()).results().count();
            }
            in.take();
        }
        if (span.start() < span.end()) {
            starts.add(span.end());
        }
        return starts;
    }

    private void image(Span span, Vocabulary source) {
        Cursor in = new Cursor(text, span, Grammar.CORE);
        int offset = in.position();
        Symbol symbol = source.symbol(in.label(), offset);
        if (offsets.put(symbol, offset) != null) {
            throw new Mistake(offset, symbol + " is mapped twice");
        }
        Set<String> seen = new HashSet<>();
        List<String> names = List.of();
        if (in.accept("(")) {
            names = in.list(() -> ItemReader.distinct(in, seen));
            in.expect(")");
        }
        List<Shape> shapes = symbol.parameters();
        if (names.size() != shapes.size()) {
            throw new Mistake(
                    offset, symbol + " takes " + Plural.of(shapes.size(), "parameter") + ", not " + names.size());
        }
        List<Variable> parameters = new ArrayList<>();
        names.forEach(name -> parameters.add(new Variable(name, shapes.get(parameters.size()))));
        Cursor rest = new Cursor(text, new Span(in.position(), span.end()), vocabulary.grammar());
        rest.expect("↦");
        Term body =
                TermReader.read(rest, symbol.sort(), vocabulary, Names.none().with(parameters));
        rest.expectEnd();
        images.put(symbol, target.define(symbol.name(), parameters, body));
    }

    private void checkComplete(TheoryFile source, int offset) {
        List<String> missing = source.lineage().stream()
                .map(TheoryFile::vocabulary)
                .filter(home -> !target.inherits(home.theory()))
                .flatMap(Vocabulary::ownSymbols)
                .filter(symbol -> !images.containsKey(symbol)
                        && symbol.theory()
                                .definition(symbol)
                                .map(Definition::isRecursive)
                                .orElse(true))
                .map(source.vocabulary().printer()::name)
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            throw new Mistake(
                    offset,
                    "the morphism needs an image for each symbol of " + source.name() + " that " + target
                            + " does not inherit; it has none for " + String.join(", ", missing));
        }
    }

    private void checkDefinitions(Morphism morphism, TheoryFile source) {
        for (Symbol symbol : images.keySet()) {
            Definition definition = symbol.theory().definition(symbol).orElse(null);
            if (definition != null && !morphism.respects(definition)) {
                throw new Mistake(
                        requireNonNull(offsets.get(symbol)),
                        symbol + " is defined in " + source.name() + ", so its image must unfold to "
                                + vocabulary.printer().print(morphism.translate(definition.body())));
            }
        }
    }

    /** An inherited theory that sees no mapped symbol cannot change. */
    private Map<Rule, Rule> state(String name, Morphism morphism, TheoryFile source) {
        Map<Rule, Rule> changed = new LinkedHashMap<>();
        for (TheoryFile file : source.lineage()) {
            Theory theory = file.vocabulary().theory();
            if (file != source
                    && target.inherits(theory)
                    && images.keySet().stream().noneMatch(symbol -> theory.inherits(symbol.theory()))) {
                continue;
            }
            for (Rule rule : file.citable().toList()) {
                String label = name + "." + source.vocabulary().nameOf(rule);
                Rule image = morphism.state(label, rule);
                vocabulary.addRule(label, image);
                if (image != rule) {
                    changed.put(rule, image);
                }
            }
        }
        return changed;
    }
}
