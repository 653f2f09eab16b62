package secco.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A corpus's tables, which have tabs between their columns and the columns' names in their first line. */
final class Table {
    record Line(Map<String, String> cells) {
        /** Empty if there is no such column. */
        String get(String column) {
            return cells.getOrDefault(column, "");
        }
    }

    private Table() {}

    /** No lines, if there is no such file. */
    static List<Line> read(Path file) throws IOException {
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        return lines.stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line(lines.get(0).split("\t", -1), line.split("\t", -1)))
                .toList();
    }

    private static Line line(String[] columns, String[] values) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < Math.min(columns.length, values.length); i++) {
            cells.put(columns[i], values[i]);
        }
        return new Line(cells);
    }
}
