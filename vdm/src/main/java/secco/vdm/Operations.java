package secco.vdm;

import static java.util.Objects.requireNonNull;

import com.fujitsu.vdmj.tc.definitions.TCAssignmentDefinition;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCStateDefinition;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.statements.TCAssignmentStatement;
import com.fujitsu.vdmj.tc.statements.TCCallStatement;
import com.fujitsu.vdmj.tc.statements.TCExitStatement;
import com.fujitsu.vdmj.tc.statements.TCFieldDesignator;
import com.fujitsu.vdmj.tc.statements.TCIdentifierDesignator;
import com.fujitsu.vdmj.tc.statements.TCMapSeqDesignator;
import com.fujitsu.vdmj.tc.statements.TCSpecificationStatement;
import com.fujitsu.vdmj.tc.statements.TCStateDesignator;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import com.fujitsu.vdmj.tc.types.TCField;
import com.fujitsu.vdmj.tc.types.TCOperationType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations and cells of a model, and what its statements may do to them, directly or through calls. */
final class Operations {
    private final Map<Name, Operation> operations = new LinkedHashMap<>();
    private final Map<Name, Cell> fields = new LinkedHashMap<>();
    private final IdentityHashMap<TCDefinition, Cell> variables = new IdentityHashMap<>();
    private final IdentityHashMap<TCCallStatement, TCExpression> calls = new IdentityHashMap<>();
    private final Map<Name, List<Operation>> callees = new HashMap<>();
    private final Map<Name, Set<Cell>> ownWrites = new HashMap<>();
    private final Queries queries = new Queries(this::callee);

    /** Puts {@link Operand}s into the bodies, and writes out the queries in the clauses. */
    Operations(Glossary glossary) {
        for (TCDefinition definition : glossary.definitions()) {
            if (Operation.isOne(definition)) {
                operations.put(Name.of(definition.name), Operation.of(definition));
            } else if (definition instanceof TCStateDefinition state) {
                for (TCField field : state.fields) {
                    fields.put(Name.of(field.tagname), new Cell(field.tag, field.type, (TCRecordType) state.getType()));
                }
            }
        }
        operations.replaceAll(
                (name, operation) -> operation.withClauses(clause -> queries.writtenOut(clause, operation)));
        operations.values().forEach(this::enter);
    }

    private void enter(Operation operation) {
        TCStatement body = operation.body();
        if (body == null) {
            callees.put(operation.name(), List.of());
            ownWrites.put(
                    operation.name(),
                    fields(operation.state()).stream()
                            .filter(cell -> !operation.definition().isPure()
                                    && operation.specification().mayWrite(cell.name()))
                            .collect(Collectors.toSet()));
            return;
        }
        Operand.Naming naming = new Operand.Naming(node -> !calledIn(node).isEmpty());
        naming.within(body);
        for (TCCallStatement call : Syntax.all(TCCallStatement.class, body)) {
            calls.computeIfAbsent(call, key -> naming.named(application(call)));
        }
        callees.put(operation.name(), calledIn(body));
        ownWrites.put(operation.name(), assignedIn(body, fields(operation.state())));
    }

    private static TCExpression application(TCCallStatement call) {
        TCDefinition callee = Inference.original(call.getDefinition());
        TCVariableExpression root = new TCVariableExpression(call.location, callee.name, call.name.getName());
        root.setType(callee.getType());
        TCExpression application = new TCApplyExpression(root, call.args);
        application.setType(call.getType());
        return application;
    }

    Queries queries() {
        return queries;
    }

    Collection<Operation> all() {
        return operations.values();
    }

    Operation named(Name name) {
        return requireNonNull(operations.get(name));
    }

    /** A call statement as an expression. */
    TCExpression expression(TCCallStatement call) {
        return requireNonNull(calls.get(call));
    }

