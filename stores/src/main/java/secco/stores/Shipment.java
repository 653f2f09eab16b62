package secco.stores;

import java.util.List;

/** Theories that every store sees. They are found through {@link java.util.ServiceLoader}. */
public interface Shipment {
    List<String> names();

    /** The text of the file of one of the theories named. */
    String text(String name);
}
