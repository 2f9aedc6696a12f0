package dev.fpspring.web.problem;

import java.util.Objects;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;

/** Gives an exception that is no {@link ErrorResponse} the message codes of one. {0} is the untranslated detail. */
record MessageCodes(Class<?> type, ProblemDetail problem) implements ErrorResponse {

    @Override
    public HttpStatusCode getStatusCode() {
        return HttpStatusCode.valueOf(problem.getStatus());
    }

    @Override
    public ProblemDetail getBody() {
        return problem;
    }

    @Override
    public String getTypeMessageCode() {
        return ErrorResponse.getDefaultTypeMessageCode(type);
    }

    @Override
    public String getTitleMessageCode() {
        return ErrorResponse.getDefaultTitleMessageCode(type);
    }

    @Override
    public String getDetailMessageCode() {
        return ErrorResponse.getDefaultDetailMessageCode(type, null);
    }

    @Override
    public Object[] getDetailMessageArguments() {
        return new Object[] {Objects.toString(problem.getDetail(), "")};
    }
}
