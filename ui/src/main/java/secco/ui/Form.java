package secco.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableBooleanValue;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import secco.ui.model.Notice;

/** A dialog of labelled fields. It stays open, with all that was typed, until what it asks for has succeeded. */
final class Form {
    /** More fields than this might not fit on the screen, and so they scroll. */
    private static final int MOST_ROWS = 10;

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final GridPane grid = Look.styled(new GridPane(), "form");
    private final Label fault = Look.paragraph("", Styles.DANGER);
    private final Label advice = Look.paragraph("", "hint");
    private final VBox content = new VBox(10, grid, advice, fault);
    private final Button submit;

    Form(Window owner, String title, String verb) {
        ButtonType proceed = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setHeaderText(title);
        dialog.setResizable(true);
        dialog.getDialogPane().getButtonTypes().addAll(proceed, ButtonType.CANCEL);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getStyleClass().add("form-dialog");
        Look.showIf(advice, false);
        Look.showIf(fault, false);
        submit = (Button) dialog.getDialogPane().lookupButton(proceed);
        submit.setId("submit");
        fault.setId("form-fault");
    }

    TextField text(String label, String initial, String prompt) {
        TextField field = new TextField(initial);
        field.setPromptText(prompt);
        return add(label, field);
    }

    /** A field with a button that fills it in. The chooser gives null if the user thinks better of it. */
    TextField path(String label, String initial, Function<Window, @Nullable String> chooser) {
        TextField field = text(label, initial, "");
        Button browse = Look.rigid(new Button("Browse…"));
        browse.setOnAction(event ->
                Optional.ofNullable(chooser.apply(grid.getScene().getWindow())).ifPresent(field::setText));
        grid.add(browse, 2, grid.getRowCount() - 1);
        return field;
    }

    TextField folder(String label, String initial) {
        return path(label, initial, owner -> Objects.toString(new DirectoryChooser().showDialog(owner), null));
    }

    <T> ComboBox<T> choice(String label, List<T> options, T initial) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setValue(initial);
        return add(label, box);
    }

    /** Says, below the fields, how to fill them in. */
    void advise(String text) {
        advice.setText(text);
        Look.showIf(advice, true);
    }

    void enableWhile(Control field, ObservableBooleanValue wanted) {
        grid.getChildren().stream()
                .filter(node -> GridPane.getRowIndex(node).equals(GridPane.getRowIndex(field)))
                .forEach(node -> node.disableProperty().bind(Bindings.not(wanted)));
    }

    private <T extends Control> T add(String label, T control) {
        control.setId(
                "form-" + label.toLowerCase(Locale.ROOT).replaceAll("\\(.*", "").replace(' ', '-'));
        control.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(control, Priority.ALWAYS);
        Label name = Look.rigid(Look.label(label));
        name.setLabelFor(control);
        grid.addRow(grid.getRowCount(), name, control);
        return control;
    }

    /** The action ends, at once or later, in {@link #close} or {@link #refuse}. */
    void show(Runnable action) {
        submit.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            submit.setDisable(true);
            try {
                action.run();
            } catch (InvalidPathException bad) {
                refuse(new Notice(Notice.Tone.FAILURE, bad.getReason()));
            }
        });
        if (grid.getRowCount() > MOST_ROWS) {
            ScrollPane scroll = Look.styled(new ScrollPane(), "form-rows");
            scroll.setFitToWidth(true);
            content.getChildren().set(0, scroll);
            scroll.setContent(grid);
        }
        dialog.show();
        grid.getChildren().stream()
                .filter(node -> node instanceof TextField field
                        && !field.isDisabled()
                        && field.getText().isEmpty())
                .findFirst()
                .orElse(grid.getChildren().get(1))
                .requestFocus();
    }

    /** The path in a field, which must not be blank. */
    static Path pathIn(TextField field) {
        if (field.getText().isBlank()) {
            field.requestFocus();
            throw new InvalidPathException("", "A path is missing.");
        }
        return Path.of(field.getText()
                .strip()
                .replaceFirst("^~(?=/|$)", Matcher.quoteReplacement(System.getProperty("user.home"))));
    }

    void close() {
        dialog.close();
    }

    /** Leaves out the place, which is in a file that was never written. */
    void refuseBriefly(Notice why) {
        String cause = why.text().replaceAll("(?m)^.*?:\\d+:\\d+: ", "");
        refuse(new Notice(why.tone(), "Not done: " + cause + "."));
    }

    void refuse(Notice why) {
        fault.setText(why.text().replace(":1:1: ", ": ").lines().limit(8).collect(Collectors.joining("\n")));
        Look.showIf(fault, true);
        submit.setDisable(false);
        if (dialog.isShowing()) {
            grid.getScene().getWindow().sizeToScene();
        }
    }
}
