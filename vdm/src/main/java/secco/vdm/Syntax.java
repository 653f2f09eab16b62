package secco.vdm;

import static secco.vdm.Logic.all;

import com.fujitsu.vdmj.mapper.Mappable;
import com.fujitsu.vdmj.tc.annotations.TCAnnotation;
import com.fujitsu.vdmj.tc.definitions.TCStateDefinition;
import com.fujitsu.vdmj.tc.expressions.TCElseIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.types.TCType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of VDMJ's tree, of whatever kind. A node holds what is written within it in public final fields, and what the
 * type checker finds out in others.
 */
final class Syntax {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> kind) {
            List<Field> fields = Stream.of(kind.getFields())
                    .filter(field -> Modifier.isFinal(field.getModifiers()) && !Modifier.isStatic(field.getModifiers()))
                    // Each alternative of a cases expression holds the value once more.
                    .filter(field -> !field.getName().equals("cexp"))
                    .sorted(Comparator.comparing(Field::getName))
                    .toList();
            fields.forEach(field -> field.setAccessible(true));
            return fields;
        }
    };

    private static final Comparator<TCExpression> AS_WRITTEN = Comparator.<TCExpression>comparingInt(
                    expression -> expression.location.startLine)
            .thenComparingInt(expression -> expression.location.startPos);

    private Syntax() {}

    /** The nodes of a kind at any depth, the root included. */
    static <T> List<T> all(Class<T> kind, Object root) {
        List<T> found = new ArrayList<>();
        gather(kind, root, found);
        return found;
    }

    private static <T> void gather(Class<T> kind, Object node, List<T> found) {
        if (kind.isInstance(node)) {
            found.add(kind.cast(node));
        }
        replaceChildren(node, child -> {
            gather(kind, child, found);
            return child;
        });
    }

    /** Whether a name occurs in a node as an expression, whatever it stands for there. */
    static boolean mentions(Object node, String name) {
        return all(TCVariableExpression.class, node).stream()
                .anyMatch(variable -> variable.name.getName().equals(name));
    }

    /** The outermost expressions within a node, from left to right. */
    static List<TCExpression> parts(Object node) {
        List<TCExpression> found = new ArrayList<>();
        replaceParts(node, part -> {
            found.add(part);
            return part;
        });
        found.sort(AS_WRITTEN);
        return found;
    }

    /** Changes the outermost expressions within a node, in place. */
    static void replaceParts(Object node, UnaryOperator<TCExpression> change) {
        replaceChildren(node, child -> {
            if (child instanceof TCExpression part && !(part instanceof TCElseIfExpression)) {
                return change.apply(part);
            }
            replaceParts(child, change);
            return child;
        });
    }

    @SuppressWarnings({"unchecked", "ReferenceEquality"})
    private static void replaceChildren(Object node, UnaryOperator<Object> change) {
        if (node instanceof List<?> list) {
            for (int i = 0; i < list.size() && isWritten(list.get(i)); i++) {
                Object changed = change.apply(list.get(i));
                if (changed != list.get(i)) {
                    ((List<Object>) list).set(i, changed);
                }
            }
            return;
        }
        try {
            for (Field field : FIELDS.get(node.getClass())) {
                Object child = field.get(node);
                Object changed = isWritten(child) ? change.apply(child) : child;
                if (changed != child) {
                    field.set(node, changed);
                }
            }
        } catch (IllegalAccessException changed) {
            throw new LinkageError("this is not the version of VDMJ that Secco was built with", changed);
        }
    }

    /** Whether it is a node that may hold an expression which is evaluated. */
    private static boolean isWritten(@Nullable Object node) {
        return node instanceof Mappable
                && !(node instanceof TCType
                        || node instanceof TCNameToken
                        || node instanceof TCStateDefinition
                        || node instanceof TCAnnotation);
    }
}
