package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import grader.mips.image.Addresses;
import grader.mips.image.Dialect;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Assembles the instructions and directives of one unit, each into the section that is current. */
final class Statements {
    private enum Section {
        TEXT,
        DATA,
        /** Exception handlers and their data, which never run here. */
        KERNEL
    }

    private final Dialect dialect;
    private final TextSegment text;
    private final Macros macros;
    private final Symbols symbols;
    private final List<Reference> references;
    private final DataDirectives data;
    private final Expander expander;
    private Section section = Section.TEXT;
    private OptionalInt firstInstruction = OptionalInt.empty();

    /** The directive whose list the next line may go on with. */
    private @Nullable Directive continued;

    /** Whether a missing {@code .text} or {@code .data} has been reported since the section began. Once is enough. */
    private boolean sectionBlamed;

    Statements(AssembledUnit into, Dialect dialect, TextSegment text, DataSegment segment, Macros macros) {
        this.dialect = dialect;
        this.text = text;
        this.macros = macros;
        this.symbols = into.symbols();
        this.references = into.references();
        this.data = new DataDirectives(segment, symbols, dialect, references);
        this.expander = new Expander(new Emitter(text, symbols, dialect, references));
    }

    OptionalInt firstInstruction() {
        return firstInstruction;
    }

    void label(Token name) {
        if (!name.is(Kind.NAME)) {
            throw Mistakes.unexpected(name);
        }
        if (section == Section.TEXT) {
            symbols.define(name, text.address());
        } else if (section == Section.DATA) {
            data.label(name);
        } else {
            symbols.defineInKernel(name);
        }
    }

    void assemble(Tokens tokens) {
        Token first = tokens.peek();
        Directive directive = Directive.of(first);
        if (directive != null) {
            tokens.take();
            tokens.skip(Kind.COLON);
            directive(first, directive, tokens);
        } else if (first.is(Kind.NAME) && tokens.peek(1).is(Kind.EQUALS)) {
            constant(tokens);
        } else if (section != Section.KERNEL) {
            operation(first, tokens);
        }
    }

    private void constant(Tokens tokens) {
        Token name = tokens.take();
        tokens.take();
        symbols.defineConstant(
                name, ArgumentParser.ofSingle(tokens, symbols).value().constant());
        tokens.expectEnd();
    }

    private void operation(Token first, Tokens tokens) {
        Mnemonic mnemonic = first.is(Kind.NAME) ? Mnemonics.named(first.text()) : null;
        if (mnemonic != null) {
            tokens.take();
            instruction(first, mnemonic, tokens);
        } else if (first.is(Kind.NAME) && first.text().startsWith(".")) {
            skipUnknownDirective(first, tokens.peek(1));
        } else if (section == Section.DATA && (!first.is(Kind.NAME) || continuesWithName(tokens))) {
            // MARS takes numbers and labels that no directive has introduced as words.
            amongData(continued == null ? Directive.WORD : continued, tokens);
        } else {
            throw unknown(tokens);
        }
    }

    private boolean continuesWithName(Tokens tokens) {
        Token second = tokens.peek(1);
        if (continued == null) {
            // A table of methods, as compilers write it. With no label before it, the name lacks its own colon.
            return data.hasWaitingLabel() && (second.is(Kind.END) || second.is(Kind.COMMA));
        }
        return continued == Directive.WORD && Directive.of(second) == null && !second.is(Kind.REGISTER);
    }

    private void instruction(Token name, Mnemonic mnemonic, Tokens tokens) {
        if (section == Section.DATA && isDeadCode()) {
            return;
        }
        if (section == Section.DATA) {
            // Read on as if the directive were there, so that the labels below are right.
            enter(Section.TEXT);
            throw Mistakes.textMissing(name);
        }
        if (firstInstruction.isEmpty()) {
            firstInstruction = OptionalInt.of(text.address());
        }
        expander.expand(name, mnemonic, ArgumentParser.operands(tokens, symbols));
    }

    /** Both simulators let leftovers stand among the data. A jump to them is reported when labels are filled in. */
    private boolean isDeadCode() {
        Integer main = symbols.label("main");
        return firstInstruction.isPresent() && text.endsWithJump() && main != null && main < Addresses.DATA_SEGMENT;
    }

