package secco.stores;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.stores.text.Span;

/**
 * Brings into a store the proofs and counterexamples that were found in copies of it. A copy is not believed: all that the
 * copies offer is checked where it would stand, and only what holds there is saved.
 */
public final class Merger {
    /** The refused clauses are those that do not hold in the store, for rules that have none that does. */
    public record Outcome(Automation.Tally tally, List<Diagnostic> refused) {}

    private static final Pattern CALL = Pattern.compile("proof by (tactic|oracle) [\\w.'-]+(\\(.*\\))?");

    /** A proof or counterexample where it stands. */
    private record Clause(RuleEntry entry, Span span) {
        static Stream<Clause> of(RuleEntry entry) {
            return Stream.concat(entry.proofs().stream(), entry.counterexamples().stream())
                    .map(span -> new Clause(entry, span));
        }

        String text() {
            return Amendment.text(entry, span);
        }

        /** The same for clauses that differ only in layout. */
        String key() {
            return text().replaceAll("\\s+", " ");
        }

        boolean refutes() {
            return entry.counterexamples().contains(span);
        }

        /** Whether another is this one with something in place of each {@code ?}. */
        boolean isCompletedBy(Clause other) {
            String[] pieces = key().split("(?<=by )\\?", -1);
            String whole = other.key();
            int at = 0;
            for (int i = 0; i < pieces.length && at >= 0; i++) {
                at = whole.indexOf(pieces[i], at);
                at = at < 0 ? at : at + pieces[i].length();
            }
            return pieces.length > 1 && at >= 0 && whole.startsWith(pieces[0]);
        }
    }

    private final Store store;
    private final Map<RuleEntry, List<RuleEntry>> twins = new LinkedHashMap<>();
    private final List<Diagnostic> refused = new ArrayList<>();
    private int proofs;
    private int counterexamples;

    private Merger(Store store) {
        this.store = store;
    }

    /** If there is no store yet, it begins as the first copy. Nothing is written unless every copy is one. */
    public static Outcome merge(Path into, List<Store> copies, Settings settings) throws BadInput {
        if (Files.isRegularFile(into) || Store.isAt(into) || copies.isEmpty()) {
            return new Merger(Store.open(into)).merge(into, copies, List.of(), settings);
        }
        List<Source> first = copies.get(0).files().stream()
                .map(TheoryFile::source)
                .map(source -> source.at(into.resolve(source.path().getFileName())))
                .toList();
        return new Merger(Store.open(into, first)).merge(into, copies, first, settings);
    }

    private Outcome merge(Path into, List<Store> copies, List<Source> unwritten, Settings settings) throws BadInput {
        for (Store copy : copies) {
            pair(copy, into);
        }
        twins.keySet().removeIf(entry -> offers(entry).isEmpty());
        List<Source> all = store.theories().stream()
                .map(file -> file.source().edited(edits(file, this::takingAll)))
                .toList();
        Store trial = store.reopen(into, all);
        Set<RuleEntry> offered = new HashSet<>();
        twins.keySet().forEach(entry -> trial.rule(entry.qualifiedName()).ifPresent(offered::add));
        // An oracle's proof is kept even by one who does not believe it.
        Ledger ledger = Ledger.check(
                trial.only(offered), new Settings(settings.jobs(), true, settings.cached(), settings.progress()));
        List<Source> read = new ArrayList<>();
        List<Source> merged = new ArrayList<>();
        for (TheoryFile file : store.theories()) {
            List<Source.Edit> edits = edits(file, entry -> taking(entry, ledger));
            if (!edits.isEmpty()) {
                read.add(file.source());
                merged.add(file.source().edited(edits));
            }
        }
        create(into, unwritten);
        Source.replace(read, merged);
        return new Outcome(new Automation.Tally(proofs, counterexamples), List.copyOf(refused));
    }

