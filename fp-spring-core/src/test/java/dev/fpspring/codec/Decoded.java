package dev.fpspring.codec;

import dev.fpspring.data.Validation;
import java.util.List;

/** Short readings of a validation, for assertions. */
public final class Decoded {

    private Decoded() {}

    /** Each violation as its path and its code. */
    public static List<String> faults(Validation<?> validation) {
        return validation.violations().stream()
                .map(each -> (each.path() + " " + each.code()).strip())
                .toList();
    }
}
