package teplo.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The wordings of one language, from {@code LANGUAGE/AREA.properties}; each area is read when first needed. */
final class Bundles {
    private final String folder;
    private final Map<String, Map<String, Template>> areas = new ConcurrentHashMap<>();

    Bundles(String folder) {
        this.folder = folder;
    }

    static String area(String key) {
        return key.substring(0, Math.max(0, key.indexOf('.')));
    }

    @Nullable
    Template find(String key) {
        return areas.computeIfAbsent(area(key), this::read).get(key);
    }

    private Map<String, Template> read(String area) {
        Properties wordings = new Properties();
        try (InputStream file = Bundles.class.getResourceAsStream(folder + "/" + area + ".properties")) {
            if (file != null) {
                wordings.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Template> templates = new HashMap<>();
        wordings.stringPropertyNames().forEach(key -> templates.put(key, Template.parse(wordings.getProperty(key))));
        return templates;
    }
}
