package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.EMPTY_SEQ;
import static secco.vdm.Logic.EMPTY_SET;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.sequence;
import static secco.vdm.Logic.set;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Outcome.either;
import static secco.vdm.Outcome.normal;
import static secco.vdm.Outcome.then;

import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.patterns.TCBind;
import com.fujitsu.vdmj.tc.statements.TCForAllStatement;
import com.fujitsu.vdmj.tc.statements.TCForIndexStatement;
import com.fujitsu.vdmj.tc.statements.TCForPatternBindStatement;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import com.fujitsu.vdmj.tc.statements.TCWhileStatement;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.vdm.Branches.Branch;
import secco.vdm.annotations.Annotation;

/**
 * Follows a loop. What its body may change is forgotten, and its invariants take the place of that: they must hold before
 * the first round, and after any round that began with them.
 */
final class LoopObligations {
    private final Activation run;
    private final Demands demands;
    private final StatementObligations statements;
    private final TCStatement annotated;
    private final TCStatement loop;
    private final List<TCExpression> invariants;

    LoopObligations(Activation run, StatementObligations statements, TCStatement annotated) {
        this.run = run;
        this.demands = run.demands();
        this.statements = statements;
        this.annotated = annotated;
        this.loop = Annotation.subject(annotated);
        this.invariants = Annotation.on(annotated, Annotation.Kind.LoopInvariant).stream()
                .map(Annotation::argument)
                .toList();
    }

    /** Empty if the statement is no loop. */
    Optional<List<Outcome>> follow(Context context) {
        if (loop instanceof TCWhileStatement repeated) {
            return Optional.of(whileLoop(repeated, context));
        } else if (loop instanceof TCForIndexStatement counted) {
            List<TCExpression> bounds = Stream.of(counted.from, counted.to, counted.by)
                    .filter(Objects::nonNull)
                    .toList();
            return Optional.of(run.calls()
                    .evaluated(bounds, context, (values, at) -> counted(counted, new Counter(values, demands), at)));
        } else if (loop instanceof TCForAllStatement all) {
            Binding binding =
                    new Binding(all.pattern, StaticTypes.elementOfSet(StaticTypes.of(all.set)), all.set, false);
            return Optional.of(then(run.calls().made(all.set, context), at -> over(binding, false, all.statement, at)));
        } else if (loop instanceof TCForPatternBindStatement each) {
            return Optional.of(then(
                    run.calls().made(Syntax.parts(List.of(each.patternBind, each.exp)), context),
                    at -> each(each, at)));
        }
        return Optional.empty();
    }

    /** Demands each in turn, and gives the context in which they hold. */
    private Context demanded(List<TCExpression> claims, Context context) {
        Context known = context;
        for (TCExpression claim : claims) {
            demands.add("loop invariant", claim.location, known, scope -> context.valueOf(claim));
            known = known.assuming(claim);
        }
        return known;
    }

    private static Context assumed(List<TCExpression> claims, Context context) {
        Context known = context;
        for (TCExpression claim : claims) {
            known = known.assuming(claim);
        }
        return known;
    }

    /** The point after any number of rounds, before the invariants are known. */
    private Context later(Object body, Context context) {
        return run.paths().forgetting(run.operations().writes(body, context), context);
    }

    /** Follows one round, and gives the paths that leave the loop from within it. */
    private List<Outcome> round(TCStatement body, Context context, Consumer<Context> end) {
        return then(statements.bounded(Outcome.Kind.NORMAL, statements.follow(body, context), context), at -> {
            end.accept(at);
            return List.of();
        });
    }

    private List<Outcome> whileLoop(TCWhileStatement repeated, Context context) {
        demanded(invariants, context);
        Context any = assumed(invariants, later(repeated, context));
        LoopMeasure measure = new LoopMeasure(run, annotated, any);
        Branch<TCExpression> again = new Branch<>(repeated.exp, at -> {
            measure.demandBounded(at);
            return round(repeated.statement, at, end -> measure.demandLess(demanded(invariants, end)));
        });
        return run.branches().conditional(List.of(again), Outcome::normal, any);
    }

    /** An invariant sees the counter with the value that it has for the next round. It need not hold if there is none at all. */
    private List<Outcome> counted(TCForIndexStatement counted, Counter counter, Context context) {
        String name = counted.var.getName();
        BiFunction<Context, Supplier<Term>, Context> at = (point, value) -> point.naming(name, value, counter.doubt());
        boolean seen = Syntax.mentions(invariants, name);
        Context entered = seen ? context.assuming(scope -> counter.isWithin(counter.first())) : context;
        demanded(invariants, at.apply(entered, counter::first));
        Term index = new Variable(Name.legal(name)).of();
        Context any = later(counted.statement, entered);
        Context during = at.apply(counter.during(index, any), () -> index);
        List<Outcome> left = round(
                counted.statement,
                assumed(invariants, during),
                end -> demanded(invariants, at.apply(end, () -> counter.after(index))));
        if (!seen) {
            return either(left, normal(assumed(invariants, any)));
        }
        Context done = at.apply(counter.beyond(index, any), () -> index);
        return either(
                left,
                either(
                        normal(context.assuming(scope -> not(counter.isWithin(counter.first())))),
                        normal(assumed(invariants, done))));
    }

