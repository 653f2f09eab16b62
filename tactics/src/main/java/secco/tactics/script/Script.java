package secco.tactics.script;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Theory;

/** A tactic that is written in the tactic language. Its body is given later, since tactics may call each other. */
public final class Script {
    public record Parameter(String name, Kind kind) {}

    private final Theory theory;
    private final String name;
    private final List<Parameter> parameters;
    private final String documentation;
    private final IntUnaryOperator lines;
    private @Nullable Expression body;

    /** The last argument gives the line of an offset in its file. */
    public Script(
            Theory theory, String name, List<Parameter> parameters, String documentation, IntUnaryOperator lines) {
        this.theory = theory;
        this.name = name;
        this.parameters = List.copyOf(parameters);
        this.documentation = documentation;
        this.lines = lines;
    }

    public void define(Expression definition) {
        body = definition;
    }

    public Theory theory() {
        return theory;
    }

    public String name() {
        return name;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Its parameters as they are declared, brackets included; nothing if it has none. */
    public String signature() {
        return parameters.isEmpty()
                ? ""
                : parameters.stream()
                        .map(parameter -> parameter.name + ": " + parameter.kind.word())
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    public String documentation() {
        return documentation;
    }

    int lineAt(int offset) {
        return lines.applyAsInt(offset);
    }

    /** Null if it has a mistake. */
    @Nullable
    Expression body() {
        return body;
    }
}
