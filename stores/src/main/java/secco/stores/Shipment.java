package secco.stores;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import secco.stores.format.Outline;

/** Theories that every store sees. They are found through {@link java.util.ServiceLoader}. */
public interface Shipment {
    List<String> names();

    /** The text of one of the theories named. By default, it is a resource in the package of the shipment. */
    default String text(String name) {
        try (InputStream in = requireNonNull(getClass().getResourceAsStream(name + Outline.EXTENSION))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
