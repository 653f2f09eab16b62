package secco.stores.export;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import secco.kernel.Application;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.stores.Library;
import secco.stores.certificate.Referee;
import secco.stores.format.Plugins;
import secco.tactics.match.Terms;

/**
 * Puts a certificate's claim to an installed oracle, which knows a shipped symbol by its identity. A symbol of a theory with a
 * shipped name is read as its shipped namesake, provided that the two are declared and defined alike. Other theories are copied,
 * so that they extend the shipped ones.
 */
public final class Namesakes {
    public static final Referee REFEREE = Namesakes::ask;

    private final Set<Symbol> needed = new LinkedHashSet<>();
    private final Map<Theory, Theory> theories = new HashMap<>();
    private final Map<Symbol, Symbol> symbols = new HashMap<>();

    private Namesakes() {}

    private static Referee.Answer ask(String name, Theory theory, Sequent claim) {
        try {
            Namesakes namesakes = new Namesakes();
            namesakes.need(claim);
            Theory copy = namesakes.theory(theory);
            return Plugins.oracle(name).orElseThrow().accepts(copy, namesakes.sequent(claim))
                    ? Referee.Answer.ACCEPTED
                    : Referee.Answer.DECLINED;
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError unanswered) {
            // The oracle is missing or has failed, or a symbol is not like its namesake.
            return Referee.Answer.UNCHECKED;
        }
    }

    private void need(Sequent sequent) {
        sequent.hypotheses().forEach(this::need);
        need(sequent.conclusion());
    }

    private void need(Term term) {
        for (Head head : Terms.heads(term)) {
            if (head instanceof Symbol symbol && needed.add(symbol)) {
                definition(symbol).ifPresent(definition -> need(definition.body()));
            }
        }
    }

    private static boolean isShipped(Theory theory) {
        return Library.names().contains(theory.name());
    }

    private Theory theory(Theory theory) {
        if (isShipped(theory)) {
            return Library.theory(theory.name()).vocabulary().theory();
        }
        Theory copy = theories.get(theory);
        if (copy == null) {
            copy = new Theory(
                    theory.name(), theory.parents().stream().map(this::theory).toList());
            theories.put(theory, copy);
            fill(theory, copy);
        }
        return copy;
    }

    private void fill(Theory theory, Theory copy) {
        List<Symbol> own =
                needed.stream().filter(symbol -> symbol.theory() == theory).toList();
        own.forEach(this::symbol);
        for (Symbol symbol : own) {
            definition(symbol)
                    .filter(Definition::isRecursive)
                    .ifPresent(its -> copy.defineRecursively(symbol(symbol), its.parameters(), term(its.body())));
        }
        for (Symbol symbol : needed) {
            theory.meaning(symbol)
                    .filter(meaning -> meaning.theory() == theory)
                    .ifPresent(meaning -> copy.compute(symbol(symbol), meaning.operation()));
        }
        copy.close();
    }

    private Symbol symbol(Symbol symbol) {
        Theory home = theory(symbol.theory());
        if (!symbols.containsKey(symbol)) {
            if (isShipped(home)) {
                identify(symbol, home);
            } else {
                symbols.put(symbol, copy(symbol, home));
            }
        }
        return requireNonNull(symbols.get(symbol));
    }

    private Symbol copy(Symbol symbol, Theory home) {
        Definition definition = definition(symbol).orElse(null);
        if (definition != null && !definition.isRecursive()) {
            return home.define(symbol.name(), definition.parameters(), term(definition.body()))
                    .symbol();
        }
        return symbol.isName()
                ? home.declareName(symbol.name())
                : home.declare(symbol.name(), symbol.sort(), symbol.parameters());
    }

    private void identify(Symbol symbol, Theory home) {
        Symbol namesake =
                requireNonNull(Library.theory(home.name()).vocabulary().findSymbol(home.name() + "." + symbol.name()));
        boolean alike = namesake.theory() == home
                && !symbols.containsValue(namesake)
                && namesake.sort() == symbol.sort()
                && namesake.parameters().equals(symbol.parameters())
                && namesake.isName() == symbol.isName();
        symbols.put(symbol, namesake);
        if (!alike || !areDefinedAlike(symbol, namesake)) {
            throw new IllegalArgumentException(symbol + " is not the shipped one");
        }
    }

    private boolean areDefinedAlike(Symbol symbol, Symbol namesake) {
        Definition own = definition(symbol).orElse(null);
        Definition shipped = definition(namesake).orElse(null);
        if (own == null || shipped == null) {
            return own == null && shipped == null;
        }
        List<Term> arguments = own.parameters().stream().map(Terms::value).toList();
        return shipped.expand(new Application(namesake, arguments)).equals(term(own.body()));
    }

    private static Optional<Definition> definition(Symbol symbol) {
        return symbol.theory().definition(symbol);
    }

    private Term term(Term term) {
        Term result = term.map(this::term);
        return result instanceof Application use && use.head() instanceof Symbol symbol
                ? new Application(symbol(symbol), use.arguments())
                : result;
    }

    private Sequent sequent(Sequent sequent) {
        return new Sequent(
                sequent.variables(),
                sequent.hypotheses().stream().map(this::sequent).toList(),
                term(sequent.conclusion()));
    }
}
