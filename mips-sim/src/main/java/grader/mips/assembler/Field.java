package grader.mips.assembler;

/** The part of an instruction or of the data that waits for an address. */
enum Field {
    HIGH,
    /** The high half, made up for a low half that the machine will take as signed. */
    HIGH_BEFORE_OFFSET,
    LOW,
    DISTANCE,
    TARGET,
    TEXT_WORD,
    DATA_WORD,
    DATA_HALF,
    DATA_BYTE
}
