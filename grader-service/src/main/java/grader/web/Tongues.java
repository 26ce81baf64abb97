package grader.web;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;
import org.springframework.web.servlet.i18n.LocaleChangeInterceptor;

/** Picks the reader's tongue: the one chosen with the switch, else by Accept-Language, else English. */
@Configuration(proxyBeanMethods = false)
class Tongues implements WebMvcConfigurer {
    @Bean
    LocaleResolver localeResolver() {
        AcceptHeaderLocaleResolver byHeader = new AcceptHeaderLocaleResolver();
        byHeader.setSupportedLocales(List.of(Locale.ENGLISH, Locale.FRENCH));
        byHeader.setDefaultLocale(Locale.ENGLISH);

        CookieLocaleResolver byCookie = new CookieLocaleResolver("language");
        byCookie.setCookieMaxAge(Duration.ofDays(365));
        byCookie.setCookieHttpOnly(true);
        byCookie.setRejectInvalidCookies(false);
        byCookie.setDefaultLocaleFunction(byHeader::resolveLocale);
        return byCookie;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        LocaleChangeInterceptor languageSwitch = new LocaleChangeInterceptor();
        languageSwitch.setParamName("lang");
        languageSwitch.setIgnoreInvalidLocale(true);
        // Reading a parameter reads a form's body: REST wants it untouched, and an error may be about its size.
        registry.addInterceptor(languageSwitch).excludePathPatterns("/api/**", "/error");
    }
}
