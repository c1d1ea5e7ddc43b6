package teplo.contracts.project;

/** What a source's pumps are controlled for. */
public enum SourceControl {
    /** The differential that is set, as far as the pumps reach it. */
    DIFFERENTIAL,
    /** No more than brings every building that draws water to its required differential. */
    WORST_BUILDING,
    /** Nothing: the pumps run on their curve. */
    CURVE
}
