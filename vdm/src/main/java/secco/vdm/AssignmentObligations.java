package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Outcome.normal;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.definitions.TCAssignmentDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCUndefinedExpression;
import com.fujitsu.vdmj.tc.statements.TCAssignmentStatement;
import com.fujitsu.vdmj.tc.statements.TCFieldDesignator;
import com.fujitsu.vdmj.tc.statements.TCMapSeqDesignator;
import com.fujitsu.vdmj.tc.statements.TCStateDesignator;
import com.fujitsu.vdmj.tc.types.TCInMapType;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.vdm.CallObligations.Evaluated;

/** The obligations of declarations and assignments. An assignment to a part gives its whole cell a new value. */
final class AssignmentObligations {
    private final Activation run;
    private final Demands demands;
    private final Paths paths;
    private final IdentityHashMap<TCExpression, Evaluated> evaluated = new IdentityHashMap<>();

    AssignmentObligations(Activation run) {
        this.run = run;
        this.demands = run.demands();
        this.paths = run.paths();
    }

    List<Outcome> declare(TCAssignmentDefinition declaration, Context context) {
        Cell cell = run.operations().variable(declaration);
        TCExpression value = declaration.expression;
        if (value instanceof TCUndefinedExpression) {
            return normal(context.with(context.memory().withUnassigned(cell, cell.fresh()))
                    .seeing(cell));
        }
        return run.calls().evaluated(value, context, at -> {
            demands.subtype(value, cell.type(), value.location, at);
            return normal(paths.typed(cell, paths.assigning(cell, () -> at.valueOf(value), at))
                    .seeing(cell));
        });
    }

    /** All the values and indices are found before any is assigned, and invariants must hold only when all are. */
    List<Outcome> follow(List<TCAssignmentStatement> assignments, LexLocation place, Context context) {
        List<TCExpression> parts = assignments.stream()
                .flatMap(assignment ->
                        Stream.concat(Stream.of(assignment.exp), Syntax.parts(assignment.target).stream()))
                .toList();
        return run.calls().evaluated(parts, context, (values, at) -> {
            values.forEach(value -> evaluated.put(value.expression(), value));
            try {
                return normal(assigned(assignments, place, at));
            } catch (Unsupported unsupported) {
                demands.unsupported("subtype", place, unsupported);
                return normal(paths.forgetting(run.operations().writes(assignments, at), at));
            }
        });
    }

    private Context assigned(List<TCAssignmentStatement> assignments, LexLocation place, Context before) {
        Set<Cell> cells = new LinkedHashSet<>();
        Set<Cell> doubtful = new LinkedHashSet<>();
        Context context = before;
        for (TCAssignmentStatement assignment : assignments) {
            TCStateDesignator target = assignment.target;
            Evaluated value = evaluated(assignment.exp);
            Cell cell = cell(target);
            demands.subtype(assignment.exp, typeOf(target), assignment.exp.location, value.context());
            locate(target, true, before);
            if (!cells.add(cell) || isConstrained(target)) {
                doubtful.add(cell);
            }
            Context now = context;
            context = paths.assigning(cell, () -> updated(target, value.term(), now), now);
        }
        Context after = context;
        for (Cell cell : doubtful) {
            demands.add("subtype", place, after, scope -> typing(cell.place(), after.valueOf(cell.type())));
        }
        for (Cell cell : cells) {
            context = paths.typed(cell, context);
        }
        for (TCRecordType state : Paths.constrained(cells)) {
            demands.add("state invariant", place, context, scope -> paths.isWhole(state, after));
        }
        return paths.settled(cells, context);
    }

    private Evaluated evaluated(TCExpression expression) {
        return requireNonNull(evaluated.get(expression));
    }

    private Cell cell(TCStateDesignator target) {
        return run.operations()
                .target(target)
                .orElseThrow(() -> Unsupported.constructs("assignments to an operation's result"));
    }

    /** What a designator is a part of, if it is no whole cell. */
    private static @Nullable TCStateDesignator container(TCStateDesignator part) {
        return part instanceof TCFieldDesignator field
                ? field.object
                : part instanceof TCMapSeqDesignator element ? element.mapseq : null;
    }

