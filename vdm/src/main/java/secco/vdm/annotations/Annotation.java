package secco.vdm.annotations;

import com.fujitsu.vdmj.Settings;
import com.fujitsu.vdmj.config.Properties;
import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.annotations.TCAnnotatedStatement;
import com.fujitsu.vdmj.tc.annotations.TCAnnotation;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCDefinitionList;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitOperationDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitOperationDefinition;
import com.fujitsu.vdmj.tc.definitions.TCLocalDefinition;
import com.fujitsu.vdmj.tc.definitions.TCNamedTraceDefinition;
import com.fujitsu.vdmj.tc.definitions.TCValueDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpressionList;
import com.fujitsu.vdmj.tc.expressions.TCNotYetSpecifiedExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.lex.TCIdentifierToken;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.modules.TCModule;
import com.fujitsu.vdmj.tc.statements.TCForAllStatement;
import com.fujitsu.vdmj.tc.statements.TCForIndexStatement;
import com.fujitsu.vdmj.tc.statements.TCForPatternBindStatement;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import com.fujitsu.vdmj.tc.statements.TCWhileStatement;
import com.fujitsu.vdmj.tc.types.TCBooleanType;
import com.fujitsu.vdmj.tc.types.TCIntegerType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCSetType;
import com.fujitsu.vdmj.tc.types.TCType;
import com.fujitsu.vdmj.tc.types.TCUnknownType;
import com.fujitsu.vdmj.typechecker.Environment;
import com.fujitsu.vdmj.typechecker.FlatEnvironment;
import com.fujitsu.vdmj.typechecker.NameScope;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An annotation in the checked tree. Its argument is type-checked where it stands, and a mistake is one of the model. */
public final class Annotation extends TCAnnotation {
    /** Each is spelt as in a model. */
    public enum Kind {
        LoopInvariant,
        LoopGhost,
        LoopMeasure,
        OperationMeasure,
        Retrieve,
        Reifies,
        Conjecture
    }

    private static final int MISTAKE = 6006;

    private final Kind kind;
    private final String mistake;
    private @Nullable TCNameToken ghost;

    public Annotation(TCIdentifierToken name, TCExpressionList args, String mistake) {
        super(name, args);
        this.kind = Kind.valueOf(name.getName());
        this.mistake = mistake;
    }

    /** Has VDMJ read these annotations, and no others, in the models that it parses from now on. */
    public static void enable() {
        Settings.annotations = true;
        Properties.annotations_packages = Annotation.class.getPackageName();
    }

    public static List<Annotation> on(TCDefinition definition, Kind kind) {
        return Stream.ofNullable(definition.annotations)
                .flatMap(List::stream)
                .map(Annotation.class::cast)
                .filter(annotation -> annotation.kind == kind)
                .toList();
    }

    public static List<Annotation> on(TCStatement statement, Kind kind) {
        return on(statement).filter(annotation -> annotation.kind == kind).toList();
    }

    private static Stream<Annotation> on(TCStatement statement) {
        return statement instanceof TCAnnotatedStatement annotated
                ? Stream.concat(Stream.of((Annotation) annotated.annotation), on(annotated.statement))
                : Stream.empty();
    }

    /** The statement under its annotations. */
    public static TCStatement subject(TCStatement statement) {
        return statement instanceof TCAnnotatedStatement annotated ? subject(annotated.statement) : statement;
    }

    /** The name by which a for loop's invariants speak of the elements that have been dealt with. */
    public static TCNameToken ghost(TCStatement statement) {
        LexLocation place = subject(statement).location;
        return on(statement, Kind.LoopGhost).stream()
                .flatMap(annotation -> annotation.args.stream())
                .filter(TCVariableExpression.class::isInstance)
                .map(name -> ((TCVariableExpression) name).name)
                .findFirst()
                .orElse(new TCNameToken(place, place.module, "DONE_" + place.startLine + "$"));
    }

    public TCExpression argument() {
        return args.get(0);
    }

    /** Only the first of a statement's annotations sees them all. */
    @Override
    public void tcBefore(TCStatement statement, Environment environment, NameScope scope) {
        on(statement).filter(other -> other.ghost == null).forEach(other -> other.ghost = ghost(statement));
    }

    @Override
    public void tcAfter(TCStatement statement, TCType type, Environment environment, NameScope scope) {
        TCStatement loop = subject(statement);
        boolean overElements = loop instanceof TCForAllStatement || loop instanceof TCForPatternBindStatement;
        boolean fits = switch (kind) {
            case LoopInvariant ->
                overElements || loop instanceof TCWhileStatement || loop instanceof TCForIndexStatement;
            case LoopGhost -> overElements;
            case LoopMeasure -> loop instanceof TCWhileStatement;
            default -> false;
        };
        if (isSound(fits, on(statement, kind)) && kind != Kind.LoopGhost) {
            check(variables(loop), environment, NameScope.NAMESANDANYSTATE);
        }
    }

