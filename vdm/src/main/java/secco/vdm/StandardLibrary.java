package secco.vdm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The modules of VDMJ's standard library, which a model may use without supplying them. */
final class StandardLibrary {
    private static final List<String> MODULES = List.of("MATH", "IO", "VDMUtil", "CSV");

    private StandardLibrary() {}

    /** The modules that some text imports or names, and that are not among those supplied. */
    static List<String> wantedBy(List<String> texts, Set<String> supplied) {
        return MODULES.stream()
                .filter(module -> !supplied.contains(module))
                .filter(module -> {
                    Pattern use = Pattern.compile("\\bfrom\\s+" + module + "\\b|\\b(?:mk_|is_)?" + module + "`");
                    return texts.stream().anyMatch(text -> use.matcher(text).find());
                })
                .toList();
    }

    /** The name by which places in the module are reported. No file of a model can have it. */
    static String file(String module) {
        return module + " (standard library)";
    }

    static boolean holds(Obligation obligation) {
        return MODULES.stream()
                .map(StandardLibrary::file)
                .anyMatch(obligation.origin().file()::equals);
    }

    /** Empty if VDMJ's library is not installed, so that VDMJ reports the module as missing. */
    static String text(String module) {
        try (InputStream in = StandardLibrary.class.getResourceAsStream("/" + module + ".vdmsl")) {
            return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
