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
    private final String prefix;
    private final Set<String> taken;
    private int number;

    EpanetIds(String prefix, List<String> ids) {
        this.prefix = prefix;
        taken = new HashSet<>(ids);
        for (String id : ids) {
            if (!READABLE.matcher(id).matches()) {
                standIns.put(id, numbered());
            }
        }
    }

    /** An id for an element that the design does not list: the one wished for, if it is readable and free. */
    String added(String wish) {
        return READABLE.matcher(wish).matches() && taken.add(wish) ? wish : numbered();
    }

    private String numbered() {
        do {
            number++;
        } while (!taken.add(prefix + number));
        return prefix + number;
    }

    public String of(String id) {
        return standIns.getOrDefault(id, id);
    }

    boolean isReplaced(String id) {
        return standIns.containsKey(id);
    }
}
