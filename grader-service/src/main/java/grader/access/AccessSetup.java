package grader.access;

import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.PathParameter;
import java.util.List;
import java.util.regex.Pattern;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class AccessSetup implements WebMvcConfigurer {
    private static final Pattern SUBJECT = Pattern.compile("\\{(course|assignment|exercise)}");

    private final Guard guard;
    private final PathSubjects subjects;

    AccessSetup(Guard guard, PathSubjects subjects) {
        this.guard = guard;
        this.subjects = subjects;
        PathSubjects.TYPES.forEach(SpringDocUtils.getConfig()::addRequestWrapperToIgnore);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(guard);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(subjects);
    }

    /** No method takes these variables as such, so OpenAPI would not know of them. */
    @Bean
    OpenApiCustomizer subjectsArePathParameters() {
        return api -> api.getPaths()
                .forEach((path, item) -> SUBJECT.matcher(path)
                        .results()
                        .forEach(variable -> item.addParametersItem(
                                new PathParameter().name(variable.group(1)).schema(new StringSchema()))));
    }
}
