package teplo.network.capacity;

/** How a pressure in Pa changes with the added flow in kg/s: a polynomial, by rising power. */
record Shift(double constant, double linear, double square, double cube) {
    static final Shift NONE = new Shift(0, 0, 0, 0);

    static Shift tangent(double kgS, double pa, double slope) {
        return new Shift(pa - slope * kgS, slope, 0, 0);
    }

    /** The cubic that touches one line, which starts from zero, at no flow, and another at this flow (Hermite). */
    static Shift between(Shift first, Shift last, double kgS) {
        double chord = last.at(kgS) / kgS;
        return new Shift(
                0,
                first.linear,
                (3 * chord - 2 * first.linear - last.linear) / kgS,
                (first.linear + last.linear - 2 * chord) / (kgS * kgS));
    }

    double at(double kgS) {
        return constant + kgS * (linear + kgS * (square + kgS * cube));
    }

    /** What it is at this flow, at any flow. */
    Shift heldAt(double kgS) {
        return new Shift(at(kgS), 0, 0, 0);
    }

    /**
     * The same at no flow and at this one, and between them higher (for a sign of 1) or lower by as much as the curve can
     * stand off its chord. A smooth fall that it stands for lies well within that.
     */
    Shift doubted(double sign, double kgS) {
        double bend = kgS * (square + kgS * cube);
        double slope = sign * Math.max(Math.abs(bend), Math.abs(bend + kgS * kgS * cube));
        return new Shift(constant, linear + slope, square - slope / kgS, cube);
    }
}
