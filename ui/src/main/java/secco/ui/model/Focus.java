package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Term;
import secco.stores.format.Citable;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.stores.notation.Subterms;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Offer;
import secco.tactics.draft.Offers;
import secco.tactics.draft.Part;
import secco.tactics.draft.Rewriting;
import secco.tactics.match.Position;

/** What the user is attending to in a proof: the selection, the steps that apply to it, and what is folded away. */
public final class Focus {
    private final Editor editor;
    private final Workspace workspace;
    private final Lane offering;
    private final List<Rule> rules;
    private Selection selection;
    private Folding folding = Folding.USUAL;
    private @Nullable List<Offer> offers;

    Focus(Editor editor, Workspace workspace, Selection selection) {
        this.editor = editor;
        this.workspace = workspace;
        this.selection = selection;
        this.offering = new Lane(workspace.background());
        this.rules = Citable.in(editor.entry().file())
                .flatMap(other -> other.rule().stream())
                .toList();
    }

    Selection selection() {
        return selection;
    }

    /** The steps for the selection; null while they are being found. */
    public @Nullable List<Offer> offers() {
        return offers;
    }

    public Folding folding() {
        return folding;
    }

    /** What goes out of sight leaves the selection. */
    public void fold(Folding next) {
        folding = next;
        Set<Integer> shown = rows().stream().map(row -> row.part().id()).collect(Collectors.toSet());
        select(selection.parts().stream().filter(shown::contains).toList());
        workspace.changed();
    }

    /** The rows that are not folded away. */
    public List<Row> rows() {
        Draft draft = editor.draft();
        Set<Integer> omitted = folding.typing() ? editor.scrutiny().routine() : Set.of();
        return Row.of(draft, editor.entry().file().vocabulary(), folding.boxes(), part -> !omitted.contains(part.id()));
    }

    public void select(Collection<Integer> parts) {
        select(Selection.of(editor.draft(), parts));
    }

    public void select(Selection chosen) {
        if (!chosen.equals(selection)) {
            follow(chosen);
            workspace.changed();
        }
    }

    public boolean canSelectSubterm() {
        Part part = editor.single();
        return part != null && !(part instanceof Part.Subproof) && part.claim().isFormula();
    }

    /** Goes so many subterms to the right in the selected line. Beyond either end, the line itself is selected. */
    public void selectSubterm(int distance) {
        Part part = requireNonNull(editor.single());
        Printer printer = editor.printer().with(editor.draft().variables(part.id()));
        List<Position> all = new Subterms(printer, part.claim().conclusion()).positions();
        Position present = selection.subterm();
        int next = Math.floorMod((present == null ? all.size() : all.indexOf(present)) + distance, all.size() + 1);
        select(selection.withSubterm(next < all.size() ? all.get(next) : null));
    }

    /** Null unless one is selected. */
    public @Nullable Term subterm() {
        Position position = selection.subterm();
        return position == null
                ? null
                : position.in(
                        editor.draft().part(selection.parts().get(0)).claim().conclusion());
    }

    public void selectNextGoal() {
        select(selection.goalFrom(editor.draft(), 1).parts());
    }

    void restore(Folding earlier) {
        folding = earlier;
    }

    /** Takes a selection in the editor's draft, which may be a new one. */
    void follow(Selection chosen) {
        selection = chosen;
        folding = folding.revealing(editor.draft(), chosen.parts());
        resume();
    }

    void resume() {
        offers = null;
        if (!editor.isReadOnly()) {
            Draft draft = editor.draft();
            Selection selected = selection;
            offering.start("", () -> offers(draft, selected), found -> offers = found);
        }
    }

    void pause() {
        offering.cancel();
    }

    private List<Offer> offers(Draft draft, Selection selected) {
        RuleEntry entry = editor.entry();
        Position subterm = selected.subterm();
        return subterm == null
                ? Offers.of(draft, rules, entry.rulebook(), selected.goal(), selected.knowns())
                : Rewriting.offers(
                        draft,
                        selected.parts().get(0),
                        subterm,
                        rules,
                        entry.file().vocabulary().definitions(),
                        entry.rulebook());
    }
}