    private Mistake unknown(Tokens tokens) {
        Token first = tokens.peek();
        Token second = tokens.peek(1);
        if (!first.is(Kind.NAME)) {
            return Mistakes.unexpected(first);
        }
        if (Mnemonics.isKernelOnly(first.text())) {
            return Mistakes.kernelOnly(first);
        }
        if (Directive.named("." + first.text()) != null) {
            return Mistakes.noInstruction(first, List.of("." + first.text()));
        }
        Set<String> known = new LinkedHashSet<>(Mnemonics.names());
        macros.names().stream().limit(known.size()).forEach(known::add);
        boolean beforeStatement = Directive.of(second) != null || Mnemonics.named(second.text()) != null;
        boolean alone =
                second.is(Kind.END) && Spelling.nearest(first.text(), known).isEmpty();
        if (!beforeStatement && !alone) {
            return Mistakes.noInstruction(first, known);
        }
        // Its uses are not wrong as well.
        symbols.place(first.text(), text.address());
        return Mistakes.colonMissing(first);
    }

    /** MARS skips any directive that it does not know. For SPIM, one that seems to hold data is refused. */
    private void skipUnknownDirective(Token name, Token operand) {
        if (dialect == Dialect.MARS) {
            return;
        }
        Optional<String> meant = name.text().equals(".string")
                ? Optional.of(".asciiz")
                : Spelling.nearest(name.text(), Directive.names());
        boolean matters =
                meant.map(Directive::named).filter(near -> !near.isIgnored()).isPresent();
        boolean holdsData = section == Section.DATA && !operand.is(Kind.NAME) && !operand.is(Kind.END);
        if (matters || holdsData) {
            throw Mistakes.noDirective(name, meant);
        }
    }

    private void directive(Token name, Directive directive, Tokens tokens) {
        switch (directive) {
            case TEXT -> enterText(tokens);
            case DATA, RDATA, SDATA -> {
                enter(Section.DATA);
                data.enter(tokens);
            }
            case KTEXT, KDATA -> enter(Section.KERNEL);
            case EQV -> macros.equate(tokens);
            case EXTERN -> data.extern(tokens);
            case COMM -> data.common(tokens);
            case LCOMM -> data.localCommon(tokens);
            case MACRO -> throw Mistakes.unexpected(name);
            case END_MACRO -> throw Mistakes.macroUnopened(name);
            case INCLUDE -> throw Mistakes.include(name);
            default -> {
                if (section == Section.DATA && !directive.isIgnored()) {
                    amongData(directive, tokens);
                } else if (section == Section.TEXT && !directive.isIgnored()) {
                    amongInstructions(name, directive, tokens);
                }
            }
        }
    }

    private void enter(Section next) {
        section = next;
        continued = null;
        sectionBlamed = false;
    }

    private void enterText(Tokens tokens) {
        enter(Section.TEXT);
        // MARS skips a name here, as in ".text main".
        if (!tokens.hasOperand()
                || (tokens.at(Kind.NAME) && symbols.constant(tokens.peek().text()) == null)) {
            return;
        }
        Argument place = ArgumentParser.ofSingle(tokens, symbols).value();
        // Programs name the start of the text, where SPIM's stub or another unit may stand already.
        int least = firstInstruction.isEmpty() ? Dialect.MARS.textBase() : text.address();
        int most = dialect.textBase() + 4 * Limit.INSTRUCTIONS.most();
        if (place.constant() < least || place.constant() > most) {
            throw Mistakes.badPlace(place.at(), place.number(), least, most);
        }
        while (text.address() < place.number()) {
            text.addBreak();
        }
    }

    private void amongData(Directive directive, Tokens tokens) {
        continued = null;
        switch (directive) {
            case SPACE -> data.space(tokens);
            case ALIGN -> data.align(tokens);
            default -> {
                continued = directive;
                data.list(directive, tokens);
            }
        }
    }

    /** SPIM takes words in the text, as instructions or as a table to load from. */
    private void amongInstructions(Token name, Directive directive, Tokens tokens) {
        if (directive == Directive.WORD && dialect == Dialect.SPIM) {
            ArgumentParser parser = ArgumentParser.ofList(tokens, symbols);
            while (tokens.hasOperand()) {
                Argument value = parser.value();
                if (tokens.at(Kind.COLON)) {
                    throw Mistakes.dataMissing(name);
                }
                references.add(new Reference(Field.TEXT_WORD, value, text.address(), 1));
                text.addBreak();
            }
        } else if (directive != Directive.ALIGN && !sectionBlamed) {
            sectionBlamed = true;
            throw Mistakes.dataMissing(name);
        }
    }
}
