package dev.fpspring.manual.guide;

import dev.fpspring.data.DomainException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

@SuppressWarnings("serial")
@ResponseStatus(HttpStatus.NOT_FOUND)
class UnknownShow extends DomainException {
    UnknownShow(String show) {
        super("There is no show " + show + ".");
    }
}
