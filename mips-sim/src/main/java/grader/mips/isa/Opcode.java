package grader.mips.isa;

import static grader.mips.isa.Encoding.ON_TRUE;
import static grader.mips.isa.Encoding.cop1;
import static grader.mips.isa.Encoding.pair;
import static grader.mips.isa.Encoding.primary;
import static grader.mips.isa.Encoding.regimm;
import static grader.mips.isa.Encoding.single;
import static grader.mips.isa.Encoding.special;
import static grader.mips.isa.Encoding.special2;
import static grader.mips.isa.Operand.BASE;
import static grader.mips.isa.Operand.CODE;
import static grader.mips.isa.Operand.CONDITION;
import static grader.mips.isa.Operand.DISTANCE;
import static grader.mips.isa.Operand.FS;
import static grader.mips.isa.Operand.FS_PAIR;
import static grader.mips.isa.Operand.FT;
import static grader.mips.isa.Operand.FT_PAIR;
import static grader.mips.isa.Operand.OFFSET;
import static grader.mips.isa.Operand.RS;
import static grader.mips.isa.Operand.RT;
import static grader.mips.isa.Operand.SET_FLAG;
import static grader.mips.isa.Operand.SHIFT;
import static grader.mips.isa.Operand.SIGNED;
import static grader.mips.isa.Operand.TARGET;
import static grader.mips.isa.Operand.TESTED_FLAG;
import static grader.mips.isa.Operand.TO_FD;
import static grader.mips.isa.Operand.TO_FD_PAIR;
import static grader.mips.isa.Operand.TO_FS;
import static grader.mips.isa.Operand.TO_FT;
import static grader.mips.isa.Operand.TO_FT_PAIR;
import static grader.mips.isa.Operand.TO_RD;
import static grader.mips.isa.Operand.TO_RD_AND_RT;
import static grader.mips.isa.Operand.TO_RT;
import static grader.mips.isa.Operand.UNSIGNED;

import java.util.List;
import java.util.Locale;

