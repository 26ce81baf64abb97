package grader.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.http.CacheControl;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Serves CodeMirror and KaTeX out of their jars. An import map names CodeMirror's parts, so nothing is bundled. */
@ControllerAdvice
class BrowserLibraries implements WebMvcConfigurer {
    private static final String IN_JARS = "/_static/";
    private static final String SERVED = "/assets/lib/";
    private static final JsonMapper JSON = JsonMapper.shared();

    private final String importMap;
    private final String katexVersion;

    BrowserLibraries() throws IOException {
        this.importMap = JSON.writeValueAsString(Map.of("imports", imports()));
        this.katexVersion = PropertiesLoaderUtils.loadProperties(
                        new ClassPathResource("META-INF/maven/org.webjars.npm/katex/pom.properties"))
                .getProperty("version");
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        // These paths hold a version, so what they give never changes.
        registry.addResourceHandler(SERVED + "**")
                .addResourceLocations("classpath:/META-INF/resources" + IN_JARS)
                .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable());
        registry.addResourceHandler("/assets/katex/**")
                .addResourceLocations("classpath:/META-INF/resources/webjars/katex/" + katexVersion + "/dist/")
                .setCacheControl(CacheControl.maxAge(Duration.ofDays(1)));
    }

    @ModelAttribute
    void addTo(Model model, HttpServletRequest request) {
        model.addAttribute("importMap", importMap);
        model.addAttribute("policyNonce", Nonce.of(request));
    }

    private static Map<String, String> imports() throws IOException {
        Map<String, String> imports = new TreeMap<>();
        for (Resource map :
                new PathMatchingResourcePatternResolver().getResources("classpath*:META-INF/importmap.json")) {
            try (InputStream json = map.getInputStream()) {
                JSON.readTree(json)
                        .path("imports")
                        .forEachEntry((name, path) ->
                                imports.put(name, path.stringValue().replace(IN_JARS, SERVED)));
            }
        }
        return imports;
    }
}
