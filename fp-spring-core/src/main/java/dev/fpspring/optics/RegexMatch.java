package dev.fpspring.optics;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** A text, and the first place where a pattern matches it. Two are equal if they match the same part of the same text. */
public final class RegexMatch {

    private final String source;

    /** Never advanced again. Before Java 20 only a matcher knows the names of groups. */
    private final Matcher matcher;

    RegexMatch(String source, Matcher matcher) {
        this.source = source;
        this.matcher = matcher;
    }

    public String before() {
        return source.substring(0, matcher.start());
    }

    /** The part that matched. */
    public String text() {
        return matcher.group();
    }

    public String after() {
        return source.substring(matcher.end());
    }

    /** Empty if the group took no part in the match. It throws if the pattern has no such group. */
    public Optional<String> group(int number) {
        return Optional.ofNullable(matcher.group(number));
    }

    /** Empty if the group took no part in the match. It throws if the pattern has no such group. */
    public Optional<String> group(String name) {
        return Optional.ofNullable(matcher.group(name));
    }

    String source() {
        return source;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RegexMatch that
                && source.equals(that.source)
                && matcher.start() == that.matcher.start()
                && matcher.end() == that.matcher.end();
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, matcher.start(), matcher.end());
    }

    @Override
    public String toString() {
        return "RegexMatch[" + text() + "]";
    }
}
