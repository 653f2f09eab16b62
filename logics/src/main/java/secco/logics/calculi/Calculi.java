package secco.logics.calculi;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import secco.stores.Shipment;
import secco.stores.format.Outline;

/** The theory files of the logics that go beyond first order. */
public final class Calculi implements Shipment {
    @Override
    public List<String> names() {
        return List.of("Lambda", "TypeTheory", "HOL", "S4", "Hoare");
    }

    @Override
    public String text(String name) {
        try (InputStream in = requireNonNull(Calculi.class.getResourceAsStream(name + Outline.EXTENSION))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
