package secco.stores.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Oracle;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.notation.Cursor;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;
import secco.stores.text.Limits;
import secco.stores.text.Mistake;
import secco.stores.text.Span;
import secco.stores.text.Suggestion;
import secco.tactics.draft.Draft;
import secco.tactics.draft.IdMap;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;

/**
 * Reads one attempt into a draft. A mistake in a line's formula, or a justification that names something which is not there, spoils
 * only that line; any other mistake spoils the attempt.
 */
final class ProofReader {
    /** Justifications that would be mistaken for a rule of the same name. */
    static final Set<String> WORDS = Set.of("sequent", "fold", "unfold", "oracle", "computation");

    private static final int ENDED = -1;

    private final String text;
    private final Cursor in;
    private final Vocabulary vocabulary;

    /** The id that each label has so far; {@link #ENDED} once its box has ended. */
    private final Map<String, Integer> ids = new HashMap<>();

    private final Map<String, Rule> rules = new HashMap<>();
    private final IdMap<String> labels = new IdMap<>();
    private final IdMap<Span> justifications = new IdMap<>();
    private final Map<Integer, List<String>> comments = new HashMap<>();
    private final List<Mistake> mistakes = new ArrayList<>();
    private int nextId;
    private int nesting;
    private @Nullable String fault;

    private ProofReader(String text, Span span, Vocabulary vocabulary) {
        this.text = text;
        this.in = new Cursor(text, span, vocabulary.grammar());
        this.vocabulary = vocabulary;
    }

    static Attempt read(String text, Span span, Rule rule, Vocabulary vocabulary) {
        return new ProofReader(text, span, vocabulary).proof(rule);
    }

    private Attempt proof(Rule rule) {
        in.expect("proof");
        Draft start = Draft.start(rule);
        Part.Subproof root = start.root();
        nextId = start.nextId();
        for (int i = 0; i < root.hypotheses().size(); i++) {
            reveal("h" + (i + 1), root.hypotheses().get(i).id());
        }
        List<Part> steps = List.of();
        Names names = Names.withUnknowns(List.of()).with(root.variables());
        if (!in.at("by")) {
            steps = steps(names);
            if (!in.accept("qed")) {
                throw in.expected("a numbered step or 'qed'");
            }
        }
        Part.Assertion conclusion =
                line(root.conclusion().id(), "qed", root.conclusion().formula(), names);
        in.expectEnd();
        Part.Subproof proof = new Part.Subproof(root.id(), root.variables(), root.hypotheses(), steps, conclusion);
        return new Attempt(new Draft(rule, proof, comments, nextId), labels, justifications, mistakes);
    }

    private List<Part> steps(Names names) {
        List<Part> steps = new ArrayList<>();
        while (in.kind() == Cursor.Kind.NUMERAL) {
            int offset = in.position();
            String number = in.reference();
            if (!isStepNumber(number)) {
                throw new Mistake(offset, "'" + number + "' is not a step number");
            }
            if (ids.getOrDefault(number, ENDED) != ENDED) {
                throw new Mistake(offset, "there is already a step " + number);
            }
            int id = nextId++;
            steps.add(
                    !in.atName() && (in.at("for") || in.at("from") || in.at("infer") || opensBox(number))
                            ? box(id, number, names)
                            : line(id, number, names));
            reveal(number, id);
        }
        return steps;
    }

