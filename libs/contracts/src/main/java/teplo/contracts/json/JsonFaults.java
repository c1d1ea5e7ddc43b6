package teplo.contracts.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import teplo.contracts.input.LibraryWords;
import teplo.text.Message;

/** What Jackson says of broken JSON, as a message. */
final class JsonFaults {
    private static final LibraryWords EXPECTATIONS = LibraryWords.of(
            Message.of("syntax.json.expected-colon"),
            Message.of("syntax.json.expected-comma-in-object"),
            Message.of("syntax.json.expected-comma-in-list"),
            Message.of("syntax.json.expected-name"),
            Message.of("syntax.json.expected-value"),
            Message.of("syntax.json.expected-valid-value"),
            Message.of("syntax.json.comment"));

    private static final LibraryWords FAULTS = LibraryWords.of(
                    Message.of("syntax.json.open-object"),
                    Message.of("syntax.json.open-list"),
                    Message.of("syntax.json.open-text"),
                    Message.of("syntax.json.ends-in-object"),
                    Message.of("syntax.json.ends-in-list"),
                    Message.of("syntax.json.ends-in-name"),
                    Message.of("syntax.json.leading-zero"))
            .and(
                    "Unexpected close marker '(.)': expected '(.)' \\(for (\\w+) .*line: (\\d+), column: (\\d+)]\\)",
                    found -> Message.of("syntax.json.wrong-bracket")
                            .name("found", found.group(1))
                            .name("expected", found.group(2))
                            .name("type", found.group(3))
                            .count("line", Long.parseLong(found.group(4)))
                            .count("column", Long.parseLong(found.group(5))))
            .and(
                    "Trailing token \\(of type (\\w+)\\).*",
                    found -> Message.of("syntax.json.after-end").name("token", found.group(1)))
            .and(
                    "Duplicate field '(.*)'",
                    found -> Message.of("syntax.json.field-twice").name("field", found.group(1)))
            .and(
                    "Unrecognized token '(.*?)': .*",
                    found -> Message.of("syntax.json.bare-word").name("word", found.group(1)))
            .and(
                    "Non-standard token '(.*)'",
                    found -> Message.of("syntax.json.not-finite").name("word", found.group(1)))
            .and(
                    "Unrecognized character escape '(.)' \\(code (\\d+)\\)",
                    found -> Message.of("syntax.json.unknown-escape")
                            .name("character", found.group(1))
                            .name("code", found.group(2)))
            .and(
                    "Illegal unquoted character \\(\\(CTRL-CHAR, code (\\d+)\\)\\).*",
                    found -> Message.of("syntax.json.control-character").name("code", found.group(1)))
            .and(
                    "Unexpected character \\('(.)' \\(code ([^)]+)\\)\\): (.*)",
                    found -> Message.of("syntax.json.unexpected-character")
                            .name("character", found.group(1))
                            .name("code", found.group(2))
                            .message("expectation", EXPECTATIONS.read(found.group(3))));

    private JsonFaults() {}

    static Message of(JsonProcessingException fault) {
        String withoutAdviceToProgrammers =
                fault.getOriginalMessage().replaceAll("(?s)( \\(start marker|,? from `|: enable `).*", "");
        return Message.of("syntax.broken-json").message("reason", FAULTS.read(withoutAdviceToProgrammers));
    }
}
