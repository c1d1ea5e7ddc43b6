package teplo.contracts.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;

/** What the user fixes about a source's boilers. */
public record BoilerChoices(
        @Doc("Boiler sizes on offer") @Items(min = 1) @Range(above = 0) @Nullable
        List<Double> unitOutputsKw,

        @Doc("Heating load to carry with one boiler out") @Range(min = 0, max = 100) @Nullable
        Double firmPercent) {}
