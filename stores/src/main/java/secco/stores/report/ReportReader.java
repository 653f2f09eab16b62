package secco.stores.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import secco.stores.Reproduction;
import secco.stores.Shard;
import secco.stores.Status;
import secco.stores.format.Origin;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Mistake;
import secco.stores.text.Source;

/** Reads a report. It passes over fields that it does not know, since a format may gain some. */
final class ReportReader {
    private ReportReader() {}

    static Report read(Path file) throws BadInput {
        Source source = Source.read(file);
        try {
            return report(parse(source.text()));
        } catch (Mistake mistake) {
            throw new BadInput(source.diagnostic(mistake));
        }
    }

    private static Value parse(String text) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser json = factory.createParser(text.toCharArray())) {
            if (json.nextToken() == null) {
                throw new Mistake(0, "this is no report: the file is empty");
            }
            Value root = Value.read(json);
            if (json.nextToken() != null) {
                throw Value.read(json).mistake("more follows the end of the report");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            long offset = malformed.getLocation() == null
                    ? 0
                    : malformed.getLocation().getCharOffset();
            throw new Mistake(
                    (int) Math.max(0, Math.min(offset, text.length())),
                    "this is no whole JSON report: "
                            + malformed.getOriginalMessage().replaceFirst("(?s)(: | \\().*", ""));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Report report(Value root) {
        Value format = root.get("format");
        if (format.number() != Report.FORMAT) {
            throw format.mistake("this report has format " + format.number() + ", and this Secco reads format "
                    + Report.FORMAT + (format.number() > Report.FORMAT ? "; it needs a newer Secco" : ""));
        }
        List<Row> rules = root.get("rules").list(ReportReader::row);
        return new Report(
                rules,
                root.find("diagnostics")
                        .map(all -> all.list(ReportReader::diagnostic))
                        .orElse(List.of()),
                root.find("shard").map(shard -> part(shard, rules.size())).orElse(null));
    }

    private static Part part(Value part, int rules) {
        int total = part.get("total").number();
        List<Integer> positions = part.get("positions").list(Value::number);
        if (positions.size() != rules || positions.stream().anyMatch(position -> position >= total)) {
            throw part.get("positions").mistake("these are not the positions of the report's rules");
        }
        try {
            Shard shard =
                    new Shard(part.get("index").number(), part.get("count").number());
            return new Part(shard, part.get("run").text(), total, positions);
        } catch (IllegalArgumentException impossibleShard) {
            throw part.mistake(String.valueOf(impossibleShard.getMessage()));
        }
    }

    private static Row row(Value row) {
        return new Row(
                row.get("theory").text(),
                row.get("name").text(),
                status(row.get("status")),
                row.find("szs").map(Value::text).orElse(null),
                strings(row, "oracles"),
                strings(row, "waitingOn"),
                row.find("millis").map(Value::number).orElse(0),
                row.find("reason").map(Value::text).orElse(null),
                row.find("goal").map(Value::text).orElse(null),
                row.find("counterexample").map(Value::texts).orElse(null),
                row.find("reproduction").map(ReportReader::reproduction).orElse(null),
                row.find("origin").map(ReportReader::origin).orElse(null));
    }

    private static Status status(Value word) {
        return Stream.of(Status.values())
                .filter(status -> status.word().equals(word.text()))
                .findFirst()
                .orElseThrow(() -> word.mistake("there is no status '" + word.text() + "'"));
    }

    private static Reproduction reproduction(Value reproduction) {
        return new Reproduction(
                strings(reproduction, "bindings"),
                reproduction.find("call").map(Value::text),
                strings(reproduction, "provisos"));
    }

    private static Origin origin(Value origin) {
        return new Origin(
                origin.get("file").text(),
                origin.get("line").number(),
                origin.get("column").number(),
                origin.get("definition").text(),
                origin.get("kind").text(),
                origin.find("number").map(Value::number).orElse(null));
    }

    private static Diagnostic diagnostic(Value diagnostic) {
        return new Diagnostic(
                diagnostic.get("file").text(),
                diagnostic.get("line").number(),
                diagnostic.get("column").number(),
                diagnostic.get("message").text());
    }

    private static List<String> strings(Value object, String field) {
        return object.find(field).map(all -> all.list(Value::text)).orElse(List.of());
    }
}