    /** The operation that a node calls, if it is a call of one. */
    Optional<Operation> callee(Object node) {
        if (node instanceof TCCallStatement call) {
            return Optional.ofNullable(operations.get(Name.of(Inference.original(call.getDefinition()).name)));
        }
        return node instanceof TCApplyExpression application
                        && application.root instanceof TCVariableExpression root
                        && root.getType() instanceof TCOperationType
                ? Optional.ofNullable(operations.get(Glossary.referent(root)))
                : Optional.empty();
    }

    List<Operation> calledIn(Object node) {
        return Syntax.all(Object.class, node).stream()
                .flatMap(part -> callee(part).stream())
                .toList();
    }

    List<Operation> calledBy(Operation operation) {
        return requireNonNull(callees.get(operation.name()));
    }

    /** The operations themselves, and all that they lead to. */
    List<Operation> reached(List<Operation> first) {
        Set<Name> seen = new HashSet<>();
        List<Operation> found = new ArrayList<>();
        Deque<Operation> pending = new ArrayDeque<>(first);
        while (!pending.isEmpty()) {
            Operation next = pending.remove();
            if (seen.add(next.name())) {
                found.add(next);
                pending.addAll(calledBy(next));
            }
        }
        return found;
    }

    List<Cell> fields(@Nullable TCRecordType state) {
        return state == null
                ? List.of()
                : state.fields.stream()
                        .map(field -> requireNonNull(fields.get(Name.of(field.tagname))))
                        .toList();
    }

    Cell variable(TCAssignmentDefinition declaration) {
        return variables.computeIfAbsent(
                declaration, key -> new Cell(declaration.name.getName(), declaration.type, null));
    }

    /** The cell that an assignment changes. VDMJ also accepts the name of an operation's result, which is none. */
    Optional<Cell> target(TCStateDesignator designator) {
        if (designator instanceof TCIdentifierDesignator root) {
            return Inference.original(root.getDefinition()) instanceof TCAssignmentDefinition declaration
                    ? Optional.of(variable(declaration))
                    : Optional.ofNullable(fields.get(Name.of(root.name)));
        }
        return target(
                designator instanceof TCFieldDesignator field
                        ? field.object
                        : ((TCMapSeqDesignator) designator).mapseq);
    }

    /** The fields that a call may change, in any module. A body counts for more than an {@code ext} clause. */
    Set<Cell> writes(Operation operation) {
        return writes(List.of(operation));
    }

    private Set<Cell> writes(List<Operation> called) {
        return reached(called).stream()
                .flatMap(operation -> requireNonNull(ownWrites.get(operation.name())).stream())
                .filter(cell -> cell.state() != null)
                .collect(Collectors.toSet());
    }

    /** The cells that a statement or expression may change, if it stands at a point. */
    Set<Cell> writes(Object node, Context context) {
        Set<Cell> found = assignedIn(node, visible(context));
        found.addAll(writes(calledIn(node)));
        return found;
    }

    /** The cells that a specification statement may name. */
    static List<Cell> visible(Context context) {
        return context.memory().cells().stream()
                .filter(cell -> context.scope().local(cell.name()).equals(Optional.of(cell.place())))
                .toList();
    }

    private Set<Cell> assignedIn(Object node, List<Cell> visible) {
        Set<Cell> found = new HashSet<>();
        Syntax.all(TCAssignmentStatement.class, node)
                .forEach(assignment -> target(assignment.target).ifPresent(found::add));
        for (TCSpecificationStatement statement : Syntax.all(TCSpecificationStatement.class, node)) {
            visible.stream()
                    .filter(cell -> Operation.Specification.of(statement).mayWrite(cell.name()))
                    .forEach(found::add);
        }
        return found;
    }

    /** The statements from which an exception may come out of a call. */
    List<TCExitStatement> exits(List<Operation> called) {
        return reached(called).stream()
                .flatMap(operation -> Stream.ofNullable(operation.body()))
                .flatMap(body -> Syntax.all(TCExitStatement.class, body).stream())
                .toList();
    }
}
