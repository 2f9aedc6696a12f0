package dev.fpspring.manual.guide;

import dev.fpspring.data.DomainException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

@SuppressWarnings("serial")
@ResponseStatus(HttpStatus.CONFLICT)
class SoldOut extends DomainException {
    SoldOut(String show) {
        super("Too few seats are left for " + show + ".");
    }
}
