package grader.signin;

import grader.account.Account;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Tells the pages for signing in which providers there are, and who is halfway through. */
@ControllerAdvice(basePackageClasses = {Account.class, ProviderChoices.class})
class ProviderChoices {
    record Choice(String name, String path) {}

    private final List<Choice> choices = new ArrayList<>();

    ProviderChoices(ObjectProvider<InMemoryClientRegistrationRepository> registrations) {
        registrations.ifAvailable(all -> all.forEach(each ->
                choices.add(new Choice(each.getClientName(), "/oauth2/authorization/" + each.getRegistrationId()))));
        choices.sort(Comparator.comparing(Choice::name));
    }

    boolean isEmpty() {
        return choices.isEmpty();
    }

    @ModelAttribute
    void addTo(Model model, HttpServletRequest request) {
        model.addAttribute("providers", choices);
        model.addAttribute("pendingIdentity", PendingIdentity.in(request).orElse(null));
    }
}
