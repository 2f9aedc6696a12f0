package dev.fpspring.codec;

import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Converts between bytes and text, and refuses what {@code String} would silently replace. */
final class StrictText {

    private static final char REPLACEMENT = 0xFFFD;

    private StrictText() {}

    static Validation<String> decode(byte[] bytes, Charset charset) {
        if (charset.equals(StandardCharsets.UTF_8)) {
            // The constructor is far faster than a decoder, and has replaced nothing if the mark is not there.
            String text = new String(bytes, StandardCharsets.UTF_8);
            if (text.indexOf(REPLACEMENT) < 0) {
                return Validation.valid(text);
            }
        }
        ByteBuffer input = ByteBuffer.wrap(bytes);
        try {
            return Validation.valid(charset.newDecoder().decode(input).toString());
        } catch (CharacterCodingException malformed) {
            return Validation.invalid(
                    Violation.of("encoding", "is not valid " + charset.name() + " at byte " + (input.position() + 1)));
        }
    }

    static byte[] encode(String text, Charset charset) {
        CharBuffer input = CharBuffer.wrap(text);
        try {
            ByteBuffer encoded = charset.newEncoder().encode(input);
            byte[] bytes = new byte[encoded.remaining()];
            encoded.get(bytes);
            return bytes;
        } catch (CharacterCodingException unmappable) {
            throw new IllegalArgumentException(
                    charset.name() + " cannot encode the character at index " + input.position(), unmappable);
        }
    }
}
