package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import secco.kernel.Rule;
import secco.stores.Ledger;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.stores.text.Plural;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Expansion;
import secco.tactics.draft.Mark;
import secco.ui.model.Editor;
import secco.ui.model.Focus;
import secco.ui.model.Notice;
import secco.ui.model.Searches;
import secco.ui.model.Succession;
import secco.ui.model.Workspace;

/** The centre of the window: the rule in view, its proof, and what can be done to it. */
final class ProofPane extends VBox {
    static final String STYLESHEET =
            requireNonNull(ProofPane.class.getResource("proof.css")).toExternalForm();

    private final Workspace workspace;
    private final ProofView proof;
    private final Node tools;
    private final VBox statement = Look.styled(new VBox(), "statement");
    private final Label progress = Look.paragraph("", "progress");
    private final Label notice = Look.paragraph("", "notice");
    private final Hyperlink routine = Look.rigid(new Hyperlink());
    private final Hyperlink attempt = Look.rigid(new Hyperlink());
    private final HBox footer;
    private final ProgressBar working = Look.rigid(Look.styled(new ProgressBar(0), Styles.SMALL));
    private final Trail trail;
    private final Autosave autosave;
    private final Button stop = Look.rigid(Look.styled(new Button("Stop"), Styles.SMALL));

    ProofPane(Workspace workspace, Commands commands, TacticBar tactics) {
        this.workspace = workspace;
        trail = commands.trail();
        autosave = new Autosave(workspace);
        Succession.keep(workspace);
        getStyleClass().add("proof-pane");
        setMinWidth(380);
        proof = new ProofView(workspace, trail);
        proof.setContextMenu(commands.contextMenu());
        getStylesheets().add(STYLESHEET);
        tools = commands.toolbar();
        notice.setId("notice");
        notice.setMaxWidth(Double.MAX_VALUE);
        progress.setId("progress");
        stop.setId("stop");
        stop.setOnAction(event -> requireNonNull(workspace.editor()).searches().stop());
        attempt.setId("attempt");
        attempt.setFocusTraversable(false);
        attempt.setOnAction(
                event -> requireNonNull(workspace.editor()).attempts().next());
        routine.setId("routine");
        routine.setFocusTraversable(false);
        routine.setOnAction(event -> {
            Focus focus = requireNonNull(workspace.editor()).focus();
            focus.fold(focus.folding().togglingTyping());
        });
        footer = Look.styled(new HBox(progress, Look.spring(), routine, attempt, working, stop), "footer");
        List.of(proof, statement).forEach(node -> setVgrow(node, Priority.ALWAYS));
        getChildren()
                .addAll(
                        new RuleHeading(workspace, trail),
                        tools,
                        proof,
                        statement,
                        notice,
                        new LineBar(workspace),
                        new UnknownsBar(workspace),
                        new QuestionPane(workspace),
                        new PausePane(workspace),
                        tactics,
                        footer);
        widthProperty().addListener(width -> refresh());
        workspace.watch(this::refresh);
    }

    Autosave autosave() {
        return autosave;
    }

    @Override
    protected void layoutChildren() {
        trail.locate(this);
        super.layoutChildren();
    }

