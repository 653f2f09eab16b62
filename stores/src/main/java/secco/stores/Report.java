package secco.stores;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import secco.kernel.Rule;
import secco.stores.format.Origin;
import secco.stores.format.RuleEntry;
import secco.stores.text.Diagnostic;

/** The JSON report on a store's own rules. */
public final class Report {
    public static final int FORMAT = 1;

    private Report() {}

    public static String of(Ledger ledger) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeArrayFieldStart("rules");
            for (RuleEntry entry : ledger.store().rules()) {
                rule(json, entry, ledger.standing(entry));
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    private static void rule(JsonGenerator json, RuleEntry entry, Standing standing) throws IOException {
        json.writeStartObject();
        json.writeStringField("theory", entry.file().name());
        json.writeStringField("name", entry.name());
        json.writeStringField("status", standing.status().word());
        strings(json, "oracles", standing.oracles());
        strings(
                json,
                "waitingOn",
                standing.waitingOn().stream().map(Rule::qualifiedName).toList());
        json.writeNumberField("millis", standing.time().toMillis());
        Optional<String> reason = entry.unsupported()
                .or(() -> entry.mistake()
                        .or(() -> standing.problems().stream()
                                .filter(problem -> standing.status() == Status.BROKEN)
                                .findFirst())
                        .map(Diagnostic::toString));
        if (reason.isPresent()) {
            json.writeStringField("reason", reason.get());
        }
        if (standing.counterexample().isPresent()) {
            json.writeObjectFieldStart("counterexample");
            for (Map.Entry<String, String> value : standing.counterexample()
                    .get()
                    .printed(entry.file().vocabulary())
                    .entrySet()) {
                json.writeStringField(value.getKey(), value.getValue());
            }
            json.writeEndObject();
            Optional<Reproduction> reproduction =
                    Reproduction.of(entry, standing.counterexample().get());
            if (reproduction.isPresent()) {
                reproduction(json, reproduction.get());
            }
        }
        if (entry.origin().isPresent()) {
            origin(json, entry.origin().get());
        }
        json.writeEndObject();
    }

    private static void reproduction(JsonGenerator json, Reproduction reproduction) throws IOException {
        json.writeObjectFieldStart("reproduction");
        strings(json, "bindings", reproduction.bindings());
        if (reproduction.call().isPresent()) {
            json.writeStringField("call", reproduction.call().get());
        }
        strings(json, "provisos", reproduction.provisos());
        json.writeEndObject();
    }

    private static void origin(JsonGenerator json, Origin origin) throws IOException {
        json.writeObjectFieldStart("origin");
        json.writeStringField("file", origin.file());
        json.writeNumberField("line", origin.line());
        json.writeNumberField("column", origin.column());
        json.writeStringField("definition", origin.definition());
        json.writeStringField("kind", origin.kind());
        Integer number = origin.number();
        if (number != null) {
            json.writeNumberField("number", number);
        }
        json.writeEndObject();
    }

    private static void strings(JsonGenerator json, String field, List<String> values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values.toArray(new String[0]), 0, values.size());
    }
}
