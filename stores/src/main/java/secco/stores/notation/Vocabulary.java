package secco.stores.notation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Morphism;
import secco.kernel.Rule;
import secco.kernel.Symbol;
import secco.kernel.Theory;
import secco.stores.text.Mistake;
import secco.stores.text.Suggestion;
import secco.tactics.script.Script;

/** Everything that text in a theory can refer to: symbols, rules, tactics and notation, its own and inherited. */
public final class Vocabulary {
    /** What may stand in a proof in place of a rule's name. */
    private static final List<String> JUSTIFICATIONS =
            List.of("sequent", "fold", "unfold", "computation", "oracle", "tactic");

    private final Theory theory;
    private final Grammar grammar;
    private final Namespace<Symbol> symbols;
    private final Namespace<Rule> rules;
    private final Namespace<Script> scripts;
    private final Namespace<Morphism> morphisms;
    private final Map<String, Vocabulary> qualifiers = new LinkedHashMap<>();

    /** For a new theory, which is left open. */
    public Vocabulary(String name, List<Vocabulary> parents) {
        theory = new Theory(name, parents.stream().map(Vocabulary::theory).toList());
        grammar = new Grammar(parents.stream().map(Vocabulary::grammar).toList());
        symbols = new Namespace<>(
                theory, parents.stream().map(parent -> parent.symbols).toList());
        rules = new Namespace<>(
                theory, parents.stream().map(parent -> parent.rules).toList());
        scripts = new Namespace<>(
                theory, parents.stream().map(parent -> parent.scripts).toList());
        morphisms = new Namespace<>(
                theory, parents.stream().map(parent -> parent.morphisms).toList());
        qualifiers.put(name, this);
        parents.forEach(parent -> qualifiers.putIfAbsent(parent.theory.name(), parent));
        parents.forEach(parent -> parent.qualifiers.forEach(qualifiers::putIfAbsent));
    }

    public Theory theory() {
        return theory;
    }

    public Grammar grammar() {
        return grammar;
    }

    public Printer printer() {
        return new Printer(this);
    }

    /** The definitions in scope, by name. Abbreviations are left out, since no term holds one. */
    public List<Definition> definitions() {
        return qualifiers.values().stream()
                .flatMap(home -> home.symbols.declared())
                .filter(symbol -> !grammar.abbreviations().containsKey(symbol))
                .flatMap(symbol -> theory.definition(symbol).stream())
                .sorted(Comparator.comparing(Definition::name))
                .toList();
    }

    /** The symbols that this theory itself declares. */
    public Stream<Symbol> ownSymbols() {
        return symbols.declared();
    }

    public boolean declaresMorphism(String name) {
        return morphisms.declares(name);
    }

    /** The morphism is null if it has a mistake. The rules that it translates are added under names like {@code M.r}. */
    public void addMorphism(String name, @Nullable Morphism morphism) {
        morphisms.declare(name, morphism);
    }

    public boolean declaresSymbol(String name) {
        return symbols.declares(name);
    }

    public boolean declaresRule(String name) {
        return rules.declares(name);
    }

    public boolean declaresScript(String name) {
        return scripts.declares(name);
    }

    /** The symbol is null if its declaration has a mistake. Its name then hides any inherited one all the same. */
    public void addSymbol(String name, @Nullable Symbol symbol) {
        symbols.declare(name, symbol);
    }

    /** The rule is null if its statement has a mistake. */
    public void addRule(String name, @Nullable Rule rule) {
        rules.declare(name, rule);
    }

    /** The script is null if its heading has a mistake. */
    public void addScript(String name, @Nullable Script script) {
        scripts.declare(name, script);
    }

    /** The symbol with a name, which may be qualified; it throws a mistake at the offset if there is none. */
    public Symbol symbol(String name, int offset) {
        return symbol(name, offset, Stream::empty);
    }

    /** The same, in a place where some variables are in scope too. */
    Symbol symbol(String name, int offset, Supplier<Stream<String>> variables) {
        return qualifier(name, offset)
                .symbols
                .resolve(
                        unqualified(name),
                        "name",
                        offset,
                        () -> Stream.of(variables.get(), Slips.words(grammar), qualifiers.keySet().stream())
                                .flatMap(each -> each));
    }

