package teplo.text;

/**
 * Amounts of one currency, whose name is the user's text. An amount is a message of its own, to be nested in a sentence:
 *
 * <pre>{@code
 * Message.of("cli.capital").message("capital", new Money(costs.currency()).of(costs.capital()))
 * }</pre>
 */
public record Money(String currency) {
    private static final double WHOLE_FROM = 1000;
    private static final int MOST_DECIMALS = 9;
    private static final double SAME = 1e-6;

    /** Such as {@code 2 813 475 EUR}. */
    public Message of(double amount) {
        return Message.of("text.money").number("amount", amount).name("currency", currency);
    }

    /** Such as {@code 63.77 EUR/MWh}. */
    public Message perMwh(double price) {
        return Message.of("text.money-per-mwh").number("amount", price).name("currency", currency);
    }

    /** The unit of a column or an axis; {@code per} is a label such as {@code MWh}, or empty. */
    public String unit(String per, Language language) {
        return per.isEmpty() ? currency : currency + "/" + language.label(per);
    }

    /** None from a thousand up, two down to one unit, and below that enough for three digits, as a currency may be millions. */
    public static int decimals(double amount) {
        double size = Math.abs(amount);
        if (size == 0 || size >= WHOLE_FROM) {
            return 0;
        }
        return size >= 1 ? 2 : Math.min(MOST_DECIMALS, 2 - (int) Math.floor(Math.log10(size)));
    }

    /** What the second cost is under the first; nothing where they differ only by a solver's tolerance. */
    public static double saving(double from, double to) {
        return Math.abs(from - to) <= SAME * Math.abs(to) ? 0 : from - to;
    }

    /** The amount alone, rounded and grouped. */
    public static String figure(double amount) {
        return Figures.fixed(amount, decimals(amount));
    }
}
