package secco.vdm;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitOperationDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitOperationDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImportedDefinition;
import com.fujitsu.vdmj.tc.definitions.TCQualifiedDefinition;
import com.fujitsu.vdmj.tc.definitions.TCRenamedDefinition;
import com.fujitsu.vdmj.tc.definitions.TCStateDefinition;
import com.fujitsu.vdmj.tc.definitions.TCTypeDefinition;
import com.fujitsu.vdmj.tc.definitions.TCValueDefinition;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.modules.TCModule;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.patterns.TCPatternList;
import com.fujitsu.vdmj.tc.patterns.TCRecordPattern;
import com.fujitsu.vdmj.tc.types.TCField;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The definitions of a checked model, by name and in the model's order. */
final class Glossary {
    private final List<TCDefinition> definitions = new ArrayList<>();
    private final Map<Name, TCInvariantType> types = new LinkedHashMap<>();
    private final Map<Name, ModelFunction> functions = new LinkedHashMap<>();
    private final Map<Name, TCValueDefinition> values = new LinkedHashMap<>();
    private final Map<String, Set<String>> modulesDefining = new HashMap<>();

    Glossary(List<TCModule> modules) {
        modules.forEach(module -> definitions.addAll(module.defs));
        definitions.forEach(this::enter);
        Stream.of(
                        types.keySet().stream(),
                        functions.keySet().stream(),
                        values.keySet().stream(),
                        definitions.stream().filter(TCDefinition::isOperation).map(d -> Name.of(d.name)))
                .flatMap(names -> names)
                .forEach(name -> modulesDefining
                        .computeIfAbsent(name.simple(), n -> new HashSet<>())
                        .add(name.module()));
    }

    private void enter(TCDefinition definition) {
        if (definition instanceof TCTypeDefinition type) {
            types.put(Name.of(type.name), type.type);
            if (type.orddef != null) {
                // VDMJ's own body for it, as for eq, is made from text that has no place in the model.
                enter(ModelFunction.clause(
                        type.orddef,
                        List.of(type.ordPattern1, type.ordPattern2),
                        type.orddef.type.parameters,
                        type.ordExpression));
            }
            if (type.eqdef != null) {
                enter(ModelFunction.clause(
                        type.eqdef,
                        List.of(type.eqPattern1, type.eqPattern2),
                        type.eqdef.type.parameters,
                        type.eqExpression));
            }
            Stream.of(type.invdef, type.mindef, type.maxdef)
                    .filter(Objects::nonNull)
                    .forEach(clause -> enter(ModelFunction.of(clause)));
        } else if (definition instanceof TCStateDefinition state) {
            enter(state);
        } else if (definition instanceof TCValueDefinition value) {
            value.pattern.getVariableNames().forEach(name -> values.put(Name.of(name), value));
        } else if (definition instanceof TCExplicitFunctionDefinition function) {
            enter(ModelFunction.of(function));
        } else if (definition instanceof TCImplicitFunctionDefinition function) {
            enter(ModelFunction.of(function));
        } else if (definition instanceof TCExplicitOperationDefinition operation) {
            condition(operation.predef, operation.state, List.of(false));
            condition(operation.postdef, operation.state, List.of(true, false));
        } else if (definition instanceof TCImplicitOperationDefinition operation) {
            condition(operation.predef, operation.state, List.of(false));
            condition(operation.postdef, operation.state, List.of(true, false));
        }
    }

    private void enter(ModelFunction function) {
        functions.put(function.name(), function);
        function.parts().stream()
                .filter(part -> !functions.containsKey(part.name()))
                .forEach(this::enter);
    }

    private void enter(TCStateDefinition state) {
        TCRecordType record = (TCRecordType) state.getType();
        types.put(Name.of(state.name), record);
        if (state.invdef != null) {
            enter(ModelFunction.clause(
                    state.invdef, List.of(state.invPattern), List.of(record.copy(true)), state.invExpression));
        }
        if (state.initdef != null) {
            enter(ModelFunction.clause(
                    state.initdef, List.of(state.initPattern), List.of(record), state.initExpression));
        }
    }

    /** An operation's condition takes states as its last parameters, old or new, and sees their fields as variables. */
    private void condition(
            @Nullable TCExplicitFunctionDefinition condition, @Nullable TCStateDefinition state, List<Boolean> old) {
        if (condition == null) {
            return;
        }
        List<TCPattern> patterns = new ArrayList<>(condition.paramPatternList.get(0));
        for (int i = 0; state != null && i < old.size(); i++) {
            TCPatternList fields = new TCPatternList();
            for (TCField field : state.fields) {
                fields.add(new TCIdentifierPattern(old.get(i) ? field.tagname.getOldName() : field.tagname));
            }
            TCRecordPattern pattern = new TCRecordPattern(state.name, fields);
            pattern.type = state.getType();
            patterns.set(patterns.size() - old.size() + i, pattern);
        }
        enter(ModelFunction.clause(condition, patterns, condition.type.parameters, condition.body));
    }

    List<TCDefinition> definitions() {
        return definitions;
    }

    Collection<TCInvariantType> types() {
        return types.values();
    }

    Collection<ModelFunction> functions() {
        return functions.values();
    }

    Map<Name, TCValueDefinition> values() {
        return values;
    }

    Optional<ModelFunction> function(Name name) {
        return Optional.ofNullable(functions.get(name));
    }

    /** The function that a clause of a type's definition gives rise to, such as {@code inv_T}. */
    Optional<ModelFunction> clause(String keyword, Name type) {
        return function(new Name(type.module(), keyword + "_" + type.simple()));
    }

    /** The definition that a name refers to, through any imports and renamings. */
    static Name referent(TCVariableExpression variable) {
        TCDefinition definition = variable.getDefinition();
        while (true) {
            if (definition instanceof TCQualifiedDefinition qualified) {
                definition = qualified.def;
            } else if (definition instanceof TCImportedDefinition imported) {
                definition = imported.def;
            } else if (definition instanceof TCRenamedDefinition renamed) {
                definition = renamed.def;
            } else {
                return Name.of(definition == null || definition.name == null ? variable.name : definition.name);
            }
        }
    }

    /** A name as theories spell it: with its module only if another module defines the same name. */
    String spelling(Name name) {
        boolean shared = modulesDefining.getOrDefault(name.simple(), Set.of()).size() > 1;
        return Name.legal(shared ? name.module() + "`" + name.simple() : name.simple());
    }
}
