package teplo.contracts.input;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import teplo.text.Message;

/** Finds the known names that a misspelt one most resembles. */
public final class Nearest {
    private static final int LIST_ALL_UP_TO = 12;
    private static final int COMPARED_LENGTH = 64;

    private Nearest() {}

    /** The nearest names, best first. */
    public static List<String> names(String given, Collection<String> known, int most) {
        Map<String, Double> scores = new LinkedHashMap<>();
        known.forEach(name -> scores.put(name, score(given, name)));
        return scores.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What to write in place of an unknown value: all the choices when they are few, else the nearest. */
    public static Message hint(String given, Collection<String> known) {
        Set<String> distinct = new LinkedHashSet<>(known);
        return distinct.size() <= LIST_ALL_UP_TO
                ? Message.of("input.allowed").names("choices", distinct)
                : Message.of("input.nearest").names("choices", names(given, distinct, 3));
    }

    /** Edits (insert, delete, change, swap of neighbours) between two names, letter case aside. */
    public static int distance(String first, String second) {
        String a = folded(first);
        String b = folded(second);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    /** A name that only lacks its ending, as {@code length} for {@code lengthM}, counts as near. */
    private static double score(String given, String name) {
        int edits = distance(given, name);
        return given.length() > 2 && folded(name).startsWith(folded(given)) ? edits / 4.0 : edits;
    }

    private static String folded(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }
}
