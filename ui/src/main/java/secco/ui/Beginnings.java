package secco.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The part of the welcome page that starts new work, or goes back to a recent store. */
final class Beginnings extends VBox {
    Beginnings(StoreMenus menus, List<Path> recent, Consumer<Path> open) {
        getStyleClass().add("beginnings");
        getChildren()
                .add(Look.styled(
                        new HBox(
                                Look.button("begin-store", "New store…", menus::newStore),
                                Look.button("begin-import", "Import VDM model…", menus::importModel)),
                        "openers"));
        getChildren().add(Look.styled(Look.link("New to Secco? Take the guided tour", menus::tour), "tour"));
        if (!recent.isEmpty()) {
            getChildren().add(Look.label("Recent stores", "section"));
        }
        for (Path store : recent) {
            Hyperlink link = Look.link(store.toString(), () -> open.accept(store));
            link.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            link.getStyleClass().add("recent");
            getChildren().add(link);
        }
    }
}
