package teplo.intake.format;

import java.util.Locale;

/** A file in a zip, by its path with forward slashes. */
record Entry(String path) {
    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The name without its extension. */
    String stem() {
        return name().substring(0, Math.max(0, name().lastIndexOf('.')));
    }

    String extension() {
        return name().substring(name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
