package dev.fpspring.webtests;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class Views {

    @GetMapping("/plain/view")
    String plainView(Model model) {
        model.addAttribute("item", Shop.TEA);
        return "page";
    }

    @GetMapping("/wrapped/view")
    Effect<Shop.Services, String> wrappedView(Model model) {
        return Effect.using(
                        Shop.Services.class,
                        c -> model.addAttribute("item", c.catalog().find()))
                .as("page");
    }

    @GetMapping("/plain/redirect")
    String plainRedirect() {
        return "redirect:/elsewhere";
    }

    @GetMapping("/wrapped/redirect")
    Result<String> wrappedRedirect() {
        return Result.success("redirect:/elsewhere");
    }
}
