package secco.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import secco.kernel.Term;
import secco.tactics.draft.Part;
import secco.ui.model.Composition;
import secco.ui.model.Declaration;
import secco.ui.model.Editor;
import secco.ui.model.Handwork;
import secco.ui.model.Searches;
import secco.ui.model.Workspace;

/** The commands that act on the proof in view. None is possible while another tab hides it. */
final class ProofCommands {
    private final Workspace workspace;
    private final Trail trail;

    ProofCommands(Workspace workspace, Trail trail) {
        this.workspace = workspace;
        this.trail = trail;
    }

    /** Steps are saved unasked. This is for a save that has failed, and for habit. */
    Command save() {
        return command(
                "Save now", "Shortcut+S", Editor::isModified, editor -> workspace.save(List.of(editor), () -> {}));
    }

    List<Command> history() {
        return List.of(
                command("Undo", "Shortcut+Z", Editor::canUndo, Editor::undo).hinting("Take back the last step"),
                command("Redo", "Shortcut+Shift+Z", Editor::canRedo, Editor::redo)
                        .hinting("Take the step again"),
                command(
                        "Copy proof",
                        "Shortcut+Shift+C",
                        editor -> true,
                        editor -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(
                                        DataFormat.PLAIN_TEXT, editor.revision().text()))));
    }

    List<Command> steps(Runnable findStep, Runnable typeCommand, Consumer<String> focus) {
        return List.of(
                editing("Find a step", "Shortcut+L", editor -> findStep.run()),
                editing("Go to the command line", "Shortcut+R", editor -> typeCommand.run()),
                command("Go to the proof's lines", "Shortcut+P", editor -> true, editor -> focus.accept("#proof")),
                command(
                        "Fill in an unknown",
                        "Shortcut+Shift+K",
                        editor -> !editor.isReadOnly()
                                && !editor.scrutiny().unknowns().isEmpty(),
                        editor -> focus.accept("#unknown-term")),
                command(
                        "Next goal",
                        "Shortcut+G",
                        editor -> !editor.draft().goals().isEmpty(),
                        editor -> editor.focus().selectNextGoal()));
    }

    List<Command> searches() {
        return List.of(
                search("Auto", "Shortcut+T", Searches::canRun, searches -> searches.run("auto", false))
                        .hinting("Prove the selected goal, or simplify it"),
                search("Find a counterexample", "Shortcut+Shift+T", Searches::canRefute, Searches::refute)
                        .hinting("Look for values at which the selected goal fails"),
                search("Stop", "Shortcut+Period", Searches::isBusy, Searches::stop),
                search("Expand", "Shortcut+E", Searches::canExpand, Searches::expand)
                        .hinting("Write out the steps of the selected line's tactic"),
                search("Remove unused lines", "Shortcut+U", Searches::canStart, Searches::removeUnused));
    }

    List<Command> lemmas() {
        return List.of(
                command(
                        "Turn the goal into a lemma",
                        "Shortcut+Shift+L",
                        editor -> editor.searches().canRun(),
                        editor -> compose(
                                editor,
                                Composition.Kind.LEMMA,
                                requireNonNull(editor.selection().goal()))),
                search("Inline the line's rule", "Shortcut+Shift+E", Searches::canInline, Searches::inline));
    }

    List<Command> attempts(Consumer<Runnable> confirm) {
        Predicate<Editor> several = editor -> editor.attempts().texts().size() > 1;
        return List.of(
                editing(
                        "New attempt",
                        "Shortcut+Shift+A",
                        editor -> editor.attempts().start()),
                editing(
                        "Keep a copy of this attempt",
                        "",
                        editor -> editor.attempts().copy()),
                command(
                        "Next attempt",
                        "Shortcut+Shift+G",
                        several,
                        editor -> editor.attempts().next()),
                command(
                        "Delete this attempt…",
                        "",
                        several.and(editor -> !editor.isReadOnly()),
                        editor -> confirm.accept(editor.attempts()::delete)));
    }

    List<Command> typing() {
        return List.of(
                inserting("Insert line", "Shortcut+I", Composition.Kind.NEW_LINE, true)
                        .hinting("Type a new line or box above the selected one"),
                inserting("Insert line below", "Shortcut+Shift+I", Composition.Kind.NEW_LINE, false),
                inserting("Insert box", "Shortcut+B", Composition.Kind.NEW_BOX, true),
                command(
                                "Edit line",
                                "F2",
                                editor -> editor.single() != null
                                        && !editor.draft().root().hypotheses().contains(editor.single()),
                                editor -> editor.handwork()
                                        .compose(
                                                Composition.replacing(editor.draft(), requireNonNull(editor.single()))))
                        .hinting("Change the selected line or box"),
                command(
                        "Type a justification",
                        "Shortcut+J",
                        editor -> editor.single() instanceof Part.Assertion,
                        editor -> compose(
                                editor,
                                Composition.Kind.JUSTIFICATION,
                                requireNonNull(editor.single()).id())));
    }

    List<Command> arranging() {
        return List.of(
                byHand("Clear", "Shortcut+K", Handwork::canClear, Handwork::clear)
                        .hinting("Take away the selected line's justification, so that it is a goal again"),
                byHand("Move up", "Alt+Up", Handwork::canMove, hand -> hand.move(true)),
                byHand("Move down", "Alt+Down", Handwork::canMove, hand -> hand.move(false)),
                byHand("Delete", "Shortcut+D", Handwork::canDelete, Handwork::delete)
                        .hinting("Remove the selected lines and boxes"));
    }

    List<Command> looking() {
        Predicate<Editor> hasSubterms = editor -> editor.focus().canSelectSubterm();
        return List.of(
                command(
                        "Select next subterm",
                        "Alt+Right",
                        hasSubterms,
                        editor -> editor.focus().selectSubterm(1)),
                command(
                        "Select previous subterm",
                        "Alt+Left",
                        hasSubterms,
                        editor -> editor.focus().selectSubterm(-1)),
                command(
                        "Fold or unfold box",
                        "Shortcut+M",
                        editor -> box(editor).isPresent(),
                        editor -> {
                            int box = box(editor).orElseThrow();
                            editor.focus().select(List.of(box));
                            editor.focus().fold(editor.focus().folding().toggling(box));
                        }),
                command(
                        "Show or hide typing lines",
                        "Shortcut+Shift+M",
                        editor -> true,
                        editor -> editor.focus().fold(editor.focus().folding().togglingTyping())));
    }

    List<Command> going() {
        return List.of(command(
                "Go to the rule or symbol",
                "F12",
                editor -> target(editor).isPresent(),
                editor -> target(editor).orElseThrow().run()));
    }

    /** The way to the selected subterm's symbol, or else to the selected line's rule. */
    private Optional<Runnable> target(Editor editor) {
        Term subterm = editor.focus().subterm();
        return subterm != null
                ? Declaration.of(subterm, editor.entry().file()).map(symbol -> () -> trail.follow(symbol))
                : selected(editor).flatMap(part -> Trail.rule(editor, part)).map(rule -> () -> trail.follow(rule));
    }

    private static void compose(Editor editor, Composition.Kind kind, int part) {
        editor.handwork().compose(new Composition(kind, part));
    }

    private static Optional<Part> selected(Editor editor) {
        List<Integer> parts = editor.selection().parts();
        return parts.size() == 1 ? Optional.of(editor.draft().part(parts.get(0))) : Optional.empty();
    }

    /** The selected box, or the one around the selected line. */
    private static Optional<Integer> box(Editor editor) {
        return selected(editor)
                .map(part ->
                        (part instanceof Part.Subproof ? part : editor.draft().around(part.id())).id())
                .filter(id -> id != editor.draft().root().id());
    }

    private Command inserting(String name, String keys, Composition.Kind kind, boolean above) {
        return editing(
                name,
                keys,
                editor -> editor.handwork()
                        .compose(Composition.inserting(kind, editor.draft(), editor.selection(), above)));
    }

    private Command search(String name, String keys, Predicate<Searches> possible, Consumer<Searches> action) {
        return command(
                name, keys, editor -> possible.test(editor.searches()), editor -> action.accept(editor.searches()));
    }

    private Command byHand(String name, String keys, Predicate<Handwork> possible, Consumer<Handwork> action) {
        return command(
                name, keys, editor -> possible.test(editor.handwork()), editor -> action.accept(editor.handwork()));
    }

    private Command editing(String name, String keys, Consumer<Editor> action) {
        return command(name, keys, editor -> !editor.isReadOnly(), action);
    }

    private Command command(String name, String keys, Predicate<Editor> possible, Consumer<Editor> action) {
        return new Command(
                name,
                keys,
                "",
                () -> trail.proofInSight().get()
                        && Optional.ofNullable(workspace.editor())
                                .filter(possible)
                                .isPresent(),
                () -> action.accept(requireNonNull(workspace.editor())));
    }
}
