package grader.mips.machine;

/**
 * When the second tier starts. No choice changes what a program does or counts.
 *
 * @param plainSteps interpreted before any profile is kept; compiling takes about as long as these
 * @param profiledSteps interpreted before the first plan is made, and twice as many before each next one
 * @param regionHeat interpreted in a region before it is compiled
 */
record Tiering(long plainSteps, long profiledSteps, int regionHeat) {
    static final Tiering USUAL = new Tiering(5_000_000, 200_000, 10_000);
}
