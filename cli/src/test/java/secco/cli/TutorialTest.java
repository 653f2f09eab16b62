package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial: it saves each file that is listed, and each command prints what is shown. */
class TutorialTest {
    private static final Pattern LISTING = Pattern.compile("(?s)(?:`([^`\\s]+)`:\\n\\n)?```(\\w*)\\n(.*?)```");

    @TempDir
    Path folder;

    @Test
    void eachCommandPrintsWhatThePageShows() throws IOException {
        String page = Files.readString(Path.of("../docs/tutorial.md"));
        int commands = 0;
        for (MatchResult listing : LISTING.matcher(page).results().toList()) {
            if (listing.group(1) != null) {
                Path file = folder.resolve(listing.group(1));
                Files.createDirectories(file.getParent());
                Files.writeString(file, listing.group(3));
            } else if (listing.group(2).equals("console")) {
                for (String exchange : listing.group(3).split("(?m)^(?=\\$ )", -1)) {
                    run(exchange.lines().toList());
                    commands++;
                }
            }
        }
        assertEquals(page.lines().filter(line -> line.startsWith("$ ")).count(), commands);
    }

    /** A line that is an ellipsis stands for any lines. */
    private void run(List<String> exchange) {
        List<String> words = List.of(exchange.get(0).split(" ", -1));
        List<Object> arguments = new ArrayList<>(words.subList(2, 3));
        words.stream().skip(3).forEach(word -> arguments.add(word.startsWith("--") ? word : folder.resolve(word)));
        Run run = Run.secco(arguments.toArray());
        StringBuilder expected = new StringBuilder();
        exchange.stream()
                .skip(1)
                .forEach(line -> expected.append(line.equals("…") ? "(.*\n)*" : Pattern.quote(line + "\n")));
        String printed = (run.err() + run.out()).replace(folder + "/", "");
        assertTrue(printed.matches(expected.toString()), exchange.get(0) + "\n" + printed);
    }
}
