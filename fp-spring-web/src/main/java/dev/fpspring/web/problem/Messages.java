package dev.fpspring.web.problem;

import java.net.URI;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;

/** The application's messages in one locale. */
record Messages(@Nullable MessageSource source, Locale locale) {

    @Nullable
    String find(String code, Object @Nullable [] arguments) {
        String message = source == null ? null : source.getMessage(code, arguments, null, locale);
        // A source may be set to answer an unknown code with the code.
        return code.equals(message) ? null : message;
    }

    String of(MessageSourceResolvable resolvable, String fallback) {
        String[] codes = resolvable.getCodes();
        for (String code : codes == null ? new String[0] : codes) {
            String message = find(code, resolvable.getArguments());
            if (message != null) {
                return message;
            }
        }
        return fallback;
    }

    /** Applies the message codes that Spring defines for the type, the title and the detail of a problem. */
    void localise(ProblemDetail problem, ErrorResponse codes) {
        if (source == null) {
            return;
        }
        String type = find(codes.getTypeMessageCode(), null);
        String title = find(codes.getTitleMessageCode(), null);
        String detail = find(codes.getDetailMessageCode(), codes.getDetailMessageArguments(source, locale));
        if (type != null) {
            problem.setType(URI.create(type));
        }
        if (title != null) {
            problem.setTitle(title);
        }
        if (detail != null) {
            problem.setDetail(detail);
        }
    }
}
