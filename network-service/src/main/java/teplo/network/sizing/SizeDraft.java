package teplo.network.sizing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.PipeRole;
import teplo.network.hydraulics.Limits;
import teplo.network.hydraulics.LossLaw;
import teplo.network.model.FeedTree;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.pipe.Tube;
import teplo.network.state.OperatingPoint;

/** The sizes while they are being chosen, with what each pipe is sized for. A size is a place among the pipe's tubes. */
public final class SizeDraft {
    final int[] sizes;
    final PipeRole[] roles;
    final double[] flowKgS;
    final double[] targetPaM;
    private final NetworkModel model;
    private final FeedTree tree;
    private final Worksheet quiet = Worksheet.quiet();

    SizeDraft(NetworkModel model) {
        this.model = model;
        tree = model.asDrawn().feedTree();
        sizes = new int[model.pipeCount()];
        roles = new PipeRole[model.pipeCount()];
        flowKgS = new double[model.pipeCount()];
        targetPaM = new double[model.pipeCount()];
    }

    /** The first sizes by the rules, with nothing solved. */
    public static SizeDraft byRules(NetworkModel model) {
        return TreeSizing.draft(model, OperatingPoint.peak(model).draws());
    }

    /** The same roles and flows for this network in other series, with no size chosen and only the roles' limits to meet. */
    public SizeDraft anewFor(NetworkModel other) {
        SizeDraft draft = new SizeDraft(other);
        Arrays.setAll(draft.roles, p -> roles[p]);
        Arrays.setAll(draft.flowKgS, p -> flowKgS[p]);
        Arrays.fill(draft.targetPaM, Double.POSITIVE_INFINITY);
        return draft;
    }

    public SizeDraft copy() {
        SizeDraft draft = anewFor(model);
        Arrays.setAll(draft.sizes, p -> sizes[p]);
        Arrays.setAll(draft.targetPaM, p -> targetPaM[p]);
        return draft;
    }

    public NetworkModel model() {
        return model;
    }

    public int size(int pipe) {
        return sizes[pipe];
    }

    public void resize(int pipe, int size) {
        sizes[pipe] = size;
    }

    /** What it must carry with the rings cut. */
    public double flowKgS(int pipe) {
        return flowKgS[pipe];
    }

    public Tube tube(int pipe) {
        return model.spec(pipe).tubes().get(sizes[pipe]);
    }

    public Limits limits(int pipe) {
        return Limits.of(model.spec(pipe).losses(), roles[pipe]);
    }

    boolean canGrow(int pipe) {
        return sizes[pipe] + 1 < model.spec(pipe).tubes().size();
    }

    public LossLaw.Loss loss(int pipe, int size, double carriedKgS, double waterC) {
        return model.law(pipe).at(model.spec(pipe).tubes().get(size), model.lengthM(pipe), carriedKgS, waterC, quiet);
    }

    /** Grows a pipe until it carries a flow within its limits; says whether it grew. */
    boolean enlarge(int pipe, double carriedKgS, double limitPaM, double waterC) {
        Limits role = limits(pipe);
        Limits limits = new Limits(limitPaM, role.velocityMS(), role.leastNominalMm());
        int before = sizes[pipe];
        while (canGrow(pipe)
                && !(limits.allow(tube(pipe)) && limits.hold(loss(pipe, sizes[pipe], carriedKgS, waterC)))) {
            sizes[pipe]++;
        }
        return sizes[pipe] > before;
    }

    /** Grows each pipe that does not carry its flow at the design supply temperature; says whether any did. */
    public boolean carry(Values byPipeKgS) {
        boolean grew = false;
        for (int p = 0; p < sizes.length; p++) {
            grew |= enlarge(
                    p,
                    byPipeKgS.get(p),
                    limits(p).specificLossPaM(),
                    model.site().supplyC());
        }
        return grew;
    }

    /** A pipe that closes a ring, or is shut, is as wide as the narrower of the two that feed its ends. */
    public void sizeRingClosers(IntPredicate open) {
        for (int p = 0; p < model.pipeCount(); p++) {
            if (tree.child(p) == FeedTree.NONE && open.test(p)) {
                enlarge(p, 0, Double.POSITIVE_INFINITY, model.site().supplyC());
                double boreMm = Math.min(feedingBoreMm(model.from(p)), feedingBoreMm(model.to(p)));
                if (Double.isFinite(boreMm)) {
                    widenTo(p, boreMm);
                }
            }
        }
    }

    private double feedingBoreMm(int node) {
        int pipe = tree.parentPipe(node);
        return pipe == FeedTree.NONE ? Double.POSITIVE_INFINITY : tube(pipe).boreMm();
    }

    /** Says whether the pipe grew. */
    boolean widenTo(int pipe, double boreMm) {
        int before = sizes[pipe];
        while (canGrow(pipe) && tube(pipe).boreMm() < 0.95 * boreMm) {
            sizes[pipe]++;
        }
        return sizes[pipe] > before;
    }

    /** Widens any pipe that is narrower than one that it feeds; says whether there was one. */
    boolean neverWiderDownstream() {
        boolean changed = false;
        for (int i = tree.reachedCount() - 1; i >= 0; i--) {
            int node = tree.nodeInOrder(i);
            int pipe = tree.parentPipe(node);
            int above = pipe == FeedTree.NONE ? FeedTree.NONE : tree.parentPipe(tree.parent(node));
            if (above != FeedTree.NONE
                    && !model.spec(pipe).name().pinned()
                    && flowKgS[pipe] > 0
                    && model.asDrawn().topology().isBridge(pipe)) {
                changed |= widenTo(above, tube(pipe).boreMm());
            }
        }
        return changed;
    }
}
