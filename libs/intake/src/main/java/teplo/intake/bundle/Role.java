package teplo.intake.bundle;

import java.util.Optional;
import java.util.stream.Stream;
import teplo.intake.format.Part;
import teplo.text.Text;

/** What a part gives to the project. Parts are taken in this order, as each may need those before it. */
enum Role {
    PROJECT,
    CLIMATE,
    REGIME,
    NODES,
    SOURCES,
    BUILDINGS,
    STREETS,
    PIPES,
    DEVICES,
    CURVES,
    PRICES;

    /** The role that a part's name gives it. */
    static Optional<Role> of(Part part) {
        return Stream.of(values())
                .filter(role -> Text.name(role).equalsIgnoreCase(part.name().strip()))
                .findFirst()
                .filter(role -> Slips.isMeant(part, role));
    }
}
