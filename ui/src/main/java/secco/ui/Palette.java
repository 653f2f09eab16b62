package secco.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** Finds any command by name. It reads the menus each time that it opens, so that it cannot miss one. */
final class Palette extends Popup {
    private static final double WIDTH = 480;
    private static final double ROW = 28;
    private static final int ROWS = 12;

    private record Entry(String menu, MenuItem item, boolean possible) {
        boolean matches(String words) {
            String title = (menu + " " + name(item)).toLowerCase(Locale.ROOT);
            return Arrays.stream(words.split(" +")).allMatch(title::contains);
        }
    }

    private final List<Entry> entries;
    private final TextField search = new TextField();
    private final ListView<Entry> list = new ListView<>();

    private Palette(MenuBar bar) {
        entries = bar.getMenus().stream()
                .flatMap(menu -> entries(name(menu), menu, true))
                .toList();
        search.setId("palette");
        search.setPromptText("Type part of a command's name");
        search.textProperty().addListener(text -> fill());
        search.setOnAction(event -> run());
        Arrows.steer(search, list);
        list.setId("commands");
        list.setFixedCellSize(ROW);
        list.setFocusTraversable(false);
        list.setPlaceholder(Look.label("No command has such a name.", "hint"));
        list.setCellFactory(view -> new EntryCell());
        VBox body = Look.styled(new VBox(search, list), "palette");
        body.getStylesheets().add(ProofPane.STYLESHEET);
        body.setPrefWidth(WIDTH);
        getContent().add(body);
        setAutoHide(true);
        fill();
    }

    static void open(MenuBar bar) {
        Scene scene = bar.getScene();
        Palette palette = new Palette(bar);
        palette.show(
                scene.getWindow(),
                scene.getWindow().getX() + (scene.getWidth() - WIDTH) / 2,
                scene.getWindow().getY() + scene.getY() + 48);
        palette.search.requestFocus();
    }

    private static Stream<Entry> entries(String title, Menu menu, boolean possible) {
        return menu.getItems().stream()
                .filter(item -> item.isVisible() && item.getText() != null)
                .flatMap(item -> item instanceof Menu inner
                        ? entries(title + " > " + name(inner), inner, possible && !inner.isDisable())
                        : Stream.of(new Entry(title, item, possible && !item.isDisable())));
    }

    private static String name(MenuItem item) {
        return item.isMnemonicParsing() ? item.getText().replaceFirst("_", "") : item.getText();
    }

    private void fill() {
        String words = search.getText().strip().toLowerCase(Locale.ROOT);
        list.getItems()
                .setAll(entries.stream()
                        .filter(entry -> entry.matches(words))
                        .sorted(Comparator.comparing((Entry entry) -> !entry.possible)
                                .thenComparing(entry -> !name(entry.item)
                                        .toLowerCase(Locale.ROOT)
                                        .startsWith(words)))
                        .toList());
        list.setPrefHeight(ROW * Math.max(1, Math.min(ROWS, list.getItems().size())) + 4);
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
    }

    private void run() {
        Entry chosen = list.getSelectionModel().getSelectedItem();
        if (chosen != null && chosen.possible) {
            hide();
            // A menu does this itself before it fires an item.
            if (chosen.item instanceof CheckMenuItem check) {
                check.setSelected(!check.isSelected());
            } else if (chosen.item instanceof RadioMenuItem radio) {
                radio.setSelected(true);
            }
            chosen.item.fire();
        }
    }

    private final class EntryCell extends ListCell<Entry> {
        EntryCell() {
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (!isEmpty()) {
                    run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            if (entry == null || empty) {
                setGraphic(null);
                return;
            }
            MenuItem item = entry.item;
            String keys =
                    item.getAccelerator() == null ? "" : item.getAccelerator().getDisplayText();
            HBox line = new HBox(
                    Look.label(name(item)), Look.label(entry.menu, "aside"), Look.spring(), Look.label(keys, "aside"));
            line.setDisable(!entry.possible);
            setGraphic(Look.styled(line, "item"));
        }
    }
}
