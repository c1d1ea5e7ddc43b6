package teplo.network.surge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import teplo.network.model.Line;
import teplo.physics.Roots;

/**
 * A node with sources or devices, and any pipes and buildings. What each line is left with falls as its pressure rises, so
 * both pressures are bracketed roots: the supply's for a given return's, and the return's round that.
 */
final class EquippedNode {
    private static final double TOLERANCE_PA = 1e-5;
    private static final double FIRST_SEARCH_PA = 100;
    private static final double SEARCH_GROWS = 8;

    /**
     * In kg/s for a pascal in a step; some 1e-4 of what the narrowest pipe takes. It gives a line that no pipe joins
     * directly a pressure while its valves are shut: the one that it had.
     */
    private static final double TRACE_ADMITTANCE = 1e-11;

    /** A device, and the junction on its pipe's side. */
    private record Arm(Line line, int junction, boolean towardsNode, Passage passage) {}

    private final Junctions junctions;
    private final int node;
    private final List<Passage> sources = new ArrayList<>();
    private final List<Arm> arms = new ArrayList<>();
    private final DoubleUnaryOperator supplySurplus = this::supplySurplusKgS;
    private final DoubleUnaryOperator returnSurplus = this::returnSurplusKgS;
    private boolean held;
    private double timeS;
    private double triedReturnPa;

    EquippedNode(Junctions junctions, int node) {
        this.junctions = junctions;
        this.node = node;
    }

    void addSource(Passage passage, boolean holdsReturn) {
        sources.add(passage);
        held |= holdsReturn;
    }

    void addDevice(Line line, int junction, boolean towardsNode, Passage passage) {
        arms.add(new Arm(line, junction, towardsNode, passage));
    }

    void settle(double atS) {
        timeS = atS;
        double returnPa = held ? lastPa(Line.RETURN) : root(returnSurplus, lastPa(Line.RETURN));
        double supplyPa = supplyPa(returnPa);
        for (int i = 0; i < arms.size(); i++) {
            Arm arm = arms.get(i);
            double broughtKgS = broughtKgS(arm, arm.line == Line.SUPPLY ? supplyPa : returnPa);
            junctions.setPressurePa(
                    arm.junction,
                    (junctions.inflowKgS(arm.junction, 0) - broughtKgS) / junctions.admittance(arm.junction));
        }
        junctions.setPressurePa(Junctions.at(node, Line.SUPPLY), supplyPa);
        junctions.setPressurePa(Junctions.at(node, Line.RETURN), returnPa);
    }

    private double lastPa(Line line) {
        return junctions.pressurePa(Junctions.at(node, line));
    }

    private double supplyPa(double returnPa) {
        triedReturnPa = returnPa;
        return root(supplySurplus, lastPa(Line.SUPPLY));
    }

    private double supplySurplusKgS(double supplyPa) {
        return inflowKgS(Line.SUPPLY, supplyPa) - crossingKgS(supplyPa - triedReturnPa);
    }

    /** What crosses is taken from the supply's pipes, whose flow is less steep in the pressure than a building's. */
    private double returnSurplusKgS(double returnPa) {
        double supplyPa = supplyPa(returnPa);
        double crossedKgS = crossingKgS(supplyPa - returnPa) == 0 ? 0 : inflowKgS(Line.SUPPLY, supplyPa);
        return crossedKgS + inflowKgS(Line.RETURN, returnPa) + junctions.addedKgS(node);
    }

    /** From the supply to the return, through the buildings and against the sources. */
    private double crossingKgS(double differentialPa) {
        double crossingKgS = junctions.passedKgS(node, differentialPa);
        for (int i = 0; i < sources.size(); i++) {
            crossingKgS -= sources.get(i).flowKgS(-differentialPa, 0, timeS);
        }
        return crossingKgS;
    }

    /** What the pipes bring a line, directly and through devices. */
    private double inflowKgS(Line line, double atPa) {
        int junction = Junctions.at(node, line);
        double inflowKgS = junctions.admittance(junction) > 0
                ? junctions.inflowKgS(junction, atPa)
                : TRACE_ADMITTANCE * (lastPa(line) - atPa);
        for (int i = 0; i < arms.size(); i++) {
            inflowKgS += arms.get(i).line == line ? broughtKgS(arms.get(i), atPa) : 0;
        }
        return inflowKgS;
    }

    private double broughtKgS(Arm arm, double nodePa) {
        double impedance = 1 / junctions.admittance(arm.junction);
        double drivePa = junctions.inflowKgS(arm.junction, nodePa) * impedance;
        return arm.towardsNode
                ? arm.passage.flowKgS(drivePa, impedance, timeS)
                : -arm.passage.flowKgS(-drivePa, impedance, timeS);
    }

    /** Of a function that falls without end. */
    private static double root(DoubleUnaryOperator surplus, double nearPa) {
        double sign = Math.signum(surplus.applyAsDouble(nearPa));
        if (sign == 0) {
            return nearPa;
        }
        double searchPa = sign * FIRST_SEARCH_PA;
        while (sign * surplus.applyAsDouble(nearPa + searchPa) > 0) {
            searchPa *= SEARCH_GROWS;
        }
        return Roots.find(surplus, nearPa, nearPa + searchPa, TOLERANCE_PA);
    }
}
