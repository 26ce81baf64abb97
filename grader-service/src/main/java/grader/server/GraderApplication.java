package grader.server;

import java.time.Clock;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication(scanBasePackages = "grader", proxyBeanMethods = false)
@AutoConfigurationPackage(basePackages = "grader")
class GraderApplication {
    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }
}
