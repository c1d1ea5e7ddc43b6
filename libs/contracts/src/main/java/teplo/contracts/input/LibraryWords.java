package teplo.contracts.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * Gives keys to the usual complaints of a library that reads users' files, so that they too can be translated. Their
 * English wordings are the library's own, and a complaint that is not among them is quoted as it is.
 */
public final class LibraryWords {
    private final List<Function<String, Optional<Message>>> known;

    private LibraryWords(List<Function<String, Optional<Message>>> known) {
        this.known = known;
    }

    /** Knows the complaints that have no variable part. */
    public static LibraryWords of(Message... fixed) {
        return new LibraryWords(List.of(said ->
                Stream.of(fixed).filter(one -> one.english().equals(said)).findFirst()));
    }

    /** Also knows the complaints that match a pattern, whose groups are the arguments. */
    public LibraryWords and(String regex, Function<MatchResult, Message> keyed) {
        Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
        List<Function<String, Optional<Message>>> more = new ArrayList<>(known);
        more.add(said ->
                Optional.of(pattern.matcher(said)).filter(Matcher::matches).map(keyed));
        return new LibraryWords(List.copyOf(more));
    }

    public Message read(@Nullable String complaint) {
        String said = String.valueOf(complaint);
        return known.stream()
                .flatMap(form -> form.apply(said).stream())
                .filter(message -> message.english().equals(said))
                .findFirst()
                .orElseGet(() -> Message.verbatim(said));
    }
}
