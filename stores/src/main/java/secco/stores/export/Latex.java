package secco.stores.export;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An article in ASCII that needs only the packages of a basic TeX. Boxes are drawn row by row, so they break across pages. */
final class Latex implements Markup {
    /** Deeper boxes would leave no room for formulas. Their labels still tell them apart. */
    private static final int DEEPEST = 12;

    private static final String PREAMBLE = """
            \\documentclass{article}
            \\usepackage{amssymb}
            \\usepackage[margin=2cm]{geometry}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{4pt}
            \\raggedright
            \\frenchspacing
            \\newlength{\\room}
            % The sides of the boxes around a row, and the room between them.
            \\newcommand{\\inside}[1]{\\vrule\\kern5.6pt\\advance\\room-9pt #1\\kern2.6pt\\vrule}
            \\newcommand{\\row}[1]{\\par\\nointerlineskip\\hbox{\\room=\\linewidth #1}}
            \\newcommand{\\edge}{\\kern-5.6pt\\advance\\room8.2pt\\vrule width\\room height.4pt\\kern-2.6pt}
            \\newcommand{\\gap}{\\vrule width0pt height2pt\\kern\\room}
            \\newcommand{\\cell}[2]{\\parbox[t]{#1}{\\raggedright\\strut#2\\strut}}
            \\newcommand{\\step}[3]{\\hbox to\\room{\\setbox0\\hbox{\\small#1\\quad}\\ifdim\\wd0<36pt\\wd0=36pt\\fi
              \\advance\\room-\\wd0\\advance\\room-136pt\\box0\\cell{\\room}{#2}\\hss\\cell{130pt}{\\small#3}}}
            """;

    private final StringBuilder body = new StringBuilder();
    private int depth;

    @Override
    public void theory(String name) {
        body.append("\n\\section*{").append(TexText.of(name)).append("}\n");
    }

    @Override
    public void rule(String qualifiedName, String name, String status) {
        body.append("\n\\subsubsection*{%s\\quad\\textmd{(%s)}}\n".formatted(TexText.of(name), TexText.of(status)));
    }

    @Override
    public void paragraph(String text) {
        body.append('\n').append(TexText.of(text)).append("\n\n");
    }

    @Override
    public void display(String text) {
        body.append("\n{\\leftskip=1em ").append(lines(text)).append("\\par}\\smallskip\n");
    }

    @Override
    public void open() {
        row("\\gap");
        depth++;
        edge();
    }

    @Override
    public void close() {
        edge();
        depth--;
        row("\\gap");
    }

    @Override
    public void line(String label, String formula, String justification, @Nullable String rule) {
        row("\\step{" + TexText.of(label) + "}{" + lines(formula) + "}{" + TexText.of(justification) + "}");
    }

    @Override
    public String document(String title) {
        return PREAMBLE + "\\begin{document}\n{\\LARGE " + TexText.of(title) + "\\par}\n" + body + "\\end{document}\n";
    }

    private void edge() {
        row(depth > DEEPEST ? "\\gap" : "\\edge");
    }

    private void row(String content) {
        int sides = Math.min(depth, DEEPEST);
        body.append("\\row{" + "\\inside{".repeat(sides) + content + "}".repeat(sides) + "}\n");
    }

    private static String lines(String text) {
        return text.lines()
                .map(line -> "\\mbox{}"
                        + "\\enspace{}"
                                .repeat(line.length() - line.stripLeading().length()) + TexText.of(line.strip()))
                .collect(Collectors.joining("\\newline\n"));
    }
}
