package teplo.intake.bundle;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import teplo.contracts.input.Nearest;
import teplo.contracts.input.Refusal;
import teplo.intake.format.Part;
import teplo.text.Message;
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
    PIPES;

    /** The role that a part's name gives it. A name one letter from a role's is refused, lest a list be lost. */
    static Optional<Role> of(Part part) {
        String name = part.name().strip().toLowerCase(Locale.ROOT);
        Map<String, Role> roles = new TreeMap<>();
        Stream.of(values()).forEach(role -> roles.put(Text.name(role), role));
        String nearest = Nearest.names(name, roles.keySet(), 1).get(0);
        if (!roles.containsKey(name) && Nearest.distance(name, nearest) <= 1) {
            throw Refusal.of(
                    nearest,
                    Message.of("file.near-name").message("file", part.place()).name("name", nearest));
        }
        return Optional.ofNullable(roles.get(name));
    }
}
