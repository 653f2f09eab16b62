package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.VDM;

import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Literal;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;

/**
 * The provisional symbols that stand for a model's definitions. Whether one can be a definition in the logic, must be
 * recursive, or must be left out is known only when everything has been translated, so terms are first built from these.
 */
final class Symbols {
    private record TypeName(Name name, boolean record) {}

    /**
     * The symbols of a named type or record.
     *
     * @param bare the type without its invariant; the same as {@code whole} if it has none
     */
    record TypeSymbols(
            TCInvariantType type,
            Symbol whole,
            Symbol bare,
            @Nullable Symbol constructor) {}

    /** A symbol that the translation needs of its own accord. It is explained later, since that may need it again. */
    record Auxiliary(Symbol symbol, Function<Symbol, Declaration> explanation) {}

    private final Glossary glossary;
    private final Theory theory = new Theory("Provisional", List.of(Logic.VDM.theory()));
    private final Set<String> taken = new HashSet<>();
    private final Map<TypeName, TypeSymbols> typesByName = new HashMap<>();
    private final List<TypeSymbols> types = new ArrayList<>();
    private final Map<Name, Symbol> constants = new HashMap<>();
    private final Copies copies = new Copies(this);
    private final Map<Object, Symbol> auxiliariesByKey = new HashMap<>();
    private final List<Auxiliary> auxiliaries = new ArrayList<>();
    private final Map<String, Symbol> selectors = new LinkedHashMap<>();
    private final IdentityHashMap<Object, Term> sites = new IdentityHashMap<>();
    private final Set<String> siteNames = new HashSet<>();
    private boolean sparing;

    Symbols(Glossary glossary) {
        this.glossary = glossary;
        glossary.functions().forEach(function -> enter(function, reserve(glossary.spelling(function.name()))));
        for (Name value : glossary.values().keySet()) {
            constants.put(value, declare(glossary.spelling(value), Sort.EXPRESSION, List.of()));
        }
        glossary.types().forEach(this::type);
    }

    boolean owns(Head head) {
        return head instanceof Symbol symbol && symbol.theory() == theory;
    }

    /** The symbol of a function or value. */
    Symbol constant(Name name) {
        return requireNonNull(constants.get(name));
    }

    /** The symbol of any definition that has one; an operation has none. */
    Optional<Symbol> find(Name name) {
        return Optional.ofNullable(constants.get(name))
                .or(() -> Stream.of(true, false)
                        .map(record -> typesByName.get(new TypeName(name, record)))
                        .filter(Objects::nonNull)
                        .map(TypeSymbols::whole)
                        .findFirst());
    }

    /** Gives a function its symbol, under a name that was reserved. */
    void enter(ModelFunction function, String name) {
        List<Shape> shapes =
                new ArrayList<>(Collections.nCopies(function.typeParameters().size(), Shape.TYPE));
        shapes.addAll(Collections.nCopies(function.patterns().size(), Shape.EXPRESSION));
        constants.put(function.name(), theory.declare(name, Sort.EXPRESSION, shapes));
    }

    Copies copies() {
        return copies;
    }

    /** Applies the one auxiliary symbol that there is for a key. */
    Term auxiliary(Object key, String name, List<Term> arguments, Function<Symbol, Declaration> explanation) {
        Symbol symbol = auxiliariesByKey.computeIfAbsent(key, k -> {
            Symbol declared = declare(
                    name, Sort.EXPRESSION, arguments.stream().map(Term::shape).toList());
            auxiliaries.add(new Auxiliary(declared, explanation));
            return declared;
        });
        return applied(symbol, arguments);
    }

    /** Every auxiliary symbol so far. The list grows as more are met. */
    List<Auxiliary> auxiliaries() {
        return auxiliaries;
    }

    static Term applied(Symbol symbol, List<Term> arguments) {
        if (!arguments.stream().map(Term::shape).toList().equals(symbol.parameters())) {
            throw new Unsupported("the arguments of " + symbol + " do not fit its parameters");
        }
        return new Application(symbol, arguments);
    }

    /** A record that is composed within another type gets its symbols when it is first met. */
    TypeSymbols type(TCInvariantType type) {
        Name name = Name.of(type);
        return typesByName.computeIfAbsent(new TypeName(name, type instanceof TCRecordType), key -> {
            String spelling = glossary.spelling(name);
            Symbol whole = declare(spelling, Sort.TYPE, List.of());
            Symbol bare = type.invdef == null ? whole : declare(spelling + "_bare", Sort.TYPE, List.of());
            Symbol constructor = type instanceof TCRecordType record
                    ? declare(
                            "mk_" + spelling,
                            Sort.EXPRESSION,
                            Collections.nCopies(record.fields.size(), Shape.EXPRESSION))
                    : null;
            types.add(new TypeSymbols(type, whole, bare, constructor));
            return types.get(types.size() - 1);
        });
    }

    /** Every type met so far. The list grows as more are met. */
    List<TypeSymbols> types() {
        return types;
    }

    Term make(TCRecordType record, List<Term> fields) {
        return new Application(requireNonNull(type(record).constructor()), fields);
    }

    /** What {@code kind_of} gives for the records of a type. */
    Term kind(TCRecordType record) {
        return new Literal.Quote(requireNonNull(type(record).constructor()).name());
    }

    /** Records share the selector of a field's name, so that it applies to a union of them. */
    Term select(Term record, String field) {
        return selectors
                .computeIfAbsent(
                        field, f -> declare(Name.legal(f + "_field"), Sort.EXPRESSION, List.of(Shape.EXPRESSION)))
                .of(record);
    }

    Map<String, Symbol> selectors() {
        return selectors;
    }

    /** The quote that tells the loose choice at one node of the tree from every other. */
    Term site(Object node, Scope scope) {
        return sites.computeIfAbsent(node, n -> {
            String stem = scope.owner().replaceAll("[^\\p{L}\\p{N}_]", "_") + "_choice";
            String name = stem;
            for (int i = 2; !siteNames.add(name); i++) {
                name = stem + i;
            }
            return new Literal.Quote(name);
        });
    }

    Symbol declare(String wanted, Sort sort, List<Shape> parameters) {
        return theory.declare(reserve(wanted), sort, parameters);
    }

    /** From now on no name hides a shipped one, since a theory cannot hide what an axiom above has used. */
    void spareShippedNames() {
        sparing = true;
    }

    /** A name that no other symbol has or will have. */
    String reserve(String wanted) {
        String name = wanted;
        while ((sparing && VDM.findSymbol(name) != null) || !taken.add(name)) {
            name += "'";
        }
        return name;
    }
}
