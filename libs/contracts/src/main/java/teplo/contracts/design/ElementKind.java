package teplo.contracts.design;

/** What an id in a check names. A building and a node may share an id. */
public enum ElementKind {
    BUILDING,
    NODE,
    PIPE,
    SOURCE,
    /** A pump or a valve in a line. */
    DEVICE,
    /** A setting of the whole project; the id is its field, such as {@code climate}. */
    PROJECT
}
