package teplo.contracts.project;

import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** The corrections for where and how an emitter is fitted. */
public record EmitterFactors(
        @Doc(value = "Installation factor", help = "Open 1; under a sill 1.02-1.05; niche 1.06-1.11; screen 1.12-1.25")
        @Default("1")
        @Range(above = 0, max = 10)
        double installationFactor,

        @Doc(value = "Factor for water cooling in the pipes", help = "Usually 1-1.05")
        @Default("1")
        @Range(above = 0, max = 10)
        double coolingFactor,

        @Doc(value = "Connection factor", help = "Top to bottom 1; bottom to bottom 0.9; bottom to top 0.8")
        @Default("1")
        @Range(above = 0, max = 10)
        double connectionFactor) {}
