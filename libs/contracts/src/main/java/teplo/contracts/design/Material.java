package teplo.contracts.design;

/** A line of the bill of materials. The group is its heading, such as "Pipes" or "Heat exchangers". */
public record Material(String group, String item, double quantity, String unit) {}
