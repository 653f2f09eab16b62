package secco.stores.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import secco.kernel.Condition;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.notation.Cursor;
import secco.stores.notation.Grammar;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;
import secco.stores.text.Diagnostic;
import secco.stores.text.Mistake;
import secco.stores.text.Span;

/** Reads a file's items into its theory: the symbols, in order; the rules and morphisms, which can use any of them; and last the tactics. */
final class ItemReader {
    private final TheoryFile file;
    private final Vocabulary vocabulary;
    private final String text;

    ItemReader(TheoryFile file) {
        this.file = file;
        this.vocabulary = file.vocabulary();
        this.text = file.source().text();
    }

    void readAll(List<Item> items, TheoryFile.Sources sources) {
        List<Item> rules = items.stream().filter(ItemReader::isRule).toList();
        DeclarationReader declarations = new DeclarationReader(file, rules);
        for (Item item : items) {
            if (!isRule(item) && !isTactic(item) && !isMorphism(item)) {
                declarations.read(item);
            }
        }
        declarations.finish();
        for (Item item : items) {
            if (isRule(item)) {
                rule(item);
            } else if (isMorphism(item)) {
                morphism(item, sources);
            }
        }
        ScriptReader.read(file, items.stream().filter(ItemReader::isTactic).toList());
    }

    void listRules(List<Item> items, Diagnostic why) {
        for (Item item : items) {
            if (isRule(item)) {
                file.add(new RuleEntry(file, item, nameOf(item, text), Attributes.NONE, null, why));
            } else if (isMorphism(item)) {
                MorphismEntry.enterBroken(file, item, why);
            }
        }
    }

    static boolean isRule(Item item) {
        return item.keyword().equals("rule") || item.keyword().equals("axiom");
    }

    static boolean isMorphism(Item item) {
        return item.keyword().equals("morphism");
    }

    static boolean isTactic(Item item) {
        return item.keyword().equals("tactic");
    }

    static String nameOf(Item item, String text) {
        int start = item.span().start() + item.keyword().length();
        try {
            return new Cursor(text, new Span(start, item.span().end()), Grammar.CORE).peekLabel();
        } catch (Mistake unreadable) {
            return "";
        }
    }

    private void morphism(Item item, TheoryFile.Sources sources) {
        try {
            file.add(new MorphismReader(file, item).read(sources));
        } catch (Mistake mistake) {
            MorphismEntry.enterBroken(file, item, file.report(mistake));
        }
    }

    private void rule(Item item) {
        String name = nameOf(item, text);
        Attributes attributes = Attributes.NONE;
        Rule rule = null;
        Diagnostic mistake = null;
        try {
            Cursor in = new Cursor(text, item.head(), vocabulary.grammar());
            in.take();
            checkName(in);
            attributes = Attributes.read(in);
            if (attributes.value("unsupported", 0).isEmpty()) {
                rule = statement(item, name, in);
            }
        } catch (Mistake found) {
            mistake = file.report(found);
        }
        vocabulary.addRule(name, rule);
        file.add(new RuleEntry(file, item, name, attributes, rule, mistake));
    }

    private void checkName(Cursor in) {
        int offset = in.position();
        String name = in.label();
        if (name.contains(".")
                || Words.isHypothesis(name)
                || Words.KEYWORDS.contains(name)
                || ProofReader.WORDS.contains(name)) {
            throw new Mistake(offset, "'" + name + "' cannot be the name of a rule");
        }
        if (vocabulary.declaresRule(name)) {
            throw new Mistake(offset, "this theory already has a rule named " + name);
        }
    }

    private Rule statement(Item item, String name, Cursor in) {
        Names names = Names.none().withMetavariables(variables(in));
        List<Sequent> hypotheses = in.accept("from") ? in.list(() -> hypothesis(in, names)) : List.of();
        Term conclusion = conclusion(in, names);
        Sequent statement = new Sequent(names.innermost(), hypotheses, conclusion);
        List<Condition> conditions = Conditions.read(in, statement, vocabulary);
        in.expectEnd();
        if (item.keyword().equals("rule")) {
            return vocabulary.theory().conjecture(name, statement, conditions);
        }
        if (!item.clauses().isEmpty()) {
            throw new Mistake(item.clauses().get(0).start(), "an axiom has no proof; make it a rule");
        }
        return vocabulary.theory().assume(name, statement, conditions);
    }

    private Sequent hypothesis(Cursor in, Names outer) {
        int start = in.position();
        if (!(in.accept("(") && (in.at("for") || in.at("from") || in.at("infer")))) {
            in.moveTo(start);
            return Sequent.of(formula(in, outer));
        }
        List<Variable> variables = variables(in).stream().map(Variable::new).toList();
        Names names = outer.with(variables);
        List<Sequent> premises = in.accept("from") ? in.list(() -> Sequent.of(formula(in, names))) : List.of();
        Term conclusion = conclusion(in, names);
        in.expect(")");
        return new Sequent(variables, premises, conclusion);
    }

    private Term conclusion(Cursor in, Names names) {
        in.expect("infer");
        return formula(in, names);
    }

    private Term formula(Cursor in, Names names) {
        return TermReader.read(in, Sort.EXPRESSION, vocabulary, names);
    }

    /** Reads {@code for x, y} if it comes next. */
    static List<String> variables(Cursor in) {
        Set<String> seen = new HashSet<>();
        return in.accept("for") ? in.list(() -> distinct(in, seen)) : List.of();
    }

    static String distinct(Cursor in, Set<String> seen) {
        int offset = in.position();
        String name = in.name();
        if (!seen.add(name)) {
            throw new Mistake(offset, "'" + name + "' is listed twice");
        }
        return name;
    }
}
