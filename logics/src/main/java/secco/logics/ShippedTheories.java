package secco.logics;

import java.util.List;
import secco.stores.Shipment;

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
}
