package teplo.contracts.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.UnaryOperator;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/**
 * A user's JSON or YAML text as a tree. Broken syntax, a repeated key and a breach of the limits are refused with the
 * line.
 *
 * @param locate adds its line to a fault in the tree, where that is known
 */
public record Document(JsonNode tree, UnaryOperator<Problem> locate) {
    public static final int MAX_DEPTH = 32;
    /** Values in one document, with YAML aliases expanded. */
    public static final int MAX_VALUES = 6_000_000;

    static final int MAX_TEXT = 100_000;
    static final Message EMPTY = Message.of("syntax.empty");
    static final Message TOO_DEEP = Message.of("syntax.too-deep").count("most", MAX_DEPTH);
    static final Message TOO_LONG = Message.of("syntax.long-text").count("most", MAX_TEXT);

    private static final int MAX_NAME = 1000;

    private static final ObjectMapper STRICT = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxTokenCount(2L * MAX_VALUES)
                            .maxNameLength(MAX_NAME)
                            .maxStringLength(MAX_TEXT)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    public static Document json(String text) {
        try (JsonParser parser = STRICT.createParser(text)) {
            return json(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Document json(JsonParser parser) throws IOException {
        try {
            JsonNode tree = STRICT.readTree(parser);
            if (tree == null) {
                throw syntax(EMPTY, 1);
            }
            return new Document(tree, UnaryOperator.identity());
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw syntax(
                    e instanceof StreamConstraintsException ? limit(e.getOriginalMessage()) : JsonFaults.of(e),
                    at.getLineNr());
        }
    }

    /** Jackson tells its limits apart only by naming their getters. */
    private static Message limit(String breach) {
        if (breach.contains("getMaxNestingDepth")) {
            return TOO_DEEP;
        }
        if (breach.contains("getMaxTokenCount")) {
            return Message.of("syntax.many-values").count("most", MAX_VALUES);
        }
        return breach.contains("getMaxStringLength")
                ? TOO_LONG
                : Message.of("syntax.long-name").count("most", MAX_NAME);
    }

    /** The tree of a document that was read before and stored as JSON. Decimals keep their digits, as they may be ids. */
    public static JsonNode stored(InputStream json) throws IOException {
        return Json.TEXT
                .reader(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .without(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .readTree(json);
    }

    public static Document yaml(String text) {
        return YamlReader.read(text);
    }

    /** The tree of a YAML text, which may as well be JSON. */
    public static JsonNode parse(String yaml) {
        return yaml(yaml).tree();
    }

    /** The same faults, each with its line where that is known. */
    public Refusal located(Refusal refusal) {
        return new Refusal(refusal.problems().stream().map(locate).toList());
    }

    static Refusal syntax(Message fault, int line) {
        Message text = Message.of("syntax.at-line").message("fault", fault).count("line", line);
        return new Refusal(List.of(Problem.of("", text).atLine(line)));
    }
}
