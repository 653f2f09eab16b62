package secco.stores.notation;

import java.util.ArrayList;
import java.util.List;

/** Text with places where it may break. A group stays on one line if it fits; otherwise its own breaks are all taken. */
sealed interface Doc {
    /** Its width on one line. */
    int width();

    record Token(String text) implements Doc {
        @Override
        public int width() {
            return text.codePointCount(0, text.length());
        }
    }

    enum Gap implements Doc {
        /** A blank that never breaks. */
        BLANK,
        /** A blank, or a new line. */
        BREAK,
        /** A new line, or nothing. */
        CUT,
        /** A blank, or a new line if what follows does not fit. */
        FILL;

        @Override
        public int width() {
            return this == CUT ? 0 : 1;
        }
    }

    /** Its new lines are indented by {@code indent} more than the line that it starts on. */
    record Group(List<Doc> parts, int indent, int width) implements Doc {
        Group(List<Doc> parts, int indent) {
            this(parts, indent, parts.stream().mapToInt(Doc::width).sum());
        }
    }

    /** A group whose breaks are those of the group around it, as in a chain of one operator. */
    record Merged(Group group) implements Doc {
        @Override
        public int width() {
            return group.width;
        }
    }

    /** Lays documents out within a width, keeping apart tokens that would merge. */
    final class Renderer {
        private final StringBuilder out = new StringBuilder();
        private final Grammar grammar;
        private final int limit;
        private int column;
        private int margin;
        private String last = "";

        Renderer(Grammar grammar, int limit) {
            this.grammar = grammar;
            this.limit = limit;
        }

        String render(Doc doc) {
            render(doc, 0);
            return out.toString();
        }

        /** {@code trailing} is the width of what must follow on the same line. */
        private void render(Doc doc, int trailing) {
            if (doc instanceof Token token) {
                if (!last.isEmpty() && grammar.wouldMerge(last, token.text)) {
                    blank();
                }
                out.append(token.text);
                column += token.width();
                last = token.text;
            } else if (doc instanceof Group group) {
                group(group, trailing);
            }
        }

        private void group(Group group, int trailing) {
            boolean fits = (long) column + group.width + trailing <= limit;
            int indent = Math.min(margin + group.indent, limit / 2);
            List<Doc> parts = new ArrayList<>();
            gather(group, parts);
            for (int i = 0; i < parts.size(); i++) {
                Doc part = parts.get(i);
                if (!(part instanceof Gap gap)) {
                    render(part, fits ? 0 : glued(parts, i + 1, trailing, false));
                } else if (fits
                        || gap == Gap.BLANK
                        || (gap == Gap.FILL && column + 1 + glued(parts, i + 1, trailing, true) <= limit)) {
                    if (gap != Gap.CUT) {
                        blank();
                    }
                } else {
                    out.append('\n').append(" ".repeat(indent));
                    column = margin = indent;
                    last = "";
                }
            }
        }

        private static void gather(Group group, List<Doc> parts) {
            for (Doc part : group.parts) {
                if (part instanceof Merged merged) {
                    gather(merged.group, parts);
                } else {
                    parts.add(part);
                }
            }
        }

        /** The width from a position up to the next place to break; a group counts whole, or else as such a place. */
        private static int glued(List<Doc> parts, int from, int trailing, boolean wholeGroups) {
            int width = 0;
            for (Doc part : parts.subList(from, parts.size())) {
                if ((part instanceof Gap gap && gap != Gap.BLANK) || (part instanceof Group && !wholeGroups)) {
                    return width;
                }
                width += part.width();
            }
            return width + trailing;
        }

        private void blank() {
            out.append(' ');
            column++;
            last = "";
        }
    }
}
