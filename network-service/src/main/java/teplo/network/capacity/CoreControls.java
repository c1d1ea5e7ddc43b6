package teplo.network.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import teplo.network.control.Dispatch;
import teplo.network.control.SourceSetting;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.plant.Curve;
import teplo.network.solver.Topology;
import teplo.network.state.Duties;
import teplo.network.state.HydraulicState;

/**
 * The sources and devices of a core, as equations for Newton's method. Its unknowns are changes from the state with nothing
 * added: of the holder's differential, of each other source's flow and of each device's rise; the added flow comes last.
 * An equation is the least or the greatest of a few smooth ones, so each trial finds by itself which of them holds. Immutable.
 */
final class CoreControls {
    static final int DIFFERENTIAL = 0;

    /** Weighs a flow against a pressure in one equation. */
    private static final double PA_PER_KG_S = 1e4;
    /** A device yields by this share of its rise, so that one that cannot hold its setting still has an equation. */
    private static final double YIELD = 1e-6;

    private static final double NO_FLOW_KG_S = 1e-5;
    /** A device that passes less, while the pressure across it climbs faster with the added flow, only yields. */
    private static final double SHUT_KG_S = 1e-3;

    private static final double PRESSED_PA_S_KG = 1e6;

    /** Changes from the state with nothing added, by node and by pipe of the core. */
    interface Reading {
        Linear unknown(int index);

        Linear pressurePa(Line line, int node);

        Linear flowKgS(Line line, int pipe);
    }

    /** Water that is drawn at a node of the core, or a rise along one of its pipes. */
    record Push(Line line, boolean rise, int place, Linear amount) {}

    /**
     * A device in the core.
     *
     * @param sign 1 if it passes water the way that its pipe runs in the core, else -1
     * @param canShut whether what lies beyond it can get water another way
     * @param idle whether it rests, as no water passes to what lies beyond it
     */
    private record Device(
            LaidDevice laid,
            int pipe,
            double sign,
            double kgS,
            double risePa,
            Curve pumps,
            boolean canShut,
            boolean idle) {}

    final int holder;

    private final LoadCase load;
    private final Spurs spurs;
    private final NetworkModel model;
    private final HydraulicState base;
    private final List<SourceSetting> settings;
    /** All running sources, in their order of loading; and those of them that hold no pressure. */
    private final int[] order;

    private final int[] others;
    private final Curve[] curves;
    private final List<Device> devices = new ArrayList<>();
    private final double drawnKgS;
    private final double keptKgS;

    CoreControls(LoadCase load, Spurs spurs, int part) {
        this.load = load;
        this.spurs = spurs;
        model = load.model;
        base = load.base.hydraulics();
        holder = load.connectivity.holder(part);
        settings = load.base.point().requireControls().sources();
        order = new Dispatch(load.connectivity, settings)
                .order()
                .filter(s -> load.connectivity.partOfSource(s) == part)
                .toArray();
        others = Arrays.stream(order).filter(s -> s != holder).toArray();
        curves = new Curve[model.sourceCount()];
        for (int s : order) {
            curves[s] = settings.get(s)
                    .curve(
                            model.rules().plantLossKpa(),
                            base.requireRunning().water().sourceKgM3(s));
        }
        drawnKgS = Arrays.stream(order).mapToDouble(base.fedKgS()::get).sum();
        keptKgS = drawnKgS
                - Arrays.stream(order).mapToDouble(base.takenBackKgS()::get).sum();
        Core core = spurs.cores.get(part);
        for (int pipe = 0; pipe < core.pipes.length; pipe++) {
            for (Line line : Line.values()) {
                int d = model.deviceIn(line, core.pipes[pipe]);
                if (d >= 0) {
                    devices.add(device(d, pipe, core));
                }
            }
        }
    }

    private Device device(int d, int pipe, Core core) {
        LaidDevice laid = model.devices().get(d);
        Duties duties = new Duties(load.base);
        boolean canShut = spurs.topology.isInRing(laid.pipe()) || sourceBeyond(core.nodes[core.to[pipe]]);
        boolean runs = laid.pumps() != null
                && !load.base.point().requireControls().stoppedDevices().contains(d);
        boolean idle = (runs || (laid.holdsSetting() && !laid.guardsSupply()))
                && duties.flowKgS(d) == 0
                && (!canShut || (!spurs.topology.isInRing(laid.pipe()) && duties.riseKpa(d) < Duties.OPEN_KPA));
        Curve pumps = runs
                ? Objects.requireNonNull(laid.pumps())
                        .curve(0, base.requireRunning().water().deviceKgM3(d))
                : new Curve(0, 0);
        double sign = laid.direction() * core.drawn[pipe];
        return new Device(laid, pipe, sign, duties.flowKgS(d), 1000 * duties.riseKpa(d), pumps, canShut, idle);
    }

