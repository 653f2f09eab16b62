package secco.logics;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import secco.stores.Shipment;
import secco.stores.format.Outline;

/** The theory files that come with Secco. */
public final class ShippedTheories implements Shipment {
    @Override
    public List<String> names() {
        return List.of(
                "Tactics",
                "LPF",
                "VDMValues",
                "VDMNumbers",
                "VDMSets",
                "VDMSequences",
                "VDMMaps",
                "VDM",
                "VDMKinds",
                "VDMFunctions",
                "PartialOrder",
                "TotalOrder",
                "Monoid",
                "CommutativeMonoid",
                "Collection",
                "VDMAlgebra",
                "EqualityCalculus",
                "IntuitionisticPropositional",
                "ClassicalPropositional",
                "Intuitionistic",
                "Classical");
    }

    @Override
    public String text(String name) {
        try (InputStream in = requireNonNull(ShippedTheories.class.getResourceAsStream(name + Outline.EXTENSION))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
