package secco.vdm;

import com.fujitsu.vdmj.Release;
import com.fujitsu.vdmj.Settings;
import com.fujitsu.vdmj.ast.expressions.ASTExpression;
import com.fujitsu.vdmj.ast.modules.ASTModule;
import com.fujitsu.vdmj.ast.modules.ASTModuleList;
import com.fujitsu.vdmj.config.Properties;
import com.fujitsu.vdmj.lex.BacktrackInputReader;
import com.fujitsu.vdmj.lex.Dialect;
import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.lex.LexTokenReader;
import com.fujitsu.vdmj.lex.Token;
import com.fujitsu.vdmj.mapper.ClassMapper;
import com.fujitsu.vdmj.messages.Console;
import com.fujitsu.vdmj.messages.ConsolePrintWriter;
import com.fujitsu.vdmj.messages.VDMError;
import com.fujitsu.vdmj.po.PONode;
import com.fujitsu.vdmj.po.modules.MultiModuleEnvironment;
import com.fujitsu.vdmj.po.modules.POModuleList;
import com.fujitsu.vdmj.syntax.ExpressionReader;
import com.fujitsu.vdmj.syntax.ModuleReader;
import com.fujitsu.vdmj.tc.TCNode;
import com.fujitsu.vdmj.tc.TCRecursiveLoops;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCDefinitionList;
import com.fujitsu.vdmj.tc.definitions.TCTypeDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCIsExpression;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.modules.TCModule;
import com.fujitsu.vdmj.tc.modules.TCModuleList;
import com.fujitsu.vdmj.typechecker.Environment;
import com.fujitsu.vdmj.typechecker.ModuleTypeChecker;
import com.fujitsu.vdmj.typechecker.NameScope;
import com.fujitsu.vdmj.typechecker.TypeChecker;
import com.fujitsu.vdmj.typechecker.TypeComparator;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;

/** VDMJ's parser and type checker. They keep their state in static fields, so one model is open at a time. */
final class FrontEnd {
    /** What is done with a checked model. VDMJ's tree must not be used after it returns. */
    interface Use<T> {
        T of(FrontEnd checked) throws BadInput;
    }

    private static final String ONLY_SL = "Secco reads VDM-SL, not VDM++ or VDM-RT";
    private static final Pattern CLASS_HEADING =
            Pattern.compile("^[ \\t]*(class|system)[ \\t]+\\w+[ \\t]*(is subclass of.*|--.*)?$", Pattern.MULTILINE);

    /** Of an obligation, VDMJ complains that its type parameters are not declared, and that it binds RESULT. */
    private static final Set<Integer> HARMLESS_IN_OBLIGATIONS = Set.of(3433, 3336);

    private final TCModuleList modules;
    private @Nullable Environment everyModule;

    private FrontEnd(TCModuleList modules) {
        this.modules = modules;
    }

    static synchronized <T> T open(Model model, Use<T> use) throws BadInput {
        reset(model.release());
        try {
            return use.of(new FrontEnd(read(model.files())));
        } catch (StackOverflowError deep) {
            throw new BadInput(Diagnostic.of(model.files().get(0), "the model is nested too deeply to be read"));
        } finally {
            reset(model.release());
        }
    }

    private static void reset(Model.Release release) {
        Settings.dialect = Dialect.VDM_SL;
        Settings.release = release == Model.Release.CLASSIC ? Release.CLASSIC : Release.VDM_10;
        Settings.filecharset = StandardCharsets.UTF_8;
        Properties.parser_tabstop = 1;
        Properties.parser_maximal_types = false;
        ConsolePrintWriter silence = new ConsolePrintWriter(new PrintWriter(Writer.nullWriter()));
        Console.init(StandardCharsets.UTF_8, silence, silence);
        TypeChecker.clearErrors();
        TypeChecker.suspend(false);
        LexLocation.clearLocations();
        TCRecursiveLoops.getInstance().reset();
    }

    private static TCModuleList read(List<Path> files) throws BadInput {
        try {
            return check(parse(files), files.get(0));
        } catch (BadInput refused) {
            throw Advice.on(refused, files);
        }
    }

    private static ASTModuleList parse(List<Path> files) throws BadInput {
        ASTModuleList parsed = new ASTModuleList();
        List<Diagnostic> mistakes = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        List<String> code = new ArrayList<>();
        for (Path file : files) {
            try {
                if (seen.add(file.toRealPath())) {
                    parsed.addAll(parse(file, code, mistakes));
                }
            } catch (IOException e) {
                mistakes.add(Diagnostic.of(file, "read", e));
            } catch (BadInput unreadable) {
                mistakes.addAll(unreadable.diagnostics());
            }
        }
        if (!mistakes.isEmpty()) {
            throw new BadInput(mistakes);
        }
        Set<String> supplied = parsed.stream().map(module -> module.name.name).collect(Collectors.toSet());
        for (String module : StandardLibrary.usedBy(code).stream()
                .filter(name -> !supplied.contains(name))
                .toList()) {
            File place = new File(StandardLibrary.file(module));
            parsed.addAll(new ModuleReader(new LexTokenReader(StandardLibrary.text(module), Dialect.VDM_SL, place))
                    .readModules());
        }
        return parsed;
    }

