package teplo.contracts.stage;

import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Device;
import teplo.contracts.design.Fitting;
import teplo.contracts.design.Material;
import teplo.text.Message;
import teplo.text.Text;

/** What a line of the bill counts, whatever it is called. Equal articles add up. See {@link Material} for the fields. */
public record Article(
        Kind kind,
        @Nullable Integer nominalDiameterMm,
        @Nullable String size,
        @Nullable String variant) {
    private static final Message METRES = Message.of("bill.unit.metres");
    private static final Message SQUARE_METRES = Message.of("bill.unit.square-metres");
    private static final Message PIECES = Message.of("bill.unit.pieces");

    /** The kinds of thing that a design buys, in the order of the bill. Those of one group stand together. */
    public enum Kind {
        BOILER,
        EXCHANGER,
        PUMP,
        WATER_TREATMENT,
        TANK,
        SPILL_VALVE,
        BYPASS_VALVE,
        ELEVATOR,
        MIXER,
        STORAGE_TANK,
        EXPANSION_VESSEL,
        WATER_METER,
        BACK_PRESSURE_VALVE,
        ORIFICE,
        AIR_HEATER,
        EMITTER,
        DIFFERENTIAL_REGULATOR,
        CONTROL_VALVE,
        REDUCING_VALVE,
        MAKE_UP_VALVE,
        SAFETY_VALVE,
        SAFETY_THERMOSTAT,
        HEAT_METER,
        STRAINER,
        VALVE,
        JUMPER,
        DRAIN,
        VENT,
        PIPE,
        TEE,
        REDUCER,
        BEND,
        U_LOOP,
        OFFSET,
        BELLOWS,
        GLAND,
        ANCHOR,
        SUPPORT,
        INSULATION,
        CLADDING,
        JOINT,
        PAD,
        DUCT,
        CHAMBER,
        WALL_ENTRY;

        public static Kind of(Fitting.Kind kind) {
            return valueOf(kind.name());
        }

        public static Kind of(Device.Kind kind) {
            return valueOf(kind.name());
        }

        public boolean inPieces() {
            return unit().equals(PIECES);
        }

        private Message group() {
            return switch (this) {
                case PIPE -> Message.of("bill.group.pipes");
                case INSULATION, CLADDING, JOINT, PAD -> Message.of("bill.group.insulation");
                case DUCT, CHAMBER, WALL_ENTRY -> Message.of("bill.group.structures");
                case VALVE, JUMPER, DRAIN, VENT -> Message.of("bill.group.valves");
                case TEE, REDUCER, BEND -> Message.of("bill.group.fittings");
                case SUPPORT, ANCHOR, U_LOOP, BELLOWS, GLAND, OFFSET -> Message.of("bill.group.supports");
                case BOILER -> Message.of("bill.group.boilers");
                case WATER_TREATMENT, TANK, SPILL_VALVE, BYPASS_VALVE -> Message.of("bill.group.plant");
                case PUMP -> Message.of("bill.group.pumps");
                case EXCHANGER -> Message.of("bill.group.exchangers");
                case STRAINER,
                        HEAT_METER,
                        DIFFERENTIAL_REGULATOR,
                        CONTROL_VALVE,
                        SAFETY_THERMOSTAT,
                        SAFETY_VALVE,
                        REDUCING_VALVE,
                        MAKE_UP_VALVE -> Message.of("bill.group.controls");
                case ELEVATOR, ORIFICE, EXPANSION_VESSEL, BACK_PRESSURE_VALVE, MIXER, STORAGE_TANK, WATER_METER ->
                    Message.of("bill.group.substation");
                case AIR_HEATER, EMITTER -> Message.of("bill.group.air-heaters");
            };
        }

        private Message unit() {
            return switch (this) {
                case PIPE, INSULATION, DUCT, PAD -> METRES;
                case CLADDING -> SQUARE_METRES;
                default -> PIECES;
            };
        }
    }

    /**
     * What a buyer is told of an article.
     *
     * @param item its name and technical data
     * @param type its type or mark, or the standard that it is made to
     */
    public record Naming(
            Message item,
            @Nullable Message type,
            @Nullable Double unitMassKg,
            @Nullable Message note) {}

    /** An article of which there is one size and variant. */
    public static Article of(Kind kind) {
        return new Article(kind, null, null, null);
    }

    Material line(Naming naming, double quantity) {
        return new Material(
                null,
                kind.group().english(),
                naming.item.english(),
                quantity,
                kind.unit().english(),
                Text.name(kind),
                nominalDiameterMm,
                size,
                variant,
                naming.type == null ? null : naming.type.english(),
                naming.unitMassKg,
                naming.note == null ? null : naming.note.english(),
                kind.group(),
                naming.item,
                kind.unit(),
                naming.type,
                naming.note,
                null,
                null);
    }
}
