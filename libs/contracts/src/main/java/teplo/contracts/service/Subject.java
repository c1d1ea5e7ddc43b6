package teplo.contracts.service;

import java.util.List;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.catalogue.Catalogue;

/** Calculations that belong together, with the catalogues that they read. The title groups them in lists. */
public record Subject(String title, List<Calculation<?>> calculations, List<Catalogue<?>> catalogues) {}
