package secco.stores.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Diagnostic;
import secco.stores.text.Mistake;
import secco.stores.text.Source;
import secco.stores.text.Span;
import secco.tactics.draft.RuleIndex;
import secco.tactics.draft.Rulebook;
import secco.tactics.script.Script;

/** A theory as read from its file. Statements are read at once; a proof is read when it is asked for. */
public final class TheoryFile {
    /** An item as it is written, with the comment above it. */
    public record Passage(Span span, String documentation) {}

    /** Finds the source of a morphism, or throws a mistake. */
    public interface Sources {
        TheoryFile find(Outline.Parent named);
    }

    private final Outline outline;
    private final List<TheoryFile> parents;
    private final Vocabulary vocabulary;
    private final List<TheoryFile> lineage;
    private final List<RuleEntry> rules = new ArrayList<>();
    private final List<MorphismEntry> morphisms = new ArrayList<>();
    private final List<RuleEntry> carried = new ArrayList<>();
    private final List<Script> scripts = new ArrayList<>();
    private final Map<Rule, RuleEntry> entries = new HashMap<>();
    private final Map<String, List<RuleEntry>> rulesByRole = new HashMap<>();
    private final Map<String, List<Symbol>> symbolsByRole = new HashMap<>();
    private final Map<String, RuleEntry> named = new HashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final NavigableSet<Integer> faults = new TreeSet<>();
    private final boolean readable;
    private @Nullable RuleIndex index;

    private TheoryFile(Outline outline, List<TheoryFile> parents, boolean readable) {
        this(outline, parents, new Vocabulary(outline.name(), vocabularies(parents)), readable);
    }

    private TheoryFile(Outline outline, List<TheoryFile> parents, Vocabulary vocabulary, boolean readable) {
        this.outline = outline;
        this.parents = parents;
        this.readable = readable;
        this.vocabulary = vocabulary;
        this.lineage = Stream.concat(parents.stream().flatMap(parent -> parent.lineage.stream()), Stream.of(this))
                .distinct()
                .toList();
    }

    /** Reads the items of a file whose heading is sound and whose parents have been read. */
    public static TheoryFile read(Outline outline, List<TheoryFile> parents) {
        return read(outline, parents, named -> {
            throw new Mistake(named.offset(), "unknown theory '" + named.name() + "'");
        });
    }

    public static TheoryFile read(Outline outline, List<TheoryFile> parents, Sources sources) {
        TheoryFile file = new TheoryFile(outline, parents, true);
        new ItemReader(file).readAll(outline.items().subList(1, outline.items().size()), sources);
        file.vocabulary.theory().close();
        file.diagnostics.sort(Comparator.comparingInt(Diagnostic::line));
        return file;
    }

    /** A theory that cannot be read at all. Its rules are listed, as broken. */
    public static TheoryFile unreadable(Outline outline, Diagnostic why) {
        TheoryFile file = new TheoryFile(outline, List.of(), false);
        file.diagnostics.add(why);
        new ItemReader(file).listRules(outline.items(), why);
        file.vocabulary.theory().close();
        return file;
    }

    /** Reads a later state of the file. If only proofs and comments have changed, the kernel's theory is kept. */
    public TheoryFile reread(Outline later, List<TheoryFile> laterParents, Sources sources) {
        List<TheoryFile> before = morphisms.stream().map(MorphismEntry::source).toList();
        List<TheoryFile> after;
        try {
            after = later.sources().stream().map(sources::find).toList();
        } catch (Mistake toldWhenTheMorphismIsRead) {
            return read(later, laterParents, sources);
        }
        if (readable && later == outline && laterParents.equals(parents) && after.equals(before)) {
            return this;
        }
        if (!diagnostics.isEmpty()
                || !vocabularies(laterParents).equals(vocabularies(parents))
                || !vocabularies(after).equals(vocabularies(before))
                || !outline.statesTheSameAs(later)) {
            return read(later, laterParents, sources);
        }
        TheoryFile file = new TheoryFile(later, laterParents, vocabulary, true);
        Iterator<RuleEntry> written =
                rules.stream().filter(old -> old.preimage().isEmpty()).iterator();
        for (Item item : later.items()) {
            if (ItemReader.isRule(item)) {
                RuleEntry old = written.next();
                file.add(new RuleEntry(
                        file, item, old.name(), old.attributes(), old.rule().orElse(null), null));
            } else if (ItemReader.isMorphism(item)) {
                int next = file.morphisms.size();
                file.add(new MorphismEntry(
                        item, after.get(next), morphisms.get(next).translation()));
            }
        }
        file.scripts.addAll(scripts);
        file.symbolsByRole.putAll(symbolsByRole);
        return file;
    }

    private static List<Vocabulary> vocabularies(List<TheoryFile> files) {
        return files.stream().map(TheoryFile::vocabulary).toList();
    }

    /** Whether the two readings have the very same symbols and rules. */
    public boolean sharesTheoryWith(TheoryFile other) {
        return vocabulary == other.vocabulary;
    }

    public Outline outline() {
        return outline;
    }

    public String name() {
        return outline.name();
    }