    /** The rule with a name, which may be qualified; it throws a mistake at the offset if there is none. */
    public Rule rule(String name, int offset) {
        if (isOfMorphism(name)) {
            if (rules.lookup(name).isEmpty()) {
                morphisms.resolve(name.substring(0, name.indexOf('.')), "morphism", offset);
            }
            return rules.resolve(name, "rule", offset);
        }
        return qualifier(name, offset).rules.resolve(unqualified(name), "rule", offset, JUSTIFICATIONS::stream);
    }

    /** The script with a name, which may be qualified; it throws a mistake at the offset if there is none. */
    public Script script(String name, int offset) {
        return script(name, offset, Stream::empty);
    }

    /** The same, in a place where some built-in tactics would do too. */
    public Script script(String name, int offset, Supplier<Stream<String>> builtIn) {
        return qualifier(name, offset).scripts.resolve(unqualified(name), "tactic", offset, builtIn);
    }

    /** The names of the tactics and the rules in scope. */
    public Stream<String> labels() {
        return Stream.concat(scripts.names(), rules.names());
    }

    /** Whether a name, which may be qualified, is declared as a rule, even ambiguously or with a mistake. */
    public boolean hasRule(String name) {
        Vocabulary home = home(name);
        return !rules.lookup(name).isEmpty()
                || (home != null && !home.rules.lookup(unqualified(name)).isEmpty());
    }

    public boolean hasScript(String name) {
        Vocabulary home = home(name);
        return home != null && !home.scripts.lookup(unqualified(name)).isEmpty();
    }

    /** Whether this theory or an ancestor declares a symbol of the name. */
    public boolean hasSymbol(String name) {
        return !symbols.lookup(name).isEmpty();
    }

    public @Nullable Symbol findSymbol(String name) {
        Vocabulary home = home(name);
        return home == null ? null : home.symbols.find(unqualified(name));
    }

    public @Nullable Rule findRule(String name) {
        Vocabulary home = home(name);
        return isOfMorphism(name) ? rules.find(name) : home == null ? null : home.rules.find(unqualified(name));
    }

    /** Whether what precedes the first dot is a morphism, rather than a theory. */
    private boolean isOfMorphism(String name) {
        int dot = name.indexOf('.');
        return dot > 0
                && !morphisms.lookup(name.substring(0, dot)).isEmpty()
                && (home(name) == null || !rules.lookup(name).isEmpty());
    }

    private @Nullable Vocabulary home(String name) {
        int dot = name.indexOf('.');
        return dot < 0 ? this : qualifiers.get(name.substring(0, dot));
    }

    public boolean isQualifier(String name) {
        return qualifiers.containsKey(name);
    }

    /** Whether a dot between the two qualifies a name, and does not select a field. */
    boolean qualifies(String qualifier, String name) {
        Vocabulary home = qualifiers.get(qualifier);
        return home != null && !home.symbols.lookup(name).isEmpty();
    }

    /** The shortest name by which a rule is cited here. */
    public String nameOf(Rule rule) {
        return shortest(rule.name(), rule.theory(), v -> v.rules.find(rule.name()) == rule);
    }

    public String nameOf(Script script) {
        return shortest(script.name(), script.theory(), v -> v.scripts.find(script.name()) == script);
    }

    private String shortest(String name, Theory home, Predicate<Vocabulary> reaches) {
        return reaches.test(this) ? name : qualifierOf(home, reaches) + "." + name;
    }

    /** A qualifier through which a symbol can be named here. */
    String qualifierOf(Symbol symbol) {
        return qualifierOf(symbol.theory(), v -> v.symbols.find(symbol.name()) == symbol);
    }

    private String qualifierOf(Theory home, Predicate<Vocabulary> reaches) {
        return Stream.concat(Stream.ofNullable(qualifiers.get(home.name())), qualifiers.values().stream())
                .filter(reaches)
                .map(vocabulary -> vocabulary.theory.name())
                .findFirst()
                .orElse(home.name());
    }

    private Vocabulary qualifier(String name, int offset) {
        Vocabulary home = home(name);
        if (home == null) {
            String qualifier = name.substring(0, name.indexOf('.'));
            throw new Mistake(
                    offset,
                    theory + " does not extend a theory named " + qualifier
                            + Suggestion.of(qualifier, Stream.concat(qualifiers.keySet().stream(), morphisms.names())));
        }
        return home;
    }

    private static String unqualified(String name) {
        return name.substring(name.indexOf('.') + 1);
    }
}
