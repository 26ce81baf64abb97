package grader.account;

import grader.web.Audience;
import grader.web.OpenTo;
import java.security.Principal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
@OpenTo(Audience.ANYONE)
class SignInPage {
    @GetMapping("/login")
    String show(@Nullable Principal principal) {
        return principal == null ? "sign-in" : "redirect:/";
    }
}
