package dev.fpspring.web.binding;

import dev.fpspring.Internal;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;

/**
 * A request body or part that is no JSON document within the limits, so that no codec saw it. Its problem has a {@code code}, and
 * {@code fp.body.<code>} is the message code of its detail, with the English detail as the argument.
 */
public final class UnreadableBodyException extends DomainException implements ErrorResponse {

    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final String code;
    private final String detail;

    private UnreadableBodyException(HttpStatus status, String code, String detail) {
        super(detail);
        this.status = status;
        this.code = code;
        this.detail = detail;
    }

    /** A required body has no bytes: 400. */
    @Internal
    public static UnreadableBodyException empty() {
        return malformed(Violation.of("empty", "is empty"), null);
    }

    /** The body is longer than {@code maxBytes}: 413. */
    @Internal
    public static UnreadableBodyException tooLarge(int maxBytes, @Nullable String part) {
        return new UnreadableBodyException(
                HttpStatus.CONTENT_TOO_LARGE, "too_large", subject(part) + " is larger than " + maxBytes + " bytes.");
    }

    /** The Content-Type is missing, is not JSON, or names an unknown charset: 415. */
    @Internal
    public static UnreadableBodyException wrongContentType(@Nullable String part) {
        return new UnreadableBodyException(
                HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                "content_type",
                "The Content-Type" + (part == null ? "" : " of the part '" + part + "'")
                        + " must be application/json or application/*+json, with a known charset or none.");
    }

    static UnreadableBodyException malformed(Violation cause, @Nullable String part) {
        String where = cause.path().isEmpty() ? "" : ": " + cause.path();
        String remedy = cause.code().equals("encoding") ? " Send UTF-8, or name the charset in the Content-Type." : "";
        return new UnreadableBodyException(
                HttpStatus.BAD_REQUEST, cause.code(), subject(part) + " " + cause.message() + where + "." + remedy);
    }

    private static String subject(@Nullable String part) {
        return part == null ? "The request body" : "The part '" + part + "'";
    }

    /** One of empty, encoding, syntax, duplicate_key, limit, too_large and content_type. */
    public String code() {
        return code;
    }

    @Override
    public HttpStatusCode getStatusCode() {
        return status;
    }

    @Override
    public HttpHeaders getHeaders() {
        HttpHeaders headers = new HttpHeaders();
        if (status == HttpStatus.UNSUPPORTED_MEDIA_TYPE) {
            headers.setAccept(List.of(MediaType.APPLICATION_JSON));
        }
        return headers;
    }

    @Override
    public ProblemDetail getBody() {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, detail);
        problem.setProperty("code", code);
        return problem;
    }

    @Override
    public String getDetailMessageCode() {
        return "fp.body." + code;
    }

    @Override
    public Object[] getDetailMessageArguments() {
        return new Object[] {detail};
    }
}
