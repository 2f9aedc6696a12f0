package dev.fpspring.ecosystem.app;

import dev.fpspring.data.Either;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.ecosystem.app.Model.Item;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReportController {

    record Report(
            List<Result<Item>> results,
            List<Either<String, Long>> choices,
            Either<Exception, Long> failed,
            List<Validation<Long>> checks,
            Pair<String, Unit> pair,
            Result<Report> previous) {}

    @GetMapping("/report")
    Result<Report> report() {
        Validation<Long> invalid = Validation.invalid(Violation.of("odd", "must be even"));
        Exception declined = new PaymentController.CardDeclined();
        return Result.success(new Report(
                List.of(Result.success(new Item("tea", 1)), Result.failure(declined)),
                List.of(Either.left("none"), Either.right(1L)),
                Either.left(declined),
                List.of(Validation.valid(2L), invalid),
                Pair.of("done", Unit.INSTANCE),
                invalid.toResult().flatMap(even -> report())));
    }
}
