package secco.ui.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import secco.stores.Store;
import secco.stores.format.MorphismEntry;
import secco.stores.format.TheoryFile;

/** A store's theories and all that they rest on, be it as a parent or as the source of a morphism. */
public final class Genealogy {
    private final Map<TheoryFile, Integer> depths = new LinkedHashMap<>();

    private Genealogy() {}

    /** By the length of their longest line of descent, so that each comes after those that it rests on. */
    public static List<List<TheoryFile>> generations(Store store) {
        Genealogy genealogy = new Genealogy();
        store.theories().forEach(genealogy::depth);
        Map<Integer, List<TheoryFile>> generations = new TreeMap<>();
        genealogy.depths.forEach((file, depth) ->
                generations.computeIfAbsent(depth, d -> new ArrayList<>()).add(file));
        return List.copyOf(generations.values());
    }

    public static Stream<TheoryFile> parents(TheoryFile file) {
        return file.lineage().stream()
                .filter(other -> file.vocabulary()
                        .theory()
                        .parents()
                        .contains(other.vocabulary().theory()));
    }

    /** Its parents, and the sources of its morphisms. */
    public static Stream<TheoryFile> supports(TheoryFile file) {
        return Stream.concat(parents(file), file.morphisms().stream().map(MorphismEntry::source));
    }

    private int depth(TheoryFile file) {
        Integer depth = depths.get(file);
        if (depth == null) {
            depth = supports(file).mapToInt(other -> depth(other) + 1).max().orElse(0);
            depths.put(file, depth);
        }
        return depth;
    }
}
