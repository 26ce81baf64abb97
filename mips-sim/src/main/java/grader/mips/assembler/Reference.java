package grader.mips.assembler;

import grader.mips.image.Addresses;
import grader.mips.isa.Operand;

/**
 * A use of an address that may not be known yet.
 *
 * @param place the address of the instruction or datum that holds it
 * @param count how many data in a row hold it
 */
record Reference(Field field, Argument value, int place, int count) {
    /** Nothing runs below this address, not even a routine that the caller stands in for. */
    private static final int LOWEST_CODE = 0x00300000;

    void fill(int address, TextSegment text, DataSegment data) {
        switch (field) {
            case HIGH -> text.setBits(place, address >>> 16);
            case HIGH_BEFORE_OFFSET -> text.setBits(place, (address + 0x8000) >>> 16);
            case LOW -> text.setBits(place, address & 0xffff);
            case DISTANCE -> text.setBits(place, distanceTo(code(address)) & 0xffff);
            case TARGET -> text.setBits(place, code(address) >>> 2);
            case TEXT_WORD -> text.setWord(place, address);
            case DATA_WORD -> data.write(place, address, Integer.BYTES, count);
            case DATA_HALF -> data.write(place, address, Short.BYTES, count);
            case DATA_BYTE -> data.write(place, address, Byte.BYTES, count);
        }
    }

    private int code(int address) {
        if (address < LOWEST_CODE || address >= Addresses.DATA_SEGMENT || address % 4 != 0) {
            throw OperandMistakes.notCode(value.at());
        }
        return address;
    }

    private int distanceTo(int address) {
        int words = (address - place - 4) / 4;
        if (!Operand.DISTANCE.fits(words)) {
            throw OperandMistakes.tooFar(value.at());
        }
        return words;
    }
}
