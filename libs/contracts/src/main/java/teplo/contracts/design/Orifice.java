package teplo.contracts.design;

/**
 * The plates that burn a building's excess pressure.
 *
 * @param line {@code supply}, {@code return} or {@code both}
 * @param needsRegulator the least bore cannot take the whole excess
 */
public record Orifice(
        int plateCount, double drillMm, double flowKgS, double absorbedKpa, String line, boolean needsRegulator) {}
