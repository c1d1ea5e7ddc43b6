package teplo.gateway.store;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import teplo.contracts.design.Design;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Json;

/** Stored designs as records. The last few are kept while memory allows; a stored design never changes. */
@Singleton
public class Designs {
    private static final int KEPT = 4;

    private final Projects projects;
    private final Map<RevisionId, SoftReference<Design>> recent = new LinkedHashMap<>();

    @Inject
    public Designs(Projects projects) {
        this.projects = projects;
    }

    /** One design is read at a time, so that several requests for a large one do not each hold a copy. */
    public synchronized Optional<Design> of(RevisionId id) {
        Optional<Design> design = Optional.ofNullable(recent.remove(id))
                .map(SoftReference::get)
                .or(() -> projects.design(id).map(packed -> Packing.unpack(Json.TEXT, packed, Design.class)));
        design.ifPresent(found -> recent.put(id, new SoftReference<>(found)));
        if (recent.size() > KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return design;
    }

    public synchronized void forget(String project) {
        recent.keySet().removeIf(id -> id.project().equals(project));
    }
}
