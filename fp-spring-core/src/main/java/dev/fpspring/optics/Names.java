package dev.fpspring.optics;

import java.util.regex.Pattern;

/** How the names of optics compose. */
final class Names {

    private static final Pattern OWNER = Pattern.compile("^\\p{Lu}\\p{javaJavaIdentifierPart}*(?=[.\\[])");

    private Names() {}

    /** {@code Model.entry} and {@code Entry.flag} give {@code Model.entry.flag}. */
    static String join(String outer, String inner) {
        String path = OWNER.matcher(inner).replaceFirst("");
        return path.startsWith(".") || path.startsWith("[") ? outer + path : outer + "." + path;
    }
}
