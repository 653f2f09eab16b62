package secco.tactics.script;

import static secco.tactics.script.Value.Many.NOTHING;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Steps;

/**
 * Runs a tactic, depth first. An expression is given what to do when it succeeds and what to do when it fails, and a
 * success brings the way to ask for another. Each piece of work returns the next, so the call stack never grows, and a
 * recursion ends alike on any machine.
 */
final class Interpreter {
    private interface Work {
        Work next();
    }

    private interface Then<T> {
        Work with(T value, State state, Work retry);
    }

    private interface Body<T> {
        Work run(T item, State state, Then<Value> then, Work otherwise);
    }

    private final Run run;

    private Interpreter(Run run) {
        this.run = run;
    }

    static Steps.Outcome run(Run run, Reason call) {
        Then<Value> succeed = (value, state, retry) -> {
            throw new Halt(Steps.Outcome.of(state.draft()));
        };
        Work fail = () -> {
            throw new Halt(run.stuck());
        };
        try {
            Work work = () -> new Interpreter(run).call(call, run.latest(), succeed, fail);
            while (true) {
                run.spend(1);
                work = work.next();
            }
        } catch (Halt halt) {
            return halt.outcome;
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException failure) {
            return run.error(Objection.to(failure).problem()).outcome;
        }
    }

    private Work evaluate(Expression expression, Environment names, State state, Then<Value> then, Work otherwise) {
        Then<Value> later = (value, after, retry) -> () -> then.with(value, after, retry);
        return () -> dispatch(expression, names, state, later, otherwise);
    }

    private Work dispatch(Expression expression, Environment names, State state, Then<Value> then, Work otherwise) {
        if (expression instanceof Expression.Let let) {
            Then<Environment> body = (bound, after, retry) -> evaluate(let.body(), bound, after, then, retry);
            return evaluate(let.value(), names, state, matching(let.pattern(), names, body), otherwise);
        }
        if (expression instanceof Expression.Choice choice) {
            return evaluate(
                    choice.first(), names, state, then, evaluate(choice.second(), names, state, then, otherwise));
        }
        if (expression instanceof Expression.If test) {
            Then<Environment> chosen = (bound, after, retry) -> evaluate(test.then(), bound, after, then, otherwise);
            return attempt(
                    test.condition(),
                    names,
                    state,
                    body -> matching(test.pattern(), names, body),
                    chosen,
                    evaluate(test.otherwise(), names, state, then, otherwise));
        }
        if (expression instanceof Expression.Once once) {
            return evaluate(
                    once.body(), names, state, (value, after, retry) -> then.with(value, after, otherwise), otherwise);
        }
        if (expression instanceof Expression.Repeat repeat) {
            Then<Value> again = (value, after, retry) -> after.draft().equals(state.draft())
                    ? then.with(NOTHING, after, otherwise)
                    : () -> dispatch(repeat, names, after, then, otherwise);
            return attempt(
                    repeat.body(),
                    names,
                    state,
                    Function.identity(),
                    again,
                    () -> then.with(NOTHING, state, otherwise));
        }
        if (expression instanceof Expression.All all) {
            List<Value> found = new ArrayList<>();
            Run.Failure before = run.furthest;
            Then<Value> collect = (value, after, retry) -> {
                found.add(value);
                return retry;
            };
            return evaluate(all.body(), names, state, collect, () -> {
                run.furthest = before;
                return then.with(new Value.Many(List.copyOf(found)), state, otherwise);
            });
        }
        if (expression instanceof Expression.For loop) {
            return forEach(loop, names, state, then, otherwise);
        }
        if (expression instanceof Expression.At at) {
            return atEach(at, names, state, then, otherwise);
        }
        return application(expression, names, state, then, otherwise);
    }

    /** The expressions that evaluate their arguments, if they have any, and then do one thing. */
    private Work application(Expression expression, Environment names, State state, Then<Value> then, Work otherwise) {
        if (expression instanceof Expression.Operation operation) {
            Then<Arguments> perform = (arguments, after, retry) ->
                    offer(Operations.perform(operation.primitive(), arguments), after, then, retry);
            return arguments(operation.place(), operation.arguments(), names, state, perform, otherwise);
        }
        if (expression instanceof Expression.Invoke invoke) {
            Then<Arguments> enter = (arguments, after, retry) -> enter(invoke.script(), arguments, then, retry);
            return arguments(invoke.place(), invoke.arguments(), names, state, enter, otherwise);
        }
        if (expression instanceof Expression.BuiltIn builtIn) {
            Then<Arguments> perform =
                    (arguments, after, retry) -> call(arguments.callOf(builtIn.tactic()), after, then, retry);
            List<Expression> both =
                    List.of(new Expression.Listing(builtIn.arguments()), new Expression.Listing(builtIn.without()));
            return arguments(builtIn.place(), both, names, state, perform, otherwise);
        }
        if (expression instanceof Expression.Listing listing) {
            Then<List<Value>> list = (items, after, retry) -> then.with(new Value.Many(items), after, retry);
            return values(listing.items(), List.of(), names, state, list, otherwise);
        }
        if (expression instanceof Expression.Force force) {
            Value tactic = names.get(force.name());
            return tactic instanceof Value.Closure closure
                    ? evaluate(closure.body(), closure.environment(), state, then, otherwise)
                    : call(((Value.OfCall) tactic).call(), state, then, otherwise);
        }
        return then.with(value(expression, names, state), state, otherwise);
    }

