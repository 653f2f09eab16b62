package secco.stores.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.stores.Reproduction;
import secco.stores.format.Origin;
import secco.stores.text.Diagnostic;

/** Writes a report as JSON. */
final class ReportWriter {
    private final JsonGenerator json;

    private ReportWriter(JsonGenerator json) {
        this.json = json;
    }

    static String write(Report report) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            new ReportWriter(json).report(report);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    private void report(Report report) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", Report.FORMAT);
        if (report.part() != null) {
            part(report.part());
        }
        json.writeArrayFieldStart("rules");
        for (Row row : report.rules()) {
            row(row);
        }
        json.writeEndArray();
        if (!report.diagnostics().isEmpty()) {
            json.writeArrayFieldStart("diagnostics");
            for (Diagnostic diagnostic : report.diagnostics()) {
                diagnostic(diagnostic);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void part(Part part) throws IOException {
        json.writeObjectFieldStart("shard");
        json.writeNumberField("index", part.shard().index());
        json.writeNumberField("count", part.shard().count());
        json.writeStringField("run", part.run());
        json.writeNumberField("total", part.total());
        json.writeArrayFieldStart("positions");
        for (int position : part.positions()) {
            json.writeNumber(position);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void row(Row row) throws IOException {
        json.writeStartObject();
        json.writeStringField("theory", row.theory());
        json.writeStringField("name", row.name());
        json.writeStringField("status", row.status().word());
        optional("szs", row.szs());
        strings("oracles", row.oracles());
        strings("waitingOn", row.waitingOn());
        json.writeNumberField("millis", row.millis());
        optional("reason", row.reason());
        optional("goal", row.goal());
        if (row.counterexample() != null) {
            json.writeObjectFieldStart("counterexample");
            for (Map.Entry<String, String> value : row.counterexample().entrySet()) {
                json.writeStringField(value.getKey(), value.getValue());
            }
            json.writeEndObject();
        }
        if (row.reproduction() != null) {
            reproduction(row.reproduction());
        }
        if (row.origin() != null) {
            origin(row.origin());
        }
        json.writeEndObject();
    }

    private void reproduction(Reproduction reproduction) throws IOException {
        json.writeObjectFieldStart("reproduction");
        strings("bindings", reproduction.bindings());
        optional("call", reproduction.call().orElse(null));
        strings("provisos", reproduction.provisos());
        json.writeEndObject();
    }

    private void origin(Origin origin) throws IOException {
        json.writeObjectFieldStart("origin");
        place(origin.file(), origin.line(), origin.column());
        json.writeStringField("definition", origin.definition());
        json.writeStringField("kind", origin.kind());
        if (origin.number() != null) {
            json.writeNumberField("number", origin.number());
        }
        json.writeEndObject();
    }

    private void diagnostic(Diagnostic diagnostic) throws IOException {
        json.writeStartObject();
        place(diagnostic.file(), diagnostic.line(), diagnostic.column());
        json.writeStringField("message", diagnostic.message());
        json.writeEndObject();
    }

    private void place(String file, int line, int column) throws IOException {
        json.writeStringField("file", file);
        json.writeNumberField("line", line);
        json.writeNumberField("column", column);
    }

    private void optional(String field, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(field, value);
        }
    }

    private void strings(String field, List<String> values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values.toArray(new String[0]), 0, values.size());
    }
}
