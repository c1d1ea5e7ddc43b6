package teplo.documents.table;

import teplo.text.Language;
import teplo.text.Message;

/** A named figure, rounded and with its unit. */
public record Fact(String name, String value) {
    static Fact of(String label, double value, String unit, Language language) {
        return new Fact(language.label(label), language.figure(value, unit));
    }

    static Fact of(String label, Message value, Language language) {
        return new Fact(language.label(label), language.render(value));
    }
}
