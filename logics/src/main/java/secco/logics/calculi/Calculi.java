package secco.logics.calculi;

import java.util.List;
import secco.stores.Shipment;

/** The theory files of the logics that go beyond first order. */
public final class Calculi implements Shipment {
    @Override
    public List<String> names() {
        return List.of("Lambda", "TypeTheory", "HOL", "S4", "Hoare");
    }
}
