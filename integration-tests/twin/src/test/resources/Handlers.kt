package handlers

import dev.fpspring.data.Result
import dev.fpspring.effect.Effect
import kotlinx.coroutines.delay
import org.springframework.http.HttpStatus
import org.springframework.http.ResponseEntity
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.RestController
import org.springframework.web.server.ResponseStatusException

class Book(val title: String)

@RestController
class Handlers {
    @GetMapping("/plain/book") suspend fun book(): Book = Book("Emma").also { delay(1) }
    @GetMapping("/wrapped/book") suspend fun bookResult(): Result<Book> = Result.success(book())

    @GetMapping("/plain/text") suspend fun text(): String = "Emma"
    @GetMapping("/wrapped/text") suspend fun textEffect(): Effect<Runnable, String> = Effect.using { "Emma" }

    @GetMapping("/plain/entity") suspend fun entity(): ResponseEntity<Book> = ResponseEntity.accepted().body(book())
    @GetMapping("/wrapped/entity") suspend fun entityResult(): Result<ResponseEntity<Book>> = Result.success(entity())

    @GetMapping("/plain/later-unit") suspend fun laterUnit() = delay(1)
    @GetMapping("/wrapped/later-unit") suspend fun laterUnitEffect(): Effect<Any, Unit> = Effect.succeed(laterUnit())

    @GetMapping("/plain/unit") fun unit() {}
    @GetMapping("/wrapped/unit") fun unitEffect(): Effect<Any, Unit> = Effect.succeed(Unit)

    @GetMapping("/failure") suspend fun failure(): Result<Book> = Result.failure(ResponseStatusException(HttpStatus.GONE))
}
