package secco.vdm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The modules of VDMJ's standard library, which a model may use without supplying them. */
final class StandardLibrary {
    private static final List<String> MODULES = List.of("MATH", "IO", "VDMUtil", "CSV");

    /** Matches what is passed over too, and then captures nothing. */
    private static final Pattern USE = Pattern.compile(
            "--.*|(?s:/\\*.*?\\*/)|'\\\\?\"'|\"(?:[^\"\\\\]++|\\\\.)*+\"|\\bfrom\\s+(\\w+)|\\b(?:mk_|is_)?(\\w+)`");

    private StandardLibrary() {}

    /** The modules that the code of some files imports or names, outside its comments and strings. */
    static List<String> usedBy(List<String> code) {
        Set<String> named = new HashSet<>();
        for (String text : code) {
            USE.matcher(text).results().forEach(use -> named.add(use.group(1) != null ? use.group(1) : use.group(2)));
        }
        return MODULES.stream().filter(named::contains).toList();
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
