package grader.lang.expr;

import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Tokens;
import java.util.Optional;

/** The type of a program's last value, or the signature of its last function when it has no value. */
record ProgramType(Optional<Signature> signature, Optional<Fault> error) implements Typing {
    static ProgramType of(Resolved program, Budget budget) {
        try {
            Signature signature = new Inference(program, budget).signatureOf(program.subject());
            return new ProgramType(Optional.of(signature), Optional.empty());
        } catch (Fault fault) {
            if (fault.kind() != Fault.Kind.TYPE) {
                throw fault;
            }
            return new ProgramType(Optional.empty(), Optional.of(fault));
        }
    }

    @Override
    public String show() {
        return signature.orElseThrow().show();
    }

    @Override
    public boolean admits(Tokens type) {
        Signature written = Signature.read(type);
        return signature.filter(own -> own.hasInstance(written)).isPresent();
    }
}
