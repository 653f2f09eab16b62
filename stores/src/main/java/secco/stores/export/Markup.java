package secco.stores.export;

import org.jspecify.annotations.Nullable;

/** A document being written in some language. Every string that it is given is plain text, and must come out as that. */
interface Markup {
    void theory(String name);

    /** The heading of a rule or a morphism. The qualified name is what citations lead to. */
    void rule(String qualifiedName, String name, String status);

    void paragraph(String text);

    /** Mathematics or source text, whose line breaks and indentation matter. */
    void display(String text);

    /** Starts a proof or, within one, a box. */
    void open();

    void close();

    /** The rule is the qualified name of the one that the justification cites, if it cites one. */
    void line(String label, String formula, String justification, @Nullable String rule);

    String document(String title);
}