    /** The one kind of record, map or sequence that has the part. */
    private TCType shape(TCStateDesignator part) {
        List<TCType> shapes = StaticTypes.alternatives(typeOf(requireNonNull(container(part)))).stream()
                .filter(type -> part instanceof TCFieldDesignator field
                        ? type instanceof TCRecordType record && record.findField(field.field.getName()) != null
                        : type instanceof TCMapType || type instanceof TCSeqType)
                .toList();
        if (shapes.size() != 1) {
            throw Unsupported.constructs("assignments to a part that several members of a union have");
        }
        if (shapes.get(0) instanceof TCMapType map
                && run.expressions().equalities().isCoarse(map.from, run.start().scope())) {
            throw Unsupported.constructs("assignments under keys with an equality of their own");
        }
        return shapes.get(0);
    }

    private TCType typeOf(TCStateDesignator target) {
        if (container(target) == null) {
            return cell(target).type();
        }
        TCType shape = shape(target);
        return target instanceof TCFieldDesignator field
                ? ((TCRecordType) shape).findField(field.field.getName()).type
                : shape instanceof TCMapType map ? map.to : ((TCSeqType) shape).seqof;
    }

    /** Whether something around the part may lose its type though the part keeps its own. */
    private boolean isConstrained(TCStateDesignator part) {
        TCStateDesignator container = container(part);
        if (container == null) {
            return false;
        }
        TCType shape = shape(part);
        return shape instanceof TCInMapType
                || (shape instanceof TCRecordType record && record.invdef != null)
                || !StaticTypes.fits(shape, typeOf(container))
                || isConstrained(container);
    }

    /** Demands that the part is there. Only the last step may add a key to a map. */
    private void locate(TCStateDesignator part, boolean last, Context context) {
        TCStateDesignator container = container(part);
        if (container == null) {
            Term held = context.memory().held(cell(part));
            if (!last && context.memory().mayBeUnassigned(held)) {
                demands.add("subtype", part.location, context, scope -> typing(held, context.valueOf(typeOf(part))));
            }
            return;
        }
        locate(container, false, context);
        TCType shape = shape(part);
        if (StaticTypes.alternatives(typeOf(container)).size() > 1) {
            demands.add(
                    "subtype",
                    part.location,
                    context,
                    scope -> typing(held(container, context), context.valueOf(shape)));
        }
        if (part instanceof TCMapSeqDesignator element) {
            Evaluated key = evaluated(element.exp);
            if (last && shape instanceof TCMapType map) {
                demands.subtype(element.exp, map.from, element.exp.location, key.context());
            } else {
                boolean map = shape instanceof TCMapType;
                demands.add(
                        map ? "map apply" : "sequence apply",
                        part.location,
                        context,
                        scope -> member(key.term(), term(map ? "dom" : "inds", held(container, context))));
            }
        }
    }

    private Term held(TCStateDesignator part, Context context) {
        if (part instanceof TCFieldDesignator field) {
            return run.expressions().symbols().select(held(field.object, context), field.field.getName());
        }
        return part instanceof TCMapSeqDesignator element
                ? term(
                        "apply",
                        held(element.mapseq, context),
                        evaluated(element.exp).term())
                : context.memory().held(cell(part));
    }

    /** The value of the whole cell once the part has a new one. */
    private Term updated(TCStateDesignator part, Term value, Context context) {
        if (part instanceof TCFieldDesignator field) {
            Symbols symbols = run.expressions().symbols();
            TCRecordType record = (TCRecordType) shape(part);
            Term old = held(field.object, context);
            return updated(
                    field.object,
                    symbols.make(
                            record,
                            record.fields.stream()
                                    .map(other -> other.tag.equals(field.field.getName())
                                            ? value
                                            : symbols.select(old, other.tag))
                                    .toList()),
                    context);
        }
        if (part instanceof TCMapSeqDesignator element) {
            Term change = term("maplet", evaluated(element.exp).term(), value, term("empty_map"));
            return updated(element.mapseq, term("override", held(element.mapseq, context), change), context);
        }
        return value;
    }
}