    private Value value(Expression expression, Environment names, State state) {
        if (expression instanceof Expression.Name name) {
            return names.get(name.name());
        }
        if (expression instanceof Expression.Delay delay) {
            return delay.tactic() instanceof Expression.Force passed
                    ? names.get(passed.name())
                    : new Value.Closure(delay.tactic(), names);
        }
        return expression instanceof Expression.Quote quote
                ? new Quotations(run, state).build(quote, names)
                : ((Expression.Constant) expression).value();
    }

    private Work call(Reason call, State state, Then<Value> then, Work otherwise) {
        return call instanceof Call script
                ? enter(script.script(), new Arguments(run, state, script.arguments()), then, otherwise)
                : offer(new Edits(run, state).builtIn((Reason.ByTactic) call), state, then, otherwise);
    }

    private Work enter(Script script, Arguments arguments, Then<Value> then, Work otherwise) {
        Expression body = script.body();
        if (body == null) {
            throw run.error("'" + script.name() + "' cannot be used, because it has a mistake of its own");
        }
        State caller = arguments.state();
        if (caller.depth() == Run.DEPTH) {
            throw run.error("its calls are nested " + Run.DEPTH + " deep");
        }
        Environment names = Environment.EMPTY;
        for (int i = 0; i < script.parameters().size(); i++) {
            Script.Parameter parameter = script.parameters().get(i);
            names = names.with(parameter.name(), arguments.as(i, parameter.kind()));
        }
        Then<Value> leave = (value, after, retry) -> then.with(value, after.returnTo(caller), retry);
        return evaluate(body, names, caller.deeper(), leave, otherwise);
    }

    /** Runs something whose failure is foreseen, and so is not the one to report. Nothing comes back to it. */
    private <T> Work attempt(
            Expression condition,
            Environment names,
            State state,
            Function<Then<T>, Then<Value>> test,
            Then<T> then,
            Work otherwise) {
        Run.Failure before = run.furthest;
        Then<T> passed = (value, after, retry) -> {
            run.furthest = before;
            return then.with(value, after, retry);
        };
        return evaluate(condition, names, state, test.apply(passed), () -> {
            run.furthest = before;
            return otherwise;
        });
    }

    private Work forEach(Expression.For loop, Environment names, State state, Then<Value> then, Work otherwise) {
        Body<Value> body = (item, before, done, retry) -> matching(
                        loop.pattern(),
                        names,
                        (bound, after, again) -> evaluate(loop.body(), bound, after, done, again))
                .with(item, before, retry);
        Then<Value> start =
                (items, after, retry) -> inTurn(Arguments.items(run, items), 0, body, NOTHING, after, then, retry);
        return evaluate(loop.items(), names, state, start, otherwise);
    }

    private Work atEach(Expression.At at, Environment names, State state, Then<Value> then, Work otherwise) {
        Body<Integer> body = (line, before, done, retry) -> {
            run.spend(before.weight());
            Then<Value> leave = (value, after, again) -> done.with(value, after.returnTo(before), again);
            return before.draft().goals().stream().anyMatch(goal -> goal.id() == line)
                    ? evaluate(at.body(), names, before.focusOn(line), leave, retry)
                    : done.with(NOTHING, before, retry);
        };
        Then<Arguments> start = (goals, after, retry) -> inTurn(goals.lines(0), 0, body, NOTHING, after, then, retry);
        return arguments(at.place(), List.of(at.goals()), names, state, start, otherwise);
    }

    /** Gives the value of the last turn. */
    private <T> Work inTurn(
            List<T> items, int turn, Body<T> body, Value last, State state, Then<Value> then, Work otherwise) {
        if (turn == items.size()) {
            return then.with(last, state, otherwise);
        }
        Then<Value> rest = (value, after, retry) -> inTurn(items, turn + 1, body, value, after, then, retry);
        return () -> body.run(items.get(turn), state, rest, otherwise);
    }

    private Work arguments(
            Expression.Place place,
            List<Expression> given,
            Environment names,
            State state,
            Then<Arguments> then,
            Work otherwise) {
        Then<List<Value>> arrive = (values, after, retry) -> {
            run.reach(place, after);
            run.dialogue.reach(place, after);
            return then.with(new Arguments(run, after, values), after, retry);
        };
        return values(given, List.of(), names, state, arrive, otherwise);
    }

    private Work values(
            List<Expression> given,
            List<Value> done,
            Environment names,
            State state,
            Then<List<Value>> then,
            Work otherwise) {
        if (done.size() == given.size()) {
            return then.with(done, state, otherwise);
        }
        Then<Value> rest = (value, after, retry) ->
                values(given, Stream.concat(done.stream(), Stream.of(value)).toList(), names, after, then, retry);
        return evaluate(given.get(done.size()), names, state, rest, otherwise);
    }

    private Then<Value> matching(Pattern pattern, Environment names, Then<Environment> then) {
        return (value, state, retry) -> pattern instanceof Pattern.Name name
                ? then.with(names.with(name.name(), value), state, retry)
                : alternatives(
                        new Quotations(run, state).match(pattern, value, names).iterator(),
                        state,
                        (bound, again) -> then.with(bound, state, again),
                        retry);
    }

    private Work offer(Stream<Result> results, State state, Then<Value> then, Work otherwise) {
        return alternatives(
                results.iterator(),
                state,
                (result, retry) -> then.with(result.value(), result.state(), retry),
                otherwise);
    }

    /** The next way is worked out only when the one before has failed. */
    private <T> Work alternatives(Iterator<T> ways, State state, BiFunction<T, Work, Work> take, Work otherwise) {
        if (!ways.hasNext()) {
            run.noteFailure(state, null);
            return otherwise;
        }
        return take.apply(ways.next(), () -> alternatives(ways, state, take, otherwise));
    }
}
