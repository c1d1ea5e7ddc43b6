package teplo.documents.study;

import java.util.List;
import teplo.contracts.study.OutagesResult;
import teplo.contracts.study.OutagesResult.Outage;

/**
 * What the outages of a study do.
 *
 * @param cutOffAnyway the buildings that are cut off with nothing out, which every outage counts as its own
 */
public record Harms(List<Outage> pipes, int cutOffAnyway) {
    /** An outage that does both counts as leaving buildings short, since wider pipes can mend that. */
    public enum Harm {
        NONE,
        CUT_OFF,
        SHORT
    }

    public static Harms of(Study study) {
        return new Harms(
                ((OutagesResult) study.result()).pipes(),
                study.failing("cut-off").size());
    }

    public Harm of(Outage outage) {
        return outage.shortCount() > 0 ? Harm.SHORT : cutsOff(outage) ? Harm.CUT_OFF : Harm.NONE;
    }

    /** Of the pipes. */
    public long cuttingOff() {
        return pipes.stream().filter(this::cutsOff).count();
    }

    public long leavingShort() {
        return pipes.stream().filter(pipe -> of(pipe) == Harm.SHORT).count();
    }

    private boolean cutsOff(Outage outage) {
        return outage.cutOffCount() > cutOffAnyway;
    }
}
