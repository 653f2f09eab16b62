package secco.vdm;

import static java.util.Objects.requireNonNull;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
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
import java.util.function.Supplier;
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

    private final Glossary glossary;
    private final Theory theory = new Theory("Provisional", List.of(Logic.VDM.theory()));
    private final Set<String> taken = new HashSet<>();
    private final Map<TypeName, TypeSymbols> typesByName = new HashMap<>();
    private final List<TypeSymbols> types = new ArrayList<>();
    private final Map<Name, Symbol> constants = new HashMap<>();
    private final Map<String, IdentityHashMap<TCDefinition, ModelFunction>> liftedByText = new HashMap<>();
    private final List<ModelFunction> lifted = new ArrayList<>();
    private final Map<String, Symbol> selectors = new LinkedHashMap<>();
    private final IdentityHashMap<Object, Term> sites = new IdentityHashMap<>();
    private final Set<String> siteNames = new HashSet<>();
    private boolean complete;

    Symbols(Glossary glossary) {
        this.glossary = glossary;
        for (ModelFunction function : glossary.functions()) {
            List<Shape> shapes = new ArrayList<>(
                    Collections.nCopies(function.typeParameters().size(), Shape.TYPE));
            shapes.addAll(Collections.nCopies(function.patterns().size(), Shape.EXPRESSION));
            constants.put(function.name(), declare(glossary.spelling(function.name()), Sort.EXPRESSION, shapes));
        }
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

    /**
     * The local function at a node of the tree, under a name that no definition of the model can have. A listing spells
     * the function out again, so once the model is complete, one is also known by its text, if no other has the same.
     */
    ModelFunction lifted(TCDefinition node, String text, Supplier<ModelFunction> lift) {
        IdentityHashMap<TCDefinition, ModelFunction> alike =
                liftedByText.computeIfAbsent(text, t -> new IdentityHashMap<>());
        if (complete && !alike.containsKey(node)) {
            if (alike.size() != 1) {
                throw new Unsupported(
                        "the local function " + node.name.getName() + " cannot be identified in the model's theory");
            }
            return alike.values().iterator().next();
        }
        return alike.computeIfAbsent(node, key -> {
            ModelFunction function = lift.get();
            Symbol symbol = declare(
                    Name.legal(function.name().simple()),
                    Sort.EXPRESSION,
                    Collections.nCopies(function.patterns().size(), Shape.EXPRESSION));
            ModelFunction named = function.renamed(new Name("", symbol.name()));
            constants.put(named.name(), symbol);
            lifted.add(named);
            return named;
        });
    }

    /** Says that every definition of the model has been translated. */
    void complete() {
        complete = true;
    }

    /** Every local function met so far. The list grows as more are met. */
    List<ModelFunction> lifted() {
        return lifted;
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

    private Symbol declare(String wanted, Sort sort, List<Shape> parameters) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "'";
        }
        return theory.declare(name, sort, parameters);
    }
}
