package secco.stores.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One page that needs no other file, and runs no script. */
final class Html implements Markup {
    private static final String STYLE = """
            :root { color-scheme: light dark; }
            body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif; }
            h3 { margin: 2rem 0 .5rem; }
            h3 small { font-weight: normal; border: 1px solid #888; border-radius: 1em; padding: 0 .6em; margin-left: .6em; }
            pre, .formula { font: 1.1rem/1.4 STIXGeneral, "STIX Two Math", "Cambria Math", serif; white-space: pre-wrap;
              overflow-wrap: anywhere; }
            .box { border: 1px solid #888; margin: .3rem 0; padding: .2rem 0 .2rem .8rem; }
            .box .box { margin-right: -1px; }
            .line { display: grid; grid-template-columns: minmax(3.5rem, auto) 1fr 15rem; gap: .6rem; align-items: baseline; }
            .label, .reason { font-size: .85rem; overflow-wrap: anywhere; }
            """;

    private static final Pattern UNSHOWN = Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069&&[^\t\n\r]]");

    /** Whether a citation is a link is known only at the end, when all the rules are. */
    private final List<Supplier<String>> parts = new ArrayList<>();

    private final Set<String> rules = new HashSet<>();

    @Override
    public void theory(String name) {
        add("<h2>" + escaped(name) + "</h2>");
    }

    @Override
    public void rule(String qualifiedName, String name, String status) {
        String id = rules.add(qualifiedName) ? " id=\"" + escaped(qualifiedName) + "\"" : "";
        add("<h3" + id + ">" + escaped(name) + " <small>" + escaped(status) + "</small></h3>");
    }

    @Override
    public void paragraph(String text) {
        add("<p>" + escaped(text) + "</p>");
    }

    @Override
    public void display(String text) {
        add("<pre>" + escaped(text) + "</pre>");
    }

    @Override
    public void open() {
        add("<div class=\"box\">");
    }

    @Override
    public void close() {
        add("</div>");
    }

    @Override
    public void line(String label, String formula, String justification, @Nullable String rule) {
        parts.add(
                () -> "<div class=\"line\"><span class=\"label\">" + escaped(label) + "</span> <span class=\"formula\">"
                        + escaped(formula) + "</span> <span class=\"reason\">"
                        + (rule != null && rules.contains(rule)
                                ? "<a href=\"#" + escaped(rule) + "\">" + escaped(justification) + "</a>"
                                : escaped(justification))
                        + "</span></div>");
    }

    @Override
    public String document(String title) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s</title>
                <style>
                %2$s</style>
                </head>
                <body>
                <h1>%1$s</h1>
                %3$s
                </body>
                </html>
                """.formatted(
                        escaped(title), STYLE, parts.stream().map(Supplier::get).collect(Collectors.joining("\n")));
    }

    private void add(String html) {
        parts.add(() -> html);
    }

    /** HTML has no way to write a control character, and one that turns the text around could disguise a formula. */
    private static String escaped(String text) {
        return UNSHOWN.matcher(text)
                .replaceAll(found -> "[U+%04X]".formatted(found.group().codePointAt(0)))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
