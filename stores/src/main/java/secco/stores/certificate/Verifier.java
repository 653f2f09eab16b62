package secco.stores.certificate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static secco.stores.certificate.Fields.require;

import com.fasterxml.jackson.core.JsonLocation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Box;
import secco.kernel.Checker;
import secco.kernel.Computation;
import secco.kernel.Condition;
import secco.kernel.Definition;
import secco.kernel.Derivation;
import secco.kernel.Head;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Literal;
import secco.kernel.Refusal;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.kernel.Verdict;

/**
 * Makes a kernel object of each entry of a certificate, and hands each proof to the checker. An entry names others by their
 * positions, and only earlier ones, so a single pass does it all.
 */
public final class Verifier {
    private static final int DEEPEST_TERM = 100_000;
    private static final int LARGEST_TERM = 10_000_000;
    private static final int LONGEST_NUMERAL = 100_000;
    private static final Pattern NUMERAL = Pattern.compile("[0-9]+(\\.[0-9]+)?");
    private static final Pattern SHAPE = Pattern.compile("(expression|type)(?:/([1-9][0-9]{0,3}))?");

    /** Sharing lets a few entries stand for a term that no one could walk, so each is measured as a tree. */
    private record Measured(Term term, long size, int depth) {}

    /** Where a step of the proof in hand stands. */
    private record Place(int position, JsonLocation location) {}

    private final Referee referee;
    private final Findings findings = new Findings();
    private final List<@Nullable Object> entries = new ArrayList<>();
    private final Map<Step, Place> steps = new HashMap<>();
    private final Set<Step> idle = new LinkedHashSet<>();

    /** The theory that declarations go into. */
    private @Nullable Theory open;

    private Verifier(Referee referee) {
        this.referee = referee;
    }

    public static Findings verify(byte[] certificate, Referee referee) throws Rejection {
        Verifier verifier = new Verifier(referee);
        Entries.read(certificate, verifier::read);
        verifier.requireNoIdleStep();
        return verifier.findings;
    }

    private void read(Fields fields, JsonLocation location) throws Rejection {
        Place place = new Place(entries.size(), location);
        try {
            Object entry = fields.whole(this::entry);
            entries.add(entry);
            if (entry instanceof Step step) {
                steps.put(step, place);
            } else if (entry instanceof Proof proof) {
                check(proof, place);
            }
            if (entry instanceof Line || entry instanceof Box) {
                idle.add((Step) entry);
            }
        } catch (IllegalArgumentException illFormed) {
            throw rejection(place, requireNonNullElse(illFormed.getMessage(), "it is ill formed"));
        } catch (StackOverflowError tooDeep) {
            throw rejection(place, "it is nested too deeply");
        }
    }

    private record Proof(Rule rule, Box box) {}

    private Object entry(Fields in) {
        String kind = in.text();
        return switch (kind) {
            case "theory" -> theory(in.text(), in.list(item -> earlier(item, Theory.class)));
            case "symbol" -> home().declare(in.text(), sort(in), in.list(Verifier::shape));
            case "name" -> home().declareName(in.text());
            case "definition" ->
                home().define(in.text(), variables(in), term(in)).symbol();
            case "recursion" -> home().defineRecursively(earlier(in, Symbol.class), variables(in), term(in));
            case "meaning" -> meaning(earlier(in, Symbol.class), in.text());
            case "axiom" -> home().assume(in.text(), sequent(in), conditions(in));
            case "conjecture" -> home().conjecture(in.text(), sequent(in), conditions(in));
            case "variable" -> new Variable(in.text(), shape(in));
            case "apply" -> application(earlier(in, Head.class), in.list(item -> earlier(item, Measured.class)));
            case "abstract" -> abstraction(in.text(), earlier(in, Measured.class));
            case "bound" -> measured(new Bound(in.number()), List.of());
            case "numeral" -> measured(numeral(in.text()), List.of());
            case "char" -> measured(new Literal.Char(in.number()), List.of());
            case "quote" -> measured(new Literal.Quote(in.text()), List.of());
            case "hypothesis" -> new Hypothesis(sequent(in));
            case "line" -> line(term(in), in.list(item -> needed(item, Step.class)), in);
            case "box" ->
                new Box(
                        variables(in),
                        in.list(item -> earlier(item, Hypothesis.class)),
                        in.list(item -> earlier(item, Step.class)),
                        needed(in, Line.class));
            case "proof" -> new Proof(conjecture(in), needed(in, Box.class));
            case "claim" -> findings.claim(conjecture(in));
            default -> throw new IllegalArgumentException("there is no kind of entry called " + kind);
        };
    }

    private Theory theory(String name, List<Theory> parents) {
        close();
        open = new Theory(name, parents);
        return open;
    }

    private void close() {
        if (open != null) {
            open.close();
        }
        open = null;
    }

    private Theory home() {
        require(open != null, "a declaration must follow its theory, with no proof between them");
        return requireNonNull(open);
    }

    private Computation.Meaning meaning(Symbol symbol, String name) {
        home().compute(
                        symbol,
                        Stream.of(Computation.Operation.values())
                                .filter(operation -> operation
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .equals(name))
                                .findFirst()
                                .orElseThrow(
                                        () -> new IllegalArgumentException("there is no operation called " + name)));
        return home().meaning(symbol).orElseThrow();
    }

    private static Shape shape(Fields in) {
        Matcher shape = SHAPE.matcher(in.text());
        require(shape.matches(), "expected a shape, such as type or expression/1");
        return new Shape(
                shape.group(1).equals("type") ? Sort.TYPE : Sort.EXPRESSION,
                Integer.parseInt(requireNonNullElse(shape.group(2), "0")));
    }

    private static Sort sort(Fields in) {
        Shape shape = shape(in);
        require(shape.arity() == 0, "expected expression or type");
        return shape.sort();
    }

