package secco.stores;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Lexeme;
import secco.stores.format.MorphismEntry;
import secco.stores.format.Outline;
import secco.stores.format.TheoryFile;
import secco.stores.text.Span;

/**
 * Tells in which theory each word of a file has its meaning. That is the file's own, but for the symbols that a morphism
 * maps and the axioms that it meets, which are its source's. It goes by the text, so a morphism may have mistakes.
 */
final class Scopes {
    /** A part of a label that a dot follows. It names a morphism of the theory, or else the theory itself. */
    record Qualifier(Span span, TheoryFile theory, boolean isMorphism) {}

    private static final Pattern MAPPED = Pattern.compile("\\s*+(\\([^()]*+\\))?\\s*+(↦|\\|->)");

    private final Store store;
    private final TheoryFile file;
    private final String text;

    /** By where they start, the words that belong to a source, with its name. */
    private final Map<Integer, String> foreign = new HashMap<>();

    /** The heading of the theory, and that of each morphism as far as its source. */
    private final List<Span> headings = new ArrayList<>();

    Scopes(Store store, TheoryFile file) {
        this.store = store;
        this.file = file;
        this.text = file.source().text();
        headings.add(file.passages().get(0).span());
        List<Lexeme> lexemes = file.outline().sources().isEmpty() ? List.of() : Lexeme.of(text);
        for (Outline.Parent source : file.outline().sources()) {
            Span head = file.passages().stream()
                    .map(TheoryFile.Passage::span)
                    .filter(span -> holds(span, source.offset()))
                    .findFirst()
                    .orElseThrow();
            int images = source.offset() + source.name().length();
            headings.add(new Span(head.start(), images));
            noteMapped(lexemes, new Span(images, head.end()), source.name());
            noteMet(lexemes, head.end(), source.name());
        }
    }

    /** Within brackets, an arrow is part of a term. */
    private void noteMapped(List<Lexeme> lexemes, Span images, String source) {
        int depth = 0;
        int at = images.start();
        for (Lexeme lexeme : lexemes) {
            Span word = lexeme.span();
            if (holds(images, word.start())) {
                depth += text.substring(at, word.start())
                        .chars()
                        .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
                        .sum();
                at = word.end();
                if (depth == 0 && MAPPED.matcher(text).region(at, images.end()).lookingAt()) {
                    foreign.put(word.start(), source);
                }
            }
        }
    }

    /** A later morphism then claims those below itself. */
    private void noteMet(List<Lexeme> lexemes, int from, String source) {
        boolean met = false;
        for (Lexeme lexeme : lexemes) {
            if (lexeme.span().start() >= from && lexeme.kind() != Lexeme.Kind.COMMENT) {
                if (met) {
                    foreign.put(lexeme.span().start(), source);
                }
                met = lexeme.span().of(text).equals("meets");
            }
        }
    }

    /** Absent if that is no theory of the store. */
    Optional<TheoryFile> of(Span word) {
        String source = foreign.get(word.start());
        return source == null ? Optional.of(file) : store.theory(source);
    }

    /** Whether the word stands where only theories and morphisms are named. */
    boolean isInHeading(Span word) {
        return headings.stream().anyMatch(heading -> holds(heading, word.start()));
    }

    /** What follows a morphism's name is a name in its source, and may be qualified in its turn. */
    List<Qualifier> qualifiers(Span word) {
        List<Qualifier> qualifiers = new ArrayList<>();
        TheoryFile scope = of(word).orElse(null);
        for (int at = word.start(); scope != null; ) {
            int dot = new Span(at, word.end()).of(text).indexOf('.');
            Qualifier next = dot < 0 ? null : qualifier(new Span(at, at + dot), scope);
            if (next == null) {
                break;
            }
            qualifiers.add(next);
            scope = next.isMorphism ? sourceOf(next) : next.theory;
            at += dot + 1;
        }
        return qualifiers;
    }

    private @Nullable Qualifier qualifier(Span span, TheoryFile scope) {
        String name = span.of(text);
        Qualifier nearest = null;
        for (TheoryFile ancestor : scope.lineage()) {
            boolean morphism = ancestor.vocabulary().declaresMorphism(name);
            if (morphism || ancestor.name().equals(name)) {
                nearest = new Qualifier(span, ancestor, morphism);
            }
        }
        return nearest;
    }

    private @Nullable TheoryFile sourceOf(Qualifier qualifier) {
        return qualifier.theory.morphisms().stream()
                .filter(morphism -> morphism.name().equals(qualifier.span.of(text)))
                .map(MorphismEntry::source)
                .findFirst()
                .orElse(null);
    }

    private static boolean holds(Span span, int offset) {
        return span.start() <= offset && offset < span.end();
    }
}