    private void refresh() {
        Editor editor = workspace.editor();
        RuleEntry shown = workspace.shown();
        Look.showIf(proof, editor != null);
        Look.showIf(statement, editor == null);
        Look.showIf(tools, editor != null && !editor.isReadOnly());
        Look.showIf(footer, editor != null);
        Look.showIf(stop, editor != null && editor.searches().isBusy());
        Look.showIf(
                working, stop.isVisible() && !isWaiting(requireNonNull(editor).searches()));
        working.setProgress(working.isVisible() ? ProgressBar.INDETERMINATE_PROGRESS : 0);
        if (editor != null) {
            progress.setText(progress(editor));
            int lines = editor.scrutiny().routine().size();
            routine.setText((editor.focus().folding().typing() ? "Show " : "Hide ") + Plural.of(lines, "typing line"));
            Look.showIf(routine, lines > 0);
            int attempts = editor.attempts().texts().size();
            int position = editor.attempts().position();
            attempt.setText(
                    position < 0 ? Plural.of(attempts, "attempt") : "Attempt " + (position + 1) + " of " + attempts);
            Look.showIf(attempt, attempts > 1);
        } else {
            statement
                    .getChildren()
                    .setAll(
                            shown == null
                                    ? List.of(Look.paragraph(vacancy(), Styles.TEXT_MUTED))
                                    : withoutProof(shown));
        }
        Notice news = workspace.notice();
        Look.showIf(notice, news != null);
        notice.setText(news == null ? "" : news.text());
        notice.pseudoClassStateChanged(Styles.STATE_DANGER, news != null && news.tone() == Notice.Tone.FAILURE);
    }

    private String vacancy() {
        Ledger ledger = workspace.ledger();
        if (ledger == null) {
            return workspace.path() == null ? "Choose a rule on the left, or open a store." : "Checking the store…";
        }
        if (ledger.store().theories().isEmpty()) {
            return "This folder holds no .theory file.";
        }
        return ledger.store().rules().isEmpty() ? "This store has no rules yet." : "Choose a rule on the left.";
    }

    private List<Node> withoutProof(RuleEntry entry) {
        Optional<Rule> rule = entry.rule();
        if (rule.isEmpty()) {
            return List.of(Look.paragraph(entry.mistake()
                    .map(mistake -> "The statement cannot be read (line " + mistake.line() + "): " + mistake.message())
                    .orElseGet(() -> "This obligation could not be translated: "
                            + entry.unsupported().orElse(""))));
        }
        if (!rule.get().isAxiom() && !entry.isCarried()) {
            return List.of();
        }
        Printer printer = entry.file().vocabulary().printer().plain();
        return List.of(
                Formula.fitted(
                        columns -> Statements.inLines(rule.get(), printer, columns),
                        Formula.LARGE,
                        Math.max(300, getWidth() - 40)),
                Look.paragraph(
                        entry.isCarried()
                                ? "Its proof is that of the original, translated. It is checked once another proof cites it."
                                : "An axiom is assumed, and has no proof.",
                        Styles.TEXT_MUTED));
    }

    private static boolean isWaiting(Searches searches) {
        return searches.asking() != null || searches.paused() != null;
    }

    private static String progress(Editor editor) {
        Elaboration checked = editor.scrutiny().elaboration();
        Searches searches = editor.searches();
        if (editor.isReadOnly()) {
            return "A shipped theory can be read, but not changed.";
        }
        if (searches.isBusy()) {
            if (searches.paused() != null) {
                return "The tactic has paused.";
            }
            return searches.asking() == null ? searches.activity() + "…" : "The tactic is waiting for your answer.";
        }
        if (checked == null) {
            return "Checking…";
        }
        if (checked.derivation() != null) {
            return "The proof is complete.";
        }
        long broken = checked.marks().values().stream()
                .filter(mark -> mark.state() == Mark.State.BROKEN)
                .count();
        Map<String, Long> remaining = new LinkedHashMap<>();
        remaining.put("goal", (long) editor.draft().goals().size());
        remaining.put("broken line", broken);
        remaining.put(
                "unfinished tactic call",
                editor.draft().parts().stream()
                        .filter(part -> Expansion.isCall(part)
                                && checked.mark(part.id()).equals(new Mark(Mark.State.WAITING, null, part.id())))
                        .count());
        remaining.put("unknown", (long) editor.scrutiny().unknowns().size());
        return remaining.entrySet().stream()
                .filter(kind -> kind.getValue() > 0)
                .map(kind -> Plural.of(kind.getValue(), kind.getKey()))
                .collect(Collectors.joining(", ", "", " left."));
    }
}
