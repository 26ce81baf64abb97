package grader.server;

import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication(scanBasePackages = "grader", proxyBeanMethods = false)
@AutoConfigurationPackage(basePackages = "grader")
class GraderApplication {}