    @Override
    public void tcAfter(TCDefinition definition, TCType type, Environment environment, NameScope scope) {
        boolean fits = switch (kind) {
            case OperationMeasure, Reifies ->
                definition.isOperation() && !(definition instanceof TCNamedTraceDefinition);
            case Retrieve -> definition.isFunction();
            case Conjecture -> isClaim(definition);
            default -> false;
        };
        if (isSound(fits, on(definition, kind)) && kind == Kind.OperationMeasure) {
            check(
                    definition instanceof TCExplicitOperationDefinition explicit
                            ? explicit.paramDefinitions
                            : ((TCImplicitOperationDefinition) definition).paramDefinitions,
                    environment,
                    NameScope.NAMESANDSTATE);
        }
    }

    private static boolean isClaim(TCDefinition definition) {
        return definition instanceof TCExplicitFunctionDefinition function
                ? function.type.result instanceof TCBooleanType
                        && !(function.body instanceof TCNotYetSpecifiedExpression)
                : definition instanceof TCValueDefinition value && value.getType() instanceof TCBooleanType;
    }

    @Override
    public void tcBefore(TCExpression expression, Environment environment, NameScope scope) {
        isSound(false, List.of());
    }

    @Override
    public void tcBefore(TCModule module) {
        isSound(false, List.of());
    }

    /** Reports what is wrong with the annotation itself, if anything is. */
    private boolean isSound(boolean inPlace, List<Annotation> alike) {
        String problem;
        if (!inPlace) {
            problem = "belongs directly before "
                    + switch (kind) {
                        case LoopInvariant -> "a loop";
                        case LoopGhost -> "a loop over a set or sequence";
                        case LoopMeasure -> "a while loop";
                        case OperationMeasure, Reifies -> "an operation";
                        case Retrieve -> "a function";
                        case Conjecture -> "an explicit function or a value, of the type bool";
                    };
        } else if (!mistake.isEmpty()) {
            problem = "cannot be read: " + mistake;
        } else if (alike.size() > 1 && kind != Kind.LoopInvariant) {
            problem = "is given twice";
        } else if (kind == Kind.Retrieve || kind == Kind.Conjecture) {
            problem = args.isEmpty() ? null : "takes no argument";
        } else if (kind == Kind.LoopGhost || kind == Kind.Reifies) {
            problem = args.size() == 1 && argument() instanceof TCVariableExpression ? null : "takes one name";
        } else {
            problem = args.size() == 1 ? null : "takes one expression";
        }
        if (problem != null) {
            name.report(MISTAKE, "@" + kind + " " + problem);
        }
        return problem == null;
    }

    private void check(TCDefinitionList locals, Environment outer, NameScope scope) {
        FlatEnvironment environment = new FlatEnvironment(locals, outer);
        environment.setFunctional(true, true);
        TCType type = argument().typeCheck(environment, null, scope, null);
        LexLocation place = argument().location;
        if (kind == Kind.LoopInvariant && !type.isType(TCBooleanType.class, place)) {
            name.report(MISTAKE, "@" + kind + " takes a boolean expression");
        } else if (kind != Kind.LoopInvariant && !type.isNumeric(place) && !type.isProduct(place)) {
            name.report(MISTAKE, "@" + kind + " takes a natural number, or a tuple of them");
        }
    }

    /** Those that a loop binds, and its ghost. */
    private TCDefinitionList variables(TCStatement loop) {
        TCDefinitionList found = new TCDefinitionList();
        LexLocation place = loop.location;
        if (loop instanceof TCForIndexStatement counted) {
            found.add(new TCLocalDefinition(place, counted.var, new TCIntegerType(place)));
        } else if (loop instanceof TCForAllStatement all && typeOf(all.set).isSet(place)) {
            TCType element = typeOf(all.set).getSet().setof;
            found.addAll(all.pattern.getDefinitions(element, NameScope.LOCAL));
            found.add(new TCLocalDefinition(place, ghost, new TCSetType(place, element)));
        } else if (loop instanceof TCForPatternBindStatement each
                && typeOf(each.exp).isSeq(place)) {
            found.addAll(each.patternBind.getDefinitions());
            found.add(new TCLocalDefinition(
                    place, ghost, new TCSeqType(place, typeOf(each.exp).getSeq().seqof)));
        }
        return found;
    }

    private static TCType typeOf(TCExpression expression) {
        return Objects.requireNonNullElse(expression.getType(), new TCUnknownType(expression.location));
    }
}