    private static boolean isStepNumber(String number) {
        for (int i = 0; i < number.length(); i++) {
            if (number.charAt(i) != '.' && !Words.isDigit(number, i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a bare number is followed by the first step of its box, and not by a formula that starts with a numeral. */
    private boolean opensBox(String number) {
        return in.startsLine() && in.atText(number + ".");
    }

    private Part box(int id, String number, Names outer) {
        if (++nesting > Limits.NESTING) {
            throw new Mistake(
                    in.position(), Limits.exceeded("the proof is nested too deeply", Limits.NESTING, "boxes"));
        }
        List<Variable> variables =
                ItemReader.variables(in).stream().map(Variable::new).toList();
        Names names = outer.with(variables);
        List<Part.Given> hypotheses =
                in.accept("from") ? in.list(() -> new Part.Given(nextId++, Sequent.of(formula(names)))) : List.of();
        for (int i = 0; i < hypotheses.size(); i++) {
            reveal(number + ".h" + (i + 1), hypotheses.get(i).id());
        }
        keepComments(id);
        List<Part> steps = steps(names);
        if (!in.accept("infer")) {
            throw in.expected("a numbered step or 'infer'");
        }
        Part.Assertion conclusion = line(nextId++, number + ".c", names);
        Stream.concat(hypotheses.stream(), steps.stream()).forEach(part -> ids.put(labels.get(part.id()), ENDED));
        nesting--;
        return new Part.Subproof(id, variables, hypotheses, steps, conclusion);
    }

    /** An unknown stands in for a formula that cannot be read. */
    private Part.Assertion line(int id, String label, Names names) {
        int start = in.position();
        Term formula;
        try {
            formula = formula(names);
        } catch (Mistake mistake) {
            in.moveTo(start);
            while (!in.at("by")) {
                if (in.kind() == Cursor.Kind.END || in.at("qed") || in.at("infer") || in.at("from")) {
                    throw mistake;
                }
                in.take();
            }
            mistakes.add(mistake);
            String written = in.since(start).of(text);
            Part.Assertion line = line(id, label, new Variable("?" + written.replaceAll("\\s+", " ")).of(), names);
            return line.by(
                    new Reason.Faulty(requireNonNull(justifications.get(id)).of(text), mistake.problem(), written));
        }
        return line(id, label, formula, names);
    }

    private Part.Assertion line(int id, String label, Term formula, Names names) {
        in.expect("by");
        int start = in.position();
        fault = null;
        Reason reason = reason(names);
        Span span = in.since(start);
        labels.put(id, label);
        justifications.put(id, span);
        keepComments(id);
        return new Part.Assertion(
                id,
                formula,
                reason == null || fault != null
                        ? new Reason.Faulty(span.of(text), requireNonNull(fault), null)
                        : reason);
    }

    /** A part keeps the comments above it, within it, and at the end of its last line; those after the proof are the file's. */
    private void keepComments(int id) {
        List<String> found = in.takeComments();
        if (!found.isEmpty()) {
            comments.put(id, found);
        }
    }

    private void reveal(String label, int id) {
        ids.put(label, id);
        labels.put(id, label);
    }

    private Term formula(Names names) {
        return TermReader.read(in, Sort.EXPRESSION, vocabulary, names);
    }

    /** Null, or unusable, if it leaves a fault. */
    private @Nullable Reason reason(Names names) {
        if (in.accept('?')) {
            return new Reason.Open();
        }
        String word = in.peekLabel();
        if (in.kind() == Cursor.Kind.NUMERAL || Words.isHypothesis(word)) {
            return new Reason.Repeat(reference());
        }
        if (word.isEmpty()) {
            throw in.expected("a rule, a line or '?'");
        }
        in.moveTo(in.position() + word.length());
        return switch (word) {
            case "sequent" ->
                new Reason.BySequent(Stream.concat(Stream.of(reference()), references().stream())
                        .toList());
            case "fold", "unfold" -> byDefinition(word.equals("fold"));
            case "computation" -> new Reason.ByComputation();
            case "oracle" -> byOracle();
            case "tactic" -> byTactic(names);
            default -> {
                Rule rule = rules.containsKey(word) ? rules.get(word) : rule(word);
                List<Integer> cited = references();
                yield rule == null ? null : new Reason.ByRule(rule, cited);
            }
        };
    }

    private @Nullable Rule rule(String name) {
        Rule rule = lookUp(() -> vocabulary.rule(name, 0));
        if (rule != null) {
            rules.put(name, rule);
        }
        return rule;
    }

    private @Nullable Reason byDefinition(boolean folds) {
        String first = in.name();
        String name = in.accept(".") ? first + "." + in.name() : first;
        Definition definition = lookUp(() -> vocabulary
                .theory()
                .definition(vocabulary.symbol(name, 0))
                .orElseThrow(() -> new Mistake(0, name + " has no definition")));
        in.expect("(");
        int line = reference();
        in.expect(")");
        return definition == null ? null : new Reason.ByDefinition(definition, folds, line);
    }

    private @Nullable Reason byOracle() {
        String name = in.label();
        Oracle oracle = lookUp(() -> Plugins.oracle(name)
                .orElseThrow(() -> new Mistake(
                        0,
                        "unknown oracle '" + name + "'"
                                + Suggestion.of(name, Plugins.oracles().stream().map(Oracle::name)))));
        List<Integer> cited = references();
        return oracle == null ? null : new Reason.ByOracle(oracle, cited);
    }

    /** A call that cannot be read spoils only its line, as long as its brackets show where it ends. */
    private @Nullable Reason byTactic(Names names) {
        int start = in.position();
        try {
            return new CallReader(in, vocabulary, names, this::reference).call();
        } catch (CallReader.Unresolved unresolved) {
            skipCall(start, unresolved.mistake);
        } catch (Mistake mistake) {
            skipCall(start, mistake);
            mistakes.add(mistake);
        }
        return null;
    }

    private void skipCall(int start, Mistake mistake) {
        fault = fault == null ? mistake.problem() : fault;
        in.moveTo(start);
        in.label();
        do {
            for (int depth = 0; depth > 0 || in.at("("); in.take()) {
                if (in.kind() == Cursor.Kind.END || in.at("by")) {
                    throw mistake;
                }
                depth += in.at("(") ? 1 : in.at(")") ? -1 : 0;
            }
        } while (in.acceptLabel("choosing"));
    }

    private List<Integer> references() {
        if (!in.accept('(') || in.accept(')')) {
            return List.of();
        }
        List<Integer> cited = new ArrayList<>(2);
        do {
            cited.add(reference());
        } while (in.accept(','));
        in.expect(')');
        return cited;
    }

    static boolean atReference(Cursor in) {
        return in.kind() == Cursor.Kind.NUMERAL || Words.isHypothesis(in.peekLabel());
    }

    private int reference() {
        String label = in.reference();
        Integer id = ids.get(label);
        if ((id == null || id == ENDED) && fault == null) {
            fault = id != null
                    ? label + " is inside a box that has ended"
                    : "there is no " + label + " to cite: a step can cite only what comes before it";
        }
        return id == null ? ENDED : id;
    }

    private <T> @Nullable T lookUp(Supplier<T> lookup) {
        try {
            return lookup.get();
        } catch (Mistake mistake) {
            fault = fault == null ? mistake.problem() : fault;
            return null;
        }
    }
}
