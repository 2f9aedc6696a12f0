package dev.fpspring.webdocs;

import dev.fpspring.web.ProblemMapper;
import dev.fpspring.webdocs.Bookshop.Closed;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;

@Component
class ClosedMapper implements ProblemMapper<Closed> {

    @Override
    public ProblemDetail toProblem(Closed closed) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "Closed until " + closed.until());
    }
}
