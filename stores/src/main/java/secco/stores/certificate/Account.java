package secco.stores.certificate;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Assumption;
import secco.kernel.Computation;
import secco.kernel.Definition;
import secco.kernel.Rule;
import secco.kernel.Symbol;

/**
 * Tells a reader all that is needed to judge a certificate. It may give any name to any axiom or definition, so those are shown
 * in full.
 */
public final class Account {
    private final Findings findings;
    private final PrintWriter out;
    private final Scribe scribe = new Scribe();
    private final Set<Assumption> assumed = new LinkedHashSet<>();
    private final Set<Rule> unproved = new LinkedHashSet<>();

    private Account(Findings findings, PrintWriter out) {
        this.findings = findings;
        this.out = out;
    }

    public static void print(Findings findings, PrintWriter out) {
        Account account = new Account(findings, out);
        findings.claims().forEach(account::claim);
        account.grounds();
        account.symbols();
        account.summary();
    }

    private void claim(Rule rule) {
        statement(findings.outcome(rule).word(), rule);
        List<Assumption> assumptions = findings.grounds(rule, Assumption.class);
        assumed.addAll(assumptions);
        unproved.addAll(findings.waitingOn(rule));
        mention("assumes", assumptions.stream().map(this::name).sorted());
        mention("waits on", findings.waitingOn(rule).stream().map(scribe::name));
        mention(
                "believes",
                findings.grounds(rule, Findings.Consultation.class).stream()
                        .map(step -> "oracle " + Labels.escaped(step.oracle())
                                + (step.checked() ? " (asked again)" : " (unchecked)")));
        out.println();
    }

    private void mention(String verb, Stream<String> names) {
        String list = names.collect(Collectors.joining(", "));
        if (!list.isEmpty()) {
            out.println("  " + verb + " " + list);
        }
    }

    private String name(Assumption assumption) {
        if (assumption instanceof Computation.Meaning meaning) {
            return scribe.name(meaning.symbol()) + " as "
                    + meaning.operation().name().toLowerCase(Locale.ROOT);
        }
        return assumption instanceof Definition definition
                ? scribe.name(definition.symbol()) + " by recursion"
                : scribe.name((Rule) assumption);
    }

    private void grounds() {
        findings.claims().forEach(unproved::remove);
        for (Rule lemma : unproved) {
            statement("unproved", lemma);
            out.println();
        }
        for (Assumption assumption : assumed) {
            if (assumption instanceof Rule axiom) {
                statement("axiom", axiom);
                out.println();
            }
        }
    }

    private void statement(String word, Rule rule) {
        out.println(word + " " + scribe.name(rule));
        scribe.statement(rule).forEach(clause -> out.println("  " + clause));
    }

    /** The names and definitions among the symbols that have been shown, and of those that these bring in. */
    private void symbols() {
        boolean any = false;
        for (Symbol symbol = scribe.nextMentioned(); symbol != null; symbol = scribe.nextMentioned()) {
            Definition definition = symbol.theory().definition(symbol).orElse(null);
            if (definition != null) {
                out.println((definition.isRecursive() ? "recursive " : "define ") + scribe.definition(definition));
            } else if (symbol.isName()) {
                out.println("name " + scribe.name(symbol));
            }
            any |= definition != null || symbol.isName();
        }
        if (any) {
            out.println();
        }
    }

    private void summary() {
        Map<Findings.Outcome, Integer> counts = new EnumMap<>(Findings.Outcome.class);
        findings.claims().forEach(rule -> counts.merge(findings.outcome(rule), 1, Integer::sum));
        String tally = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().word())
                .collect(Collectors.joining(", "));
        out.println(
                counts.isEmpty()
                        ? "The certificate claims nothing."
                        : "Claims: " + tally + ". Assumptions: " + assumed.size() + ".");
    }
}
