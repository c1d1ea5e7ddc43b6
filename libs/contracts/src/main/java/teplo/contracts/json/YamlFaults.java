package teplo.contracts.json;

import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import teplo.contracts.input.LibraryWords;
import teplo.text.Message;

/** What SnakeYAML says of broken YAML, as a message. */
final class YamlFaults {
    private static final LibraryWords TOKENS = LibraryWords.of(
                    Message.of("syntax.yaml.token.block-end"),
                    Message.of("syntax.yaml.token.block-list"),
                    Message.of("syntax.yaml.token.block-object"),
                    Message.of("syntax.yaml.token.end"),
                    Message.of("syntax.yaml.token.value"))
            .and("\\p{Punct}", found -> Message.of("syntax.yaml.token.mark").name("mark", found.group()));

    private static final LibraryWords FAULTS = LibraryWords.of(
                    Message.of("syntax.yaml.misplaced-colon"),
                    Message.of("syntax.yaml.misplaced-key"),
                    Message.of("syntax.yaml.misplaced-item"),
                    Message.of("syntax.yaml.no-colon"),
                    Message.of("syntax.yaml.early-end"),
                    Message.of("syntax.yaml.early-separator"),
                    Message.of("syntax.yaml.special-characters"))
            .and(
                    "expected <block end>, but found '(.*)'",
                    found -> Message.of("syntax.yaml.expected-block-end").message("found", TOKENS.read(found.group(1))))
            .and(
                    "expected the node content, but found '(.*)'",
                    found -> Message.of("syntax.yaml.expected-value").message("found", TOKENS.read(found.group(1))))
            .and(
                    "expected '<document start>', but found '(.*)'",
                    found -> Message.of("syntax.yaml.expected-document").message("found", TOKENS.read(found.group(1))))
            .and(
                    "expected ',' or '(.)', but got (.*)",
                    found -> Message.of("syntax.yaml.expected-comma")
                            .name("bracket", found.group(1))
                            .message("found", TOKENS.read(found.group(2))))
            .and(
                    "found character '(.*?)' that cannot start any token.*",
                    found -> Message.of("syntax.yaml.bad-start").name("character", found.group(1)))
            .and(
                    "found unknown escape character (.)\\((\\d+)\\)",
                    found -> Message.of("syntax.yaml.unknown-escape")
                            .name("character", found.group(1))
                            .name("code", found.group(2)));

    private static final LibraryWords CONTEXTS = LibraryWords.of(
            Message.of("syntax.yaml.within.block-list"),
            Message.of("syntax.yaml.within.block-object"),
            Message.of("syntax.yaml.within.block-value"),
            Message.of("syntax.yaml.within.flow-list"),
            Message.of("syntax.yaml.within.flow-object"),
            Message.of("syntax.yaml.within.flow-value"),
            Message.of("syntax.yaml.within.name"),
            Message.of("syntax.yaml.within.quotes"),
            Message.of("syntax.yaml.within.double-quotes"));

    private YamlFaults() {}

    static Message of(YAMLException fault) {
        if (!(fault instanceof MarkedYAMLException marked)) {
            return broken(FAULTS.read(fault.getMessage()));
        }
        Message reason = FAULTS.read(marked.getProblem());
        return marked.getContext() == null || marked.getContextMark() == null
                ? broken(reason)
                : Message.of("syntax.broken-yaml-within")
                        .message("reason", reason)
                        .message("context", CONTEXTS.read(marked.getContext()))
                        .count("start", marked.getContextMark().getLine() + 1L);
    }

    private static Message broken(Message reason) {
        return Message.of("syntax.broken-yaml").message("reason", reason);
    }
}
