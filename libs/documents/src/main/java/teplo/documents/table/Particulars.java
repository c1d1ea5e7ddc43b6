package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.text.Language;
import teplo.text.Message;

/** Those figures that a fitting or a device has, gathered into one line. */
final class Particulars {
    private final List<Message> phrases = new ArrayList<>();

    static Message pieces(int count, @Nullable Integer dn) {
        return dn == null || dn == 0
                ? Message.of("equipment.pieces").count("count", count)
                : Message.of("equipment.pieces-of-size").count("count", count).count("dn", dn);
    }

    /** Some ids of so many, with how many more there are. */
    static String ids(List<String> named, int all, Language language) {
        return named.size() >= all
                ? String.join(", ", named)
                : language.render(
                        Message.of("report.ids-and-more").names("ids", named).count("more", all - (long) named.size()));
    }

    void add(Message phrase) {
        phrases.add(phrase);
    }

    <V> void add(@Nullable V value, Function<V, Message> words) {
        if (value != null) {
            add(words.apply(value));
        }
    }

    Message message() {
        return Message.of("equipment.data").series("data", phrases);
    }
}
