package teplo.network.leastcost;

/**
 * What a part of a tree costs at least, against the differential that it is given: pairs whose need rises and whose cost
 * falls. Once built it does not change.
 */
final class Front {
    static final Front EMPTY = new Front(0);
    static final double ROUNDING_KPA = 1e-9;

    private final double[] needKpa;
    private final double[] cost;
    private final short[] choice;
    private int size;
    private double lastStep = Double.NaN;

    /**
     * Keeps a front to one pair for each step of need.
     *
     * @param hopeful whether a step keeps its least need with its least cost, which no sizes may reach, or its cheapest true pair
     */
    record Thinning(double stepKpa, boolean hopeful) {}

    /** The choices of a front without its costs: each holds from its need up to the next. */
    static final class Choices {
        private final double[] fromKpa;
        private final short[] choice;

        private Choices(double[] fromKpa, short[] choice) {
            this.fromKpa = fromKpa;
            this.choice = choice;
        }

        /** The first one also holds for a differential that rounding has left just under its need. */
        int at(double givenKpa) {
            int i = 0;
            while (i + 1 < fromKpa.length && fromKpa[i + 1] <= givenKpa + ROUNDING_KPA) {
                i++;
            }
            return choice[i];
        }
    }

    private Front(int capacity) {
        needKpa = new double[capacity];
        cost = new double[capacity];
        choice = new short[capacity];
    }

    /** Buildings, which cost nothing here. */
    static Front needing(double kpa) {
        Front front = new Front(1);
        front.needKpa[front.size++] = kpa;
        return front;
    }

    int size() {
        return size;
    }

    double needKpa(int pair) {
        return needKpa[pair];
    }

    double cost(int pair) {
        return cost[pair];
    }

    /** Two parts that are fed at one node. */
    Front plus(Front other, Thinning thinning) {
        if (size == 0 || other.size == 0) {
            return EMPTY;
        }
        Front sum = new Front(size + other.size);
        int i = 0;
        int k = 0;
        double kpa = Math.max(needKpa[0], other.needKpa[0]);
        while (kpa < Double.POSITIVE_INFINITY) {
            while (i + 1 < size && needKpa[i + 1] <= kpa) {
                i++;
            }
            while (k + 1 < other.size && other.needKpa[k + 1] <= kpa) {
                k++;
            }
            sum.add(kpa, cost[i] + other.cost[k], 0, thinning);
            kpa = Math.min(needOrNone(i + 1), other.needOrNone(k + 1));
        }
        return sum;
    }

    /** The better of this front and of another that is fed through one size of pipe, as far as they need no more than so much. */
    Front or(Front beyond, double dropKpa, double price, int option, double mostKpa, Thinning thinning) {
        Front best = new Front(size + beyond.size);
        int i = 0;
        for (int k = 0; k < beyond.size && beyond.needKpa[k] + dropKpa <= mostKpa; k++) {
            double kpa = beyond.needKpa[k] + dropKpa;
            for (; i < size && needKpa[i] <= kpa; i++) {
                best.add(needKpa[i], cost[i], choice[i], thinning);
            }
            best.add(kpa, beyond.cost[k] + price, option, thinning);
        }
        for (; i < size; i++) {
            best.add(needKpa[i], cost[i], choice[i], thinning);
        }
        return best;
    }

    Choices choices() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += turnsAt(i) ? 1 : 0;
        }
        Choices choices = new Choices(new double[count], new short[count]);
        for (int i = size - 1; i >= 0; i--) {
            if (turnsAt(i)) {
                choices.fromKpa[--count] = needKpa[i];
                choices.choice[count] = choice[i];
            }
        }
        return choices;
    }

    private boolean turnsAt(int pair) {
        return pair == 0 || choice[pair] != choice[pair - 1];
    }

    private double needOrNone(int pair) {
        return pair < size ? needKpa[pair] : Double.POSITIVE_INFINITY;
    }

    /** Pairs come by rising need. The first true pair is never thinned away, so a part that can be fed stays so. */
    private void add(double kpa, double price, int option, Thinning thinning) {
        if (size > 0 && price >= cost[size - 1]) {
            return;
        }
        double step = Math.floor(kpa / thinning.stepKpa);
        boolean merges = step == lastStep && (thinning.hopeful || size > 1 || kpa == needKpa[0]);
        if (!merges) {
            size++;
        }
        if (!merges || !thinning.hopeful) {
            needKpa[size - 1] = kpa;
        }
        cost[size - 1] = price;
        choice[size - 1] = (short) option;
        lastStep = step;
    }
}
