package teplo.network.outage;

import teplo.network.model.Values;

/** What the buildings get in one outage. */
interface Outcome {
    /** Of the flow that a building wants; NaN if it is cut off. One that wants none has all that it may take. */
    double share(int tap);

    boolean converged();

    /** One that was solved for, and so knows how the water gets there. */
    interface Flowing extends Outcome {
        /** By pipe, in the supply. */
        Values flowsKgS();

        double fedKgS(int source);
    }
}
