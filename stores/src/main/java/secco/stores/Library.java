package secco.stores;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import secco.kernel.Theory;
import secco.stores.format.Outline;
import secco.stores.format.TheoryFile;
import secco.stores.text.Source;

/** The shipped theories. Each is read when it is first needed, and kept for the life of the process. */
public final class Library {
    private static final Map<String, Shipment> SHIPMENTS = shipments();

    static final Loader LOADER = new Loader(
            new Loader.Shelf() {
                @Override
                public boolean has(String name) {
                    return SHIPMENTS.containsKey(name);
                }

                @Override
                public Stream<String> names() {
                    return SHIPMENTS.keySet().stream();
                }

                @Override
                public Source read(String name) {
                    return new Source(
                            path(name), requireNonNull(SHIPMENTS.get(name)).text(name));
                }

                @Override
                public Path path(String name) {
                    return Path.of(name + Outline.EXTENSION);
                }
            },
            null,
            List.of());

    private Library() {}

    public static List<String> names() {
        return List.copyOf(SHIPMENTS.keySet());
    }

    public static TheoryFile theory(String name) {
        return LOADER.find(name).orElseThrow(() -> new IllegalArgumentException(name + " is not shipped"));
    }

    public static boolean holds(TheoryFile file) {
        return holds(file.vocabulary().theory());
    }

    public static boolean holds(Theory theory) {
        return SHIPMENTS.containsKey(theory.name())
                && LOADER.loaded().stream().anyMatch(file -> file.vocabulary().theory() == theory);
    }

    private static Map<String, Shipment> shipments() {
        Map<String, Shipment> shipments = new LinkedHashMap<>();
        for (Shipment shipment : ServiceLoader.load(Shipment.class, Library.class.getClassLoader())) {
            shipment.names().forEach(name -> shipments.putIfAbsent(name, shipment));
        }
        return shipments;
    }
}
