package teplo.exchanger.selection;

import org.jspecify.annotations.Nullable;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Range;

/** The limits and usual coefficients of the exchanger types, and the size ranges of their standards. */
public final class TypeTables {
    public static final Catalogue<Limits> TYPES = new Catalogue<>(
            "exchanger-types",
            "Limits of exchanger types",
            Limits.class,
            "screening limits drawn from textbook descriptions",
            "type");

    public static final Catalogue<Coefficients> COEFFICIENTS = new Catalogue<>(
            "overall-coefficient-ranges",
            "Overall coefficients by exchanger type",
            Coefficients.class,
            "textbook table, for screening",
            "family",
            "service");

    public static final Catalogue<ShellRange> SHELL_RANGES = new Catalogue<>(
            "shell-types-gost-9929",
            "Shell-and-tube types of GOST 9929 (for reference; brackets mark sizes not preferred)",
            ShellRange.class,
            "reference only; textbook extract, the 400 mm shell unconfirmed",
            "type");

    public static final Catalogue<PlateRange> PLATE_RANGES = new Catalogue<>(
            "plate-frames-gost-15518",
            "Plate exchangers of GOST 15518 (for reference)",
            PlateRange.class,
            "reference only",
            "plateAreaM2");

    private TypeTables() {}

    /** What a type can take. A limit that is absent does not apply; the others are inclusive. */
    public record Limits(
            String type,
            String family,
            @Default("false") boolean batch,
            @Range(min = 0) @Nullable Double minAreaM2,
            @Range(above = 0) @Nullable Double maxAreaM2,
            @Nullable Double maxPressureMpa,
            @Nullable Double minC,
            @Nullable Double maxC,
            @Range(min = 0) @Nullable Double maxInletDifferenceK,
            @Range(min = 0, max = 2) int cleanableSides,
            @Default("false") boolean innerJoints,
            @Default("false") boolean multiPass) {}

    /** The usual overall coefficient of a family of types with a pair of fluids. */
    public record Coefficients(
            String family,
            TypeInput.Fluids service,
            @Range(above = 0) double minWM2K,
            @Range(above = 0) double maxWM2K) {}

    /** The areas in which a shell-and-tube type is made. */
    public record ShellRange(
            String type,
            @Range(above = 0) double minAreaM2,
            @Range(above = 0) double maxAreaM2) {}

    /** A standard plate and its pressure rating. */
    public record PlateRange(
            @Range(above = 0) double plateAreaM2,
            @Range(above = 0) double pressureMpa) {}
}
