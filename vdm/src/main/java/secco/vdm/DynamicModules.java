package secco.vdm;

import com.fujitsu.vdmj.ast.lex.LexNameList;
import com.fujitsu.vdmj.ast.modules.ASTExport;
import com.fujitsu.vdmj.ast.modules.ASTExportedFunction;
import com.fujitsu.vdmj.ast.modules.ASTExportedOperation;
import com.fujitsu.vdmj.ast.modules.ASTExportedValue;
import com.fujitsu.vdmj.ast.modules.ASTModule;
import com.fujitsu.vdmj.ast.types.ASTFunctionType;
import com.fujitsu.vdmj.ast.types.ASTOperationType;
import com.fujitsu.vdmj.ast.types.ASTType;
import com.fujitsu.vdmj.lex.Dialect;
import com.fujitsu.vdmj.lex.LexTokenReader;
import com.fujitsu.vdmj.syntax.ModuleReader;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A {@code dlmodule} exports signatures whose code is in another language. VDMJ does not read one, so it is given an
 * ordinary module, on the same lines, in which nothing is specified yet.
 */
final class DynamicModules {
    private static final Pattern MODULE = Pattern.compile(
            "(?ms)^([ \\t]*)dlmodule(\\s+([\\p{L}\\p{N}_']+)\\s.*?)(?:\\buselib(\\s*)\"[^\"\\n]*\"(\\s*))?\\b(end\\s+\\3)\\b");

    private DynamicModules() {}

    static String asOrdinary(String text) {
        return MODULE.matcher(text).replaceAll(found -> {
            String heading = found.group(1) + "  module" + found.group(2);
            String ending = found.group(4) == null ? found.group(6) : found.group(4) + found.group(5) + found.group(6);
            List<ASTModule> read = new ModuleReader(new LexTokenReader(heading + ending, Dialect.VDM_SL)).readModules();
            String definitions = read.stream()
                    .flatMap(module -> Stream.ofNullable(module.exports))
                    .flatMap(exports -> exports.exports.stream())
                    .map(DynamicModules::definitions)
                    .collect(Collectors.joining());
            return Matcher.quoteReplacement(
                    heading + (definitions.isEmpty() ? "" : "definitions " + definitions) + ending);
        });
    }

    private static String definitions(ASTExport export) {
        if (export instanceof ASTExportedFunction functions && functions.type instanceof ASTFunctionType type) {
            return each(
                    "functions",
                    functions.nameList,
                    unspecified(type.parameters, type.partial ? "->" : "+>", type.result));
        }
        if (export instanceof ASTExportedOperation operations && operations.type instanceof ASTOperationType type) {
            return each("operations", operations.nameList, unspecified(type.parameters, "==>", type.result));
        }
        return export instanceof ASTExportedValue values
                ? each(
                        "values",
                        values.nameList,
                        name -> "%1$s : %2$s = let v : %2$s in v".formatted(name, values.type))
                : "";
    }

    private static UnaryOperator<String> unspecified(List<ASTType> parameters, String arrow, ASTType result) {
        String domain = parameters.stream().map(String::valueOf).collect(Collectors.joining(") * (", "(", ")"));
        String names = IntStream.rangeClosed(1, parameters.size())
                .mapToObj(i -> "a" + i)
                .collect(Collectors.joining(", "));
        return name -> "%1$s : %2$s %3$s %4$s %1$s(%5$s) == is not yet specified"
                .formatted(name, domain, arrow, result, names);
    }

    private static String each(String section, LexNameList names, UnaryOperator<String> definition) {
        return names.stream()
                .map(name -> definition.apply(name.name) + "; ")
                .collect(Collectors.joining("", section + " ", ""));
    }
}