    private static Measured application(Head head, List<Measured> arguments) {
        return measured(
                new Application(head, arguments.stream().map(Measured::term).toList()), arguments);
    }

    private static Measured abstraction(String hint, Measured body) {
        return measured(new Abstraction(hint, body.term), List.of(body));
    }

    private static Term numeral(String digits) {
        require(digits.length() <= LONGEST_NUMERAL, "a numeral may have at most " + LONGEST_NUMERAL + " digits");
        require(NUMERAL.matcher(digits).matches(), "expected digits, with at most one point among them");
        return new Literal.Numeral(new BigDecimal(digits));
    }

    private static Measured measured(Term term, List<Measured> parts) {
        long size = 1;
        int depth = 1;
        for (Measured part : parts) {
            size += part.size;
            depth = Math.max(depth, part.depth + 1);
        }
        require(size <= LARGEST_TERM, "a term may have at most " + LARGEST_TERM + " parts");
        require(depth <= DEEPEST_TERM, "a term may be nested at most " + DEEPEST_TERM + " deep");
        return new Measured(term, size, depth);
    }

    private Sequent sequent(Fields in) {
        return in.atNumber()
                ? Sequent.of(term(in))
                : in.inner(parts -> new Sequent(variables(parts), parts.list(this::sequent), term(parts)));
    }

    private List<Condition> conditions(Fields in) {
        return in.list(item -> item.inner(this::condition));
    }

    private Condition condition(Fields in) {
        String kind = in.text();
        return switch (kind) {
            case "apart" -> new Condition.Apart(earlier(in, Head.class), in.list(item -> earlier(item, Head.class)));
            case "rests" -> new Condition.Rests(in.number(), in.list(item -> earlier(item, Symbol.class)));
            default -> throw new IllegalArgumentException("there is no side condition called " + kind);
        };
    }

    private Line line(Term formula, List<Step> premises, Fields in) {
        String kind = in.text();
        Justification why = switch (kind) {
            case "rule" -> {
                Rule rule = earlier(in, Rule.class);
                yield new Justification.ByRule(rule, instantiation(rule.statement(), in));
            }
            case "sequent" -> {
                require(!premises.isEmpty(), "the sequent must be the first premise");
                yield new Justification.BySequent(instantiation(premises.get(0).claim(), in));
            }
            case "repetition" -> new Justification.ByRepetition();
            case "unfolding" -> new Justification.ByUnfolding(definition(earlier(in, Symbol.class)));
            case "folding" -> new Justification.ByFolding(definition(earlier(in, Symbol.class)));
            case "computation" -> new Justification.ByComputation();
            case "oracle" -> new Justification.ByOracle(findings.oracle(in.text(), referee));
            default -> throw new IllegalArgumentException("there is no justification called " + kind);
        };
        return new Line(formula, why, premises);
    }

    private Instantiation instantiation(Sequent sequent, Fields in) {
        return new Instantiation(in.inner(values -> assign(sequent, values, new HashMap<>())));
    }

    /** One value or null for each variable of the sequent, and then for those of its hypotheses. */
    private Map<Variable, Term> assign(Sequent sequent, Fields in, Map<Variable, Term> values) {
        for (Variable variable : sequent.variables()) {
            if (!in.skipsNull()) {
                values.put(variable, term(in));
            }
        }
        sequent.hypotheses().forEach(hypothesis -> assign(hypothesis, in, values));
        return values;
    }

    private static Definition definition(Symbol symbol) {
        return symbol.theory()
                .definition(symbol)
                .orElseThrow(() -> new IllegalArgumentException(symbol + " has no definition"));
    }

    /** The theory is closed first, since what it declared later could change what the proof has shown. */
    private void check(Proof proof, Place place) throws Rejection {
        close();
        requireNoIdleStep();
        Verdict verdict = Checker.check(proof.rule, proof.box);
        if (verdict instanceof Refusal refusal) {
            throw rejection(steps.getOrDefault(refusal.step(), place), new Scribe().refusal(proof.rule, refusal));
        }
        findings.add((Derivation) verdict);
        steps.values().forEach(done -> entries.set(done.position, null));
        entries.set(place.position, null);
        steps.clear();
    }

    /** The checker skips a step that nothing needs. Here there may be none, so that every step is checked. */
    private void requireNoIdleStep() throws Rejection {
        if (!idle.isEmpty()) {
            throw rejection(requireNonNull(steps.get(idle.iterator().next())), "no proof needs this step");
        }
    }

    private static Rejection rejection(Place place, String reason) {
        return new Rejection(true, place.location, "entry " + place.position + ": " + reason);
    }

    private Rule conjecture(Fields in) {
        Rule rule = earlier(in, Rule.class);
        require(!rule.isAxiom(), "expected a conjecture, not an axiom");
        return rule;
    }

    private List<Variable> variables(Fields in) {
        return in.list(item -> earlier(item, Variable.class));
    }

    private Term term(Fields in) {
        return earlier(in, Measured.class).term;
    }

    private <T extends Step> T needed(Fields in, Class<T> kind) {
        T step = earlier(in, kind);
        idle.remove(step);
        return step;
    }

    private <T> T earlier(Fields in, Class<T> kind) {
        int position = in.number();
        Object entry = position < entries.size() ? entries.get(position) : null;
        if (!kind.isInstance(entry)) {
            String noun =
                    kind == Measured.class ? "term" : kind == Head.class ? "symbol or variable" : kind.getSimpleName();
            throw new IllegalArgumentException(position + " is no earlier " + noun.toLowerCase(Locale.ROOT)
                    + (Step.class.isAssignableFrom(kind) ? " of this proof" : ""));
        }
        return kind.cast(entry);
    }
}
