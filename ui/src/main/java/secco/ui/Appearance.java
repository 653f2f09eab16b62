package secco.ui;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import secco.ui.model.Preferences;

/** Holds all that the window shows, in the theme and at the zoom that the user has chosen. */
final class Appearance extends Region {
    private static final int ZOOM_STEP = 10;
    private static final int FONT_SIZE = 13;
    private static final int FORM_WIDTH = 620;

    private final Preferences preferences;
    private final Region content;
    private final Scale scale = new Scale();

    Appearance(Region content, Preferences preferences) {
        this.preferences = preferences;
        this.content = content;
        content.getTransforms().add(scale);
        getChildren().add(content);
        sceneProperty().addListener(scene -> restyle());
    }

    List<MenuItem> items() {
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setSelected(preferences.isDark());
        dark.setOnAction(event -> {
            preferences.setDark(!preferences.isDark());
            dark.setSelected(preferences.isDark());
            Look.load(preferences.isDark());
        });
        return List.of(
                new SeparatorMenuItem(),
                dark,
                Look.item("Zoom in", "Shortcut+Equals", () -> zoom(preferences.zoom() + ZOOM_STEP)),
                Look.item("Zoom out", "Shortcut+Minus", () -> zoom(preferences.zoom() - ZOOM_STEP)),
                Look.item("Actual size", "Shortcut+0", () -> zoom(100)));
    }

    private void zoom(int percent) {
        preferences.setZoom(percent);
        restyle();
    }

    private void restyle() {
        // Dialogs, menus and tooltips are windows of their own, which take their style from this one's scene.
        double factor = preferences.zoom() / 100.0;
        String popups = ".dialog-pane, .context-menu, .tooltip, .combo-box-popup > .list-view { -fx-font-size: "
                + FONT_SIZE * factor + "px; } .form-dialog { -fx-pref-width: " + FORM_WIDTH * factor + "px; }";
        getScene()
                .getStylesheets()
                .setAll(
                        Look.stylesheet(),
                        "data:text/css;base64,"
                                + Base64.getEncoder().encodeToString(popups.getBytes(StandardCharsets.UTF_8)));
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double factor = preferences.zoom() / 100.0;
        scale.setX(factor);
        scale.setY(factor);
        content.resizeRelocate(0, 0, getWidth() / factor, getHeight() / factor);
    }
}
