package secco.stores;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.format.Lexeme;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Words;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.stores.text.Span;

/**
 * Renames a rule or a symbol throughout a folder. It changes words rather than printing terms again, so layout and
 * comments stay. Since a word may mean more than one thing, the result is checked before it is saved.
 */
public final class Renaming {
    public enum Kind {
        RULE,
        SYMBOL
    }

    private final Store store;
    private final TheoryFile home;
    private final Kind kind;
    private final String from;
    private final String to;

    private Renaming(Store store, TheoryFile home, Kind kind, String from, String to) {
        this.store = store;
        this.home = home;
        this.kind = kind;
        this.from = from;
        this.to = to;
    }

    /** Renames what a theory declares. It changes nothing if that would spoil an item or alter any rule's status. */
    public static void rename(Path folder, String theory, Kind kind, String from, String to) throws BadInput {
        Store store = Store.open(folder);
        new Renaming(store, store.require(folder, theory), kind, from, to).run(folder);
    }

    private void run(Path folder) throws BadInput {
        Object target = meaning(home, from);
        if (target == null
                || !(kind == Kind.RULE
                        ? home.vocabulary().declaresRule(from)
                        : home.vocabulary().declaresSymbol(from))) {
            throw refusal("this theory declares no " + kind.name().toLowerCase(Locale.ROOT) + " '" + from
                    + "' that can be read");
        }
        if (kind == Kind.RULE) {
            Authoring.requireLabel(home.source().path(), to);
        } else if (!Words.isName(to)) {
            throw refusal("a symbol's name is a letter and then letters or digits");
        }
        if (kind == Kind.RULE && home.entry((Rule) target).origin().isPresent()) {
            throw refusal(
                    "an obligation is named after its definition, and the next import would not know it by another name");
        }
        Map<Source, Source> changes = new LinkedHashMap<>();
        for (TheoryFile file : store.theories()) {
            requireReadable(file);
            List<Source.Edit> edits = file.lineage().contains(home) ? edits(file, target) : List.of();
            if (!edits.isEmpty()) {
                changes.put(file.source(), file.source().edited(edits));
            }
        }
        Ledger before = Ledger.check(store, Settings.DEFAULT);
        compare(before, before.recheck(store.reopen(folder, List.copyOf(changes.values())), Settings.DEFAULT));
        Source.replace(List.copyOf(changes.keySet()), List.copyOf(changes.values()));
    }

    static void requireReadable(TheoryFile file) throws BadInput {
        if (!file.isReadable()) {
            throw new BadInput(
                    Diagnostic.of(file.source().path(), file.name() + " cannot be read, so its uses cannot be found"));
        }
    }

    private List<Source.Edit> edits(TheoryFile file, Object target) throws BadInput {
        String text = file.source().text();
        if (meaning(file, to) != null) {
            throw refusal("'" + to + "' already means something in " + file.name());
        }
        List<Source.Edit> edits = new ArrayList<>();
        for (Span span : words(file)) {
            String word = span.of(text);
            if (kind == Kind.SYMBOL && word.equals(to)) {
                throw new BadInput(file.source()
                        .diagnostic(span.start(), "'" + to + "' is in use here, and could capture the symbol"));
            }
            if ((word.equals(from) || word.endsWith("." + from)) && target.equals(meaning(file, word))) {
                edits.add(new Source.Edit(new Span(span.end() - from.length(), span.end()), to));
            }
        }
        return edits;
    }

    /** The words that could name such a thing. A rule's label holds no symbol, though it may be spelt like one. */
    private List<Span> words(TheoryFile file) {
        String text = file.source().text();
        BitSet calls = new BitSet();
        file.passages().stream()
                .map(TheoryFile.Passage::span)
                .filter(span -> text.startsWith("tactic", span.start()))
                .forEach(span -> calls.set(span.start(), span.end()));
        List<Span> words = new ArrayList<>();
        String previous = "";
        for (Lexeme lexeme : Lexeme.of(text)) {
            Span span = lexeme.span();
            String word = span.of(text);
            if (lexeme.kind() == Lexeme.Kind.COMMENT || lexeme.kind() == Lexeme.Kind.STRING) {
                continue;
            }
            boolean tactic = previous.equals("tactic");
            if (tactic) {
                calls.set(span.end(), endOfArguments(text, span.end()));
            }
            boolean label = lexeme.kind() == Lexeme.Kind.CITED
                    || (lexeme.kind() == Lexeme.Kind.DECLARED && (previous.equals("rule") || previous.equals("axiom")));
            if (!tactic && kind == Kind.RULE && (label || calls.get(span.start()))) {
                words.add(span);
            } else if (!tactic
                    && kind == Kind.SYMBOL
                    && !label
                    && !(calls.get(span.start())
                            && word.contains("-")
                            && file.vocabulary().hasRule(word))) {
                names(file, span, words);
            }
            previous = word;
        }
        return words;
    }

    /** Within a term a hyphen is a minus, and a full stop after anything but a theory's name selects a field. */
    private static void names(TheoryFile file, Span word, List<Span> names) {
        String text = file.source().text();
        for (int at = word.start(), end; at < word.end(); at = end + 1) {
            end = Words.endOfName(text, at);
            String name = text.substring(at, end);
            if (end < word.end()
                    && text.charAt(end) == '.'
                    && file.lineage().stream().anyMatch(theory -> theory.name().equals(name))) {
                end = Words.endOfName(text, end + 1);
            }
            names.add(new Span(at, end));
        }
    }

    private static int endOfArguments(String text, int start) {
        int depth = 0;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth <= 0 && !Words.isBlank(c)) {
                return at;
            }
        }
        return text.length();
    }

    private @Nullable Object meaning(TheoryFile file, String name) {
        return kind == Kind.RULE
                ? file.vocabulary().findRule(name)
                : file.vocabulary().findSymbol(name);
    }

    private void compare(Ledger before, Ledger after) throws BadInput {
        if (after.diagnostics().size() > before.diagnostics().size()) {
            Set<String> known = before.diagnostics().stream()
                    .map(old -> old.file() + ":" + old.line())
                    .collect(Collectors.toSet());
            Diagnostic fresh = after.diagnostics().stream()
                    .filter(found -> !known.contains(found.file() + ":" + found.line()))
                    .findFirst()
                    .orElse(after.diagnostics().get(0));
            throw refusal("nothing was renamed, since it would cause a mistake: " + fresh);
        }
        if (!attributes(before).equals(attributes(after))) {
            throw refusal("nothing was renamed, since '" + from + "' is also among the attributes of a rule");
        }
        if (!statuses(before).equals(statuses(after))) {
            throw refusal("nothing was renamed, since the status of some rule would change");
        }
    }

    private static List<Map<String, List<String>>> attributes(Ledger ledger) {
        return ledger.store().rules().stream()
                .map(entry -> entry.attributes().values())
                .toList();
    }

    private static List<Status> statuses(Ledger ledger) {
        return ledger.store().rules().stream()
                .map(entry -> ledger.standing(entry).status())
                .toList();
    }

    private BadInput refusal(String cause) {
        return new BadInput(Diagnostic.of(home.source().path(), cause));
    }
}
