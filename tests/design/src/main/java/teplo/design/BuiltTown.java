package teplo.design;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import teplo.contracts.json.Document;

/**
 * A synthetic town to be routed: blocks of streets with dead ends and a few gaps, lined with terraces and detached
 * houses, behind which stand more houses and unheated sheds. It is turned, so that no wall lies along an axis.
 */
public final class BuiltTown {
    private static final double BLOCK_X_M = 150;
    private static final double BLOCK_Y_M = 100;
    /** A block holds at least this many buildings. */
    private static final int A_BLOCK = 20;

    private static final double TURN = 0.4;

    private final Random random;
    private final int count;
    private final ObjectNode project = (ObjectNode)
            Document.parse("{name: Built town, climate: {city: tambov}, regime: {supplyC: 130, returnC: 70}}");
    private final ArrayNode buildings = project.putArray("buildings");
    private final ArrayNode streets = project.withObjectProperty("network").putArray("streets");

    private BuiltTown(int count, long seed) {
        this.count = count;
        random = new Random(seed);
    }

    /** With {@code count} footprints. The same arguments give the same project. */
    public static byte[] project(int count, long seed) {
        return new BuiltTown(count, seed).built().toString().getBytes(StandardCharsets.UTF_8);
    }

    private ObjectNode built() {
        int side = (int) Math.ceil(Math.sqrt((double) count / A_BLOCK));
        for (int block = 0; buildings.size() < count; block++) {
            int row = block / side;
            double x = block % side * BLOCK_X_M;
            double y = row * BLOCK_Y_M;
            street(x, y, x + BLOCK_X_M - (random.nextInt(12) == 0 ? 1.5 : 0), y);
            street(x, y + BLOCK_Y_M, x + BLOCK_X_M / 2, y + BLOCK_Y_M);
            street(x + BLOCK_X_M, y, x + BLOCK_X_M, y + BLOCK_Y_M);
            street(x, y, x, y + BLOCK_Y_M);
            street(x, y + BLOCK_Y_M / 2, x + 5 + random.nextInt(20), y + BLOCK_Y_M / 2);
            frontage(x, y, 1);
            frontage(x, y + BLOCK_Y_M, -1);
        }
        point(project.putArray("sources").addObject().put("id", "plant"), -10, BLOCK_Y_M / 2);
        return project;
    }

    /** The plots along one street of a block; {@code inwards} is the sign of the way into the block. */
    private void frontage(double leftX, double streetY, int inwards) {
        double x = leftX + 6;
        while (x < leftX + BLOCK_X_M - 22) {
            double widthM = 6 + 8 * random.nextDouble();
            double frontM = 4 + 3 * random.nextDouble();
            house(x, streetY + inwards * frontM, widthM, inwards * (8 + 4 * random.nextDouble()), true);
            if (random.nextInt(3) == 0) {
                double rearM = 24 + 10 * random.nextDouble();
                house(x + 1, streetY + inwards * rearM, widthM - 2, inwards * 8.0, random.nextInt(4) > 0);
            }
            x += widthM + (random.nextBoolean() ? 0 : 1 + 6 * random.nextDouble());
        }
    }

    /** Every third has a corner cut out of its front. */
    private void house(double x, double y, double widthM, double depthM, boolean heated) {
        if (buildings.size() == count) {
            return;
        }
        ObjectNode house = buildings.addObject();
        house.put("id", "b" + buildings.size()).put("heatingKw", heated ? 20 + random.nextInt(40) : 0);
        ArrayNode corners = house.putArray("footprint");
        if (random.nextInt(3) == 0) {
            point(corners.addObject(), x, y + depthM / 3);
            point(corners.addObject(), x + widthM / 3, y + depthM / 3);
            point(corners.addObject(), x + widthM / 3, y);
        } else {
            point(corners.addObject(), x, y);
        }
        point(corners.addObject(), x + widthM, y);
        point(corners.addObject(), x + widthM, y + depthM);
        point(corners.addObject(), x, y + depthM);
    }

    private void street(double fromX, double fromY, double toX, double toY) {
        ArrayNode points = streets.addObject().putArray("points");
        point(points.addObject(), fromX, fromY);
        point(points.addObject(), toX, toY);
    }

    private static void point(ObjectNode row, double x, double y) {
        row.put("xM", x * Math.cos(TURN) - y * Math.sin(TURN)).put("yM", x * Math.sin(TURN) + y * Math.cos(TURN));
    }
}
