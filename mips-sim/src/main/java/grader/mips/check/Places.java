package grader.mips.check;

import grader.mips.isa.Locations;
import grader.mips.isa.Register;

/** Numbers every register: the general ones, HI and LO as in {@link Locations}, then those of floating point. */
final class Places {
    static final int FLOATS = Locations.LO + 1;
    static final int COUNT = FLOATS + 32;

    static final int V0 = Register.V0.number();
    static final int A0 = Register.A0.number();
    static final int A3 = Register.A3.number();
    static final int GP = Register.GP.number();
    static final int SP = Register.SP.number();
    static final int FP = Register.FP.number();
    static final int RA = Register.RA.number();

    private static final int V1 = Register.V1.number();
    private static final int S0 = Register.S0.number();
    private static final int S7 = Register.S7.number();
    private static final int RESULT_FLOATS = 4;
    private static final int CALLER_SAVED_FLOATS = 20;

    private Places() {}

    /** The general registers that a routine must restore. */
    static boolean isCalleeSaved(int place) {
        return (place >= S0 && place <= S7) || (place >= GP && place <= FP);
    }

    static boolean isCallerSaved(int place) {
        return place != 0 && place != RA && !isCalleeSaved(place) && place < FLOATS + CALLER_SAVED_FLOATS;
    }

    static boolean isArgument(int place) {
        return place >= A0 && place <= A3;
    }

    static boolean isResult(int place) {
        return place == V0 || place == V1 || (place >= FLOATS && place < FLOATS + RESULT_FLOATS);
    }

    static String name(int place) {
        if (place >= FLOATS) {
            return "$f" + (place - FLOATS);
        }
        if (place >= Locations.HI) {
            return place == Locations.HI ? "HI" : "LO";
        }
        return Register.numbered(place).toString();
    }

    static int[] of(long locations, int floats) {
        int[] places = new int[Long.bitCount(locations) + Integer.bitCount(floats)];
        int count = 0;
        for (long left = locations; left != 0; left &= left - 1) {
            places[count++] = Long.numberOfTrailingZeros(left);
        }
        for (int left = floats; left != 0; left &= left - 1) {
            places[count++] = FLOATS + Integer.numberOfTrailingZeros(left);
        }
        return places;
    }
}
