package secco.vdm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Origin;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;

/** The obligations that VDMJ printed for a model, as text. */
final class Listing {
    /**
     * @param part the function whose clause it is about, such as {@code pre_f}; otherwise the definition's name
     * @param unchecked VDMJ's note, if it did not vouch for the obligation
     */
    record Entry(
            Origin origin,
            String module,
            String part,
            @Nullable String unchecked,
            String text) {}

    private static final Pattern START = Pattern.compile("^Proof Obligation (\\d{1,9}):(.*)$", Pattern.MULTILINE);
    private static final Pattern HEADING = Pattern.compile(
            "^(.*): ([A-Za-z][A-Za-z -]*) obligation in '([^'\\n]*'*)' \\((.*)\\) at line (\\d{1,9}):(\\d{1,9})[ \\t]*$",
            Pattern.MULTILINE);
    private static final Pattern COUNT =
            Pattern.compile("^(?:Generated (\\d{1,9}) proof obligation|No proof obligations)", Pattern.MULTILINE);
    private static final Pattern SIGNING_OFF = Pattern.compile(
            "^(?:(?:Analysed|Initialized) \\d+ modules? in |(?:Error|Warning) \\d{4}: |Bye\\s*$)", Pattern.MULTILINE);

    /** A listing may have been captured from a terminal. */
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*[mK]");

    private Listing() {}

    /** Every entry must belong to one of the modules. */
    static List<Entry> read(Path path, Set<String> modules) throws BadInput {
        Source source = new Source(
                path, COLOUR.matcher(Source.read(path).withLineFeeds()).replaceAll(""));
        String text = source.text();
        List<MatchResult> starts = START.matcher(text).results().toList();
        List<Entry> entries = new ArrayList<>();
        Set<Integer> numbers = new HashSet<>();
        for (int i = 0; i < starts.size(); i++) {
            MatchResult start = starts.get(i);
            Entry entry = entry(
                    source, start, i + 1 < starts.size() ? starts.get(i + 1).start() : text.length());
            if (!numbers.add(entry.origin().number())) {
                throw new BadInput(
                        source.diagnostic(start.start(), "obligation " + start.group(1) + " is listed twice"));
            }
            if (!modules.contains(entry.module())) {
                throw new BadInput(source.diagnostic(
                        start.start(),
                        "this obligation is of the module " + entry.module() + ", which the model lacks"));
            }
            entries.add(entry);
        }
        Matcher count = COUNT.matcher(text);
        if (!count.find()) {
            if (entries.isEmpty()) {
                throw new BadInput(Diagnostic.of(path, "this is no listing of obligations, as VDMJ prints with -p"));
            }
        } else if (count.group(1) != null && Integer.parseInt(count.group(1)) > entries.size()) {
            throw new BadInput(source.diagnostic(
                    count.start(),
                    "the listing announces " + count.group(1) + " obligations, but holds " + entries.size()));
        }
        return entries;
    }

    private static Entry entry(Source source, MatchResult start, int end) throws BadInput {
        String text = source.text();
        Matcher heading = HEADING.matcher(text).region(start.end(), end);
        if (!heading.find()) {
            throw new BadInput(source.diagnostic(
                    start.start(),
                    "expected a line of the form \"f: KIND obligation in 'MODULE' (FILE) at line L:C\""));
        }
        Matcher signingOff = SIGNING_OFF.matcher(text).region(heading.end(), end);
        String expression = text.substring(heading.end(), signingOff.find() ? signingOff.start() : end)
                .strip();
        if (expression.isEmpty()) {
            throw new BadInput(source.diagnostic(heading.start(), "this obligation has no expression"));
        }
        List<String> names = List.of(heading.group(1).strip().split("; ", -1));
        Origin origin = new Origin(
                heading.group(4).replaceFirst(".*[/\\\\]", ""),
                Integer.parseInt(heading.group(5)),
                Integer.parseInt(heading.group(6)),
                names.get(0),
                heading.group(2),
                Integer.valueOf(start.group(1)));
        String note = text.substring(start.end(), heading.start()).strip().replaceAll("\\s+", " ");
        String unchecked = start.group(2).contains("Unchecked") ? note : null;
        return new Entry(origin, heading.group(3), names.get(names.size() - 1), unchecked, expression);
    }
}
