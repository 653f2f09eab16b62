package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.definitions.TCStateDefinition;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import secco.kernel.Term;
import secco.kernel.Variable;

/** That one module reifies another, by a function that retrieves the abstract state from the concrete one. */
final class ReificationObligations {
    private static final String RESULT = "reification result";

    private final Expressions expressions;
    private final Operations operations;
    private final ModelFunction retrieve;
    private final TCRecordType concrete;
    private final TCRecordType abstraction;
    private final Function<Operation, Activation> runs;

    private ReificationObligations(
            Expressions expressions,
            Operations operations,
            ModelFunction retrieve,
            Function<Operation, Activation> runs) {
        this.expressions = expressions;
        this.operations = operations;
        this.retrieve = retrieve;
        this.runs = runs;
        if (retrieve.patterns().size() != 1 || !retrieve.typeParameters().isEmpty()) {
            throw misfit();
        }
        this.concrete = state(retrieve.parameterTypes().get(0));
        this.abstraction = state(retrieve.result());
    }

    /**
     * The first demands are those about the states; the others are each about one concrete operation.
     *
     * @param runs gives a new run of an operation, with demands of its own
     */
    static List<Demands> of(
            Expressions expressions,
            Operations operations,
            ModelFunction retrieve,
            Demands demands,
            Function<Operation, Activation> runs) {
        try {
            return new ReificationObligations(expressions, operations, retrieve, runs).demand(demands);
        } catch (Unsupported unsupported) {
            demands.unsupported("retrieve totality", retrieve.location(), unsupported);
            return List.of(demands);
        }
    }

    private static Unsupported misfit() {
        return new Unsupported("a retrieve function takes the state of one module, and yields that of another");
    }

    private TCRecordType state(TCType type) {
        List<TCType> kinds = StaticTypes.alternatives(type);
        if (kinds.size() == 1
                && kinds.get(0) instanceof TCRecordType record
                && expressions.glossary().definitions().stream()
                        .anyMatch(definition -> definition instanceof TCStateDefinition
                                && Name.of(definition.name).equals(Name.of(record)))) {
            return record;
        }
        throw misfit();
    }

    private Term retrieved(Term state) {
        return expressions.call(retrieve, List.of(state));
    }

    private List<Demands> demand(Demands demands) {
        states(demands);
        List<Demands> found = new ArrayList<>(List.of(demands));
        List<Operation> specified = operationsOf(abstraction);
        Set<Name> met = new HashSet<>();
        specified.forEach(operation -> operations.calledBy(operation).stream()
                .filter(callee -> !callee.name().equals(operation.name()))
                .forEach(callee -> met.add(callee.name())));
        for (Operation operation : operationsOf(concrete)) {
            Optional<TCNameToken> named = operation.reified();
            Name wanted = named.filter(TCNameToken::isExplicit)
                    .map(Name::of)
                    .orElse(new Name(
                            Name.of(abstraction).module(),
                            named.map(TCNameToken::getName)
                                    .orElse(operation.name().simple())));
            Optional<Operation> counterpart = specified.stream()
                    .filter(other -> other.name().equals(wanted))
                    .findFirst();
            Activation run = runs.apply(operation);
            found.add(run.demands());
            if (counterpart.isPresent()) {
                met.add(wanted);
                pair(run, counterpart.get());
            } else if (named.isPresent()
                    && (wanted.module().equals(Name.of(abstraction).module())
                            || operations.all().stream()
                                    .noneMatch(other -> other.name().equals(wanted)))) {
                run.demands()
                        .unsupported(
                                RESULT,
                                named.get().getLocation(),
                                new Unsupported(wanted.module() + " has no operation " + wanted.simple()));
            }
        }
        for (Operation operation : specified) {
            if (!met.contains(operation.name())) {
                demands.unsupported(
                        RESULT,
                        operation.definition().location,
                        new Unsupported("no operation of " + Name.of(concrete).module() + " reifies "
                                + operation.name().simple()));
            }
        }
        return found;
    }

    private List<Operation> operationsOf(TCRecordType state) {
        return operations.all().stream()
                .filter(operation ->
                        operation.name().module().equals(Name.of(state).module()))
                .toList();
    }

    private void states(Demands demands) {
        LexLocation place = retrieve.location();
        Context empty = demands.emptyContext();
        Term state = new Variable(Patterns.nameFor(retrieve.patterns().get(0))).of();
        Context any = empty.assuming(scope -> typing(state, empty.valueOf(concrete)));
        ModelFunction pre = retrieve.pre();
        demands.add(
                "retrieve totality",
                place,
                any,
                scope -> all(List.of(
                        typed(List.of(state), List.of(concrete), retrieve.parameterTypes(), any),
                        pre == null ? TRUE : expressions.call(pre, List.of(state)),
                        typing(retrieved(state), any.valueOf(abstraction)))));
        Term goal = expressions
                .symbols()
                .make(
                        abstraction,
                        operations.fields(abstraction).stream().map(Cell::fresh).toList());
        demands.add(
                "adequacy",
                place,
                empty.assuming(scope -> typing(goal, empty.valueOf(abstraction))),
                scope -> binder("exists", "c", empty.valueOf(concrete), found -> equal(retrieved(found), goal)));
        Glossary glossary = expressions.glossary();
        Context initial = any.assuming(scope -> glossary.clause("init", Name.of(concrete))
                .map(clause -> expressions.call(clause, List.of(state)))
                .orElse(TRUE));
        glossary.clause("init", Name.of(abstraction))
                .ifPresent(clause -> demands.add(
                        "initialisation",
                        place,
                        initial,
                        scope -> expressions.call(clause, List.of(retrieved(state)))));
    }

