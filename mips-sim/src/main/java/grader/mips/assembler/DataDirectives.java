package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import grader.mips.image.Dialect;
import java.util.ArrayList;
import java.util.List;

/** Lays out the static data of one unit. */
final class DataDirectives {
    private static final int LARGEST_ALIGNMENT = 24;

    private final DataSegment data;
    private final Symbols symbols;
    private final Dialect dialect;
    private final List<Reference> references;

    /** The labels that name the next datum, and so move with it when it is aligned. */
    private final List<String> waiting = new ArrayList<>();

    private boolean alignsItself = true;

    DataDirectives(DataSegment data, Symbols symbols, Dialect dialect, List<Reference> references) {
        this.data = data;
        this.symbols = symbols;
        this.dialect = dialect;
        this.references = references;
    }

    /** Reads what follows {@code .data}. */
    void enter(Tokens tokens) {
        waiting.clear();
        alignsItself = true;
        if (tokens.hasOperand()) {
            Argument address = ArgumentParser.ofList(tokens, symbols).value();
            data.moveTo(address.constant(), address.at());
        }
    }

    void label(Token name) {
        symbols.define(name, data.address());
        waiting.add(name.text());
    }

    boolean hasWaitingLabel() {
        return !waiting.isEmpty();
    }

    /** Reads the list after {@code .word}, {@code .asciiz} and their like. */
    void list(Directive directive, Tokens tokens) {
        ArgumentParser parser = ArgumentParser.ofList(tokens, symbols);
        while (tokens.hasOperand()) {
            Token first = tokens.peek();
            switch (directive) {
                case WORD -> integer(parser, tokens, Integer.BYTES, Field.DATA_WORD);
                case HALF -> integer(parser, tokens, Short.BYTES, Field.DATA_HALF);
                case BYTE -> integer(parser, tokens, Byte.BYTES, Field.DATA_BYTE);
                case FLOAT -> {
                    int bits = Float.floatToRawIntBits((float) parser.real());
                    store(first, bits, Float.BYTES, repeats(parser, tokens));
                }
                case DOUBLE -> {
                    long bits = Double.doubleToRawLongBits(parser.real());
                    store(first, bits, Double.BYTES, repeats(parser, tokens));
                }
                default -> string(tokens.expect(Kind.STRING), directive == Directive.ASCIIZ);
            }
        }
    }

    void space(Tokens tokens) {
        Token first = tokens.peek();
        data.reserve(size(tokens), first);
        waiting.clear();
        tokens.expectEnd();
    }

    void align(Tokens tokens) {
        Argument power = ArgumentParser.ofList(tokens, symbols).value();
        if (power.within(0, LARGEST_ALIGNMENT) == 0) {
            alignsItself = false;
        }
        alignTo(1 << power.number(), power.at());
    }

    void extern(Tokens tokens) {
        Token name = tokens.expect(Kind.NAME);
        if (tokens.hasOperand() && symbols.label(name.text()) == null) {
            symbols.place(name.text(), data.reserveExtern(size(tokens), name));
            waiting.clear();
        }
    }

    /** Reads what follows {@code .comm}. */
    void common(Tokens tokens) {
        Token name = tokens.expect(Kind.NAME);
        long bytes = size(tokens);
        alignTo(Integer.BYTES, name);
        symbols.define(name, data.reserve(bytes, name));
        waiting.clear();
    }

    /** Reads what follows {@code .lcomm}. */
    void localCommon(Tokens tokens) {
        Token name = tokens.expect(Kind.NAME);
        symbols.define(name, data.reserveExtern(size(tokens), name));
        waiting.clear();
    }

    private void integer(ArgumentParser parser, Tokens tokens, int size, Field field) {
        Argument value = parser.value();
        int count = repeats(parser, tokens);
        int address = store(value.at(), value.label() == null ? value.number() : 0, size, count);
        if (value.label() != null) {
            references.add(new Reference(field, value, address, count));
        }
    }

    private int store(Token at, long value, int size, int count) {
        if (alignsItself) {
            alignTo(size, at);
        }
        waiting.clear();
        int address = data.reserve((long) size * count, at);
        data.write(address, value, size, count);
        return address;
    }

    private void string(Token string, boolean terminated) {
        byte[] bytes = Escapes.string(string.text(), dialect);
        waiting.clear();
        data.write(data.reserve(bytes.length + (terminated ? 1L : 0L), string), bytes);
    }

    private void alignTo(int boundary, Token at) {
        if (data.address() % boundary == 0) {
            return;
        }
        data.align(boundary, at);
        for (String label : waiting) {
            symbols.place(label, data.address());
        }
    }

    private static int repeats(ArgumentParser parser, Tokens tokens) {
        return tokens.skip(Kind.COLON) ? amount(parser, tokens) : 1;
    }

    private int size(Tokens tokens) {
        return amount(ArgumentParser.ofSingle(tokens, symbols), tokens);
    }

    /** A size or count. One too large for 32 bits passes the limit, whatever its low bits are. */
    private static int amount(ArgumentParser parser, Tokens tokens) {
        tokens.hasOperand();
        Token first = tokens.peek();
        if (first.is(Kind.INTEGER) && Numerals.isHuge(first.text())) {
            throw Mistakes.beyond(Limit.DATA, first);
        }
        return parser.value().within(0, Integer.MAX_VALUE);
    }
}
