/** The plan of the study that designs variants of a project, chooses their optional buildings, and compares them. */
package teplo.gateway.variants;
