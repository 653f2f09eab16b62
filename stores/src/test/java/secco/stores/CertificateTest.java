package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.kernel.Assumption;
import secco.kernel.Rule;
import secco.kernel.Theorem;
import secco.stores.certificate.Account;
import secco.stores.certificate.Findings;
import secco.stores.certificate.Referee;
import secco.stores.certificate.Rejection;
import secco.stores.certificate.Verifier;
import secco.stores.export.Namesakes;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

class CertificateTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final Settings SETTINGS = Settings.DEFAULT.uncached();

    private static Findings verify(String certificate, Referee referee) throws Rejection {
        return Verifier.verify(certificate.getBytes(StandardCharsets.UTF_8), referee);
    }

    private static String account(String certificate) throws Rejection {
        StringWriter text = new StringWriter();
        Account.print(verify(certificate, Namesakes.REFEREE), new PrintWriter(text));
        return text.toString().replace(System.lineSeparator(), "\n");
    }

    private static String sample(String extension) throws IOException {
        return Files.readString(RESOURCES.resolve("certificates/version-1" + extension));
    }

    private static Map<String, String> outcomes(Findings findings) {
        Map<String, String> outcomes = new TreeMap<>();
        findings.claims()
                .forEach(rule -> outcomes.put(
                        rule.qualifiedName(), findings.outcome(rule).word()));
        return outcomes;
    }

    private static Set<String> names(Collection<Assumption> assumptions) {
        return assumptions.stream().map(Assumption::qualifiedName).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kernel", "morphisms", "certificates"})
    void eachRuleStandsAsItDoesInItsStoreAndOnTheSameAssumptions(String store) throws BadInput, Rejection {
        Ledger ledger = Ledger.check(Store.open(RESOURCES.resolve(store)), SETTINGS);
        Findings findings = verify(Certification.of(ledger, SETTINGS).text(), Namesakes.REFEREE);
        Map<String, String> expected = new TreeMap<>();
        for (RuleEntry entry : ledger.store().rules()) {
            Standing standing = ledger.standing(entry);
            if (entry.rule().isPresent() && standing.status() != Status.AXIOM) {
                expected.put(
                        entry.qualifiedName(),
                        standing.theorem().isPresent() ? standing.status().word() : "open");
            }
        }
        assertEquals(expected, outcomes(findings));
        assertTrue(expected.containsValue("proved"));
        for (Rule rule : findings.claims()) {
            Standing standing =
                    ledger.standing(ledger.store().rule(rule.qualifiedName()).orElseThrow());
            assertEquals(
                    names(standing.theorem().map(Theorem::assumptions).orElse(Set.of())),
                    names(findings.grounds(rule, Assumption.class)));
        }
    }

    /** Never regenerate this certificate: it stands for those that users have kept. */
    @Test
    void aCertificateOfVersion1StillSaysTheSame() throws IOException, Rejection {
        assertEquals(sample(".txt"), account(sample(".json")));
    }

    @Test
    void anOracleStepIsAskedAgainOrElseIsUnchecked() throws IOException, Rejection {
        String certificate = sample(".json");
        assertTrue(verify(certificate, Namesakes.REFEREE).establishClaims());
        for (Findings unasked : List.of(
                verify(certificate, Referee.ABSENT),
                verify(certificate.replace("believer", "stranger"), Namesakes.REFEREE))) {
            assertEquals("unchecked", outcomes(unasked).get("Sample.believed"));
            assertEquals("proved", outcomes(unasked).get("Sample.looped"));
            assertFalse(unasked.establishClaims());
        }
        assertThrows(Rejection.class, () -> verify(certificate, (oracle, theory, claim) -> Referee.Answer.DECLINED));
    }

    /** The sample has no step to spare, and no two of its steps or terms can stand for each other. */
    @Test
    void noStepCanBeAltered() throws IOException {
        String certificate = sample(".json");
        int tried = 0;
        List<String> accepted = new ArrayList<>();
        for (MatchResult step : Pattern.compile("(?m)^\\[\"(hypothesis|line|box|proof)\".*")
                .matcher(certificate)
                .results()
                .toList()) {
            for (MatchResult number : Pattern.compile("\\d+")
                    .matcher(certificate)
                    .region(step.start(), step.end())
                    .results()
                    .toList()) {
                for (int change : new int[] {-3, -2, -1, 1, 2}) {
                    int other = Integer.parseInt(number.group()) + change;
                    tried++;
                    if (isAccepted(
                            certificate.substring(0, number.start()) + other + certificate.substring(number.end()))) {
                        accepted.add(other + " for " + number.group() + " in " + step.group());
                    }
                }
            }
        }
        assertEquals(List.of(), accepted);
        assertTrue(tried > 300, tried + " alterations");
    }

    private static boolean isAccepted(String certificate) {
        try {
            return verify(certificate, Namesakes.REFEREE).establishClaims();
        } catch (Rejection rejection) {
            return false;
        }
    }

    /** Entries 0 to 6 are a theory with the constants p and q, those as terms, the axiom p and the conjecture p. */
    private static String after(String entries) {
        return """
                {"format": "secco-certificate", "version": 1, "entries": [
                ["theory", "T", []], ["symbol", "p", "expression", []], ["symbol", "q", "expression", []],
                ["apply", 1, []], ["apply", 2, []], ["axiom", "given", 3, []], ["conjecture", "goal", 3, []],
                %s]}
                """.formatted(entries.replace('\'', '"').replace("PROVED", PROVED));
    }

    private static final String PROVED =
            "[\"line\", 3, [], \"rule\", 5, []], [\"box\", [], [], [], 7], [\"proof\", 6, 8]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ['line',4,[],'rule',5,[]],['line',3,[7],'repetition'],['box',[],[],[7],8],['proof',6,9] | entry 7: the proof of T.goal fails here: expected T.p, but found T.q
            ['line',4,[],'rule',5,[]],['line',3,[],'rule',5,[]],['box',[],[],[7],8],['proof',6,9]   | entry 7: no proof needs this step
            PROVED,['line',4,[],'computation']                  | entry 10: no proof needs this step
            ['hypothesis',3],['line',3,[7],'repetition'],['box',[],[],[7],8],['proof',6,9] | entry 7: the proof of T.goal fails here: the step does not follow
            ['hypothesis',3],['line',3,[7],'repetition'],['box',[],[7],[],8],['proof',6,9] | entry 9: the proof of T.goal fails here: expected T.p, but found (from T.p infer T.p)
            ['line',3,[7],'repetition']                         | entry 7: 7 is no earlier step of this proof
            PROVED,['proof',6,8]                                | entry 10: 8 is no earlier box of this proof
            PROVED,['recursion',1,[],4]                         | entry 10: a declaration must follow its theory
            ['claim',5]                                         | entry 7: expected a conjecture, not an axiom
            ['theory','U',[]],['axiom','stray',3,[]]            | entry 8: p is out of scope
            ['line',3,[],'rule',5,[4]]                          | entry 7: a list has too many items
            ['line',3,[],'faith']                               | entry 7: there is no justification called faith
            ['numeral','1e999999999']                           | entry 7: expected digits
            ['bound',4294967296]                                | entry 7: expected a number
            ['\\u001b[2J\\nproved']                             | entry 7: there is no kind of entry called ?[2J?proved
            """)
    void aFaultyEntryIsRefusedWithItsPlace(String entries, String expected) {
        Rejection rejection = assertThrows(Rejection.class, () -> verify(after(entries), Referee.ABSENT));
        assertTrue(rejection.getMessage().startsWith(expected), rejection.getMessage());
        assertTrue(rejection.isReadable());
        assertEquals(4, rejection.line());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'entries': [['future']], 'more': {}, 'version': 2, 'format': 'secco-certificate'} | the certificate is of version 2, and this Secco reads up to version 1
            {'format': 'secco-certificate', 'version': '1', 'entries': []}                | the certificate has no version number
            {'format': 'secco-certificate', 'version': 1, 'entries': []} {}               | a certificate holds
            {'format': 'secco-certificate', 'version': 1, 'entries': [], 'entries': []}   | this is not JSON
            {'format': 'secco-certificate', 'version': 1, 'entries': [['theory'           | the certificate is cut short
            {'version': 1, 'rules': []}                                                   | this is not a Secco certificate
            ` `                                                                           | this is not a Secco certificate
            theory T                                                                      | this is not JSON
            """)
    void otherTextIsRefusedByName(String text, String expected) {
        Rejection rejection = assertThrows(Rejection.class, () -> verify(text.replace('\'', '"'), Referee.ABSENT));
        assertTrue(rejection.getMessage().startsWith(expected), rejection.getMessage());
        assertFalse(rejection.isReadable());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | Claims: 1 proved.      | PROVED,['claim',6]
            false | Claims: 1 open.        | ['claim',6]
            false | Claims: 1 conditional. | ['line',3,[],'rule',6,[]],['box',[],[],[],7],['proof',6,8],['claim',6]
            false | claims nothing         | PROVED
            """)
    void onlyAProofFromAxiomsEstablishesAClaim(boolean established, String summary, String entries) throws Rejection {
        assertEquals(established, isAccepted(after(entries)));
        assertTrue(account(after(entries)).contains(summary));
    }

    @Test
    void differentThingsNeverLookAlike() throws Rejection {
        String account = account(after("""
                ['symbol','p','expression',[]], ['symbol','\\u0440','expression',[]], ['symbol','all','expression',['expression/1']],
                ['symbol','aII','expression',[]], ['variable','T.p','expression'], ['variable','3','expression'],
                ['variable','infer','expression'], ['apply',7,[]], ['apply',8,[]], ['apply',10,[]], ['apply',11,[]], ['apply',12,[]],
                ['apply',13,[]], ['bound',1], ['abstract','x',20], ['apply',9,[21]], ['abstract','x',22], ['apply',9,[23]],
                ['conjecture','a\\nproved b',[[11,12,13],[3,14,15,24,16,17,18],19],[]], ['claim',25]"""));
        assertEquals("""
                open T.a{U+000A}proved{U+0020}b
                  for T{U+002E}p, {U+0033}, infer#2
                  from T.p
                  from T.p#2
                  from T.{U+0440}
                  from T.all(λx · T.all(λx#2 · x))
                  from T.aII#2
                  from T{U+002E}p
                  from {U+0033}
                  infer infer#2

                Claims: 1 open. Assumptions: 0.
                """, account);
    }

    @Test
    void aFewEntriesCannotStandForAHugeTerm() {
        String doublings = IntStream.range(8, 60)
                .mapToObj(term -> ",['apply',7,[%d,%d]]".formatted(term, term))
                .collect(Collectors.joining());
        String certificate =
                after("['symbol','pair','expression',['expression','expression']],['apply',1,[]]" + doublings);
        assertEquals(
                "entry 31: a term may have at most 10000000 parts",
                assertThrows(Rejection.class, () -> verify(certificate, Referee.ABSENT))
                        .getMessage());
    }

    /** The test's thread has an ordinary stack. Each lemma cites the next, so the first is the last to be written. */
    @Test
    void aLongChainOfLemmasNeedsNoDeepStack() throws BadInput, Rejection {
        int length = 10_000;
        Ledger ledger = Theories.check("theory Chain constant p\n"
                + IntStream.range(0, length)
                        .mapToObj(i -> "rule r%d infer p proof by r%d\n".formatted(i, i + 1))
                        .collect(Collectors.joining())
                + "axiom r" + length + " infer p");
        assertTrue(
                account(Certification.of(ledger, SETTINGS).text()).endsWith("Claims: 10000 proved. Assumptions: 1.\n"));
    }
}