    private static void create(Path folder, List<Source> files) throws BadInput {
        try {
            if (!files.isEmpty()) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(folder, "write", e));
        }
        for (Source file : files) {
            file.write();
        }
    }

    private void pair(Store copy, Path into) throws BadInput {
        for (TheoryFile file : copy.theories()) {
            if (!file.isReadable()) {
                throw new BadInput(file.diagnostics());
            }
            Optional<TheoryFile> own = store.theory(file.name());
            for (RuleEntry twin : file.rules()) {
                RuleEntry entry = own.flatMap(theory -> theory.rule(twin.name()))
                        .orElseThrow(() -> new BadInput(file.source()
                                .diagnostic(
                                        twin.span().start(),
                                        "this is no copy of " + into + ", which has no rule " + twin.qualifiedName())));
                if (file.rule(twin.name()).orElseThrow() == twin) {
                    twins.computeIfAbsent(entry, same -> new ArrayList<>()).add(twin);
                }
            }
        }
    }

    /** The clauses that some copy of a rule has and the rule lacks, each once. */
    private List<Clause> offers(RuleEntry entry) {
        Set<String> seen = new HashSet<>(Clause.of(entry).map(Clause::key).toList());
        return twins.getOrDefault(entry, List.of()).stream()
                .flatMap(Clause::of)
                .filter(clause -> seen.add(clause.key()))
                .toList();
    }

    private List<Source.Edit> edits(TheoryFile file, Function<RuleEntry, List<Amendment>> amendments) {
        return file.rules().stream()
                .filter(twins::containsKey)
                .flatMap(entry -> Amendment.edits(amendments.apply(entry), entry).stream())
                .toList();
    }

    private List<Amendment> takingAll(RuleEntry entry) {
        return offers(entry).stream()
                .map(offer -> new Amendment("", offer.text()))
                .toList();
    }

    /** What holds of the offers, each in the place of a clause that it has made obsolete if there is one. */
    private List<Amendment> taking(RuleEntry entry, Ledger ledger) {
        Set<String> holding = ledger.store()
                .rule(entry.qualifiedName())
                .map(tried -> holding(tried, ledger.standing(tried)))
                .orElse(Set.of());
        List<Clause> offers = offers(entry);
        List<Clause> taken =
                offers.stream().filter(offer -> holding.contains(offer.key())).toList();
        if (holding.isEmpty()) {
            offers.forEach(offer -> refused.add(offer.entry
                    .file()
                    .source()
                    .diagnostic(
                            offer.span.start(),
                            entry.name() + ": this does not hold in the store, so it was left out")));
        }
        proofs += taken.stream().anyMatch(offer -> !offer.refutes()) ? 1 : 0;
        counterexamples += taken.stream().anyMatch(Clause::refutes) ? 1 : 0;
        List<Clause> failing = new ArrayList<>(
                Clause.of(entry).filter(own -> !holding.contains(own.key())).toList());
        List<Amendment> amendments = new ArrayList<>();
        for (Clause offer : taken) {
            Optional<Clause> obsolete = failing.stream()
                    .filter(own -> own.refutes() == offer.refutes() && yields(own, offer))
                    .findFirst();
            obsolete.ifPresent(failing::remove);
            amendments.add(new Amendment(obsolete.map(Clause::text).orElse(""), offer.text()));
        }
        failing.stream()
                .filter(own -> own.refutes() && taken.stream().anyMatch(offer -> yields(own, offer)))
                .forEach(own -> amendments.add(new Amendment(own.text(), "")));
        return amendments;
    }

    /** What {@code prove} replaces gives way, if the offer's copy has it no longer. A person's steps never do. */
    private static boolean yields(Clause own, Clause offer) {
        return Clause.of(offer.entry).noneMatch(kept -> kept.key().equals(own.key()))
                && (own.refutes() || CALL.matcher(own.key()).matches() || own.isCompletedBy(offer));
    }

    /** The attempts that are whole, and the first counterexample that is confirmed. */
    private static Set<String> holding(RuleEntry entry, Standing standing) {
        Replay replay = standing.replay();
        Stream<Span> whole = replay.derivations().values().stream().map(entry.proofs()::get);
        Stream<Span> confirmed = entry.counterexamples().stream()
                .filter(span -> replay.refutation().confirmed() != null
                        && !standing.lapsed().contains(span))
                .limit(1);
        return new HashSet<>(Stream.concat(whole, confirmed)
                .map(span -> new Clause(entry, span).key())
                .toList());
    }
}
