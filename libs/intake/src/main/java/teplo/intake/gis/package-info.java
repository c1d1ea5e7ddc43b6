/** Features and their geometries as a project's places, footprints, streets and pipes. */
package teplo.intake.gis;
