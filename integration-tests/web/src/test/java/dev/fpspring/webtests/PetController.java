package dev.fpspring.webtests;

import java.util.List;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PetController extends CrudController<Shop.Services, Shop.Pet> {

    @Override
    List<Shop.Pet> all() {
        return Shop.pets();
    }

    @Override
    List<Shop.Pet> all(Shop.Services context) {
        return context.catalog().find().equals(Shop.TEA) ? Shop.pets() : List.of();
    }
}
