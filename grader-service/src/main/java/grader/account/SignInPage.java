package grader.account;

import java.security.Principal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class SignInPage {
    @GetMapping("/login")
    String show(@Nullable Principal principal) {
        return principal == null ? "sign-in" : "redirect:/";
    }
}
