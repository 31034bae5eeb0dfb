package dev.corridor.analysis;

/**
 * How far an analysis that is made of many bands has come.
 *
 * @param work what is being worked on, in words
 * @param done how many of the present round's bands are done
 * @param bands how many that round has
 * @param solves how many programs have been solved
 * @param seconds the time since the analysis began
 */
public record Stage(String work, int done, int bands, long solves, double seconds) {}