    public Source source() {
        return outline.source();
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public boolean isReadable() {
        return readable;
    }

    /** Its ancestors, each after its own, and then itself. */
    public List<TheoryFile> lineage() {
        return lineage;
    }

    /** Its own axioms and rules and the obligations of its morphisms, in the file's order. */
    public List<RuleEntry> rules() {
        return Collections.unmodifiableList(rules);
    }

    /** Its morphisms that can be read. */
    public List<MorphismEntry> morphisms() {
        return Collections.unmodifiableList(morphisms);
    }

    /** The rules that its morphisms carry into it. */
    public List<RuleEntry> carried() {
        return Collections.unmodifiableList(carried);
    }

    /** Its own rules that can be read, carried ones too. */
    Stream<Rule> citable() {
        return Stream.concat(rules.stream(), carried.stream()).flatMap(entry -> entry.rule().stream());
    }

    /** The first of its own with a name. */
    public Optional<RuleEntry> rule(String name) {
        return Optional.ofNullable(named.get(name));
    }

    /** The first of its own that stands, in part, on a line. */
    public Optional<RuleEntry> ruleOn(int line) {
        int start = source().startOf(line);
        int end = source().startOf(line + 1);
        return rules.stream()
                .filter(entry -> entry.span().end() > start && entry.span().start() < end)
                .findFirst();
    }

    /** Its heading, declarations and tactics: every item but the rules. A morphism is cut off before its obligations. */
    public List<Passage> passages() {
        return outline.items().stream()
                .filter(item -> !ItemReader.isRule(item))
                .map(item -> new Passage(
                        ItemReader.isMorphism(item) ? item.stripped(source().text()) : item.span(),
                        item.documentation()))
                .toList();
    }

    /** Its own tactics, in the file's order. */
    public List<Script> scripts() {
        return Collections.unmodifiableList(scripts);
    }

    /** The mistakes in its heading, declarations, statements and tactics. Those in proofs are found by checking. */
    public List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(diagnostics);
    }

    /** The entry of a rule of this theory or an ancestor. A rule from another reading of the file goes by its name. */
    public RuleEntry entry(Rule rule) {
        for (int i = lineage.size() - 1; i >= 0; i--) {
            if (lineage.get(i).vocabulary.theory() == rule.theory()) {
                return requireNonNull(lineage.get(i).entries.get(rule));
            }
        }
        return lineage.stream()
                .filter(file -> file.name().equals(rule.theory().name()))
                .flatMap(file -> file.rule(rule.name()).stream())
                .reduce((hidden, nearer) -> nearer)
                .orElseThrow(() -> new IllegalArgumentException(name() + " does not inherit " + rule));
    }

    void add(MorphismEntry morphism) {
        morphisms.add(morphism);
        morphism.enter(this);
    }

    void add(RuleEntry entry) {
        (entry.isCarried() ? carried : rules).add(entry);
        named.putIfAbsent(entry.name(), entry);
        entry.rule().ifPresent(rule -> {
            entries.put(rule, entry);
            entry.attributes()
                    .roles()
                    .forEach(role -> rulesByRole
                            .computeIfAbsent(role, r -> new ArrayList<>())
                            .add(entry));
        });
    }

    void add(Symbol symbol, Attributes attributes) {
        attributes
                .roles()
                .forEach(role -> symbolsByRole
                        .computeIfAbsent(role, r -> new ArrayList<>())
                        .add(symbol));
    }

    void add(Script script) {
        scripts.add(script);
    }

    /** Reads something, and reports any mistake that stops it. */
    void reporting(Runnable reading) {
        try {
            reading.run();
        } catch (Mistake mistake) {
            report(mistake);
        }
    }

    Diagnostic report(Mistake mistake) {
        Diagnostic diagnostic = source().diagnostic(mistake);
        diagnostics.add(diagnostic);
        faults.add(mistake.offset());
        return diagnostic;
    }

    boolean isFaulty(Item item) {
        return !faults.subSet(item.span().start(), true, item.span().end(), true)
                .isEmpty();
    }

    private synchronized RuleIndex index() {
        if (index == null) {
            index = new RuleIndex(citable().toList());
        }
        return index;
    }

    /** The attributes in force at the end of this file. */
    public Rulebook rulebook() {
        return rulebook(Integer.MAX_VALUE);
    }

    /** The attributes in force for a proof that stands at an offset of this file. */
    Rulebook rulebook(int offset) {
        return new Rulebook() {
            @Override
            public List<Rule> rules(String attribute, List<Rule> named) {
                List<Rule> found = new ArrayList<>();
                for (TheoryFile file : lineage) {
                    for (RuleEntry entry : file.rulesByRole.getOrDefault(attribute, List.of())) {
                        Rule rule = entry.rule().orElseThrow();
                        if (file != TheoryFile.this || entry.span().start() < offset || named.contains(rule)) {
                            found.add(rule);
                        }
                    }
                }
                return found;
            }

            @Override
            public List<Rule> rules() {
                return lineage.stream()
                        .flatMap(file -> Stream.concat(file.rules.stream(), file.carried.stream()))
                        .filter(entry ->
                                entry.file() != TheoryFile.this || entry.span().start() < offset)
                        .flatMap(entry -> entry.rule().stream())
                        .toList();
            }

            @Override
            public Set<Rule> candidates(@Nullable Term goal, List<Term> knowns) {
                return lineage.stream()
                        .flatMap(file -> file.index().candidates(goal, knowns))
                        .collect(Collectors.toSet());
            }

            @Override
            public List<Symbol> symbols(String attribute) {
                return lineage.stream()
                        .flatMap(file -> file.symbolsByRole.getOrDefault(attribute, List.of()).stream())
                        .toList();
            }

            @Override
            public Optional<Rule> rule(String name) {
                return Optional.ofNullable(vocabulary.findRule(name))
                        .filter(rule ->
                                !entries.containsKey(rule) || entry(rule).span().start() < offset);
            }

            @Override
            public Optional<Symbol> symbol(String name) {
                return Optional.ofNullable(vocabulary.findSymbol(name));
            }
        };
    }
}
