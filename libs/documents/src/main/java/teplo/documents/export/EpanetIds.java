package teplo.documents.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The ids of one kind of element as EPANET can read them. An id that it would misread gets a numbered stand-in. */
public final class EpanetIds {
    /** Printable ASCII, without the marks that open a comment, a quotation or a section. */
    private static final Pattern READABLE = Pattern.compile("[!-~&&[^;\"\\[]]{1,31}");

    private final Map<String, String> standIns = new HashMap<>();

    EpanetIds(String prefix, List<String> ids) {
        Set<String> taken = new HashSet<>(ids);
        int number = 0;
        for (String id : ids) {
            if (!READABLE.matcher(id).matches()) {
                do {
                    number++;
                } while (taken.contains(prefix + number));
                standIns.put(id, prefix + number);
            }
        }
    }

    public String of(String id) {
        return standIns.getOrDefault(id, id);
    }

    boolean isReplaced(String id) {
        return standIns.containsKey(id);
    }
}
