/** What follows from a design's or a year's costs, for tables, charts and sentences alike. */
package teplo.documents.cost;
