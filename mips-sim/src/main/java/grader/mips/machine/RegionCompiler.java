package grader.mips.machine;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Compiles a {@link Region} to one JVM method, in which registers are locals and jumps are gotos. The student's program
 * only chooses among fixed sequences and their integer constants, so the method can touch nothing but its machine.
 */
final class RegionCompiler {
    private static final String OBJECT = Type.getInternalName(Object.class);

    private final LoadedProgram program;
    private final Profile profile;
    private final Plan plan;
    private final Region region;
    private final Bytecode out;
    private final MethodVisitor method;
    private final Operations operations;

    /** By instruction index: the start of a block of this region, or of a stub that leaves for one elsewhere. */
    private final SortedMap<Integer, Label> labels = new TreeMap<>();

    private final Label dispatch = new Label();
    private final Label leave = new Label();

    private RegionCompiler(LoadedProgram program, Profile profile, Plan plan, Region region, MethodVisitor method) {
        this.program = program;
        this.profile = profile;
        this.plan = plan;
        this.region = region;
        this.method = method;
        this.out = new Bytecode(method);
        this.operations = new Operations(out);
    }

    static CompiledCode compile(LoadedProgram program, Profile profile, Plan plan, Region region) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String[] interfaces = {Type.getInternalName(CompiledCode.class)};
        writer.visit(Opcodes.V17, ACC_FINAL, interfaces[0] + "At" + region.start, null, OBJECT, interfaces);
        writeConstructor(writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null));
        String descriptor = Type.getMethodDescriptor(
                Type.LONG_TYPE,
                Type.getType(Cpu.class),
                Type.getType(Interpreter.class),
                Type.getType(Decoded[].class),
                Type.LONG_TYPE);
        new RegionCompiler(
                        program, profile, plan, region, writer.visitMethod(ACC_PUBLIC, "run", descriptor, null, null))
                .writeRun();
        try {
            // A hidden class is unloaded with its machine.
            Class<?> compiled = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return compiled.asSubclass(CompiledCode.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("A region did not load", impossible);
        }
    }

    private static void writeConstructor(MethodVisitor constructor) {
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
    }

    private void writeRun() {
        List<Integer> members = new ArrayList<>();
        long read = 0;
        long written = 0;
        for (int index = region.start; index < region.end; index++) {
            if (isMember(index)) {
                members.add(index);
                read |= program.code[index].instruction().reads();
                written |= program.code[index].instruction().writes();
            }
        }
        Label thrown = new Label();
        Label afterBlocks = new Label();
        method.visitTryCatchBlock(dispatch, afterBlocks, thrown, Type.getInternalName(RuntimeException.class));
        writeEntry(read | written, members);
        for (int index : members) {
            writeInstruction(index);
        }
        method.visitLabel(afterBlocks);
        writeStubs();
        writeExit(thrown, written);
        method.visitMaxs(0, 0);
    }

    private void writeEntry(long used, List<Integer> members) {
        out.fill(used);
        out.object(Bytecode.CPU);
        out.field(Cpu.class, "memory", Memory.class);
        method.visitVarInsn(Opcodes.ASTORE, Bytecode.MEMORY);
        out.object(Bytecode.CPU);
        out.field(Cpu.class, "pc", int.class);
        method.visitVarInsn(ISTORE, Bytecode.PC);
        method.visitLabel(dispatch);
        leaveIfOutOfFuel();
        List<Integer> entries = new ArrayList<>();
        for (int index : members) {
            if (plan.isEntry(index)) {
                entries.add(index);
            }
        }
        switchOnPc(entries, leave);
    }

    private void writeInstruction(int index) {
        Decoded it = program.code[index];
        if (plan.isLeader(index)) {
            method.visitLabel(labelOf(index));
        }
        boolean jumps = it.opcode().isJump() || it.opcode().isBranch();
        if (plan.isLoopHead(index) || !(jumps || Operations.isShort(it.opcode()))) {
            out.setPc(addressOf(index));
        }
        if (plan.isLoopHead(index)) {
            leaveIfOutOfFuel();
        }
        if (it.opcode().isJump()) {
            writeJump(index, it);
            return;
        }
        if (it.opcode().isBranch()) {
            // Charging for the jump first and giving it back saves a stub on each taken edge.
            out.charge(plan.spentThrough(index) + Fuel.charge(0, Pipeline.TAKEN));
            method.visitJumpInsn(writeTest(index, it), labelOf(program.indexOf(it.constant())));
            out.charge(-Fuel.charge(0, Pipeline.TAKEN));
        } else {
            operations.write(it, index, profile.habit(index));
            if (plan.isLeader(index + 1)) {
                out.charge(plan.spentThrough(index));
            }
        }
        if (!isMember(index + 1)) {
            method.visitJumpInsn(GOTO, labelOf(index + 1));
        }
    }

    /** Pushes what a branch tests, and gives the JVM's jump for it. */
    private int writeTest(int index, Decoded it) {
        if (it.opcode() == Opcode.BC1T || it.opcode() == Opcode.BC1F) {
            out.object(Bytecode.INTERPRETER);
            out.decoded(index);
            out.call(
                    Interpreter.class,
                    "flag",
                    Type.getMethodDescriptor(Type.BOOLEAN_TYPE, Type.getType(Decoded.class)));
            return it.opcode() == Opcode.BC1T ? Opcodes.IFNE : Opcodes.IFEQ;
        }
        out.read(it.rs());
        out.read(it.opcode().operands().contains(Operand.RT) ? it.rt() : 0);
        return switch (it.opcode()) {
            case BEQ -> Opcodes.IF_ICMPEQ;
            case BNE -> Opcodes.IF_ICMPNE;
            case BLEZ -> Opcodes.IF_ICMPLE;
            case BGTZ -> Opcodes.IF_ICMPGT;
            case BLTZ -> Opcodes.IF_ICMPLT;
            case BGEZ -> Opcodes.IF_ICMPGE;
            default -> throw new AssertionError("No rule for " + it.opcode());
        };
    }

    private void writeJump(int index, Decoded it) {
        out.charge(plan.spentThrough(index));
        if (it.jumpsByRegister()) {
            out.read(it.rs());
            method.visitVarInsn(ISTORE, Bytecode.PC);
        }
        if (it.to() != Decoded.DISCARD) {
            out.constant(addressOf(index + 1));
            out.write(it.to());
        }
        if (!it.jumpsByRegister()) {
            method.visitJumpInsn(GOTO, labelOf(program.indexOf(it.constant())));
            return;
        }
        // A switch of its own lets the processor predict each jump by itself.
        List<Integer> usual = new ArrayList<>();
        for (int target : profile.targetsOf(index)) {
            if (isMember(target) && plan.isEntry(target) && (target > index || plan.isLoopHead(target))) {
                usual.add(target);
            }
        }
        Label unusual = new Label();
        switchOnPc(usual, unusual);
        method.visitLabel(unusual);
        out.object(Bytecode.CPU);
        out.constant(addressOf(index));
        out.setCpuField("lastJump", int.class);
        method.visitJumpInsn(GOTO, dispatch);
    }

    private void switchOnPc(List<Integer> indices, Label otherwise) {
        int[] addresses = new int[indices.size()];
        Label[] cases = new Label[indices.size()];
        for (int i = 0; i < addresses.length; i++) {
            addresses[i] = addressOf(indices.get(i));
            cases[i] = labelOf(indices.get(i));
        }
        method.visitVarInsn(ILOAD, Bytecode.PC);
        method.visitLookupSwitchInsn(otherwise, addresses, cases);
    }

    private void leaveIfOutOfFuel() {
        method.visitVarInsn(Opcodes.LLOAD, Bytecode.FUEL);
        out.op(Opcodes.LCONST_0, Opcodes.LCMP);
        method.visitJumpInsn(Opcodes.IFLT, leave);
    }

    private void writeStubs() {
        for (Map.Entry<Integer, Label> target : labels.entrySet()) {
            if (!isMember(target.getKey())) {
                method.visitLabel(target.getValue());
                out.setPc(addressOf(target.getKey()));
                method.visitJumpInsn(GOTO, leave);
            }
        }
    }

    private void writeExit(Label thrown, long written) {
        method.visitLabel(thrown);
        out.op(Opcodes.POP);
        out.object(Bytecode.CPU);
        out.constant(1);
        out.setCpuField("leftMidBlock", boolean.class);
        method.visitLabel(leave);
        out.spill(written);
        out.object(Bytecode.CPU);
        method.visitVarInsn(ILOAD, Bytecode.PC);
        out.setCpuField("pc", int.class);
        method.visitVarInsn(Opcodes.LLOAD, Bytecode.FUEL);
        out.op(Opcodes.LRETURN);
    }

    private boolean isMember(int index) {
        return region.equals(plan.regionOf(index));
    }

    private Label labelOf(int index) {
        labels.putIfAbsent(index, new Label());
        return Objects.requireNonNull(labels.get(index));
    }

    private int addressOf(int index) {
        return program.executable().addressOf(index);
    }
}
