package dev.fpspring.it.threads;

import java.util.stream.Stream;
import org.springframework.data.repository.Repository;

interface Letters extends Repository<Letter, Long> {
    Stream<Letter> streamAllByOrderById();
}
