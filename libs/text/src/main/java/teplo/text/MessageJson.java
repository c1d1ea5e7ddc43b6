package teplo.text;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.Map;

/**
 * A message as {@code {"key": ..., "args": {...}}}. A name is a string, a count an integer, a series an array, a term
 * {@code {"term": "peak"}}, and a figure {@code {"flowKgS": 2.1}}. A refusal may quote a figure that is not finite, which
 * JSON has no number for, so that one is a string.
 */
final class MessageJson {
    private static final String KEY = "key";
    private static final String ARGS = "args";
    private static final String TERM = "term";

    private MessageJson() {}

    static final class Writer extends JsonSerializer<Message> {
        @Override
        public void serialize(Message message, JsonGenerator out, SerializerProvider provider) throws IOException {
            write(message, out);
        }
    }

    static final class Reader extends JsonDeserializer<Message> {
        @Override
        public Message deserialize(JsonParser in, DeserializationContext context) throws IOException {
            JsonNode json = context.readTree(in);
            return json.has(KEY) ? message(json) : context.reportInputMismatch(this, "a message needs a key");
        }
    }

    private static void write(Argument argument, JsonGenerator out) throws IOException {
        if (argument instanceof Argument.Name name) {
            out.writeString(name.text());
        } else if (argument instanceof Argument.Count count) {
            out.writeNumber(count.value());
        } else if (argument instanceof Argument.Series series) {
            out.writeStartArray();
            for (Argument item : series.items()) {
                write(item, out);
            }
            out.writeEndArray();
        } else {
            out.writeStartObject();
            fields(argument, out);
            out.writeEndObject();
        }
    }

    private static void fields(Argument argument, JsonGenerator out) throws IOException {
        if (argument instanceof Argument.Term term) {
            out.writeStringField(TERM, term.name());
        } else if (argument instanceof Argument.Figure figure) {
            if (Double.isFinite(figure.value())) {
                out.writeNumberField(figure.quantity(), figure.value() + 0.0); // adding zero turns -0.0 into 0.0
            } else {
                out.writeStringField(figure.quantity(), String.valueOf(figure.value()));
            }
        } else if (argument instanceof Message message) {
            out.writeStringField(KEY, message.key());
            out.writeObjectFieldStart(ARGS);
            for (Map.Entry<String, Argument> arg : message.args().entrySet()) {
                out.writeFieldName(arg.getKey());
                write(arg.getValue(), out);
            }
            out.writeEndObject();
        }
    }

    private static Message message(JsonNode json) {
        Message message = Message.of(json.path(KEY).asText());
        for (Map.Entry<String, JsonNode> arg : json.path(ARGS).properties()) {
            message = message.with(arg.getKey(), argument(arg.getValue()));
        }
        return message;
    }

    private static Argument argument(JsonNode json) {
        if (json.isIntegralNumber()) {
            return new Argument.Count(json.longValue());
        }
        if (json.isArray()) {
            return new Argument.Series(
                    json.valueStream().map(MessageJson::argument).toList());
        }
        if (json.isEmpty()) {
            return new Argument.Name(json.asText());
        }
        if (json.has(KEY)) {
            return message(json);
        }
        String field = json.fieldNames().next();
        return field.equals(TERM)
                ? new Argument.Term(json.path(TERM).asText())
                : new Argument.Figure(field, json.path(field).asDouble());
    }
}
