package secco.stores.format;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import secco.kernel.Oracle;
import secco.tactics.Tactic;

/** The tactics and oracles on the class path, which proofs call by name. */
public final class Plugins {
    private Plugins() {}

    private static final class Tactics {
        static final List<Tactic> ALL = load(Tactic.class);
    }

    private static final class Oracles {
        static final List<Oracle> ALL = load(Oracle.class);
    }

    public static List<Tactic> tactics() {
        return Tactics.ALL;
    }

    static Stream<String> tacticNames() {
        return Tactics.ALL.stream().map(Tactic::name);
    }

    public static List<Oracle> oracles() {
        return Oracles.ALL;
    }

    public static Optional<Tactic> tactic(String name) {
        return Tactics.ALL.stream().filter(tactic -> tactic.name().equals(name)).findFirst();
    }

    public static Optional<Oracle> oracle(String name) {
        return Oracles.ALL.stream().filter(oracle -> oracle.name().equals(name)).findFirst();
    }

    private static <T> List<T> load(Class<T> service) {
        return ServiceLoader.load(service, Plugins.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
