package secco.vdm;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import secco.stores.text.BadInput;
import secco.stores.text.Characters;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.stores.text.Suggestion;

/** Adds to VDMJ's errors what the author probably meant: a name that the model uses elsewhere, or an ASCII character. */
final class Advice {
    private static final Pattern UNKNOWN =
            Pattern.compile("(?:Name|Unable to resolve type name|Unknown field) '?([\\p{L}\\p{N}_]+)");
    private static final Pattern NO_CODE =
            Pattern.compile("--.*|(?s:/\\*.*?\\*/)|(?<![\\p{L}\\p{N}_])'\\\\?.'|\"(?:\\\\.|[^\"\\\\\\n])*+\"");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");

    /** The lines of each file, without comments and literals. */
    private final Map<String, List<String>> code = new HashMap<>();

    private final Set<String> names = new LinkedHashSet<>();

    static BadInput on(BadInput refused, List<Path> files) {
        Advice advice = new Advice();
        files.stream().filter(file -> !FrontEnd.isDocument(file)).forEach(advice::read);
        return new BadInput(refused.diagnostics().stream()
                .map(old -> new Diagnostic(old.file(), old.line(), old.column(), old.message() + advice.about(old)))
                .toList());
    }

    private void read(Path file) {
        try {
            String text = NO_CODE.matcher(Source.read(file, fault -> {}).withLineFeeds())
                    .replaceAll(found -> found.group().replaceAll("[^\n]", " "));
            code.put(file.toString(), text.lines().toList());
            NAME.matcher(text).results().map(MatchResult::group).forEach(names::add);
        } catch (BadInput toldAlready) {
            // It is among the errors.
        }
    }

    private String about(Diagnostic mistake) {
        Matcher unknown = UNKNOWN.matcher(mistake.message());
        if (unknown.lookingAt()) {
            return Suggestion.of(unknown.group(1), names.stream());
        }
        // VDMJ takes most characters beyond ASCII for letters, and so stumbles somewhere else on the line.
        List<String> lines = code.getOrDefault(mistake.file(), List.of());
        String line = mistake.line() <= lines.size() ? lines.get(mistake.line() - 1) : "";
        return line.codePoints()
                .filter(c -> c > '~' && !Character.isLetter(c) && ascii(c).matches("[!-~]+"))
                .mapToObj(c -> "; this line has " + Characters.name(c) + ": did you mean '" + ascii(c) + "'?")
                .findFirst()
                .orElse("");
    }

    private static String ascii(int c) {
        return c == '×' ? "*" : Characters.shape(Character.toString(c));
    }
}
