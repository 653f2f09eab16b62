package secco.stores.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.stores.notation.Cursor;
import secco.stores.notation.Grammar;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;
import secco.stores.text.Mistake;
import secco.tactics.script.Kind;
import secco.tactics.script.Script;

/** Reads a file's tactics: first all their headings, so that they can call each other, and then their bodies. */
final class ScriptReader {
    private final TheoryFile file;
    private final Vocabulary vocabulary;
    private final List<Runnable> bodies = new ArrayList<>();

    private ScriptReader(TheoryFile file) {
        this.file = file;
        this.vocabulary = file.vocabulary();
    }

    static void read(TheoryFile file, List<Item> items) {
        ScriptReader reader = new ScriptReader(file);
        items.forEach(item -> file.reporting(() -> reader.heading(item)));
        reader.bodies.forEach(file::reporting);
    }

    private void heading(Item item) {
        Cursor in = new Cursor(file.source().text(), item.span(), Grammar.CORE);
        in.take();
        String name = name(in);
        Script script = null;
        try {
            Script declared = new Script(
                    vocabulary.theory(),
                    name,
                    parameters(in),
                    item.documentation(),
                    offset -> file.source().diagnostic(offset, "").line());
            script = declared;
            file.add(declared);
            bodies.add(() -> declared.define(new BodyReader(in, declared, file).body()));
        } finally {
            vocabulary.addScript(name, script);
        }
    }

    private String name(Cursor in) {
        int offset = in.position();
        String name = in.label();
        if (name.contains(".")
                || Words.isHypothesis(name)
                || Words.KEYWORDS.contains(name)
                || BodyReader.KEYWORDS.contains(name)) {
            throw new Mistake(offset, "'" + name + "' cannot be the name of a tactic");
        }
        if (Plugins.tactic(name).isPresent()) {
            throw new Mistake(offset, "there is a built-in tactic named " + name);
        }
        if (vocabulary.declaresScript(name)) {
            throw new Mistake(offset, "this theory already has a tactic named " + name);
        }
        return name;
    }

    private static List<Script.Parameter> parameters(Cursor in) {
        if (!in.accept("(") || in.accept(")")) {
            return List.of();
        }
        Set<String> seen = new HashSet<>();
        List<Script.Parameter> parameters = in.list(() -> {
            int offset = in.position();
            String name = BodyReader.variable(in);
            if (!seen.add(name)) {
                throw new Mistake(offset, "'" + name + "' is listed twice");
            }
            in.expect(":");
            return new Script.Parameter(name, kind(in));
        });
        in.expect(")");
        return parameters;
    }

    private static Kind kind(Cursor in) {
        List<Kind> kinds = Stream.of(Kind.values())
                .filter(kind -> kind != Kind.LIST && kind != Kind.ANY)
                .toList();
        return kinds.stream()
                .filter(kind -> in.accept(kind.word()))
                .findFirst()
                .orElseThrow(() ->
                        in.expected(kinds.stream().map(Kind::word).collect(Collectors.joining(", ", "one of ", ""))));
    }
}