    private static List<ASTModule> parse(Path file, List<String> code, List<Diagnostic> mistakes) throws BadInput {
        if (file.toString().matches("(?i).*\\.(vdmpp|vdmrt|vpp)")) {
            mistakes.add(Diagnostic.of(file, ONLY_SL));
            return List.of();
        }
        List<Diagnostic> faults = new ArrayList<>();
        // Other bytes than expected most often stand in a comment, in a code page of the author's country.
        Source source = Source.read(file, faults::add);
        String text = source.withLineFeeds();
        try {
            LexTokenReader tokens = isDocument(file)
                    ? new LexTokenReader(file.toFile(), Dialect.VDM_SL, source.charset())
                    : new LexTokenReader(DynamicModules.asOrdinary(text), Dialect.VDM_SL, file.toFile());
            code.add(new String(tokens.getText()));
            ModuleReader reader = new ModuleReader(tokens);
            List<ASTModule> modules = reader.readModules();
            reader.close();
            Matcher heading = CLASS_HEADING.matcher(text);
            if (reader.getErrorCount() > 0 && heading.find()) {
                mistakes.add(new Source(file, text).diagnostic(heading.start(1), ONLY_SL));
                return List.of();
            }
            if (reader.getErrorCount() > 0 && !isDocument(file)) {
                mistakes.addAll(faults);
            }
            reader.getErrors().forEach(error -> mistakes.add(diagnostic(error, file)));
            return modules;
        } catch (RuntimeException failure) {
            mistakes.add(Diagnostic.of(file, "VDMJ cannot parse this file: " + failure));
            return List.of();
        }
    }

    /** Whether VDMJ must take the model out of the file itself, as it does for a word processor's. */
    static boolean isDocument(Path file) {
        return BacktrackInputReader.isExternalFormat(file.toFile())
                && !file.toString().matches("(?i).*\\.(la)?tex");
    }

    private static TCModuleList check(ASTModuleList parsed, Path first) throws BadInput {
        TCModuleList modules;
        try {
            modules = ClassMapper.getInstance(TCNode.MAPPINGS).init().convert(parsed);
            modules.combineDefaults();
            new Checker(modules).typeCheck();
        } catch (Exception failure) {
            // VDMJ gives up by throwing once it has found many errors; those say more than the exception.
            refuseErrors(first);
            throw new BadInput(Diagnostic.of(first, "VDMJ cannot type-check this model: " + failure));
        }
        refuseErrors(first);
        return modules;
    }

    /** VDMJ's search for cyclic definitions never ends if an invariant begins by testing its own type. */
    private static final class Checker extends ModuleTypeChecker {
        Checker(TCModuleList modules) {
            super(modules);
        }

        @Override
        protected void cyclicDependencyCheck(TCDefinitionList definitions) {
            boolean testsItself =
                    definitions.stream().anyMatch(definition -> leadsBack(definition, definition, new HashSet<>()));
            if (!testsItself) {
                super.cyclicDependencyCheck(definitions);
            }
        }

        private static boolean leadsBack(TCDefinition from, TCDefinition to, Set<TCNameToken> seen) {
            return from instanceof TCTypeDefinition type
                    && type.invExpression != null
                    && seen.add(type.name)
                    && Mentions.in(type.invExpression).stream()
                            .anyMatch(part -> part instanceof TCIsExpression test
                                    && test.typedef != null
                                    && (test.typedef.name.equals(to.name) || leadsBack(test.typedef, to, seen)));
        }
    }

    private static void refuseErrors(Path first) throws BadInput {
        if (TypeChecker.getErrorCount() > 0) {
            throw new BadInput(TypeChecker.getErrors().stream()
                    .map(error -> diagnostic(error, first))
                    .distinct()
                    .toList());
        }
    }

    private static Diagnostic diagnostic(VDMError error, Path otherwise) {
        String message = problem(error);
        LexLocation place = error.location;
        return place == null || place.startLine < 1
                ? Diagnostic.of(otherwise, message)
                : new Diagnostic(place.file.getPath(), place.startLine, Math.max(1, place.startPos), message);
    }

    private static String problem(VDMError error) {
        return error.toProblemString().lines().map(String::strip).collect(Collectors.joining("; "));
    }

    List<TCModule> modules() {
        return modules;
    }

    /** Parses and type-checks the text of an obligation, as if it stood in a module but could see into them all. */
    TCExpression obligation(String text, String module) {
        TCExpression expression;
        Properties.parser_maximal_types = true;
        try {
            LexTokenReader tokens = new LexTokenReader(text, Dialect.VDM_SL);
            ExpressionReader reader = new ExpressionReader(tokens);
            reader.setCurrentModule(module);
            ASTExpression parsed = reader.readExpression();
            if (!tokens.getLast().is(Token.EOF)) {
                throw new Unsupported("VDMJ cannot parse it: unexpected " + tokens.getLast());
            }
            expression = ClassMapper.getInstance(TCNode.MAPPINGS).convertLocal(parsed);
            Environment environment = everyModule();
            TypeComparator.setCurrentModule(module);
            TypeChecker.clearErrors();
            expression.typeCheck(environment, null, NameScope.NAMESANDANYSTATE, null);
        } catch (Unsupported known) {
            throw known;
        } catch (Exception failure) {
            throw new Unsupported(
                    "VDMJ cannot read it: " + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        } finally {
            Properties.parser_maximal_types = false;
        }
        for (VDMError error : TypeChecker.getErrors()) {
            if (!HARMLESS_IN_OBLIGATIONS.contains(error.number)) {
                throw new Unsupported("VDMJ cannot type-check it: " + problem(error));
            }
        }
        return expression;
    }

    private Environment everyModule() throws Exception {
        if (everyModule == null) {
            POModuleList mapped =
                    ClassMapper.getInstance(PONode.MAPPINGS).init().convert(modules);
            everyModule = new MultiModuleEnvironment(mapped);
        }
        return everyModule;
    }
}
