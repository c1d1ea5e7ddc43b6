package teplo.documents.table;

/** A named figure, rounded and with its unit. */
public record Fact(String name, String value) {
    public static Fact of(String name, double value, String unit) {
        return new Fact(name, Figures.of(value, unit));
    }
}
