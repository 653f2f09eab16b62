package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.match.Terms;

/** Holds the library to the scheme of names in docs/library.md. */
class NamingTest {
    private static final TheoryFile VDM = Library.theory("VDMKinds");
    private static final Pattern OPERATOR = Pattern.compile("(?m)^(?:constant|binder|define) (?!type )(\\w+)");
    private static final Pattern VARIABLE = Pattern.compile("\\b[A-Za-z]\\b");

    /** The operators that go by another name in their rules, or by one for each type that they apply to. */
    private static final Map<String, List<String>> ALIASES = Map.of(
            "mk_token", List.of("token"),
            "kind_of", List.of("kind"),
            "apply", List.of("seq-apply", "map-apply"),
            "override", List.of("override", "seq-override"));

    private static Stream<RuleEntry> rules(TheoryFile theory) {
        return theory.lineage().stream().flatMap(file -> file.rules().stream());
    }

    private static Sequent statement(String name) {
        Rule rule = VDM.vocabulary().findRule(name);
        assertNotNull(rule, "there is no rule " + name);
        return rule.statement();
    }

    private static String print(TheoryFile theory, Term term) {
        return theory.vocabulary().printer().plain().print(term);
    }

    @Test
    void everyOperatorHasARuleThatGivesItsType() {
        List<String> operators = VDM.lineage().stream()
                .flatMap(file -> OPERATOR.matcher(file.source().text()).results())
                .map(found -> found.group(1))
                .filter(name -> !name.equals("undefined"))
                .toList();
        assertTrue(operators.size() > 80, operators::toString);
        for (String operator : operators) {
            for (String name : ALIASES.getOrDefault(operator, List.of(operator.replace('_', '-')))) {
                Term typing = statement(name + "-form").conclusion();
                assertEquals(VDM.vocabulary().findSymbol("typing"), Terms.head(typing), name);
                assertEquals(
                        VDM.vocabulary().findSymbol(operator),
                        Terms.head(Terms.parts(typing).get(0)),
                        name);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            induction   ; bool nat nat1 int pair set set1 seq seq1 map nat-strong set-strong seq-strong map-strong
            cases       ; bool nat either optional product set seq map
            widen       ; subtype either optional product set seq map
            commutative ; and or either plus times union inter override munion forall exists
            associative ; and or either plus times union inter concat override compose
            self        ; or minus divide div mod union inter difference override
            monotone    ; forall exists plus times divide floor union inter difference dunion power range collect
            transitive  ; implies iff equals less at-most subset psubset
            """)
    void aLawIsFoundUnderItsName(String law, String subjects) {
        for (String subject : subjects.split(" ", -1)) {
            statement(subject + "-" + law);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"VDMKinds", "Classical"})
    void aLawOfAnOperatorIsAboutThatOperator(String name) {
        TheoryFile theory = Library.theory(name);
        Pattern law = Pattern.compile("(.*)-(commutative|associative|self|monotone|transitive|reflexive|[IE])(-back)?");
        rules(theory)
                .forEach(entry -> law.matcher(entry.name()).results().forEach(found -> {
                    Symbol operator =
                            theory.vocabulary().findSymbol(found.group(1).replace('-', '_'));
                    Sequent statement = entry.rule().orElseThrow().statement();
                    assertTrue(
                            operator == null
                                    || Stream.concat(Stream.of(statement), statement.hypotheses().stream())
                                            .anyMatch(part -> Terms.heads(part.conclusion())
                                                    .contains(operator)),
                            entry::name);
                }));
    }

    @Test
    void aConverseConcludesAHypothesisOfItsRule() {
        Set<String> substitutions = Set.of("equals-E-back", "iff-E-back");
        Stream.of("VDMKinds", "Classical")
                .map(Library::theory)
                .forEach(theory -> rules(theory)
                        .filter(entry -> entry.name().endsWith("-back") && !substitutions.contains(entry.name()))
                        .forEach(back -> {
                            String name = back.name().replaceFirst("-back$", "");
                            Sequent forth = theory.vocabulary().rule(name, 0).statement();
                            String conclusion = print(
                                    theory,
                                    back.rule().orElseThrow().statement().conclusion());
                            assertTrue(
                                    forth.hypotheses().stream()
                                            .anyMatch(h -> print(theory, h.conclusion())
                                                    .equals(conclusion)),
                                    back::name);
                        }));
    }

    /** LPF asks for more hypotheses, since a term may be undefined. */
    @Test
    void aNameHasOneConclusionInLpfAndInClassicalLogic() {
        TheoryFile classical = Library.theory("Classical");
        rules(classical).forEach(entry -> {
            Rule namesake = VDM.vocabulary().findRule(entry.name());
            if (namesake != null) {
                assertEquals(
                        print(classical, entry.rule().orElseThrow().statement().conclusion()),
                        print(VDM, namesake.statement().conclusion()),
                        entry.name());
            }
        });
    }

    /** Automation has copies of its own: those with attributes, and those that resolution looks up. */
    @ParameterizedTest
    @ValueSource(strings = {"VDMFunctions", "VDMAlgebra", "Classical"})
    void noRuleRepeatsAnother(String name) {
        TheoryFile theory = Library.theory(name);
        Map<String, String> seen = new HashMap<>();
        List<String> repeats = new ArrayList<>();
        rules(theory).filter(entry -> entry.preimage().isEmpty()).forEach(entry -> {
            Sequent statement = entry.rule().orElseThrow().statement();
            String text = theory.vocabulary().printer().print(statement).replaceFirst("^for .*? (?=from|infer)", "");
            Map<String, String> numbers = new HashMap<>();
            String shape = VARIABLE.matcher(text)
                    .replaceAll(found -> numbers.computeIfAbsent(found.group(), v -> "#" + numbers.size()));
            String earlier = seen.putIfAbsent(shape, entry.name());
            if (earlier != null
                    && entry.attributes().roles().isEmpty()
                    && !entry.name().startsWith("normal-")) {
                repeats.add(entry.name() + " repeats " + earlier);
            }
        });
        assertEquals(List.of(), repeats);
    }

    @Test
    void aRuleIsCitedThroughAnyTheoryThatInheritsIt() {
        assertTrue(Ledger.check(Trial.store("Classical", """
                        rule r for P, a from ¬¬P infer Intuitionistic.and(P, Intuitionistic.equals(a, a))
                        proof
                          1  P      by Classical.not-not-E(h1)
                          2  a = a  by Intuitionistic.equals-I
                        qed by Intuitionistic.and-I(1, 2)
                        """), Settings.DEFAULT).isClean());
    }

    @Test
    void aStoresRuleHidesAShippedOneThatComesThroughAnotherParent() throws BadInput {
        Source mine = new Source(Path.of("Mine.theory"), "theory Mine extends LPF constant p axiom union-self infer p");
        Source both = new Source(Path.of("T.theory"), "theory T extends VDM, Mine rule r infer p proof by union-self");
        assertTrue(Ledger.check(Store.open(Path.of("nowhere"), List.of(mine, both)), Settings.DEFAULT)
                .isClean());
    }
}
