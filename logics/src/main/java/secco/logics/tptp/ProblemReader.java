package secco.logics.tptp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.logics.tptp.Tokens.Kind;
import secco.logics.tptp.Tokens.Token;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Mistake;
import secco.stores.text.Source;

/** Reads a problem and the files that it includes. */
final class ProblemReader {
    /** Several conjectures must all follow. With none, the statement denies the negated conjecture, or concludes {@code false}. */
    record Problem(Sequent statement, boolean hasConjecture) {}

    private record Entry(String name, String role, Term formula) {}

    private static final Set<String> CONJECTURES = Set.of("conjecture", "question");
    private static final Set<String> PREMISES = Set.of(
            "axiom",
            "hypothesis",
            "definition",
            "assumption",
            "lemma",
            "theorem",
            "corollary",
            "negated_conjecture",
            "plain");

    private final Signature signature;
    private final @Nullable Path library;
    private final List<Path> open = new ArrayList<>();

    private ProblemReader(Logic logic, @Nullable Path library) {
        this.signature = new Signature(logic);
        this.library = library;
    }

    /** An included file is sought beside the one that includes it, and then in the library. */
    static Problem read(Path file, Logic logic, @Nullable Path library) throws BadInput {
        ProblemReader reader = new ProblemReader(logic, library);
        List<Entry> entries = reader.entries(file);
        if (entries.isEmpty()) {
            throw new BadInput(Diagnostic.of(file, "this file holds no formula"));
        }
        boolean conjectures = entries.stream().anyMatch(entry -> CONJECTURES.contains(entry.role));
        Set<String> roles = conjectures ? CONJECTURES : Set.of("negated_conjecture");
        List<Term> axioms = new ArrayList<>();
        List<Term> goals = new ArrayList<>();
        entries.forEach(entry -> (roles.contains(entry.role) ? goals : axioms).add(entry.formula));
        Signature signature = reader.signature;
        Term all = signature.chain("and", "false", goals);
        Term goal = conjectures || goals.isEmpty() ? all : signature.connect("not", all);
        return new Problem(signature.statement(axioms, goal), conjectures);
    }

    private List<Entry> entries(Path file) throws BadInput {
        Source source = source(file);
        open.add(identity(file));
        List<Entry> entries = new ArrayList<>();
        try {
            Tokens tokens = new Tokens(source.text());
            while (tokens.peek().kind() != Kind.END) {
                Token keyword = tokens.expect(Kind.WORD, "fof, cnf or include");
                switch (keyword.text()) {
                    case "include" -> entries.addAll(include(tokens, file));
                    case "fof", "cnf" ->
                        entries.add(entry(tokens, keyword.text().equals("cnf")));
                    default ->
                        throw new Mistake(
                                keyword.offset(), "expected fof, cnf or include, but found '" + keyword.text() + "'");
                }
                tokens.expect(")");
                tokens.expect(".");
            }
        } catch (Mistake mistake) {
            throw new BadInput(source.diagnostic(mistake));
        } catch (StackOverflowError tooDeep) {
            throw new BadInput(Diagnostic.of(file, "a formula is nested too deeply"));
        }
        open.remove(open.size() - 1);
        return entries;
    }

    private Entry entry(Tokens tokens, boolean clause) {
        tokens.expect("(");
        String name = name(tokens).text();
        tokens.expect(",");
        Token role = tokens.expect(Kind.WORD, "a role");
        if (!CONJECTURES.contains(role.text()) && !PREMISES.contains(role.text())) {
            throw new Mistake(role.offset(), "a formula of a problem cannot have the role '" + role.text() + "'");
        }
        if (tokens.accept("-")) {
            tokens.skipArgument();
        }
        tokens.expect(",");
        FormulaReader reader = new FormulaReader(tokens, signature);
        Term formula = clause ? reader.clause() : reader.formula();
        while (tokens.accept(",")) {
            tokens.skipArgument();
        }
        return new Entry(name, role.text(), formula);
    }

    private static Token name(Tokens tokens) {
        return tokens.peek().kind() == Kind.NUMBER ? tokens.next() : tokens.expect(Kind.WORD, "a formula's name");
    }

    private List<Entry> include(Tokens tokens, Path from) throws BadInput {
        tokens.expect("(");
        Token name = tokens.expect(Kind.WORD, "a file's name in single quotes");
        Path file = locate(name, from);
        if (open.contains(identity(file))) {
            throw new Mistake(name.offset(), "files include each other in a cycle, through " + name.text());
        }
        List<Entry> entries = entries(file);
        if (!tokens.accept(",") || tokens.accept("*")) {
            return entries;
        }
        Set<String> present = entries.stream().map(Entry::name).collect(Collectors.toSet());
        List<String> selected = new ArrayList<>();
        tokens.expect("[");
        do {
            Token wanted = name(tokens);
            if (!present.contains(wanted.text())) {
                throw new Mistake(wanted.offset(), name.text() + " has no formula named " + wanted.text());
            }
            selected.add(wanted.text());
        } while (tokens.accept(","));
        tokens.expect("]");
        return entries.stream().filter(entry -> selected.contains(entry.name)).toList();
    }

    private Path locate(Token name, Path from) {
        String sought = library == null ? ", and TPTP is not set" : " or under " + library;
        try {
            return Stream.of(from.resolveSibling(name.text()), library == null ? null : library.resolve(name.text()))
                    .filter(Objects::nonNull)
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() ->
                            new Mistake(name.offset(), "cannot find " + name.text() + " beside this file" + sought));
        } catch (InvalidPathException invalid) {
            throw new Mistake(name.offset(), "this is not a file's name");
        }
    }

    /** TPTP is ASCII, but comments of its library hold both UTF-8 and Latin-1. */
    private static Source source(Path file) throws BadInput {
        List<Diagnostic> faults = new ArrayList<>();
        Source source = Source.read(file, faults::add);
        try {
            return faults.isEmpty() ? source : new Source(file, Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(file, "read", e));
        }
    }

    private static Path identity(Path file) throws BadInput {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(file, "read", e));
        }
    }
}
