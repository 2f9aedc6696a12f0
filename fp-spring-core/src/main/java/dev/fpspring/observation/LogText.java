package dev.fpspring.observation;

/** Text of bounded length that stays on one line, so that a value cannot forge a log record. */
final class LogText {

    private final StringBuilder text = new StringBuilder();
    private final int limit;
    private boolean cut;

    LogText(int limit) {
        this.limit = limit;
    }

    static String of(String raw, int limit) {
        LogText text = new LogText(limit);
        text.append(raw);
        return text.toString();
    }

    boolean isCut() {
        return cut;
    }

    void append(CharSequence raw) {
        for (int i = 0; i < raw.length() && !cut; ) {
            int codePoint = Character.codePointAt(raw, i);
            i += Character.charCount(codePoint);
            int before = text.length();
            appendEscaped(codePoint);
            if (text.length() > limit) {
                text.setLength(before);
                cut = true;
            }
        }
    }

    private void appendEscaped(int codePoint) {
        switch (codePoint) {
            case '\n' -> text.append("\\n");
            case '\r' -> text.append("\\r");
            case '\t' -> text.append("\\t");
            default -> {
                if (movesTheCursor(codePoint)) {
                    text.append(String.format("\\u%04x", codePoint));
                } else {
                    text.appendCodePoint(codePoint);
                }
            }
        }
    }

    /** Control characters, Unicode's line and paragraph separators, and the overrides of the writing direction. */
    private static boolean movesTheCursor(int codePoint) {
        return Character.isISOControl(codePoint)
                || (codePoint >= 0x2028 && codePoint <= 0x202e)
                || (codePoint >= 0x2066 && codePoint <= 0x2069);
    }

    @Override
    public String toString() {
        return cut ? text + "..." : text.toString();
    }
}
