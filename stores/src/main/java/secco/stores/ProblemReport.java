package secco.stores;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import secco.stores.text.Diagnostic;

/** The JSON report on problems that stand outside any store. Each is listed as a {@link Report} lists a rule. */
public final class ProblemReport {
    public record Row(String name, Status status, String szs, Duration time, List<Diagnostic> diagnostics) {}

    private ProblemReport() {}

    public static String of(String logic, List<Row> rows) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("format", Report.FORMAT);
            json.writeArrayFieldStart("rules");
            for (Row row : rows) {
                json.writeStartObject();
                json.writeStringField("theory", logic);
                json.writeStringField("name", row.name);
                json.writeStringField("status", row.status.word());
                json.writeStringField("szs", row.szs);
                for (String none : List.of("oracles", "waitingOn")) {
                    json.writeArrayFieldStart(none);
                    json.writeEndArray();
                }
                json.writeNumberField("millis", row.time.toMillis());
                if (!row.diagnostics.isEmpty()) {
                    json.writeStringField("reason", row.diagnostics.get(0).toString());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }
}
