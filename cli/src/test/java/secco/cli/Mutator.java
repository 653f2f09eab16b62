package secco.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text in a few places: a token or line is dropped, moved or repeated, or gives way to something awkward. */
final class Mutator {
    private static final Pattern TOKEN = Pattern.compile("[\\w-]+|\\s+|(?s:.)");
    private static final List<String> AWKWARD = List.of(
            "0",
            "-1",
            "00",
            "2147483647",
            "2147483648",
            "99999999999999999999",
            "1e999999999",
            "1/0",
            "0.",
            "1.1.1",
            "h0",
            "h99",
            "\"",
            "'",
            "\\",
            "\"\"",
            "''",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "()",
            "_",
            "?",
            "$",
            "@",
            ".",
            ",",
            "--",
            "/*",
            "null",
            "\n",
            "\r",
            "\t",
            "\0",
            "\u00A0",
            "\u202E",
            "\uFEFF",
            "𝔹",
            "e\u0301",
            "٣");

    private final Random random;

    Mutator(long seed) {
        this.random = new Random(seed);
    }

    String mutate(String text) {
        String result = text;
        for (int changes = 1 + random.nextInt(3); changes > 0 && !result.isEmpty(); changes--) {
            result = change(
                    random.nextInt(5) == 0
                            ? List.of(result.split("(?<=\n)"))
                            : TOKEN.matcher(result)
                                    .results()
                                    .map(MatchResult::group)
                                    .toList());
        }
        return result;
    }

    private String change(List<String> original) {
        List<String> pieces = new ArrayList<>(original);
        int at = random.nextInt(pieces.size());
        String piece = pieces.get(at);
        switch (random.nextInt(16)) {
            case 0, 1 -> pieces.remove(at);
            case 2 ->
                pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(8)))
                        .clear();
            case 3 -> pieces.subList(at, pieces.size()).clear();
            case 4 -> pieces.add(at, piece.repeat(random.nextInt(4) == 0 ? 3000 : 1 + random.nextInt(3)));
            case 5 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
            case 6, 7 -> pieces.add(at, pick(pieces));
            case 8 -> pieces.add(at, pick(AWKWARD));
            case 9, 10 -> pieces.set(at, pick(AWKWARD));
            default -> {
                // A token of the same kind often leaves the text readable, and so reaches what lies behind the parser.
                int kind = Character.getType(piece.charAt(0));
                pieces.set(
                        at,
                        pick(pieces.stream()
                                .filter(other -> Character.getType(other.charAt(0)) == kind)
                                .toList()));
            }
        }
        return String.join("", pieces);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
