package teplo.gateway.job;

import teplo.gateway.store.RevisionId;

/**
 * A stored job, as it stood when it was read. Every change names its version and wave, and holds only if they still do.
 *
 * @param version of the plan that made its tasks
 * @param revision what it works on; it belongs to that project's owner, and is deleted with the project
 * @param wave whose tasks are out, from 0
 */
public record Job(String id, String kind, int version, String lane, RevisionId revision, int wave) {
    Job at(int otherWave) {
        return new Job(id, kind, version, lane, revision, otherWave);
    }
}
