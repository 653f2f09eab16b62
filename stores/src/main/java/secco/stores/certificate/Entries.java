package secco.stores.certificate;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The JSON of a certificate: a format, a version, and a list of entries. */
public final class Entries {
    public static final String FORMAT = "secco-certificate";
    public static final int VERSION = 1;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    interface Reader {
        void read(Fields entry, JsonLocation place) throws Rejection;
    }

    private Entries() {}

    /** No entry is looked at until the whole is known to be a certificate of this version, in whatever order its keys stand. */
    static void read(byte[] certificate, Reader reader) throws Rejection {
        try (JsonParser outline = JSON.createParser(certificate);
                JsonParser in = JSON.createParser(certificate)) {
            requireOutline(outline);
            in.nextToken();
            while (!"entries".equals(in.nextFieldName())) {
                in.nextToken();
            }
            in.nextToken();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                JsonLocation place = in.currentTokenLocation();
                reader.read(new Fields(value(in) instanceof List<?> fields ? fields : List.of()), place);
            }
        } catch (JsonProcessingException notJson) {
            throw new Rejection(
                    false,
                    requireNonNullElse(notJson.getLocation(), JsonLocation.NA),
                    notJson instanceof JsonEOFException
                            ? "the certificate is cut short"
                            : "this is not JSON: " + notJson.getOriginalMessage());
        } catch (IOException notText) {
            throw new Rejection(false, JsonLocation.NA, "this is not JSON: " + notText.getMessage());
        }
    }

    private static void requireOutline(JsonParser in) throws IOException, Rejection {
        Map<String, String> keys = new HashMap<>();
        boolean object = in.nextToken() == JsonToken.START_OBJECT;
        while (object && in.nextToken() == JsonToken.FIELD_NAME) {
            String key = in.currentName();
            keys.put(key, in.nextToken() == JsonToken.VALUE_STRING ? '"' + in.getText() + '"' : in.getText());
            in.skipChildren();
        }
        String version = keys.getOrDefault("version", "");
        require(('"' + FORMAT + '"').equals(keys.get("format")), "this is not a Secco certificate");
        require(version.matches("[1-9][0-9]*"), "the certificate has no version number");
        require(
                version.equals(Integer.toString(VERSION)),
                "the certificate is of version " + version + ", and this Secco reads up to version " + VERSION);
        require(
                keys.size() == 3 && "[".equals(keys.get("entries")) && in.nextToken() == null,
                "a certificate holds a format, a version, a list of entries, and nothing else");
    }

    private static void require(boolean holds, String otherwise) throws Rejection {
        if (!holds) {
            throw new Rejection(false, JsonLocation.NA, otherwise);
        }
    }

    /** A list, a text or an integer. Of any other value it gives the first token. The parser limits the nesting. */
    private static Object value(JsonParser in) throws IOException {
        JsonToken token = in.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(in));
            }
            return items;
        }
        in.skipChildren();
        return switch (token) {
            case VALUE_STRING -> in.getText();
            case VALUE_NUMBER_INT -> in.getNumberValue();
            default -> token;
        };
    }
}
