package grader.web;

import java.io.IOException;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The texts of the pages: each feature has a pair of files in {@code messages/}. */
@Configuration(proxyBeanMethods = false)
class Bundles {
    private static final String FRENCH = "_fr.properties";

    @Bean
    MessageSource messageSource() throws IOException {
        ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
        messages.setDefaultEncoding("UTF-8");
        messages.setFallbackToSystemLocale(false);
        for (Resource french :
                new PathMatchingResourcePatternResolver().getResources("classpath*:messages/*" + FRENCH)) {
            messages.addBasenames(
                    "messages/" + String.valueOf(french.getFilename()).replace(FRENCH, ""));
        }
        return messages;
    }
}
