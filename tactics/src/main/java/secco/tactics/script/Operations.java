package secco.tactics.script;

import static secco.tactics.script.Value.Many.NOTHING;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.Goal;
import secco.tactics.auto.Auto;
import secco.tactics.auto.Routine;
import secco.tactics.draft.Inference;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Steps;
import secco.tactics.draft.Unknowns;
import secco.tactics.match.Terms;

/** What each primitive does. Those that change the proof are in {@link Edits}. */
final class Operations {
    private final Arguments given;
    private final Run run;
    private final State state;

    private Operations(Arguments given) {
        this.given = given;
        this.run = given.run();
        this.state = given.state();
    }

    static Stream<Result> perform(Primitive primitive, Arguments given) {
        return new Operations(given).perform(primitive);
    }

    private Stream<Result> perform(Primitive primitive) {
        Edits edits = new Edits(run, state);
        return switch (primitive) {
            case GOAL -> each(goals().limit(1));
            case GOALS -> just(Value.many(goals()));
            case KNOWNS -> visible(part -> part.claim().isFormula());
            case SEQUENTS -> visible(part -> !part.claim().isFormula() && run.excerpt.isHypothesis(part));
            case UNKNOWNS -> terms(Unknowns.of(walked().draft()).stream().map(Terms::value));
            case RULES -> just(run.rules());
            case DONE ->
                goals().findAny().isEmpty()
                        ? just(NOTHING)
                        : run.fail(state, new Objection.Other("that goal is left over"));
            case APPLY -> edits.apply(given.rules(0), given.lines(1));
            case DERIVE -> edits.derive(given.rules(0), given.lines(1));
            case CLOSE -> edits.close(given.count() == 0 ? null : given.lines(0));
            case COMPUTE -> edits.compute();
            case UNFOLD -> edits.unfold(given.symbol(0), given.count() == 1 ? null : given.line(1));
            case HAVE -> edits.have(given.term(0));
            case FILL -> edits.fill(given.term(0), given.term(1));
            case CLEAR -> edits.clear(given.line(0));
            case DELETE -> edits.delete(given.line(0));
            case EXPAND -> edits.expand(given.line(0));
            case PARTS -> terms(Terms.parts(given.term(0)).stream().filter(part -> part.reach() == 0));
            case SUBTERMS -> terms(subterms(given.term(0), new LinkedHashSet<>()).stream());
            case REPLACE -> replace(given.term(0), given.term(1), given.term(2));
            case TYPINGS -> typings(given.term(0));
            case CONCLUSION -> just(new Value.OfTerm(given.rule(0).statement().conclusion()));
            case HYPOTHESES ->
                terms(given.rule(0).statement().hypotheses().stream().map(Sequent::conclusion));
            case INSTANTIATE -> instantiate(given.rule(0), given.term(1), given.term(2));
            case SOME -> each(given.items(0).stream());
            case COUNT -> just(new Value.OfNumber(given.items(0).size()));
            case ASK -> ask();
            case TRACE -> {
                run.dialogue.trace(given.values(), state);
                yield just(NOTHING);
            }
            case FAIL -> {
                if (given.count() > 0) {
                    run.furthest = new Run.Failure(state, new Objection.Other(given.text(0)));
                }
                yield Stream.empty();
            }
            case STOP -> throw new Halt(Steps.Outcome.of(state.draft()));
            case EQUAL -> holds(isSame(given.values().get(0), given.values().get(1)));
            case UNEQUAL -> holds(!isSame(given.values().get(0), given.values().get(1)));
            case IN -> holds(isAmong(given.values().get(0), given.items(1)));
            case LESS -> holds(given.number(0) < given.number(1));
            case PLUS ->
                just(
                        isArithmetic()
                                ? new Value.OfNumber(Math.addExact(given.number(0), given.number(1)))
                                : Value.many(Stream.concat(given.items(0).stream(), given.items(1).stream())));
            case MINUS ->
                just(
                        isArithmetic()
                                ? new Value.OfNumber(Math.subtractExact(given.number(0), given.number(1)))
                                : Value.many(given.items(0).stream().filter(item -> !isAmong(item, given.items(1)))));
        };
    }

    private State walked() {
        run.spend(state.weight());
        return state;
    }

    private Stream<Value> goals() {
        return walked().goals().stream().map(goal -> new Value.OfLine(goal.id()));
    }

    private Stream<Result> visible(Predicate<Part> wanted) {
        return just(Value.many(state.draft().visible(walked().place()).stream()
                .filter(wanted)
                .map(part -> new Value.OfLine(part.id()))));
    }

    /** The expressions in a term that mention no bound variable, each before its own parts. */
    private Set<Term> subterms(Term term, Set<Term> found) {
        run.spend(1);
        if (!Terms.isClosedExpression(term) || found.add(term)) {
            Terms.parts(term).forEach(part -> subterms(part, found));
        }
        return found;
    }

    private Stream<Result> replace(Term whole, Term part, Term replacement) {
        if (!part.shape().equals(replacement.shape())) {
            throw run.error("a term can be replaced only by one of its own sort");
        }
        return just(new Value.OfTerm(replaced(whole, part, replacement, Terms.size(replacement))));
    }

    private Term replaced(Term whole, Term part, Term replacement, int size) {
        run.spend(1);
        if (whole.equals(part)) {
            run.handle(size);
            return replacement;
        }
        return whole.map(inner -> replaced(inner, part, replacement, size));
    }

    private Stream<Result> typings(Term term) {
        run.spend(Run.BUILT_IN);
        Goal goal = run.excerpt.goal(state.draft(), state.place(), new Reason.ByTactic(new Auto()));
        return terms(
                Terms.isClosedExpression(term) && !goal.rules("typing").isEmpty()
                        ? Routine.of(goal).types(term).stream().map(Step::formula)
                        : Stream.empty());
    }

    private Stream<Result> instantiate(Inference rule, Term part, Term target) {
        return each(new Quotations(run, state)
                .ways(part, target, rule.statement().variables())
                .map(values -> new Value.OfRule(rule.with(values))));
    }

    /** A question with one option needs no asking, and one with none has no answer. */
    private Stream<Result> ask() {
        List<Value> options = given.count() == 1 ? List.of() : given.items(1);
        return given.count() == 2 && options.size() < 2
                ? each(options.stream())
                : each(run.dialogue.ask(run, given.text(0), options, state).stream());
    }

    private boolean isArithmetic() {
        return given.values().get(0) instanceof Value.OfNumber;
    }

    private boolean isAmong(Value value, List<Value> items) {
        return items.stream().anyMatch(item -> isSame(value, item));
    }

    /** A line is compared with a term by its formula. */
    private boolean isSame(Value left, Value right) {
        Arguments both = new Arguments(run, state, List.of(left, right));
        if (left.kind() == right.kind()) {
            return left.equals(right);
        }
        if (left.kind().isList() && right.kind().isList()) {
            return both.items(0).equals(both.items(1));
        }
        return Kind.TERM.admits(left.kind())
                && Kind.TERM.admits(right.kind())
                && both.term(0).equals(both.term(1));
    }

    private Stream<Result> holds(boolean truth) {
        return truth ? just(NOTHING) : Stream.empty();
    }

    private Stream<Result> terms(Stream<Term> terms) {
        return just(Value.many(terms.map(Value.OfTerm::new)));
    }

    private Stream<Result> just(Value value) {
        return each(Stream.of(value));
    }

    private Stream<Result> each(Stream<? extends Value> values) {
        return values.map(value -> new Result(value, state));
    }
}
