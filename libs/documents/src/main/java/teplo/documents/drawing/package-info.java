/** Charts, plans and diagrams of a design, as SVG. */
package teplo.documents.drawing;