    private List<Outcome> each(TCForPatternBindStatement each, Context context) {
        TCBind bind = each.patternBind.bind;
        TCType element = StaticTypes.elementOfSequence(StaticTypes.of(each.exp));
        if (bind != null) {
            Binding bound = Binding.of(bind);
            run.plain().binders().bound(List.of(bound), null, context);
            Term value = new Variable(Patterns.nameFor(bind.pattern)).of();
            if (!bound.overType()
                    || !StaticTypes.fits(element, bound.type())
                    || context.doubt(each.exp) != Inference.Doubt.NONE) {
                demands.add(
                        BinderObligations.membership(bound),
                        bind.location,
                        context.assuming(scope -> member(value, term("elems", context.valueOf(each.exp)))),
                        scope -> run.plain().binders().holds(bound, value, context));
            }
        }
        return over(
                new Binding(bind == null ? each.patternBind.pattern : bind.pattern, element, each.exp, true),
                each.reverse,
                each.statement,
                context);
    }

    /**
     * The ghost holds the elements that have been dealt with. An invariant that speaks of the element in hand is a claim
     * about each round, and carries nothing from one to the next.
     */
    private List<Outcome> over(Binding binding, boolean reverse, TCStatement body, Context context) {
        Map<Boolean, List<TCExpression>> ofElement = invariants.stream()
                .collect(Collectors.partitioningBy(claim -> binding.pattern().getVariableNames().stream()
                        .anyMatch(name -> Syntax.mentions(claim, name.getName()))));
        List<TCExpression> lasting = requireNonNull(ofElement.get(false));
        List<TCExpression> passing = requireNonNull(ofElement.get(true));
        Ghost ghost = new Ghost(Annotation.ghost(annotated).getName(), binding, reverse, context);
        boolean seen = Syntax.mentions(invariants, ghost.name);
        run.plain().binders().bound(List.of(binding), null, context);
        if (seen
                && run.expressions()
                        .patterns()
                        .canFail(List.of(binding.pattern()), List.of(binding.type()), context.scope())) {
            demands.unsupported(
                    "loop invariant",
                    loop.location,
                    Unsupported.constructs("ghosts of loops whose pattern may not match"));
        }
        demanded(lasting, ghost.holding(context, () -> binding.sequence() ? EMPTY_SEQ : EMPTY_SET));
        List<Term> element = new ArrayList<>();
        Context any = later(body, context.binding(List.of(binding), element::add));
        Context during = assumed(lasting, seen ? ghost.before(() -> element.get(0), any) : any);
        List<Outcome> left = round(body, demanded(passing, during), end -> {
            demanded(passing, end);
            demanded(lasting, ghost.holding(end, () -> ghost.with(element.get(0))));
        });
        return either(left, normal(assumed(lasting, ghost.holding(later(body, context), ghost::whole))));
    }

    /** The elements of a loop's set or sequence that have been dealt with. */
    private static final class Ghost {
        private final String name;
        private final Binding binding;
        private final boolean reverse;
        private final Context start;
        private final Term done;

        Ghost(String name, Binding binding, boolean reverse, Context start) {
            this.name = name;
            this.binding = binding;
            this.reverse = reverse;
            this.start = start;
            this.done = new Variable(Name.legal(name)).of();
        }

        Term whole() {
            Term collection = start.valueOf(requireNonNull(binding.collection()));
            return reverse ? term("reverse", collection) : collection;
        }

        Term with(Term element) {
            return binding.sequence()
                    ? term("concat", done, sequence(List.of(element)))
                    : term("union", done, set(List.of(element)));
        }

        Context holding(Context context, Supplier<Term> value) {
            return context.naming(name, value, start.doubt(requireNonNull(binding.collection())));
        }

        /** At the start of the round for an element. */
        Context before(Supplier<Term> element, Context context) {
            boolean sure = start.doubt(requireNonNull(binding.collection())) == Inference.Doubt.NONE;
            Supplier<Term> type =
                    () -> term(binding.sequence() ? "seq" : "set", sure ? start.valueOf(binding.type()) : ANY);
            Context typed = holding(context.assuming(scope -> typing(done, type.get())), () -> done);
            if (!binding.sequence()) {
                return typed.assuming(scope -> term("subset", done, whole()))
                        .assuming(scope -> not(member(element.get(), done)));
            }
            Term rest = new Variable("rest").of();
            return typed.assuming(scope -> typing(rest, type.get()))
                    .assuming(scope -> equal(whole(), term("concat", with(element.get()), rest)));
        }
    }
}
