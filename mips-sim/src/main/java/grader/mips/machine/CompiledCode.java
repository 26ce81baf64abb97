package grader.mips.machine;

/** What the bytecode of a {@link Region} implements. */
interface CompiledCode {
    /**
     * Runs from {@code cpu.pc}, which is an entry of the region, until the {@link Fuel} is spent or the next
     * instruction is one for the interpreter.
     *
     * @return the fuel that is left, not yet charged for the unfinished block
     */
    long run(Cpu cpu, Interpreter interpreter, Decoded[] code, long fuel);
}
