package secco.stores.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import secco.stores.text.Mistake;

/** A JSON value that knows its place in the text. Taking it for what it is not throws a mistake at that place. */
record Value(int offset, JsonToken kind, String scalar, List<Value> items, Map<String, Value> members) {
    /** Reads the value that starts at the parser's current token. */
    static Value read(JsonParser json) throws IOException {
        int offset = (int) json.currentTokenLocation().getCharOffset();
        JsonToken kind = json.currentToken();
        String scalar = json.getText();
        List<Value> items = new ArrayList<>();
        Map<String, Value> members = new LinkedHashMap<>();
        while (kind == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
            items.add(read(json));
        }
        while (kind == JsonToken.START_OBJECT && json.nextToken() != JsonToken.END_OBJECT) {
            String name = json.currentName();
            json.nextToken();
            members.put(name, read(json));
        }
        return new Value(offset, kind, scalar, items, members);
    }

    Mistake mistake(String problem) {
        return new Mistake(offset, problem);
    }

    private void expect(boolean holds, String what) {
        if (!holds) {
            throw mistake("a report has " + what + " here");
        }
    }

    String text() {
        expect(kind == JsonToken.VALUE_STRING, "a string");
        return scalar;
    }

    int number() {
        expect(kind == JsonToken.VALUE_NUMBER_INT && scalar.matches("[0-9]{1,9}"), "a natural number below 10^9");
        return Integer.parseInt(scalar);
    }

    <T> List<T> list(Function<Value, T> item) {
        expect(kind == JsonToken.START_ARRAY, "an array");
        return items.stream().map(item).toList();
    }

    Map<String, String> texts() {
        expect(kind == JsonToken.START_OBJECT, "an object");
        Map<String, String> texts = new LinkedHashMap<>();
        members.forEach((name, value) -> texts.put(name, value.text()));
        return texts;
    }

    Optional<Value> find(String name) {
        expect(kind == JsonToken.START_OBJECT, "an object");
        return Optional.ofNullable(members.get(name));
    }

    Value get(String name) {
        return find(name).orElseThrow(() -> mistake("a report has the field \"" + name + "\" in this object"));
    }
}
