package teplo.documents.table;

import java.util.List;
import java.util.function.Function;

/** A piece of equipment, with the id of the building or source that it belongs to. */
public record Owned<P>(String id, P part) {
    static <O, P> List<Owned<P>> all(List<O> owners, Function<O, String> id, Function<O, List<P>> parts) {
        return owners.stream()
                .flatMap(owner -> parts.apply(owner).stream().map(part -> new Owned<>(id.apply(owner), part)))
                .toList();
    }
}
