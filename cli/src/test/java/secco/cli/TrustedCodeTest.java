package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The table of trusted code in docs/kernel.md names what exists, and gives its size to within a fifth. */
class TrustedCodeTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\|[^|]*\\|([^|]*)\\| ([\\d,]+) \\|");
    private static final Pattern NAME = Pattern.compile("`([\\w.]+)`");

    @Test
    void theLineCountsAreTrue() throws IOException {
        List<MatchResult> rows = ROW.matcher(Files.readString(Path.of("../docs/kernel.md")))
                .results()
                .toList();
        assertTrue(rows.size() >= 6);
        List<String> wrong = new ArrayList<>();
        for (MatchResult row : rows) {
            long lines = 0;
            for (MatchResult name : NAME.matcher(row.group(1)).results().toList()) {
                lines += lines(name.group(1));
            }
            if (Math.abs(lines - Long.parseLong(row.group(2).replace(",", ""))) > lines / 5) {
                wrong.add(row.group(1) + "has " + lines);
            }
        }
        assertEquals(List.of(), wrong);
    }

    /** Of a class, or of a package without those below it. */
    private static long lines(String name) throws IOException {
        Path place = Path.of("..", name.replaceFirst("\\..*", ""), "src/main/java/secco", name.replace('.', '/'));
        if (!Files.isDirectory(place)) {
            return Files.readAllLines(Path.of(place + ".java")).size();
        }
        long lines = 0;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(place, "*.java")) {
            for (Path file : files) {
                lines += Files.readAllLines(file).size();
            }
        }
        return lines;
    }
}
