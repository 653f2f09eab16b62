package secco.stores;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import secco.stores.format.Lexeme;
import secco.stores.format.Outline;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.FolderLock;
import secco.stores.text.Source;
import secco.stores.text.Span;

/** Renames a theory: its file, its heading, the headings that extend it, its morphisms, and the names that it qualifies. */
public final class TheoryRenaming {
    private TheoryRenaming() {}

    /** It changes nothing if that would cause a mistake or alter any rule's status. */
    public static void rename(Path folder, String from, String to) throws BadInput {
        Store store = Store.open(folder);
        TheoryFile home = store.require(folder, from);
        Path path = Authoring.placeOfNew(folder, to);
        Store.requireDistinct(folder, to, from);
        Map<TheoryFile, Source> changes = new LinkedHashMap<>();
        for (TheoryFile file : store.theories()) {
            Renaming.requireReadable(file);
            List<Source.Edit> edits = uses(new Scopes(store, file), file, home).stream()
                    .map(span -> new Source.Edit(span, to))
                    .toList();
            if (file.lineage().contains(home) || !edits.isEmpty()) {
                Source next = file.source().edited(edits);
                changes.put(file, file == home ? next.at(path) : next);
            }
        }
        Ledger before = Ledger.check(store, Settings.DEFAULT);
        Ledger after = before.recheck(store.reopen(folder, List.copyOf(changes.values())), Settings.DEFAULT);
        for (TheoryFile file : changes.keySet()) {
            if (!outcome(before, file)
                    .equals(outcome(after, after.store().require(folder, file == home ? to : file.name())))) {
                throw new BadInput(Diagnostic.of(
                        file.source().path(),
                        "nothing was renamed, since " + file.name() + " would not check as it does"));
            }
        }
        List<Source> read = changes.keySet().stream().map(TheoryFile::source).toList();
        List<Source> next = changes.entrySet().stream()
                .map(change -> change.getValue().at(change.getKey().source().path()))
                .toList();
        // The file moves last, so a full disk changes nothing.
        FolderLock.holding(read.stream().map(Source::path).toList(), () -> {
            Source.replace(read, next);
            try {
                return Files.move(home.source().path(), path);
            } catch (IOException e) {
                throw new BadInput(Diagnostic.of(path, "write", e));
            }
        });
    }

    private static List<Span> uses(Scopes scopes, TheoryFile file, TheoryFile home) {
        String text = file.source().text();
        int heading = file.passages().get(0).span().start();
        List<Outline.Parent> named = new ArrayList<>(file.outline().parents());
        named.addAll(file.outline().sources());
        List<Span> uses = new ArrayList<>();
        for (Lexeme lexeme : Lexeme.of(text)) {
            Span span = lexeme.span();
            if (lexeme.kind() == Lexeme.Kind.COMMENT || lexeme.kind() == Lexeme.Kind.STRING) {
                continue;
            }
            boolean declared = file == home
                    && lexeme.kind() == Lexeme.Kind.DECLARED
                    && text.substring(Math.min(heading, span.start()), span.start())
                            .strip()
                            .equals("theory");
            if (span.of(text).equals(home.name())
                    && (declared || named.contains(new Outline.Parent(home.name(), span.start())))) {
                uses.add(span);
            }
            scopes.qualifiers(span).stream()
                    .filter(qualifier -> !qualifier.isMorphism() && qualifier.theory() == home)
                    .forEach(qualifier -> uses.add(qualifier.span()));
        }
        return uses;
    }

    private static List<Object> outcome(Ledger ledger, TheoryFile file) {
        return List.of(
                file.diagnostics().size(),
                file.rules().stream()
                        .map(entry -> ledger.standing(entry).status())
                        .toList());
    }
}
