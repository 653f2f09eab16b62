package secco.vdm;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import secco.stores.format.TheoryWriter;
import secco.stores.text.BadInput;
import secco.stores.text.Typography;

/** A model as a theory and its obligations. Nothing of VDMJ's is left in it. */
record Translation(String text, TheoryWriter writer, List<Obligation> obligations) {
    static Translation of(Model model, String name) throws BadInput {
        return FrontEnd.open(model, frontEnd -> {
            Glossary glossary = new Glossary(frontEnd.modules());
            Symbols symbols = new Symbols(glossary);
            Expressions expressions = new Expressions(glossary, symbols);
            List<String> sources = model.files().stream()
                    .map(file -> Typography.plain(file.getFileName().toString()))
                    .toList();
            ModelTheory theory = new ModelTheory(name, sources, symbols, new Declarations(expressions));
            Path listing = model.listing();
            Set<String> modules = frontEnd.modules().stream()
                    .map(module -> module.name.getName())
                    .collect(Collectors.toSet());
            // A listing is read first, since following an operation leaves nodes in the tree that VDMJ cannot convert.
            List<Obligation> listed = listing == null
                    ? null
                    : new ListedObligations(frontEnd, expressions, theory).of(Listing.read(listing, modules));
            List<Obligation> own = DefinitionObligations.of(expressions, theory).stream()
                    .filter(obligation -> !StandardLibrary.holds(obligation))
                    .toList();
            List<Obligation> obligations = listed == null ? own : ResultTypes.added(listed, own);
            return new Translation(theory.text(), theory.writer(), obligations);
        });
    }
}