/** The instruction table: each instruction's fixed bits, and its operands in the order in which they are written. */
public enum Opcode {
    SLL(special(0x00), TO_RD, RT, SHIFT),
    SRL(special(0x02), TO_RD, RT, SHIFT),
    SRA(special(0x03), TO_RD, RT, SHIFT),
    SLLV(special(0x04), TO_RD, RT, RS),
    SRLV(special(0x06), TO_RD, RT, RS),
    SRAV(special(0x07), TO_RD, RT, RS),
    ADD(special(0x20), TO_RD, RS, RT),
    ADDU(special(0x21), TO_RD, RS, RT),
    SUB(special(0x22), TO_RD, RS, RT),
    SUBU(special(0x23), TO_RD, RS, RT),
    AND(special(0x24), TO_RD, RS, RT),
    OR(special(0x25), TO_RD, RS, RT),
    XOR(special(0x26), TO_RD, RS, RT),
    NOR(special(0x27), TO_RD, RS, RT),
    SLT(special(0x2a), TO_RD, RS, RT),
    SLTU(special(0x2b), TO_RD, RS, RT),
    MOVZ(special(0x0a), TO_RD, RS, RT),
    MOVN(special(0x0b), TO_RD, RS, RT),
    MOVF(special(0x01), TO_RD, RS, TESTED_FLAG),
    MOVT(special(0x01) | ON_TRUE, TO_RD, RS, TESTED_FLAG),
    ADDI(primary(0x08), TO_RT, RS, SIGNED),
    ADDIU(primary(0x09), TO_RT, RS, SIGNED),
    SLTI(primary(0x0a), TO_RT, RS, SIGNED),
    SLTIU(primary(0x0b), TO_RT, RS, SIGNED),
    ANDI(primary(0x0c), TO_RT, RS, UNSIGNED),
    ORI(primary(0x0d), TO_RT, RS, UNSIGNED),
    XORI(primary(0x0e), TO_RT, RS, UNSIGNED),
    LUI(primary(0x0f), TO_RT, UNSIGNED),
    CLZ(special2(0x20), TO_RD_AND_RT, RS),
    CLO(special2(0x21), TO_RD_AND_RT, RS),
    MUL(special2(0x02), TO_RD, RS, RT),
    MULT(special(0x18), RS, RT),
    MULTU(special(0x19), RS, RT),
    DIV(special(0x1a), RS, RT),
    DIVU(special(0x1b), RS, RT),
    MADD(special2(0x00), RS, RT),
    MADDU(special2(0x01), RS, RT),
    MSUB(special2(0x04), RS, RT),
    MSUBU(special2(0x05), RS, RT),
    MFHI(special(0x10), TO_RD),
    MTHI(special(0x11), RS),
    MFLO(special(0x12), TO_RD),
    MTLO(special(0x13), RS),
    LB(primary(0x20), TO_RT, OFFSET, BASE),
    LH(primary(0x21), TO_RT, OFFSET, BASE),
    LWL(primary(0x22), TO_RT, OFFSET, BASE),
    LW(primary(0x23), TO_RT, OFFSET, BASE),
    LBU(primary(0x24), TO_RT, OFFSET, BASE),
    LHU(primary(0x25), TO_RT, OFFSET, BASE),
    LWR(primary(0x26), TO_RT, OFFSET, BASE),
    LL(primary(0x30), TO_RT, OFFSET, BASE),
    SB(primary(0x28), RT, OFFSET, BASE),
    SH(primary(0x29), RT, OFFSET, BASE),
    SWL(primary(0x2a), RT, OFFSET, BASE),
    SW(primary(0x2b), RT, OFFSET, BASE),
    SWR(primary(0x2e), RT, OFFSET, BASE),
    SC(primary(0x38), RT, OFFSET, BASE),
    LWC1(primary(0x31), TO_FT, OFFSET, BASE),
    LDC1(primary(0x35), TO_FT_PAIR, OFFSET, BASE),
    SWC1(primary(0x39), FT, OFFSET, BASE),
    SDC1(primary(0x3d), FT_PAIR, OFFSET, BASE),
    J(primary(0x02), TARGET),
    JAL(primary(0x03), TARGET),
    JR(special(0x08), RS),
    JALR(special(0x09), TO_RD, RS),
    BEQ(primary(0x04), RS, RT, DISTANCE),
    BNE(primary(0x05), RS, RT, DISTANCE),
    BEQL(primary(0x14), RS, RT, DISTANCE),
    BNEL(primary(0x15), RS, RT, DISTANCE),
    BLEZ(primary(0x06), RS, DISTANCE),
    BGTZ(primary(0x07), RS, DISTANCE),
    BLEZL(primary(0x16), RS, DISTANCE),
    BGTZL(primary(0x17), RS, DISTANCE),
    BLTZ(regimm(0x00), RS, DISTANCE),
    BGEZ(regimm(0x01), RS, DISTANCE),
    BLTZL(regimm(0x02), RS, DISTANCE),
    BGEZL(regimm(0x03), RS, DISTANCE),
    BLTZAL(regimm(0x10), RS, DISTANCE),
    BGEZAL(regimm(0x11), RS, DISTANCE),
    BC1F(cop1(0x08, 0), TESTED_FLAG, DISTANCE),
    BC1T(cop1(0x08, 0) | ON_TRUE, TESTED_FLAG, DISTANCE),
    TGE(special(0x30), RS, RT),
    TGEU(special(0x31), RS, RT),
    TLT(special(0x32), RS, RT),
    TLTU(special(0x33), RS, RT),
    TEQ(special(0x34), RS, RT),
    TNE(special(0x36), RS, RT),
    TGEI(regimm(0x08), RS, SIGNED),
    TGEIU(regimm(0x09), RS, SIGNED),
    TLTI(regimm(0x0a), RS, SIGNED),
    TLTIU(regimm(0x0b), RS, SIGNED),
    TEQI(regimm(0x0c), RS, SIGNED),
    TNEI(regimm(0x0e), RS, SIGNED),
    SYSCALL(special(0x0c)),
    BREAK(special(0x0d), CODE),
    SYNC(special(0x0f)),
    MFC1(cop1(0x00, 0), TO_RT, FS),
    MTC1(cop1(0x04, 0), RT, TO_FS),
    ADD_S(single(0x00), TO_FD, FS, FT),
    SUB_S(single(0x01), TO_FD, FS, FT),
    MUL_S(single(0x02), TO_FD, FS, FT),
    DIV_S(single(0x03), TO_FD, FS, FT),
    SQRT_S(single(0x04), TO_FD, FS),
    ABS_S(single(0x05), TO_FD, FS),
    MOV_S(single(0x06), TO_FD, FS),
    NEG_S(single(0x07), TO_FD, FS),
    ROUND_W_S(single(0x0c), TO_FD, FS),
    TRUNC_W_S(single(0x0d), TO_FD, FS),
    CEIL_W_S(single(0x0e), TO_FD, FS),
    FLOOR_W_S(single(0x0f), TO_FD, FS),
    CVT_W_S(single(0x24), TO_FD, FS),
    MOVF_S(single(0x11), TO_FD, FS, TESTED_FLAG),
    MOVT_S(single(0x11) | ON_TRUE, TO_FD, FS, TESTED_FLAG),
    MOVZ_S(single(0x12), TO_FD, FS, RT),
    MOVN_S(single(0x13), TO_FD, FS, RT),
    C_COND_S(single(0x30), CONDITION, SET_FLAG, FS, FT),
    ADD_D(pair(0x00), TO_FD_PAIR, FS_PAIR, FT_PAIR),
    SUB_D(pair(0x01), TO_FD_PAIR, FS_PAIR, FT_PAIR),
    MUL_D(pair(0x02), TO_FD_PAIR, FS_PAIR, FT_PAIR),
    DIV_D(pair(0x03), TO_FD_PAIR, FS_PAIR, FT_PAIR),
    SQRT_D(pair(0x04), TO_FD_PAIR, FS_PAIR),
    ABS_D(pair(0x05), TO_FD_PAIR, FS_PAIR),
    MOV_D(pair(0x06), TO_FD_PAIR, FS_PAIR),
    NEG_D(pair(0x07), TO_FD_PAIR, FS_PAIR),
    ROUND_W_D(pair(0x0c), TO_FD, FS_PAIR),
    TRUNC_W_D(pair(0x0d), TO_FD, FS_PAIR),
    CEIL_W_D(pair(0x0e), TO_FD, FS_PAIR),
    FLOOR_W_D(pair(0x0f), TO_FD, FS_PAIR),
    CVT_W_D(pair(0x24), TO_FD, FS_PAIR),
    MOVF_D(pair(0x11), TO_FD_PAIR, FS_PAIR, TESTED_FLAG),
    MOVT_D(pair(0x11) | ON_TRUE, TO_FD_PAIR, FS_PAIR, TESTED_FLAG),
    MOVZ_D(pair(0x12), TO_FD_PAIR, FS_PAIR, RT),
    MOVN_D(pair(0x13), TO_FD_PAIR, FS_PAIR, RT),
    C_COND_D(pair(0x30), CONDITION, SET_FLAG, FS_PAIR, FT_PAIR),
    CVT_S_D(pair(0x20), TO_FD, FS_PAIR),
    CVT_D_S(single(0x21), TO_FD_PAIR, FS),
    CVT_S_W(cop1(0x14, 0x20), TO_FD, FS),
    CVT_D_W(cop1(0x14, 0x21), TO_FD_PAIR, FS);