    private void pair(Activation run, Operation specified) {
        Operation operation = run.operation();
        LexLocation place = operation.definition().location;
        String problem = null;
        if (operation.parameters().size() != specified.parameters().size()
                || (operation.result() == null) != (specified.result() == null)) {
            problem = " differs from the abstract operation in its number of parameters, or in having a result";
        } else if (!operations.exits(List.of(specified)).isEmpty()) {
            problem = " reifies an operation that may exit, and exits are not compared";
        }
        if (problem != null) {
            run.demands()
                    .unsupported(RESULT, place, new Unsupported(operation.name().simple() + problem));
            return;
        }
        Activation asSpecified = run.with(specified.parameters());
        boolean wider = IntStream.range(0, operation.parameters().size())
                .allMatch(i -> StaticTypes.fits(
                        specified.parameterTypes().get(i),
                        operation.parameterTypes().get(i)));
        if (!wider || run.contract().hasPre()) {
            run.demands()
                    .add(
                            "reification domain",
                            place,
                            allowed(asSpecified, specified),
                            scope -> all(List.of(
                                    typed(
                                            asSpecified.arguments(),
                                            specified.parameterTypes(),
                                            operation.parameterTypes(),
                                            asSpecified.start()),
                                    asSpecified.contract().pre())));
        }
        Context start = allowed(run, specified)
                .assuming(scope ->
                        typed(run.arguments(), operation.parameterTypes(), specified.parameterTypes(), run.start()));
        for (Outcome end : ends(run, start.assuming(scope -> run.contract().pre()))) {
            if (end.kind() == Outcome.Kind.EXIT) {
                run.demands().add(RESULT, place, end.context(), scope -> term("false"));
            } else if (specified.body() != null && specified.specification().post() == null) {
                same(run, specified, end);
            } else {
                run.demands().add(RESULT, place, end.context(), scope -> promised(run, specified, end));
            }
        }
    }

    private Contract contract(Activation run, Operation specified) {
        return new Contract(run, specified, run::arguments, fieldsOf(retrieved(run, run.start())));
    }

    private Term retrieved(Activation run, Context context) {
        return retrieved(run.paths().state(concrete, context));
    }

    private Function<Cell, Term> fieldsOf(Term state) {
        return field -> expressions.symbols().select(state, field.name());
    }

    private Context allowed(Activation run, Operation specified) {
        return run.start().assuming(scope -> contract(run, specified).pre());
    }

    /** That values of some types have others, where that is not evident. */
    private static Term typed(List<Term> values, List<TCType> known, List<TCType> wanted, Context context) {
        return all(IntStream.range(0, known.size())
                .filter(i -> !StaticTypes.fits(known.get(i), wanted.get(i)))
                .mapToObj(i -> typing(values.get(i), context.valueOf(wanted.get(i))))
                .toList());
    }

    /** How an operation may end. What its body demands on the way is among its own obligations, and is not repeated. */
    private List<Outcome> ends(Activation run, Context start) {
        Operation operation = run.operation();
        TCStatement body = operation.body();
        if (body == null) {
            return List.of(run.contract().kept(run.paths().forgetting(operations.writes(operation), start)));
        }
        return new StatementObligations(run.demanding(runs.apply(operation).demands()))
                .follow(body, start).stream()
                        .filter(end ->
                                end.kind() == Outcome.Kind.EXIT || operation.result() == null || end.value() != null)
                        .map(end -> end.kind() == Outcome.Kind.EXIT
                                ? end
                                : end.at(end.context()
                                        .assuming(scope -> run.contract().post(end))))
                        .toList();
    }

    /** The abstract postcondition holds, and what the abstract operation may not write is as it was. */
    private Term promised(Activation run, Operation specified, Outcome end) {
        Term before = retrieved(run, run.start());
        Term after = retrieved(run, end.context());
        Binding result = specified.result();
        List<Term> claims = new ArrayList<>();
        if (result != null) {
            claims.add(typed(
                    List.of(end.term()),
                    List.of(requireNonNull(run.operation().result()).type()),
                    List.of(result.type()),
                    end.context()));
        }
        claims.add(contract(run, specified).post(result == null ? null : end.term(), fieldsOf(after)));
        Set<Cell> writes = operations.writes(specified);
        for (Cell field : operations.fields(abstraction)) {
            if (!writes.contains(field) && !after.equals(before)) {
                claims.add(equal(fieldsOf(after).apply(field), fieldsOf(before).apply(field)));
            }
        }
        return all(claims);
    }

    /** An abstract operation with a body and no postcondition is run beside the concrete one, and both must end alike. */
    private void same(Activation run, Operation specified, Outcome end) {
        Activation other = runs.apply(specified);
        for (Outcome expected : ends(other, other.start())) {
            Context both = end.context()
                    .assuming(scope ->
                            equal(other.paths().state(abstraction, other.start()), retrieved(run, run.start())));
            for (int i = 0; i < specified.parameters().size(); i++) {
                int index = i;
                both = both.assuming(scope ->
                        equal(other.arguments().get(index), run.arguments().get(index)));
            }
            run.demands()
                    .add(
                            RESULT,
                            run.operation().definition().location,
                            both.and(expected.context()),
                            scope -> all(List.of(
                                    equal(
                                            retrieved(run, end.context()),
                                            other.paths().state(abstraction, expected.context())),
                                    specified.result() == null ? TRUE : equal(end.term(), expected.term()))));
        }
    }
}
