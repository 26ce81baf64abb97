package grader.lang.ocaml.machine;

/** A string, or bytes. */
final class Str extends Allocated {
    final byte[] bytes;

    Str(byte[] bytes) {
        this.bytes = bytes;
    }

    static Str from(String latin) {
        byte[] bytes = new byte[latin.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) latin.charAt(i);
        }
        return new Str(bytes);
    }

    String latin() {
        StringBuilder text = new StringBuilder(bytes.length);
        for (byte each : bytes) {
            text.append((char) (each & 0xFF));
        }
        return text.toString();
    }

    @Override
    Data[] parts() {
        return NO_PARTS;
    }
}