    private boolean sourceBeyond(int node) {
        for (int s : others) {
            for (int at = model.sourceNode(s); at != Topology.NONE; at = spurs.topology.parentNode(at)) {
                if (at == node) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The added flow's number among the unknowns, which is the count of the equations. */
    int added() {
        return 1 + others.length + devices.size();
    }

    boolean holderAlone() {
        return added() == 1;
    }

    boolean anyIdle() {
        return devices.stream().anyMatch(Device::idle);
    }

    /** What the unknowns do to the two lines, with the load added at a node of the core. */
    List<Push> pushes(int node, double[] unknowns) {
        Linear addedKgS = Linear.unknown(unknowns, added());
        Linear returnedShare = addedKgS.map(kgS -> keptKgS > 0 ? Math.max(0, 1 - keptKgS / (drawnKgS + kgS)) : 1);
        List<Push> pushes = new ArrayList<>();
        pushes.add(new Push(Line.SUPPLY, false, node, addedKgS));
        pushes.add(new Push(Line.RETURN, false, node, addedKgS.times(-1)));
        for (int i = 0; i < others.length; i++) {
            int place = spurs.place(model.sourceNode(others[i]));
            Linear moreKgS = Linear.unknown(unknowns, 1 + i);
            Linear backKgS = moreKgS.plus(base.fedKgS().get(others[i])).times(returnedShare);
            pushes.add(new Push(Line.SUPPLY, false, place, moreKgS.times(-1)));
            pushes.add(new Push(
                    Line.RETURN, false, place, backKgS.plus(-base.takenBackKgS().get(others[i]))));
        }
        for (int i = 0; i < devices.size(); i++) {
            Device device = devices.get(i);
            Linear morePa = Linear.unknown(unknowns, 1 + others.length + i);
            pushes.add(new Push(device.laid.line(), true, device.pipe, morePa.times(device.sign)));
        }
        return pushes;
    }

    Linear holderKgS(Reading reading) {
        Linear kgS = reading.unknown(added()).plus(base.fedKgS().get(holder));
        for (int i = 0; i < others.length; i++) {
            kgS = kgS.minus(reading.unknown(1 + i));
        }
        return kgS;
    }

    /** By how many Pa each equation is missed. */
    Linear[] misses(Reading reading) {
        Linear[] misses = new Linear[added()];
        misses[DIFFERENTIAL] =
                overAblePa(reading, holder, load.base.point().differentialKpa().get(holder), holderKgS(reading));
        Linear wholeKgS = reading.unknown(added()).plus(drawnKgS);
        Linear leftKgS = wholeKgS;
        int index = 1;
        for (int s : order) {
            SourceSetting setting = settings.get(s);
            Linear givenKgS = wholeKgS.constant(setting.limitKgS());
            if (s != holder) {
                Linear allowedKgS = givenKgS.min(wholeKgS.constant(setting.flowKgS()))
                        .min(wholeKgS.times(Math.min(1, setting.share())))
                        .min(leftKgS.max(wholeKgS.constant(0)));
                givenKgS = reading.unknown(index).plus(base.fedKgS().get(s));
                Linear overPa = givenKgS.minus(allowedKgS)
                        .times(PA_PER_KG_S)
                        .max(overAblePa(reading, s, setting.mostDifferentialKpa(), givenKgS)
                                .plus(YIELD * PA_PER_KG_S, givenKgS));
                misses[index++] = overPa.min(givenKgS.times(PA_PER_KG_S));
            }
            leftKgS = leftKgS.minus(givenKgS);
        }
        for (Device device : devices) {
            misses[index] = missPa(device, reading, reading.unknown(index));
            index++;
        }
        return misses;
    }

    /** How much more the differential at a source is than it can give. */
    private Linear overAblePa(Reading reading, int source, double setKpa, Linear kgS) {
        int node = model.sourceNode(source);
        Linear ableKpa = kgS.constant(setKpa).min(kgS.map(curves[source]::riseKpa));
        return gaugePa(reading, Line.SUPPLY, node)
                .minus(gaugePa(reading, Line.RETURN, node))
                .plus(-1000, ableKpa);
    }

    private Linear gaugePa(Reading reading, Line line, int node) {
        return reading.pressurePa(line, spurs.place(node)).plus(load.pressurePa(load.base, line, node));
    }

    private Linear flowKgS(Device device, Reading reading) {
        return reading.flowKgS(device.laid.line(), device.pipe)
                .times(device.sign)
                .plus(device.kgS);
    }

    /** Its outlet is as its law has it, or higher while it is shut. */
    private Linear missPa(Device device, Reading reading, Linear morePa) {
        if (device.idle) {
            return morePa;
        }
        LaidDevice laid = device.laid;
        Linear risePa = morePa.plus(device.risePa);
        Linear kgS = flowKgS(device, reading);
        Linear overPa = risePa.plus(-1000, kgS.map(device.pumps::riseKpa));
        if (laid.holdsSetting()) {
            Linear nodePa = gaugePa(reading, laid.line(), laid.node());
            Linear inletPa = laid.fromNode() ? nodePa : nodePa.minus(risePa);
            double setPa = 1000 * Objects.requireNonNull(laid.given().pressureKpa());
            Linear offPa = laid.holdsInlet()
                    ? inletPa.times(-1).plus(setPa)
                    : inletPa.plus(1, risePa).plus(-setPa);
            overPa = overPa.max(offPa.plus(YIELD, morePa));
        }
        if (laid.pumps() != null) {
            overPa = overPa.min(risePa);
        }
        return device.canShut ? overPa.min(kgS.times(PA_PER_KG_S).plus(YIELD, morePa)) : overPa;
    }

    /**
     * Whether the equations cover this solution. They do not if it turns water back at a device, wakes an idle one, or
     * presses a source's flow against a shut device.
     *
     * @param rates of the unknowns, by the added flow
     */
    boolean cover(Reading reading, double[] rates) {
        for (int i = 0; i < devices.size(); i++) {
            Device device = devices.get(i);
            double kgS = flowKgS(device, reading).value;
            boolean pressed = kgS < SHUT_KG_S && Math.abs(rates[1 + others.length + i]) > PRESSED_PA_S_KG;
            if (pressed
                    || (device.idle && kgS > NO_FLOW_KG_S)
                    || (kgS < -NO_FLOW_KG_S && (device.idle || !device.canShut))) {
                return false;
            }
        }
        return true;
    }
}