    private final int bits;
    private final int mask;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list of constants
    private final List<Operand> operands;

    Opcode(int bits, Operand... operands) {
        this.bits = bits;
        this.operands = List.of(operands);
        int variable = 0;
        for (Operand operand : operands) {
            variable |= operand.mask();
        }
        this.mask = ~variable;
    }

    /** As it is written. In {@code c.cond.s} and {@code c.cond.d}, a {@link Condition} stands for "cond". */
    public String mnemonic() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    public List<Operand> operands() {
        return operands;
    }

    /** How many bytes it loads or stores at most, or 0. */
    public int accessSize() {
        return switch (this) {
            case LB, LBU, SB -> 1;
            case LH, LHU, SH -> 2;
            case LDC1, SDC1 -> 8;
            default -> operands.contains(BASE) ? 4 : 0;
        };
    }

    public boolean isLoad() {
        return operands.contains(BASE) && operands.get(0).isWritten();
    }

    public boolean isStore() {
        return operands.contains(BASE) && !isLoad();
    }

    /** Whether it jumps only when a condition holds. */
    public boolean isBranch() {
        return operands.contains(DISTANCE);
    }

    /** Whether it always jumps. */
    public boolean isJump() {
        return this == J || this == JAL || this == JR || this == JALR;
    }

    /** Whether it leaves a return address. */
    public boolean links() {
        return this == JAL || this == JALR || this == BLTZAL || this == BGEZAL;
    }

    /** Whether it is a "branch likely", which skips the next instruction when it is not taken. */
    public boolean skipsWhenNotTaken() {
        return switch (this) {
            case BEQL, BNEL, BLEZL, BGTZL, BLTZL, BGEZL -> true;
            default -> false;
        };
    }

    int bits() {
        return bits;
    }

    boolean matches(int word) {
        return (word & mask) == bits;
    }
}
