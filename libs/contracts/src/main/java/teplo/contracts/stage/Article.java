package teplo.contracts.stage;

import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Material;
import teplo.text.Message;
import teplo.text.Text;

/** What a line of the bill counts, whatever it is called. Equal articles add up. See {@link Material} for the fields. */
public record Article(
        Kind kind,
        @Nullable Integer nominalDiameterMm,
        @Nullable String size,
        @Nullable String type) {
    private static final Message METRES = Message.of("bill.unit.metres");
    private static final Message PIECES = Message.of("bill.unit.pieces");

    /** The kinds of thing that a design buys. */
    public enum Kind {
        PIPE,
        INSULATION,
        SUPPORT,
        ANCHOR,
        U_LOOP,
        BELLOWS,
        GLAND,
        BOILER,
        PUMP,
        EXCHANGER,
        ELEVATOR,
        ORIFICE,
        DP_REGULATOR,
        BACK_PRESSURE_VALVE,
        MIXER,
        TANK,
        WATER_METER,
        AIR_HEATER,
        EMITTER;

        private Message group() {
            return switch (this) {
                case PIPE -> Message.of("bill.group.pipes");
                case INSULATION -> Message.of("bill.group.insulation");
                case SUPPORT, ANCHOR, U_LOOP, BELLOWS, GLAND -> Message.of("bill.group.supports");
                case BOILER -> Message.of("bill.group.boilers");
                case PUMP -> Message.of("bill.group.pumps");
                case EXCHANGER -> Message.of("bill.group.exchangers");
                case ELEVATOR, ORIFICE, DP_REGULATOR, BACK_PRESSURE_VALVE, MIXER, TANK, WATER_METER ->
                    Message.of("bill.group.substation");
                case AIR_HEATER, EMITTER -> Message.of("bill.group.air-heaters");
            };
        }
    }

    /** An article of which there is one size and type. */
    public static Article of(Kind kind) {
        return new Article(kind, null, null, null);
    }

    Material line(Message item, double quantity) {
        Message group = kind.group();
        Message unit = kind == Kind.PIPE || kind == Kind.INSULATION ? METRES : PIECES;
        return new Material(
                group.english(),
                item.english(),
                quantity,
                unit.english(),
                Text.name(kind),
                nominalDiameterMm,
                size,
                type,
                group,
                item,
                unit);
    }
}
