package secco.stores;

import static java.util.Objects.requireNonNull;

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
import secco.stores.format.Citable;
import secco.stores.format.Lexeme;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Words;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.stores.text.Span;

/**
 * Renames a rule, a symbol or a morphism throughout a folder. It changes words rather than printing terms again, so layout and
 * comments stay. Since a word may mean more than one thing, the result is checked before it is saved.
 */
public final class Renaming {
    public enum Kind {
        RULE,
        SYMBOL,
        MORPHISM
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
        requireRenamable();
        Map<Source, Source> changes = new LinkedHashMap<>();
        for (TheoryFile file : store.theories()) {
            requireReadable(file);
            List<Source.Edit> edits = edits(file);
            if (!edits.isEmpty()) {
                changes.put(file.source(), file.source().edited(edits));
            }
        }
        Ledger before = Ledger.check(store, Settings.DEFAULT);
        compare(before, before.recheck(store.reopen(folder, List.copyOf(changes.values())), Settings.DEFAULT));
        Source.replace(List.copyOf(changes.keySet()), List.copyOf(changes.values()));
    }

    private void requireRenamable() throws BadInput {
        boolean declared = switch (kind) {
            case RULE -> home.vocabulary().declaresRule(from) && meaning(home, from) != null;
            case SYMBOL -> home.vocabulary().declaresSymbol(from) && meaning(home, from) != null;
            case MORPHISM -> home.vocabulary().declaresMorphism(from);
        };
        String noun = kind.name().toLowerCase(Locale.ROOT);
        if (!declared) {
            throw refusal("this theory declares no " + noun + " '" + from + "' that can be read");
        }
        if (kind != Kind.RULE) {
            if (!Words.isName(to)) {
                throw refusal("a " + noun + "'s name is a letter and then letters or digits");
            }
            return;
        }
        RuleEntry entry = home.entry(requireNonNull(home.vocabulary().findRule(from)));
        if (from.contains(".")) {
            throw refusal(from + " is named after its morphism and a rule of the source, so rename one of those");
        }
        Authoring.requireLabel(home.source().path(), to);
        if (entry.origin().isPresent()) {
            throw refusal(
                    "an obligation is named after its definition, and the next import would not know it by another name");
        }
    }

    static void requireReadable(TheoryFile file) throws BadInput {
        if (!file.isReadable()) {
            throw new BadInput(
                    Diagnostic.of(file.source().path(), file.name() + " cannot be read, so its uses cannot be found"));
        }
    }

    private List<Source.Edit> edits(TheoryFile file) throws BadInput {
        if (file.lineage().contains(home) && isTaken(file)) {
            throw refusal("'" + to + "' already means something in " + file.name());
        }
        Scopes scopes = new Scopes(store, file);
        return (kind == Kind.MORPHISM ? morphismUses(file, scopes) : uses(file, scopes))
                .stream()
                        .map(span -> new Source.Edit(new Span(span.end() - from.length(), span.end()), to))
                        .toList();
    }

    private boolean isTaken(TheoryFile file) {
        return kind == Kind.MORPHISM
                ? file.lineage().stream()
                        .anyMatch(other ->
                                other.name().equals(to) || other.vocabulary().declaresMorphism(to))
                : meaning(file, to) != null;
    }

    private List<Span> morphismUses(TheoryFile file, Scopes scopes) {
        String text = file.source().text();
        List<Span> uses = new ArrayList<>();
        String previous = "";
        for (Lexeme lexeme : Lexeme.of(text)) {
            if (lexeme.kind() == Lexeme.Kind.COMMENT || lexeme.kind() == Lexeme.Kind.STRING) {
                continue;
            }
            if (file == home && previous.equals("morphism") && lexeme.kind() == Lexeme.Kind.DECLARED) {
                uses.add(lexeme.span());
            }
            scopes.qualifiers(lexeme.span()).stream()
                    .filter(qualifier -> qualifier.isMorphism() && qualifier.theory() == home)
                    .forEach(qualifier -> uses.add(qualifier.span()));
            previous = lexeme.span().of(text);
        }
        return uses.stream().filter(span -> span.of(text).equals(from)).toList();
    }

    private List<Span> uses(TheoryFile file, Scopes scopes) throws BadInput {
        Object target = requireNonNull(meaning(home, from));
        List<Span> uses = new ArrayList<>();
        for (Span span : words(file, scopes)) {
            String word = span.of(file.source().text());
            TheoryFile scope = scopes.of(span).orElse(null);
            if (scope == null) {
                continue;
            }
            if (kind == Kind.SYMBOL && word.equals(to) && scope.lineage().contains(home)) {
                throw new BadInput(file.source()
                        .diagnostic(span.start(), "'" + to + "' is in use here, and could capture the symbol"));
            }
            if ((word.equals(from) || word.endsWith("." + from)) && target.equals(meaning(scope, word))) {
                uses.add(span);
            }
        }
        return uses;
    }

    /** The words that could name such a thing. A rule's label holds no symbol, though it may be spelt like one. */
    private List<Span> words(TheoryFile file, Scopes scopes) {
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
            if (lexeme.kind() == Lexeme.Kind.COMMENT
                    || lexeme.kind() == Lexeme.Kind.STRING
                    || scopes.isInHeading(span)) {
                continue;
            }
            boolean tactic = previous.equals("tactic");
            if (tactic) {
                calls.set(span.end(), endOfArguments(text, span.end()));
            }
            boolean label = lexeme.kind() == Lexeme.Kind.CITED
                    || previous.equals("meets")
                    || (lexeme.kind() == Lexeme.Kind.DECLARED && (previous.equals("rule") || previous.equals("axiom")));
            if (!tactic && kind == Kind.RULE && (label || calls.get(span.start()))) {
                words.add(span);
            } else if (!tactic
                    && kind == Kind.SYMBOL
                    && !label
                    && !(calls.get(span.start())
                            && (word.contains("-") || word.contains("."))
                            && file.vocabulary().hasRule(word))) {
                names(text, scopes.of(span).orElse(file), span, words);
            }
            previous = word;
        }
        return words;
    }

    /** Within a term a hyphen is a minus, and a full stop after anything but a theory's name selects a field. */
    private static void names(String text, TheoryFile scope, Span word, List<Span> names) {
        for (int at = word.start(), end; at < word.end(); at = end + 1) {
            end = Words.endOfName(text, at);
            String name = text.substring(at, end);
            if (end < word.end()
                    && text.charAt(end) == '.'
                    && scope.lineage().stream().anyMatch(theory -> theory.name().equals(name))) {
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

    /** A rule that a morphism translates is named after its original, so it stands for that. */
    private @Nullable Object meaning(TheoryFile file, String name) {
        if (kind == Kind.SYMBOL) {
            return file.vocabulary().findSymbol(name);
        }
        Rule rule = file.vocabulary().findRule(name);
        return rule == null ? null : Citable.original(file.entry(rule)).rule().orElseThrow();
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
