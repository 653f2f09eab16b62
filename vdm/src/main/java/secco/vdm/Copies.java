package secco.vdm;

import com.fujitsu.vdmj.tc.TCNode;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import secco.kernel.Term;

/**
 * The functions of a theory that the model does not name: local ones and lambdas, lifted out of their surroundings, and
 * polymorphic ones, at types that have an order or equality of their own.
 */
final class Copies {
    /** Polymorphic recursion could ask for ever more. */
    private static final int MOST_INSTANCES = 64;

    /** Fills the scope of a function's body, given terms for the variables that it captures. */
    private interface Surroundings {
        Scope fill(Scope empty, List<Term> captured);
    }

    private final Symbols symbols;
    private final List<ModelFunction> all = new ArrayList<>();
    private final Map<Name, Surroundings> surroundings = new HashMap<>();
    private final Map<String, IdentityHashMap<TCNode, ModelFunction>> liftedByText = new HashMap<>();
    private final Map<Name, Map<String, ModelFunction>> instances = new HashMap<>();
    private final Map<String, ModelFunction> listed = new HashMap<>();
    private final Map<String, Integer> lambdas = new HashMap<>();
    private boolean listing;

    Copies(Symbols symbols) {
        this.symbols = symbols;
    }

    /** Every copy so far. The list grows as more are met. */
    List<ModelFunction> all() {
        return all;
    }

    /** A listing spells a local function out again, so from now on one is known by its text, if no other has the same. */
    void beginListing() {
        listing = true;
    }

    Scope scope(ModelFunction function, Scope empty, List<Term> captured) {
        Surroundings around = surroundings.get(function.name());
        return around == null ? empty : around.fill(empty, captured);
    }

    ModelFunction lifted(TCNode node, String text, LocalFunction local) {
        ModelFunction written = local.lifted();
        // The types of its variables say what its comparisons mean.
        List<String> types = written.bodies().stream()
                .flatMap(body -> Mentions.in(body).stream())
                .map(part -> local.home().actual(StaticTypes.of(part)))
                .filter(type -> Types.involves(type, part -> Equalities.isOwn(part) || StaticTypes.holdsOrdered(part)))
                .map(Types::key)
                .toList();
        String key = String.join(
                " ",
                written.location().module,
                node instanceof TCDefinition ? written.name().simple() : "",
                local.localNames().toString(),
                described(local.home().actualTypes()),
                types.toString(),
                text);
        IdentityHashMap<TCNode, ModelFunction> alike = liftedByText.computeIfAbsent(key, k -> new IdentityHashMap<>());
        if (!listing || alike.containsKey(node)) {
            return alike.computeIfAbsent(node, n -> lift(local));
        }
        return alike.size() == 1 ? alike.values().iterator().next() : listed.computeIfAbsent(key, k -> lift(local));
    }

    /** The body, the conditions and the measure can each call any of them. */
    private ModelFunction lift(LocalFunction local) {
        int first = all.size();
        ModelFunction lifted = lift(local.lifted(), local);
        Scope home = local.home().with(local.lifted().name().simple(), local.as(lifted));
        for (ModelFunction copy : all.subList(first, all.size())) {
            surroundings.put(copy.name(), (empty, captured) -> home.movedTo(empty, local.locals(), captured));
        }
        return lifted;
    }

    private ModelFunction lift(ModelFunction written, LocalFunction local) {
        String name = written.name().simple();
        return enter(
                written.name().module().isEmpty() ? name + numbered(lambdas.merge(name, 1, Integer::sum)) : name,
                other -> written.copy(other, local.typeNames(), local.localNames(), part -> lift(part, local)));
    }

    private static String numbered(int count) {
        return count == 1 ? "" : Integer.toString(count);
    }

    /** A polymorphic function in which the given type parameters are compared as the given types are. */
    ModelFunction instance(ModelFunction function, Map<TCNameToken, TCType> types) {
        Map<String, ModelFunction> known = instances.computeIfAbsent(function.name(), name -> new HashMap<>());
        String key = described(types);
        ModelFunction found = known.get(key);
        if (found == null) {
            if (known.size() == MOST_INSTANCES) {
                throw new Unsupported(function.name().simple() + " is used at too many types with an ord or eq clause");
            }
            String suffix = types.values().stream()
                    .map(type -> "_" + type.toString().replaceAll("[^\\p{L}\\p{N}]+", "_"))
                    .sorted()
                    .collect(Collectors.joining());
            found = enter(
                    symbols.constant(function.name()).name() + suffix,
                    other -> function.copy(other, List.of(), List.of(), part -> instance(part, types)));
            surroundings.put(found.name(), (empty, captured) -> {
                Scope inner = scope(function, empty, captured);
                Map<TCNameToken, TCType> both = new HashMap<>(inner.actualTypes());
                both.putAll(types);
                return inner.instantiating(both);
            });
            known.put(key, found);
        }
        return found;
    }

    private static String described(Map<TCNameToken, TCType> types) {
        return types.entrySet().stream()
                .map(entry -> entry.getKey().getName() + "=" + Types.key(entry.getValue()))
                .sorted()
                .collect(Collectors.joining(","));
    }

    /** The copy's name has no module, so no definition of the model can have it. */
    private ModelFunction enter(String wanted, Function<Name, ModelFunction> named) {
        ModelFunction copy = named.apply(new Name("", symbols.reserve(Name.legal(wanted))));
        symbols.enter(copy, copy.name().simple());
        all.add(copy);
        return copy;
    }
}
