package dev.fpspring.json;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * Recognises the Unicode encodings by a byte-order mark, or by the zero bytes of the first character, which in JSON is
 * always ASCII.
 */
final class UnicodeSignature {

    private static final Optional<Codec<byte[], String>> UTF_8 = text("UTF-8");
    private static final Optional<Codec<byte[], String>> UTF_16BE = text("UTF-16BE");
    private static final Optional<Codec<byte[], String>> UTF_16LE = text("UTF-16LE");
    private static final Optional<Codec<byte[], String>> UTF_32BE = text("UTF-32BE");
    private static final Optional<Codec<byte[], String>> UTF_32LE = text("UTF-32LE");

    private UnicodeSignature() {}

    /** Empty if the bytes do not tell. */
    static Optional<Codec<byte[], String>> of(byte[] bytes) {
        int first = at(bytes, 0);
        int second = at(bytes, 1);
        if (first == 0xEF && second == 0xBB && at(bytes, 2) == 0xBF) {
            return UTF_8;
        }
        if (first == 0) {
            return second == 0 ? UTF_32BE : UTF_16BE;
        }
        if (first == 0xFE && second == 0xFF) {
            return UTF_16BE;
        }
        if (second == 0 || (first == 0xFF && second == 0xFE)) {
            return at(bytes, 2) == 0 && at(bytes, 3) == 0 ? UTF_32LE : UTF_16LE;
        }
        return Optional.empty();
    }

    private static int at(byte[] bytes, int index) {
        return index < bytes.length ? Byte.toUnsignedInt(bytes[index]) : -1;
    }

    private static Optional<Codec<byte[], String>> text(String charset) {
        return Optional.of(Codecs.text(Charset.forName(charset)));
    }
}
